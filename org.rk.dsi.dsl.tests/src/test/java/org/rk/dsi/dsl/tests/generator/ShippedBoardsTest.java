package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.io.Resources;
import org.rk.dsi.core.kernel.KernelMarks;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.workspace.Workspace;
import org.rk.dsi.testing.Tools;

/**
 * Imports each shipped board and generates it into itself, and then puts another panel on each of its outputs. dtc and
 * fdtoverlay make the results, and {@link Displays} judges them.
 */
class ShippedBoardsTest {
    /** The boards with a panel that are refused, each with words that the reason must have. */
    private static final Map<String, String> REFUSED = refused();

    private static final String STEPS = """
            timing { clock 59.4 MHz  horizontal { active 800 front 100 sync 20 back 80 }  vertical { active 960 front 12 sync 4 back 14 } }
            power-on { supply on  wait 12 ms  %s }
            power-off { %s  supply off }
            """;
    private static final Map<InterfaceKind, String> PANELS = Map.of(
            InterfaceKind.DSI,
                    "dsi { lanes 2  mode video burst }"
                            + STEPS.formatted(
                                    "dcs [B9 12 34]  dcs exit_sleep_mode  wait 120 ms  dcs set_display_on",
                                    "dcs set_display_off  dcs enter_sleep_mode"),
            InterfaceKind.EDP, "edp { lanes 2 }" + STEPS.formatted("", ""),
            InterfaceKind.LVDS, "lvds { mapping vesa  bits 24 }" + STEPS.formatted("", ""),
            InterfaceKind.RGB, "rgb { format rgb666 }" + STEPS.formatted("", ""));

    @TempDir
    Path folder;

    private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();

