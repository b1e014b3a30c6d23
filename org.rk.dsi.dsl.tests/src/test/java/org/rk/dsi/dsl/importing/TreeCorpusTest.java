package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Remarks;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.dsl.formatting.Formatted;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.tests.generator.Blob;
import org.rk.dsi.testing.TestFiles;

/** Every real tree imports or is refused for a true reason, and what is generated from it does what the original did. */
class TreeCorpusTest {
    private static final String WRONG_WIDTH = "dsc-pps-mismatch";
    private static final String GOERTEK = "rk3588-lubancat-5-v2-dsi0-vp2-goertek-dual-2664x2880-overlay.dts";

    private static final Map<String, String> REFUSED = Map.of(
            "rk3308-evb-ext-v10.dtsi", "is an SPI or MCU panel",
            "rk3308bs-evb-ext-mcu-v10.dtsi", "is an SPI or MCU panel",
            "rk3588-evb1-lp4.dtsi", "is only changed in this file",
            "rk3588-lubancat-5-dsi0-generic-overlay.dts", "has no timing in the device tree",
            "rk3399-sapphire-excavator-linux-4.4.dtb", "has no timing in the device tree",
            "rk3588-rock-5b-6.1.dtb", "there is no panel in this device tree",
            "rk3588-rock-5b-mainline-7.1.dtb", "there is no panel in this device tree");

    /** An RK628 bridge has a timing of its own, for the picture that it takes from the SoC. */
    private static final Map<String, List<String>> NO_PANELS =
            Map.of("rk3568-evb-rk628-rgb2dsi-ddr4-v10.dts", List.of("/i2c2_rk628"));

    /** The real faults: the lines that the import blames, and the rules that find an error. */
    private static final Map<String, List<String>> FAULTS = Map.of(
            // The vendor's timing is 1140 pixels wide, and its PPS 1440. The same panel is in all four.
            "rk3588s-evb4-lp4x.dtsi",
            List.of(WRONG_WIDTH),
            "rk3588s-evb4-lp4x-v10-linux.dump.dts",
            List.of(WRONG_WIDTH),
            "rk3588s-evb4-lp4x-v10-5.10.dtb",
            List.of(WRONG_WIDTH),
            "rk3588s-tablet-rk806-single.dtsi",
            List.of(WRONG_WIDTH),
            // Two wrong length bytes, and the PPS of the file below.
            GOERTEK,
            List.of("line 139", "line 146", "dsc-parameters"),
            "rk3588-lubancat-5-goertek-dual-dsi-panel-short.dtsi",
            List.of("dsc-parameters"),
            // Its PPS is for 10 bits a component, and the DSI host feeds the encoder 8.
            "rk3588-lubancat-5-goertek-dual-dsi-panel.dtsi",
            List.of("dsc-parameters"));

