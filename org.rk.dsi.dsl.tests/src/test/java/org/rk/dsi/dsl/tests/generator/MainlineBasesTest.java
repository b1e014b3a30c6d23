package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.generator.BoardFolders;
import org.rk.dsi.dsl.generator.Selection;
import org.rk.dsi.dsl.importing.Imported;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.workspace.Workspace;
import org.rk.dsi.testing.DebianKernel;
import org.rk.dsi.testing.Tools;

/**
 * New panels on real mainline boards, as dtc and fdtoverlay see the result. {@code -Drkdsi.mainline=FILE} names other
 * boards, each on a line with its version.
 */
class MainlineBasesTest {
    /** Two links, an AUX bus, a camera on a DSI host, old graphs, a path that libfdt misreads, and monitors and panels in the way. */
    private static final String BOARDS = """
   6.1 rk3288-evb-rk808
   6.1 rk3399-gru-scarlet-inx
   6.12 px30-evb
   6.12 rk3566-anbernic-rg503
   7.3 rk3399-pinephone-pro
   7.3 rk3568-anbernic-rg-ds
   7.3 rk3588-coolpi-cm5-genbook
   """;

    private static final String END = "/endpoint[^/]*";

    @TempDir
    Path folder;

    static Stream<Arguments> boards() throws IOException {
        String other = System.getProperty("rkdsi.mainline");
        return (other == null ? BOARDS : Files.readString(Path.of(other)))
                .lines()
                .map(line -> Arguments.of((Object[]) line.split(" ")));
    }

    @ParameterizedTest
    @MethodSource("boards")
    void everyWayLightsTheNewPanelAndLeavesNoOutputWaiting(String version, String name) throws IOException {
        DebianKernel kernel = MainlineBoards.sourceOf("mainline " + version);
        Path source = MainlineBoards.find(kernel, name);
        Path labelled = folder.resolve("labelled.dtb");
        MainlineBoards.compile(kernel, source, labelled);
        Path bare = folder.resolve("bare.dtb");
        Tools.run("dtc", "-q", "-o", bare, labelled + ".dts");
        Blob before = new Blob(labelled);
        BaseTree withLabels = BaseTree.read(labelled);
        BaseTree without = BaseTree.read(bare);
        Soc soc =
                Socs.find(withLabels.soc().orElseThrow(), "mainline " + version).orElseThrow();
        int overlays = 0;
        for (Connection way : MainlineBoards.waysOf(soc)) {
            String text = MainlineBoards.source(soc, way, way.hosts().size(), "", "");
            Analysis analysis = analyse(text, withLabels);
            Path out = generate(analysis);
            judge(out.resolve("real.dtb"), before, way, analysis);
            if (way.hosts().get(0).pinGroups().containsValue(List.of("lcdc_ctl"))) {
                // The SoC's file marks that group /omit-if-no-ref/.
                assertThat(analyse(text, without).findings())
                        .anyMatch(finding ->
                                finding.isError() && finding.message().contains("lacks &lcdc_ctl"));
            } else {
                judge(generate(analyse(text, without)).resolve("real.dtb"), before, way, analysis);
            }
            String warnings =
                    MainlineBoards.compile(kernel, source, folder.resolve("included.dtb"), out.resolve("real.dtsi"));
            assertThat(warnings).as(way.text(false, false)).doesNotContain("graph_endpoint");
            judge(folder.resolve("included.dtb"), before, way, analysis);
            if (Files.exists(out.resolve("real.dtso"))) {
                compileOverlay(out);
                Tools.run("fdtoverlay", "-i", labelled, "-o", out.resolve("overlaid.dtb"), out.resolve("real.dtbo"));
                judge(out.resolve("overlaid.dtb"), before, way, analysis);
                overlays++;
            }
        }
        assertThat(overlays).isPositive();
    }