    private static Map<String, String> refused() {
        return Resources.text(ShippedBoardsTest.class, "refused-boards.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .collect(Collectors.toMap(fields -> fields[0], fields -> fields[1]));
    }

    /** The boards are worked on ahead of their turn, on every core, as most of the time is dtc's. */
    @TestFactory
    Stream<DynamicTest> everyBoard() throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<DynamicTest> tests = new ArrayList<>();
        ShippedBoard.all().forEach((name, kernel) -> {
            Future<?> done = pool.submit(() -> {
                check(name, kernel);
                return null;
            });
            tests.add(DynamicTest.dynamicTest(name, () -> {
                try {
                    done.get();
                } catch (ExecutionException failed) {
                    throw failed.getCause();
                }
            }));
        });
        pool.shutdown();
        tests.add(DynamicTest.dynamicTest(
                "at least 95 % need no hand edit",
                () -> {
                    Tools.run("dtc", "--version");
                    Assumptions.assumeTrue(System.getProperty("rkdsi.only") == null, "only some boards were tried");
                    System.out.println("Shipped boards: " + counts);
                    assertThat(counts.getOrDefault("round trips", 0))
                            .isPositive()
                            .isGreaterThanOrEqualTo(19 * counts.getOrDefault("refused", 0));
                }));
        return tests.stream();
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private void check(String name, String kernel) throws IOException {
        ShippedBoard board = ShippedBoard.unpack(name, kernel, folder);
        try {
            Soc soc = Stream.of(board.original.text("", "compatible").split("\\|"))
                    .map(compatible -> compatible.replaceFirst("^rockchip,", ""))
                    .flatMap(chip -> Socs.find(chip, kernel).stream())
                    .findFirst()
                    .orElse(null);
            roundTrip(name, board);
            if (soc != null && !Boolean.getBoolean("rkdsi.roundTripOnly")) {
                otherPanels(
                        board,
                        KernelMarks.narrow(
                                soc,
                                org.rk.dsi.core.base.BaseTree.read(board.file).tree()));
            }
        } finally {
            board.remove();
        }
    }

    /** The panels that the tree itself describes, on an output of the SoC or behind its bridges. SPI and MCU panels are out of scope. */
    private static List<String> outputsWithPanel(Displays tree) {
        return tree.sinks.keySet().stream()
                .filter(output -> output.equals("screen")
                        ? tree.has(tree.sinks.get(output), "display-timings")
                        : !tree.isSecondLink(output)
                                && tree.timingOf(tree.panelOf(output)) != null
                                && !(tree.text(tree.panelOf(output), "compatible")
                                                + tree.text(tree.panelOf(output), "rockchip,cmd-type"))
                                        .matches(".*(spi|mcu).*"))
                .toList();
    }

    private void roundTrip(String name, ShippedBoard board) throws IOException {
        List<String> outputs = outputsWithPanel(board.original);
        if (outputs.isEmpty()) {
            count("without a panel of their own");
            return;
        }
        Analysis analysis = null;
        String refusal;
        try {
            Imported imported = Importer.run(board.file, ImportOptions.NONE, board.file.resolveSibling("board.dsi"));
            analysis = Analysis.of(new Workspace().open(board.file.resolveSibling("board.dsi"), imported.text()));
            refusal = Stream.concat(
                            imported.notes().stream()
                                    .filter(note -> note.level() == Severity.ERROR
                                            || note.level() == Severity.WARNING
                                                    && note.message().contains("imported without a route"))
                                    .map(Note::message),
                            analysis.findings().stream()
                                    .filter(Finding::isError)
                                    .map(Finding::message))
                    .collect(Collectors.joining("\n"));
            // A second panel behind a bridge does not stop the first.
            if (!imported.hasErrors()
                    && analysis.findings().stream().noneMatch(Finding::isError)
                    && !analysis.resolved().boards().isEmpty()) {
                refusal = "";
            } else if (refusal.isEmpty()) {
                refusal = "no board: " + imported.notes();
            }
        } catch (InputException refused) {
            refusal = refused.getMessage();
        }
        if (!refusal.isEmpty() || REFUSED.containsKey(name)) {
            count("refused");
            assertThat(refusal)
                    .as("why it is refused")
                    .contains(REFUSED.getOrDefault(name, "(it is not listed as refused)"));
            return;
        }
        Board model = analysis.resolved().boards().get(0).board();
        assertThat(model.platform().base().file()).isEqualTo(board.file);
        Path generated = board.generate(analysis);
        Optional<Displays> overlaid = board.overlaid(generated);
        assertThat(overlaid.isPresent()).as("an overlay").isEqualTo(board.hasLabels() && !board.kernel.equals("3.10"));
        Displays binary = board.binary(generated);
        for (Displays result : Stream.concat(
                        Stream.of(
                                binary, board.included(generated, board.kernel.replaceFirst("^(\\d+\\.\\d+).*", "$1"))),
                        overlaid.stream())
                .toList()) {
            assertThat(result.faults()).isEmpty();
            assertThat(result.sinks.keySet()).isEqualTo(board.original.sinks.keySet());
            for (String output : outputs) {
                assertSamePanel(board.original.describe(output), result.describe(output));
                if (!output.equals("screen")) {
                    assertThat(result.inputs.get(output)).isSubsetOf(board.original.inputs.get(output));
                }
            }
            assertThat(unrelated(board, result, outputs))
                    .as("unrelated changes")
                    .isEmpty();
        }
        if (board.isBinary()) {
            assertKeepsIdentities(board.original.tree, binary.tree);
        }
        count("round trips");
        if (outputs.stream()
                .anyMatch(output -> !board.original.panelOf(output).equals(board.original.sinks.get(output)))) {
            count("round trips through bridges");
        }
    }

    /** A tree that names no bus format gets the one that its driver took. */
    private static void assertSamePanel(Map<String, Object> before, Map<String, Object> after) {
        after.keySet().removeIf(name -> name.equals("bus-format") && !before.containsKey(name));
        assertThat(after.keySet().stream()
                        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                        .map(name -> name + ": " + before.get(name) + " became " + after.get(name)))
                .isEmpty();
        assertThat(after.keySet()).isEqualTo(before.keySet());
    }

    private static void assertKeepsIdentities(Blob before, Blob after) {
        for (String path : before.paths()) {
            if (after.has(path) && before.properties(path).containsKey("phandle")) {
                assertThat(after.number(path, "phandle")).as(path).isEqualTo(before.number(path, "phandle"));
            }
        }
        before.properties("/__symbols__").forEach((label, path) -> {
            if (after.has(before.path(label))) {
                assertThat(after.properties("/__symbols__").get(label))
                        .as(label)
                        .isEqualTo(path);
            }
        });
    }

    /** All but the changes to some outputs, their panels, what refers to those, and the logo routes. */
    private static List<String> unrelated(ShippedBoard board, Displays result, List<String> outputs) {
        List<String> own = new ArrayList<>(List.of("/rkdsi-", "/pinctrl/rkdsi", "/display-subsystem/route/"));
        for (String output : outputs) {
            own.addAll(
                    output.equals("screen")
                            ? List.of("/display-timings", "/mipi_", "/screen-on-cmds", "/rk_screen", "/lcdc@")
                            : List.of(output, board.original.panelOf(output), result.panelOf(output)));
        }
        // An overlay may put the panel beside the old one, and lead the bridge to it.
        List<String> bridges = outputs.stream()
                .flatMap(output -> board.original.wayFrom(output).stream())
                .toList();
        board.original.inputs.keySet().stream()
                .filter(board.original::isSecondLink)
                .forEach(own::add);
        return board.changesIn(result).stream()
                .filter(change -> own.stream().noneMatch(change::startsWith)
                        && !change.matches(".*:(rockchip,)?panel(-notifier)?")
                        && !(change.endsWith(":remote-endpoint")
                                && bridges.stream().anyMatch(change::startsWith)))
                .toList();
    }

    private void otherPanels(ShippedBoard board, Soc soc) throws IOException {
        for (Output output : soc.outputs().values()) {
            boolean isOnlySecondLink =
                    board.kernel.equals("3.10") && output.name().equals("dsi1");
            if (PANELS.containsKey(output.kind()) && !isOnlySecondLink) {
                // Each board takes another port, so that together they try them all.
                int turn = Math.abs((board.file.getFileName() + output.name()).hashCode() % 1000);
                otherPanel(
                        board,
                        soc,
                        output,
                        output.ports().get(turn % output.ports().size()),
                        turn % 7 == 0 || Boolean.getBoolean("rkdsi.thorough"));
            }
        }
    }

    private void otherPanel(ShippedBoard board, Soc soc, Output output, String port, boolean inAllForms)
            throws IOException {
        String route = port + " -> " + output.name();
        Analysis analysis = board.analyse("panel p { %s } board b { soc %s  kernel %s  route %s -> p { } }"
                .formatted(PANELS.get(output.kind()), soc.name(), soc.kernel().version(), route));
        List<Finding> errors =
                analysis.findings().stream().filter(Finding::isError).toList();
        if (!errors.isEmpty() && errors.stream().allMatch(error -> error.rule() == Rule.BASE_CONFLICT)) {
            // The conflict must be real, and the panel must light once it is gone.
            List<String> holders = errors.stream()
                    .flatMap(error -> earlyHoldersOf(error, board.original).stream())
                    .toList();
            count("buses with a pin that is taken first");
            otherPanel(board.withoutPinGroupsOf(holders), soc, output, port, inAllForms);
            return;
        } else if (!errors.isEmpty()) {
            // The one other true reason is that this board's tree lacks the output or the port.
            assertThat(errors)
                    .as(route)
                    .allMatch(error ->
                            error.rule() == Rule.BASE_LABEL && error.message().contains(" lacks &"));
            assertThat(board.original.tree.properties("/__symbols__"))
                    .as(route)
                    .doesNotContainKey(output.inputLabel(port));
            count("outputs that the tree lacks");
            return;
        }
        Path generated = inAllForms ? board.generate(analysis) : board.generateBinary(analysis);
        List<Displays> results = new ArrayList<>(List.of(board.binary(generated)));
        if (inAllForms) {
            results.add(board.included(generated, soc.kernel().version()));
            board.overlaid(generated).ifPresent(results::add);
            assertThat(results.size() == 3
                            || !board.hasLabels()
                            || board.kernel.equals("3.10")
                            || analysis.findings().stream()
                                    .anyMatch(finding -> finding.message().endsWith("no .dtso is written")))
                    .as("%s has an overlay, or says why not", route)
                    .isTrue();
            count("other panels in all three forms");
        }
        String told = analysis.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
        for (Displays result : results) {
            assertLights(board, result, route, told);
        }
        count("other panels");
    }

    /** The pin controller and the fixed regulators that have the pin of a finding in a pin group. */
    private static List<String> earlyHoldersOf(Finding error, Displays board) {
        Matcher name = Pattern.compile("GPIO(\\d)_([A-D])(\\d)").matcher(error.message());
        assertThat(name.find()).as(error.message()).isTrue();
        int number = 8 * (name.group(2).charAt(0) - 'A') + Integer.parseInt(name.group(3));
        List<String> pin = List.of(name.group(1), String.valueOf(number));
        List<String> holders = board.tree.paths().stream()
                .filter(path -> board.has(path, "pinctrl-0")
                        && board.isLive(path)
                        && board.text(path, "compatible").matches("regulator-fixed|rockchip,.*-pinctrl"))
                .filter(path -> board.tree.cells(path, "pinctrl-0").stream()
                        .flatMap(group -> Lists.partition(board.tree.cells(group, "rockchip,pins"), 4).stream())
                        .anyMatch(cells -> cells.subList(0, 2).equals(pin)))
                .toList();
        assertThat(holders).as(error.message()).isNotEmpty();
        return holders;
    }

    private static void assertLights(ShippedBoard board, Displays result, String route, String told) {
        Displays before = board.original;
        assertThat(result.faults()).as(route).isEmpty();
        List<String> own = outputsWithPanel(result).stream()
                .filter(output -> result.describe(output).get("clock-frequency").equals(59_400_000L)
                        && result.describe(output).get("vactive").equals(960L))
                .toList();
        assertThat(own).as(route).hasSize(1);
        String output = own.get(0);
        if (output.equals("screen")) {
            return;
        }
        Map<String, Object> facts = result.describe(output);
        assertThat(facts)
                .as(route)
                .containsEntry("links", false)
                .containsEntry("reset-gpios", null)
                .containsEntry("power-supply", null)
                .containsEntry("backlight", null)
                .containsEntry("prepare", 12L)
                .containsEntry("compressed-data", false)
                .containsEntry("rotation", 0L);
        assertThat(result.isSecondLink(output)).as(route).isFalse();
        assertThat(result.inputs.get(output)).as(route).hasSize(1);
        assertThat(result.planeSum()).as("%s gives each plane once", route).isIn(before.planeSum(), 0x3fL);
        result.inputs.forEach((other, ports) -> {
            boolean sharedBefore = before.inputs.getOrDefault(output, Set.of()).containsAll(result.inputs.get(output));
            if (!other.equals(output) && !sharedBefore && !result.isSecondLink(other)) {
                assertThat(ports)
                        .as("%s shares its port with %s", route, other)
                        .doesNotContainAnyElementsOf(result.inputs.get(output));
            }
        });
        // Whatever else is switched off or moved is named in a finding.
        before.inputs.forEach((other, ports) -> {
            if (!other.equals(output)
                    && !result.inputs
                            .getOrDefault(other, Set.of("off"))
                            .containsAll(ports.isEmpty() && !result.inputs.containsKey(other) ? Set.of("on") : ports)) {
                List<String> names = new ArrayList<>(List.of(other));
                before.tree.properties("/__symbols__").keySet().stream()
                        .filter(label -> before.tree.path(label).equals(other))
                        .forEach(label -> names.add("&" + label));
                assertThat(told).as(route).containsAnyOf(names.toArray(String[]::new));
            }
        });
        assertThat(board.changesIn(result)).as(route).allMatch(change -> isOfDisplays(before, result, change));
    }

    private static boolean isOfDisplays(Displays before, Displays result, String change) {
        String path = change.substring(0, change.lastIndexOf(':'));
        String device = (before.tree.has(path) ? before : result).device(path);
        String compatible = before.text(device, "compatible") + result.text(device, "compatible");
        return before.outputs.stream().anyMatch(path::startsWith)
                || path.startsWith("/display-subsystem")
                || compatible.matches(".*(-vop|panel|iommu|phy).*")
                || result.sinks.values().stream().anyMatch(path::startsWith)
                || before.timingOf(device) != null
                || change.matches(".*:((rockchip,)?panel(-notifier)?|remote-endpoint)")
                || change.endsWith(":status")
                        && before.tree.paths().stream()
                                .anyMatch(end -> end.startsWith(path + "/") && before.has(end, "remote-endpoint"));
    }
}
