package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.importing.Importer;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.dsl.workspace.Workspace;
import org.rk.dsi.testing.TestFiles;

/** Routes that once gave a tree that did not compile, or did not light, on a real board. */
class FitCasesTest {
    private static final Path CASES = TestFiles.root().resolve("org.rk.dsi.dsl.tests/src/test/resources/fit");

    @TempDir
    Path folder;

    private List<String> found;
    private Path generated;

    @BeforeEach
    void copyCases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private ShippedBoard shipped(String name) throws IOException {
        return ShippedBoard.unpack(name, ShippedBoard.all().get(name), folder);
    }

    /** The binary tree, the include file and any overlay, each in the board. */
    private List<Displays> results(ShippedBoard board, Analysis analysis) throws IOException {
        found = analysis.findings().stream()
                .filter(finding -> finding.rule().id().startsWith("base-"))
                .map(finding -> finding.rule().id() + ": " + finding.message())
                .toList();
        assertThat(analysis.findings()).noneMatch(Finding::isError);
        generated = board.generate(analysis);
        List<Displays> results = new ArrayList<>(List.of(
                board.binary(generated),
                board.included(
                        generated,
                        analysis.resolved().boards().get(0).soc().kernel().version())));
        board.overlaid(generated).ifPresent(results::add);
        results.forEach(result -> assertThat(result.faults()).isEmpty());
        return results;
    }

    private List<Displays> on(String source, String name) throws IOException {
        ShippedBoard board = shipped(name);
        return results(
                board,
                Analysis.of(
                        new Workspace().open(folder.resolve(source)),
                        null,
                        org.rk.dsi.core.base.BaseTree.read(board.file)));
    }

    private static long width(Displays result, String output) {
        return (Long) result.describe(result.tree.path(output)).get("hactive");
    }

    private static boolean isOn(Displays result, String label) {
        return result.isLive(result.tree.path(label));
    }

    @ParameterizedTest
    @CsvSource({
        "edp-replace.dsi, rk3588s-evb1-lp4x-v10-6.1.dts, edp0, 1920",
        "edp-label.dsi, rk3399-evb-ind-lpddr4-android-avb-4.19.dts, edp, 1280",
        "no-route-node.dsi, rk3399-nanopi-m4b-6.1.dts, dsi, 1080",
        "rk3326-late-4.4.dsi, rk3326-4.4.189-real.dtb, /dsi@ff450000, 1080"
    })
    void theNewPanelIsTheOnlyOneInAllThreeForms(String source, String board, String output, long width)
            throws IOException {
        assertThat(on(source, board)).hasSize(3).allSatisfy(result -> {
            assertThat(width(result, output)).isEqualTo(width);
            assertThat(result.tree.paths().stream()
                            .filter(path ->
                                    result.text(path, "compatible").contains("simple-panel") && result.isLive(path)))
                    .hasSize(1);
        });
    }

    @Test
    void thePhyIsTheOneThatTheHostNames() throws IOException {
        assertThat(on("rk3568-late-4.19.dsi", "rk3568-4.19.232-real.dtb"))
                .hasSize(3)
                .allMatch(result -> result.isLive(result.tree.target("/dsi@fe060000", "phys")));
        assertThat(ShippedBoard.fileOf(generated, ".dtsi"))
                .content()
                .contains("&video_phy0")
                .doesNotContain("mipi_dphy0");
        assertThat(generated.resolve("kernel.config")).content().contains("CONFIG_PHY_ROCKCHIP_INNO_VIDEO_COMBO_PHY=y");
    }

    @Test
    void aPortWithoutPlanesGetsSome() throws IOException {
        assertThat(on("no-planes.dsi", "rk3588s-evb1-lp4x-v10-6.1.dts"))
                .hasSize(3)
                .allSatisfy(result -> {
                    assertThat(Stream.of("vp1", "vp2", "vp3")
                                    .map(port -> result.tree.number(port, "rockchip,plane-mask")))
                            .containsExactly(0xa, 0x3c0, 0x5);
                    assertThat(result.tree.number("vp3", "rockchip,primary-plane"))
                            .isEqualTo(2);
                });
        assertThat(found)
                .singleElement()
                .asString()
                .startsWith("base-planes: vp3 has no plane")
                .endsWith("vp1 keeps 0xa");
    }