    /** The RockPro64 and the Quartz64 have no panel, and the others have one that must make way. */
    @ParameterizedTest
    @CsvSource({
        "rk3566-quartz64-a, rk3566, vp1 -> dsi0, dsi0",
        "rk3566-anbernic-rg353p, rk3566, vp1 -> dsi0, dsi0",
        "px30-evb, px30, vopb -> dsi, dsi",
        "rk3399-rockpro64, rk3399, vopl -> dsi, mipi_dsi"
    })
    void aBridgeIsLinkedBetweenTheHostAndThePanel(String name, String soc, String hops, String host)
            throws IOException {
        Path base = folder.resolve("base.dtb");
        DebianKernel kernel = DebianKernel.LINUX_6_12;
        Path source = MainlineBoards.find(kernel, name);
        MainlineBoards.compile(kernel, source, base);
        String text = """
                panel lcd {
                    compatible "acme,lcd"  width 154 mm  height 86 mm  lvds { mapping vesa  bits 24 }
                    timing {
                        clock 50 MHz
                        horizontal { active 1024  front 160  sync 10  back 150 }
                        vertical { active 600  front 12  sync 1  back 22 }
                    }
                }
                bridge chip { compatible "ti,sn65dsi83"  i2c &i2c1 0x2d  input { dsi { lanes 4 } } }
                board real { soc %s  kernel mainline 6.12  route %s -> chip -> lcd }
                """.formatted(soc, hops);

        Path out = generate(analyse(text, BaseTree.read(base)));
        MainlineBoards.compile(kernel, source, out.resolve("included.dtb"), out.resolve("real.dtsi"));
        compileOverlay(out);
        Tools.run("fdtoverlay", "-i", base, "-o", out.resolve("overlaid.dtb"), out.resolve("real.dtbo"));

        Blob before = new Blob(base);
        String output = before.path(host);
        String chip = before.path("i2c1") + "/bridge@2d";
        for (String result : List.of("real.dtb", "included.dtb", "overlaid.dtb")) {
            Blob tree = new Blob(out.resolve(result));
            String panel = deviceBehind(tree, chip + "/ports/port@2/endpoint");
            assertThat(below(tree, output, "/ports/port@1" + END))
                    .as(result)
                    .singleElement()
                    .isEqualTo(tree.target(chip + "/ports/port@0/endpoint", "remote-endpoint"))
                    .satisfies(exit -> assertThat(deviceBehind(tree, exit)).isEqualTo(chip));
            assertThat(tree.string(panel, "compatible")).as(result).endsWith("panel-lvds");
            assertThat(List.of(output, before.path("i2c1"), chip, panel))
                    .as(result)
                    .allMatch(tree::isEnabled);
            assertThat(below(tree, output, "/panel[^/]*")).as(result).noneMatch(tree::isEnabled);
        }
    }

