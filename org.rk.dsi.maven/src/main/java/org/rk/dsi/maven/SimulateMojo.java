package org.rk.dsi.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.Progress;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.simulation.BoardSimulation;
import org.rk.dsi.dsl.workspace.Batch;

/** Runs each board's links from power-on to power-off, and writes what the panels would show. */
@Mojo(name = "simulate", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public final class SimulateMojo extends WritingMojo {
    /** The output folder. Each board gets a subfolder with its name. */
    @Parameter(property = "rkdsi.simulationDirectory", defaultValue = "${project.build.directory}/simulation")
    File simulationDirectory;

    /** The picture to send instead of the built-in test card. */
    @Parameter(property = "rkdsi.image")
    @Nullable
    File image;

    /** How many frames to send. */
    @Parameter(property = "rkdsi.frames", defaultValue = "1")
    int frames;

    @Override
    void run(Batch sources) throws IOException, MojoFailureException {
        SimulationOptions options = SimulationOptions.DEFAULT.withFrames(frames);
        if (image != null) {
            options = options.withPicture(PictureFiles.read(image.toPath()));
        }
        Path folder = simulationDirectory.toPath();
        Selection selection = Selection.of(sources.analyses(), null);
        List<BoardSimulation.Result> results =
                BoardSimulation.run(BoardSimulation.Input.allOf(selection), options, folder, Progress.NONE);
        removeStale(
                folder,
                results.stream().flatMap(result -> result.files().stream()).toList(),
                selection.bases());
        results.forEach(this::print);
        for (BoardSimulation.Result result : results) {
            for (RouteResult route : result.routes()) {
                if (strict && !route.isClean()) {
                    throw new MojoFailureException(headline(result.board(), route)
                            + "; the build fails because 'strict' is set; see " + result.report());
                }
            }
            if (strict && !result.isClean()) {
                throw new MojoFailureException(result.board().name()
                        + ": a panel is driven outside its limits; the build fails because 'strict' is set; see "
                        + result.report());
            }
        }
    }

    private void print(BoardSimulation.Result result) {
        for (RouteResult route : result.routes()) {
            Consumer<CharSequence> log = route.isClean() ? getLog()::info : getLog()::warn;
            log.accept(headline(result.board(), route));
            route.dark().forEach(text -> log.accept("  because " + text));
            route.faults().forEach(text -> log.accept("  fault: " + text));
            route.notes().forEach(text -> log.accept("  note: " + text));
        }
        for (BusResult bus : result.buses()) {
            getLog().info(result.board().name() + ": "
                    + bus.plan().route().panel().name() + " " + bus.summary());
            bus.faults().forEach(text -> getLog().warn("  fault: " + text));
            bus.notes().forEach(text -> getLog().info("  note: " + text));
        }
        getLog().info("Report: " + result.report());
    }

    private static String headline(Board board, RouteResult result) {
        Route route = result.plan().route();
        return board.name() + ": " + route.panel().name() + " on "
                + route.host().name() + " " + result.summary();
    }
}