    @TempDir
    Path scratch;

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.shared("corpus/" + folder))) {
            return files.sorted().toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> everyTree() throws IOException {
        List<Path> all =
                Stream.concat(files("dts").stream(), files("base").stream()).toList();
        assertThat(all.stream().map(file -> file.getFileName().toString()))
                .containsAll(REFUSED.keySet())
                .containsAll(FAULTS.keySet());
        Map<String, Integer> counts = new TreeMap<>();
        return all.stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> judge(file, counts)))
                .onClose(() -> System.out.println("Import of the corpus: " + counts));
    }

    private void judge(Path file, Map<String, Integer> counts) throws IOException {
        String name = file.getFileName().toString();
        Consumer<String> count = what -> counts.merge(file.getParent().getFileName() + " " + what, 1, Integer::sum);
        Path folder = Files.createDirectory(scratch.resolve(name));
        Blob original = OriginalTree.compile(file, folder);
        if (original.paths().contains("/display-timings")) {
            judgeScreen(file, original, folder);
            List.of("files imported", "panels").forEach(count);
            return;
        }
        List<PanelValues> originals = new ArrayList<>(PanelValues.in(original));

        if (REFUSED.containsKey(name)) {
            assertThatThrownBy(() -> Importer.run(file, ImportOptions.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(REFUSED.get(name));
            // Only an SPI or MCU panel has a timing, and its commands have a type that DSI lacks.
            assertThat(originals)
                    .map(panel -> panel.packets("panel-init-sequence").get(0).substring(0, 2))
                    .isEqualTo(REFUSED.get(name).contains("SPI") ? List.of("00") : List.of());
            count.accept("files refused");
            return;
        }
        ImportResult result = ImportResult.of(file, ImportOptions.NONE);
        count.accept("files imported");
        assertThat(result.errors()).as(result.text()).isEqualTo(FAULTS.getOrDefault(name, List.of()));
        assertThat(Formatted.of(result.analysis()).edits()).isEmpty();
        List<Route> routes = result.analysis().resolved().boards().stream()
                .flatMap(board -> board.board().routes().stream())
                .toList();
        for (PanelSource panel : result.analysis().resolved().panels()) {
            Optional<Route> own = routes.stream()
                    .filter(route -> route.panel().name().equals(panel.name()))
                    .findFirst();
            Route route = own.orElseGet(() -> anyRoute(panel.panel()));
            Blob tree = ImportResult.compile(
                    new Board("b", route.soc(), List.of(route), List.of(), Remarks.NONE, null), folder);
            PanelValues ours = PanelValues.in(tree).get(0);
            PanelValues theirs = originals.stream()
                    .filter(each -> isSame(ours, each, own.isPresent()))
                    .findFirst()
                    .orElse(originals.get(0));
            Map<String, Object> expected = theirs.ofPanel(theirs);
            if (name.equals(GOERTEK)) {
                expected.put("panel-init-sequence", packetsByLine(file));
            }
            Map<String, Object> actual = ours.ofPanel(theirs);
            expected.forEach((key, value) -> assertThat(actual.get(key))
                    .as("%s of %s", key, panel.name())
                    .isEqualTo(value));
            if (own.isPresent()) {
                assertThat(ours.ofRoute()).as(panel.name()).isEqualTo(theirs.ofRoute());
                assertIsEnabled(original, route);
                assertSameLabels(ours, theirs);
                count.accept("routes");
            }
            originals.remove(theirs);
            count.accept("panels");
        }
        assertThat(originals)
                .as("not imported")
                .map(PanelValues::path)
                .isEqualTo(NO_PANELS.getOrDefault(name, List.of()));
    }

    /** A screen file of Linux 3.10 does not name its SoC. */
    private static void judgeScreen(Path file, Blob original, Path folder) throws IOException {
        assertThat(ImportResult.of(file, ImportOptions.NONE).errors()).isEmpty();
        ImportResult result = ImportResult.of(file, new ImportOptions("rk3288", null, List.of(), List.of()));
        assertThat(result.errors())
                .as(result.analysis().findings().toString())
                .isEqualTo(FAULTS.getOrDefault(file.getFileName().toString(), List.of()));
        assertThat(ScreenValues.of(result.generateScreen(folder))).isEqualTo(ScreenValues.of(original));
    }

    private static boolean isSame(PanelValues ours, PanelValues theirs, boolean routed) {
        return ours.ofPanel(theirs).equals(theirs.ofPanel(theirs))
                && (!routed || ours.ofRoute().equals(theirs.ofRoute()));
    }

    /** A supply or backlight that the route declares gets a label of rkdsi's own. */
    private static void assertSameLabels(PanelValues ours, PanelValues theirs) {
        for (String property : List.of("reset-gpios", "enable-gpios", "power-supply", "backlight")) {
            if (!theirs.labelsOf(property).isEmpty()) {
                assertThat(ours.labelsOf(property))
                        .as(property)
                        .singleElement()
                        .matches(label -> label.startsWith("rkdsi_")
                                || theirs.labelsOf(property).contains(label));
            }
        }
    }

    /** Where the original has the labels, it must not have switched off the route's output or its input. */
    private static void assertIsEnabled(Blob original, Route route) {
        List<String> labels = original.paths().contains("/__symbols__") ? original.names("/__symbols__") : List.of();
        Stream.of(route.host().label(), route.host().inputLabel(route.port().name()))
                .filter(labels::contains)
                .forEach(
                        label -> assertThat(original.isEnabled(label)).as(label).isTrue());
    }

    /** For a panel that was imported alone. */
    private static Route anyRoute(Panel panel) {
        boolean isLvds = panel.link().kind() == InterfaceKind.LVDS;
        Soc soc = Socs.find(isLvds ? "rk3288" : "rk3588", "6.1").orElseThrow();
        Output output = soc.outputs().values().stream()
                .filter(each -> each.kind() == panel.link().kind())
                .findFirst()
                .orElseThrow();
        return new Route(
                soc,
                soc.ports().get(output.ports().get(0)),
                soc.hostsFrom(output, panel.link().links()),
                panel,
                Wiring.NONE,
                Remarks.NONE);
    }

    /** What the author meant, who wrote one packet on each line. */
    private static List<String> packetsByLine(Path file) throws IOException {
        String text = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "");
        int start = text.indexOf('[', text.indexOf("panel-init-sequence")) + 1;
        return text.substring(start, text.indexOf(']', start))
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> HexFormat.of().parseHex(line.replaceAll("\\s", "")))
                .map(bytes -> PanelValues.onWire(
                        bytes[0] & 0xFF, bytes[1] & 0xFF, Arrays.copyOfRange(bytes, 3, bytes.length)))
                .toList();
    }
}