    @Test
    void aMonitorOnTheRoutesPortMovesToAFreeOne() throws IOException {
        Path base = folder.resolve("base.dtb");
        DebianKernel kernel = DebianKernel.LINUX_6_12;
        MainlineBoards.compile(kernel, MainlineBoards.find(kernel, "rk3566-quartz64-a"), base);
        Soc soc = Socs.find("rk3566", "mainline 6.12").orElseThrow();
        String text = MainlineBoards.source(soc, MainlineBoards.waysOf(soc).get(0), 1, "", "");

        Analysis analysis = analyse(text, BaseTree.read(base));
        Blob tree = new Blob(generate(analysis).resolve("real.dtb"));

        assertThat(analysis.findings()).anyMatch(finding -> finding.message().endsWith("&hdmi is moved to vp1"));
        assertThat(tree.target("hdmi_in/endpoint", "remote-endpoint")).isEqualTo(tree.path("vp1/endpoint@2"));
        assertThat(below(tree, tree.path("vp0"), END)).containsExactly(tree.path("vp0/endpoint@4"));
        assertThat(analyse(text.replace("mainline 6.12", "5.10"), BaseTree.read(base))
                        .findings())
                .filteredOn(Finding::isError)
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.message()).contains("is a device tree for a mainline kernel");
                    assertThat(error.fixes()).extracting(Fix::title).contains("Change to kernel mainline 6.12");
                });
    }

    @Test
    void aPanelOnAPortsOwnPinsIsImportedWithItsRoute() throws IOException {
        Path base = folder.resolve("base.dtb");
        DebianKernel kernel = DebianKernel.LINUX_6_12;
        MainlineBoards.compile(kernel, MainlineBoards.find(kernel, "rk3566-quartz64-a"), base);
        Soc soc = Socs.find("rk3566", "mainline 6.12").orElseThrow();
        Connection way = Connection.all(soc, InterfaceKind.RGB, 1).get(0);
        Path out = generate(analyse(MainlineBoards.source(soc, way, 1, "", ""), BaseTree.read(base)));

        Imported imported = Importer.run(out.resolve("real.dtb"), new ImportOptions(null, null, List.of(), List.of()));

        assertThat(imported.text()).contains("\n    route vp2 -> rgb -> lcd800", "kernel mainline 7.3");
    }

    /** dtc cannot follow a graph into the base, but the addresses must satisfy it. */
    private static void compileOverlay(Path out) throws IOException {
        assertThat(Tools.run("dtc", "-@", "-o", out.resolve("real.dtbo"), out.resolve("real.dtso")))
                .doesNotContain("unit_address_vs_reg", "reg_format", "avoid_default_addr_size");
    }

    private Analysis analyse(String text, BaseTree base) throws IOException {
        return Analysis.of(new Workspace().open(folder.resolve("board.dsi"), text), null, base);
    }

    private Path generate(Analysis analysis) throws IOException {
        assertThat(analysis.findings().stream().filter(Finding::isError).map(Finding::message))
                .isEmpty();
        Path out = Files.createTempDirectory(folder, "out");
        BoardFolders.write(Selection.of(List.of(analysis), null), out);
        return out.resolve("real");
    }

    /** The nodes go by the paths that their labels had before. */
    private static void judge(Path file, Blob before, Connection way, Analysis analysis) throws IOException {
        Blob tree = new Blob(file);
        String what = way.text(false, false) + " in " + file.getFileName();
        String port = before.path(way.port().name() + (way.port().nodes().isEmpty() ? "" : "_out"));
        Output host = way.hosts().get(0);
        boolean hasNode = host.kind() != InterfaceKind.RGB || host.isOtherNode();
        List<String> fed = below(tree, port, END).stream()
                .map(end -> deviceBehind(tree, end))
                .toList();
        String first = hasNode ? before.path(host.label()) : "/rkdsi-rgb-panel";
        assertThat(fed).as(what).contains(first);
        assertThat(tree.isEnabled(deviceOf(port + "/endpoint")) && tree.isEnabled("/display-subsystem"))
                .as(what)
                .isTrue();
        for (Output each : hasNode ? way.hosts() : List.<Output>of()) {
            String output = before.path(each.label());
            String exit = below(tree, output, "/ports/port@1" + END).get(0);
            String panel = deviceBehind(tree, exit);
            assertThat(tree.target(tree.target(exit, "remote-endpoint"), "remote-endpoint"))
                    .as(what)
                    .isEqualTo(exit);
            assertThat(tree.isEnabled(output) && tree.isEnabled(panel)).as(what).isTrue();
            assertThat(tree.string(panel, "compatible")).as(what).matches("acme,lcd800.*|edp-panel");
            assertThat(tree.names(panel)).as(what).doesNotContain("backlight", "reset-gpios", "enable-gpios");
            assertThat(below(tree, output, "(/aux-bus)?/[^/]*panel[^/]*").stream()
                            .filter(tree::isEnabled))
                    .as(what)
                    .isSubsetOf(panel);
        }
        way.phys()
                .forEach(phy -> assertThat(tree.isEnabled(before.path(phy.label())))
                        .as(what)
                        .isTrue());
        for (Output other : way.soc().outputs().values()) {
            if (before.names("/__symbols__").contains(other.label())) {
                judgeOutput(tree, before, other, analysis, what);
            }
        }
    }

    private static void judgeOutput(Blob tree, Blob before, Output output, Analysis analysis, String what) {
        String path = before.path(output.label());
        if (!tree.isEnabled(path)) {
            assertThat(!before.isEnabled(path)
                            || analysis.findings().stream()
                                    .map(Finding::message)
                                    .anyMatch(text -> text.contains("&" + output.label())
                                            && text.matches(".*, so .* (is|are) disabled.*")))
                    .as("a word on %s, %s", output.name(), what)
                    .isTrue();
            return;
        }
        boolean isCamerasPhy = tree.paths().stream()
                .anyMatch(user -> tree.names(user).contains("phys")
                        && tree.isEnabled(user)
                        && tree.target(user, "phys").equals(path));
        if (output.kind() == InterfaceKind.DSI && !isCamerasPhy) {
            assertThat(tree.isEnabled(deviceBehind(
                            tree, below(tree, path, "/ports/port@1" + END).get(0))))
                    .as("the panel of %s, %s", output.name(), what)
                    .isTrue();
        }
        for (String input : below(tree, path, "/ports/port@0" + END)) {
            String end = tree.target(input, "remote-endpoint");
            assertThat(tree.target(end, "remote-endpoint")).as(what).isEqualTo(input);
            if (end.contains("/ports/")) {
                // A VOP2 makes no CRTC of a port whose first endpoint leads to a disabled device.
                assertThat(tree.isEnabled(deviceBehind(
                                tree,
                                below(tree, end.replaceFirst(END + "$", ""), END)
                                        .get(0))))
                        .as("the port of %s, %s", output.name(), what)
                        .isTrue();
            }
        }
    }

    private static List<String> below(Blob tree, String node, String pattern) {
        Pattern whole = Pattern.compile(Pattern.quote(node) + pattern);
        return tree.paths().stream().filter(whole.asMatchPredicate()).toList();
    }

    private static String deviceBehind(Blob tree, String endpoint) {
        return deviceOf(tree.target(endpoint, "remote-endpoint"));
    }

    private static String deviceOf(String endpoint) {
        return endpoint.replaceFirst("(/ports)?/port[^/]*" + END + "$", "");
    }
}
