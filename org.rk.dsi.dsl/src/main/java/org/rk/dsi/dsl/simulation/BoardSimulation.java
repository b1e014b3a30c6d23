package org.rk.dsi.dsl.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.OutputFiles;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PictureFiles;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.BusResult;
import org.rk.dsi.core.sim.BusSimulator;
import org.rk.dsi.core.sim.Progress;
import org.rk.dsi.core.sim.RouteResult;
import org.rk.dsi.core.sim.SimulationOptions;
import org.rk.dsi.core.sim.Simulator;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.report.ReportPage;

/**
 * Simulates boards and writes their files: the one entry for the command line, the build and the editors. Either every
 * file is replaced, or none is.
 */
public final class BoardSimulation {
    /** A board with the findings that concern it, which go into its report. */
    public record Input(Board board, List<Finding> findings) {
        public static List<Input> allOf(Selection selection) {
            return selection.boards().stream()
                    .map(board -> new Input(board, selection.findingsOf(board)))
                    .toList();
        }
    }

    /**
     * What came of one board.
     *
     * @param files everything that was written, the report last
     * @param routes those to DSI panels
     * @param buses those to eDP, LVDS and RGB panels
     */
    public record Result(Board board, List<Path> files, List<RouteResult> routes, List<BusResult> buses) {
        public boolean isClean() {
            return routes.stream().allMatch(RouteResult::isClean)
                    && buses.stream().allMatch(BusResult::isClean);
        }

        public Path report() {
            return files.get(files.size() - 1);
        }
    }

    private final SimulationOptions options;
    private final OutputFiles staged;
    private final Progress progress;
    private final int routeCount;
    private int routesDone;

    private BoardSimulation(SimulationOptions options, OutputFiles staged, Progress progress, int routeCount) {
        this.options = options;
        this.staged = staged;
        this.progress = progress;
        this.routeCount = routeCount;
    }

    /** As {@link #run(List, SimulationOptions, Path, Progress)}, for one board. */
    public static Result run(
            Board board, List<Finding> findings, SimulationOptions options, Path folder, Progress progress)
            throws IOException {
        return run(List.of(new Input(board, findings)), options, folder, progress)
                .get(0);
    }

    /**
     * Writes each board's files into a folder of its name under the given one.
     *
     * @throws InputException if a board has errors, or the options do not suit the boards
     * @throws java.util.concurrent.CancellationException if the progress callback cancels
     */
    public static List<Result> run(List<Input> inputs, SimulationOptions options, Path folder, Progress progress)
            throws IOException {
        List<Route> routes = new ArrayList<>();
        for (Input input : inputs) {
            if (input.findings().stream().anyMatch(Finding::isError)) {
                throw new InputException("board " + input.board().name() + " has errors, so it is not simulated");
            }
            routes.addAll(input.board().routes());
        }
        requireTargets(options, routes.stream().filter(BoardSimulation::isDsi).toList());
        try (OutputFiles staged = new OutputFiles()) {
            BoardSimulation simulation = new BoardSimulation(options, staged, progress, routes.size());
            List<Result> results = new ArrayList<>();
            for (Input input : inputs) {
                results.add(simulation.board(input, folder.resolve(input.board().name())));
            }
            staged.commit();
            return results;
        }
    }

    /** A fault that is injected nowhere would look like one that the link survived. */
    private static void requireTargets(SimulationOptions options, List<Route> routes) {
        List<String> hosts = routes.stream()
                .flatMap(route -> route.hosts().stream())
                .map(Output::name)
                .distinct()
                .toList();
        for (SimulationOptions.Flip flip : options.flips()) {
            String host = flip.host();
            if (hosts.isEmpty()) {
                throw new InputException("cannot flip a bit: there is no DSI route");
            } else if (host != null && !hosts.contains(host)) {
                throw new InputException(
                        "cannot flip a bit on " + Words.quoted(host) + ": the routes use " + Words.and(hosts));
            }
        }
        if (options.panelPps() != null
                && routes.stream().allMatch(route -> route.panel().dsc() == null)) {
            throw new InputException("cannot send another PPS: no route uses DSC");
        }
    }

    private Result board(Input input, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        List<RouteResult> results = new ArrayList<>();
        List<BusResult> buses = new ArrayList<>();
        Map<Path, CompletableFuture<byte[]>> pictures = new LinkedHashMap<>();
        for (Route route : input.board().routes()) {
            Picture shown;
            if (isDsi(route)) {
                RouteResult result = openAndRun(route, folder, files, new ArrayList<>());
                results.add(result);
                shown = result.shown();
            } else {
                try (OutputStream vcd = open(folder.resolve(route.host().name() + ".vcd"), files)) {
                    BusResult result = BusSimulator.run(RoutePlan.of(route), options, vcd, shareOf(route));
                    buses.add(result);
                    shown = result.shown();
                }
            }
            routesDone++;
            // A board may have two panels of one kind.
            Path picture = folder.resolve(route.panel().name() + ".png");
            if (files.contains(picture)) {
                picture =
                        folder.resolve(route.panel().name() + "." + route.host().name() + ".png");
            }
            files.add(picture);
            // Packing a large picture takes as long as the report, so the two are made side by side.
            pictures.put(picture, CompletableFuture.supplyAsync(() -> PictureFiles.png(shown)));
        }
        String report = ReportPage.of(input.board(), input.findings(), results, buses);
        for (Map.Entry<Path, CompletableFuture<byte[]>> picture : pictures.entrySet()) {
            staged.write(picture.getKey(), picture.getValue().join());
        }
        try (OutputStream out = open(folder.resolve(ReportPage.FILE_NAME), files)) {
            out.write(report.getBytes(StandardCharsets.UTF_8));
        }
        return new Result(input.board(), List.copyOf(files), List.copyOf(results), List.copyOf(buses));
    }

    /** Opens the files of one host after another, and simulates when all are open. */
    private RouteResult openAndRun(Route route, Path folder, List<Path> files, List<Simulator.Outputs> outputs)
            throws IOException {
        if (outputs.size() == route.hosts().size()) {
            return Simulator.run(RoutePlan.of(route), options, outputs, shareOf(route));
        }
        String host = route.hosts().get(outputs.size()).name();
        try (OutputStream packets = open(folder.resolve(host + ".packets.bin"), files);
                OutputStream vcd = open(folder.resolve(host + ".vcd"), files)) {
            outputs.add(new Simulator.Outputs(packets, vcd));
            return openAndRun(route, folder, files, outputs);
        }
    }

    private Progress shareOf(Route route) {
        return (step, fraction) ->
                progress.proceed(route.panel().name() + ": " + step, (routesDone + fraction) / routeCount);
    }

    private OutputStream open(Path file, List<Path> files) throws IOException {
        files.add(file);
        return staged.open(file);
    }

    private static boolean isDsi(Route route) {
        return route.panel().link().kind() == InterfaceKind.DSI;
    }
}
