package org.rk.dsi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.cli.status.ExitStatus;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.dsl.diagnostics.CaretReport;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.simulation.BoardSimulation;
import org.rk.dsi.dsl.workspace.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        sortOptions = false,
        description = "Simulate the link from power-on to power-off, and draw what the panel would show.")
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A .dsi file with a board, or a folder of .dsi files.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The output folder. Each board gets a subfolder with its name.")
    private Path folder = Path.of("");

    @Option(names = "--board", paramLabel = "NAME", description = "Simulate only this board.")
    private @Nullable String boardName;

    @Mixin
    private BaseOption base;

    @Mixin
    private SimulateOptions given;

    @Option(
            names = "--strict",
            description =
                    "Also fail if there are warnings, if the picture is dark or wrong, or if the link has a fault.")
    private boolean strict;

    @Option(names = "--progress", description = "Show progress even if the output is not a terminal.")
    private boolean alwaysProgress;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        SimulationOptions options = options();
        Batch input = Batch.of(List.of(file), null, base.read(spec.commandLine()));
        Selection selection = BoardChoice.select(spec.commandLine(), input, boardName);
        err.print(CaretReport.of(selection.findings()));
        err.flush();
        if (selection.isBlocked()) {
            err.println("rkdsi: nothing was written");
            return ExitStatus.INPUT_HAS_ERRORS;
        }
        if (given.image != null) {
            options = options.withPicture(PictureFiles.read(given.image));
        }
        List<BoardSimulation.Result> results;
        try (TerminalProgress progress = new TerminalProgress(err, alwaysProgress || System.console() != null)) {
            results = BoardSimulation.run(BoardSimulation.Input.allOf(selection), options, folder, progress);
        } catch (CancellationException interrupted) {
            return ExitStatus.UNUSABLE;
        }
        results.forEach(this::print);
        boolean clean = results.stream().allMatch(BoardSimulation.Result::isClean);
        return strict && !clean ? ExitStatus.INPUT_HAS_ERRORS : ExitStatus.of(selection.findings(), strict);
    }

    private SimulationOptions options() {
        try {
            return given.toOptions();
        } catch (InputException refused) {
            throw new ParameterException(spec.commandLine(), refused.getMessage(), refused);
        }
    }

    private void print(BoardSimulation.Result result) {
        PrintWriter out = spec.commandLine().getOut();
        String board = result.board().name();
        for (RouteResult route : result.routes()) {
            String host = route.plan().route().host().name();
            out.println(board + ": " + route.plan().route().panel().name() + " on " + host + " " + route.summary());
            route.dark().forEach(text -> out.println("  because " + text));
            route.faults().forEach(text -> out.println("  fault: " + text));
            route.notes().forEach(text -> out.println("  note: " + text));
        }
        for (BusResult bus : result.buses()) {
            out.println(board + ": " + bus.plan().route().panel().name() + " " + bus.summary());
            bus.faults().forEach(text -> out.println("  fault: " + text));
            bus.notes().forEach(text -> out.println("  note: " + text));
        }
        if (result.board().routes().isEmpty()) {
            out.println(board + ": no route leads to a panel");
        }
        result.files().forEach(written -> out.println("wrote " + written));
    }
}