    /** The RK3566's planes 1, 3 and 5 work only while 0, 2 and 4 do. */
    @Test
    void aPanelGetsThePlanesThatAreNoMirrors() throws IOException {
        assertThat(on("no-planes-rk3566.dsi", "rk3566-orangepi-3b-v2.1-6.1.dts"))
                .hasSize(3)
                .allSatisfy(result -> {
                    assertThat(Stream.of("vp0", "vp1").map(port -> result.tree.number(port, "rockchip,plane-mask")))
                            .containsExactly(0x2a, 0x15);
                    assertThat(Stream.of("vp0", "vp1").map(port -> result.tree.number(port, "rockchip,primary-plane")))
                            .containsExactly(5, 4);
                });
        assertThat(found).singleElement().asString().startsWith("base-planes: vp1");
    }

    @Test
    void theControllerItsMmuAndTheSubsystemGoOn() throws IOException {
        assertThat(on("vop-off.dsi", "rk3576-ebook-v10-6.1.dts"))
                .hasSize(3)
                .allMatch(result ->
                        Stream.of("vop", "vop_mmu", "display_subsystem").allMatch(label -> isOn(result, label)));
    }

    @ParameterizedTest
    @CsvSource({
        "dual-to-single.dsi, rk3566-rk817-tablet-rkg11-5.10.dts, dsi0, dsi1",
        "dual-to-single-4.4.dsi, rk3288-x7811-rk818-dual-dsi-4.4.dts, dsi0, dsi1",
        "orphan-host.dsi, rk3568-evb1-ddr4-v10-linux-4.19.dts, dsi1, dsi0",
        "dsi1-over-dual.dsi, rk3588s-tablet-rk806-single-v10-6.1.dts, dsi1, dsi0"
    })
    void aSpareHostGoesOffWithItsLogoAndAFinding(String source, String board, String own, String spare)
            throws IOException {
        assertThat(on(source, board)).hasSize(3).allSatisfy(result -> {
            assertThat(result.describe(result.tree.path(own)))
                    .containsEntry("hactive", 1080L)
                    .containsEntry("links", false);
            assertThat(isOn(result, spare)).isFalse();
            assertThat(result.isLive("/display-subsystem/route/route-" + spare)
                            && result.tree.has("/display-subsystem/route/route-" + spare))
                    .isFalse();
        });
        assertThat(found)
                .anyMatch(finding -> finding.contains("&" + spare) && finding.matches(".*, so .* (is|are) disabled.*"));
    }

    @Test
    void noOverlayIsWrittenWhereAFlagMustGo() throws IOException {
        Files.writeString(
                folder.resolve("a.dsi"),
                Files.readString(folder.resolve("dsi1-over-dual.dsi")).replace("dsi1", "dsi0"));
        assertThat(on("a.dsi", "rk3588s-tablet-rk806-single-v10-6.1.dts"))
                .hasSize(2)
                .noneMatch(result -> isOn(result, "dsi1"));
        assertThat(found)
                .anyMatch(finding ->
                        finding.contains("rockchip,dual-channel") && finding.endsWith("no .dtso is written"));
    }

    @Test
    void monitorsLoseThePanelsPort() throws IOException {
        assertThat(on("shared-port.dsi", "rk3588-evb1-lp4-v10-6.1.dts"))
                .hasSize(3)
                .allSatisfy(result -> {
                    assertThat(Stream.of("dp0_in_vp2", "dp1_in_vp2", "dp0", "dp1"))
                            .noneMatch(label -> isOn(result, label));
                    assertThat(Stream.of("hdmi0_in_vp0", "hdmi1_in_vp1")).allMatch(label -> isOn(result, label));
                });
        assertThat(found).hasSize(2).allMatch(finding -> finding.startsWith("base-port-shared: vp2 feeds &dp"));
    }

    @Test
    void aMonitorMovesToThePortThatThePanelLeft() throws IOException {
        assertThat(on("rk3568-late-4.19.dsi", "rk3568-4.19.232-real.dtb")).allSatisfy(result -> {
            assertThat(result.inputs.get("/hdmi@fe0a0000")).containsExactly("/vop@fe040000/ports/port@0");
            assertThat(result.tree.target("/display-subsystem/route/route-hdmi", "connect"))
                    .isEqualTo("/vop@fe040000/ports/port@0/endpoint@3");
        });
        assertThat(found).singleElement().asString().endsWith("&hdmi is moved to vp0");
    }

    @Test
    void hdmiTakesTheOtherControllerOnLinux310() throws IOException {
        assertThat(on("hdmi-source-3.10.dsi", "rk3288-tb_8846-3.10.dts"))
                .hasSize(2)
                .allSatisfy(result -> {
                    assertThat(result.tree.number("hdmi", "rockchip,hdmi_video_source"))
                            .isZero();
                    assertThat(result.tree.number("lcdc1", "rockchip,prop")).isOne();
                    assertThat(result.describe("screen")).containsEntry("hactive", 1280L);
                });
        assertThat(found)
                .map(finding -> finding.split(" is ")[0])
                .containsExactly("base-switched-off: GPIO0_A6", "base-switched-off: GPIO7_A2");
    }

    @Test
    void theManualsExampleForLinux310FitsABoardWhoseBacklightHasNoLabel() throws IOException {
        String example = Files.readString(TestFiles.root().resolve("docs/linux-3.10.md"))
                .split("```dsi")[1]
                .split("```")[0];
        ShippedBoard board = shipped("rk3288-tb-3.10.dts");
        assertThat(board.included(board.generate(new Dsi(example).analysis()), "3.10")
                        .tree
                        .target("lcdc0", "backlight"))
                .isEqualTo("/backlight");

        String byLabel = new Dsi(example)
                .with("{ pwm &pwm0  period 25 us }", "&backlight")
                .text();
        Analysis analysis = Analysis.of(
                new Workspace().open(TestFiles.example("under-test"), byLabel),
                null,
                org.rk.dsi.core.base.BaseTree.read(board.file));
        assertThat(results(board, analysis))
                .allMatch(result -> result.tree.target("lcdc0", "backlight").equals("/backlight"));
    }

    @Test
    void aRailOfTheBaseIsHeldToThePanelsVoltage() throws IOException {
        Analysis analysis = Analysis.of(
                new Workspace().open(folder.resolve("rail-by-label.dsi")),
                null,
                org.rk.dsi.core.base.BaseTree.read(folder.resolve("rail-base.dts")));
        assertThat(analysis.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.SUPPLY_VOLTAGE);
            assertThat(finding.message()).contains("3.3 V", "1.8 V");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "edp-own-label, 6.1",
        "no-logo-route, 6.1",
        "edp-old-panel-stays, 6.1",
        "duplicate-label, 4.4",
        "handheld-labels, 4.4"
    })
    void anImportedBoardGoesBackIntoItself(String name, String kernel) throws IOException {
        ShippedBoard board = new ShippedBoard(folder.resolve(name + ".dts"), kernel);
        String text = Importer.run(board.file, ImportOptions.NONE, folder.resolve("a.dsi"))
                .text();

        assertThat(text).contains("base \"" + name + ".dts\"");
        assertThat(results(board, Analysis.of(new Workspace().open(folder.resolve("a.dsi"), text))))
                .hasSize(3)
                .allSatisfy(result -> {
                    List<String> panels = result.tree.paths().stream()
                            .filter(path ->
                                    result.text(path, "compatible").startsWith("simple-panel") && result.isLive(path))
                            .toList();
                    assertThat(panels).hasSize(1);
                    assertThat(result.number(result.timingOf(panels.get(0)), "hactive"))
                            .isEqualTo(kernel.equals("4.4") ? 600 : 1280);
                });
    }

    @ParameterizedTest
    @CsvSource({"edp-own-label", "no-logo-route"})
    void withoutABaseNeitherALogoRouteNorAnEndpointsLabelIsAssumed(String name) throws IOException {
        ShippedBoard board = new ShippedBoard(folder.resolve(name + ".dts"), "6.1");
        String text = Importer.run(board.file, ImportOptions.NONE).text().replaceFirst("base \".*\"", "");
        Path out = board.generate(Analysis.of(new Workspace().open(folder.resolve("a.dsi"), text)));

        for (Displays result :
                List.of(board.included(out, "6.1"), board.overlaid(out).orElseThrow())) {
            assertThat(result.tree.target("edp/ports/port@1/endpoint", "remote-endpoint"))
                    .startsWith("/rkdsi-edp-panel/");
        }
    }

    private String regenerated(String name) throws IOException {
        Board board = new Dsi(Importer.run(
                                folder.resolve(name),
                                new ImportOptions(
                                        name.startsWith("rk3588") ? "rk3588" : null, null, List.of(), List.of()))
                        .text())
                .board();
        return Generator.files(board).get(board.name() + ".dtso").replaceAll("\\s+", " ");
    }

    @Test
    void aPinOnAnExpanderIsKeptAndGetsNoPinGroup() throws IOException {
        assertThat(regenerated("rk3588-expander-reset.dts"))
                .contains("reset-gpios = <&gpio6 3 1>;")
                .doesNotContain("rockchip,pins");
    }

    @Test
    void aFallingBrightnessTableIsKept() throws IOException {
        assertThat(regenerated("brightness-reversed.dts"))
                .contains("brightness-levels = <255 200 150 100 50 0>;", "default-brightness-level = <4>;");
    }
}
