package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.dsl.analysis.Analysis;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.testing.Tools;

/** The nodes of bridges, as dtc compiles them, read back by following the graph. */
class BridgeTreesTest {
    private static final String LVDS = "lvds { mapping jeida  bits 24 }";
    private static final String DSI = "dsi { lanes 4  mode video burst }";
    private static final String SN65 = """
            bridge chip { compatible "ti,sn65dsi84"  i2c &i2c1 0x2d  input { dsi { lanes 2 } }
                supply vcc { voltage 1.8 V  switch GPIO1_A1 active-high }  enable GPIO1_A0 active-high }""";
    private static final String RK618 = """
            bridge chip { compatible "rockchip,rk618"  i2c &i2c0 0x51  input { rgb { } }  reset GPIO1_A0 active-low
                clock clkin "<&cru 21>"  clock lcdc0_dclkp "<&cru 151>" }""";
    private static final String RK628 = """
            bridge chip { compatible "rockchip,rk628"  i2c &i2c2 0x50  input { rgb { } }  reset GPIO1_A0 active-low }""";

    @TempDir
    Path folder;

    private static Dsi source(String soc, String kernel, String link, String bridges, String route) {
        return new Dsi(
                bridges + "\n" + Boards.of(soc, kernel, link, "route " + route).text());
    }

    private Blob overlay(Dsi source) throws IOException {
        Path text = Files.writeString(
                folder.resolve("demo.dtso"), Generator.files(source.board()).get("demo.dtso"));
        Tools.run("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", "-o", folder.resolve("demo.dtbo"), text);
        return new Blob(folder.resolve("demo.dtbo"));
    }

    private static String with(Blob tree, String compatible) {
        return tree.paths().stream()
                .filter(path -> tree.names(path).contains("compatible") && tree.isEnabled(path))
                .filter(path -> tree.string(path, "compatible").startsWith(compatible))
                .findFirst()
                .orElseThrow();
    }

    /** The endpoint that a port leads to, which must lead back. */
    private static String behind(Blob tree, String device, int port) {
        String end = device + "/ports/port@" + port + "/endpoint";
        String remote = tree.target(end, "remote-endpoint");
        assertThat(tree.target(remote, "remote-endpoint")).isEqualTo(end);
        return remote;
    }

    @ParameterizedTest
    @CsvSource({"6.1, simple-panel", "mainline 7.3, panel-lvds"})
    void aChipOnI2cHasItsPortsPinsAndRail(String kernel, String generic) throws IOException {
        Dsi source = source(
                        "rk3588",
                        kernel,
                        LVDS.replace("24", "24  channels 2"),
                        SN65,
                        "vp2 -> dsi0 -> chip -> lcd { data-swap }")
                .with("panel lcd {", "panel lcd { compatible \"acme,p1\"  width 154 mm  height 86 mm");
        Blob tree = overlay(source);
        String chip = with(tree, "ti,sn65dsi84");
        String panel = with(tree, "acme,p1");

        assertThat(tree.number(chip, "reg")).isEqualTo(0x2d);
        assertThat(tree.names(chip)).contains("enable-gpios", "pinctrl-0");
        assertThat(tree.number(tree.target(chip, "vcc-supply"), "regulator-min-microvolt"))
                .isEqualTo(1_800_000);
        assertThat(tree.hex(behind(tree, chip, 0), "data-lanes")).isEqualTo("0000000100000002");
        assertThat(tree.hex(chip + "/ports/port@0/endpoint", "data-lanes")).isEqualTo("0000000100000002");
        assertThat(behind(tree, chip, 2)).isEqualTo(panel + "/ports/port@0/endpoint");
        assertThat(behind(tree, chip, 3)).isEqualTo(panel + "/ports/port@1/endpoint");
        assertThat(tree.names(panel + "/ports/port@0")).contains("dual-lvds-even-pixels");
        assertThat(tree.string(panel, "compatible")).endsWith(generic);
        Map<String, String> files = Generator.files(source.board());
        assertThat(files.get("kernel.config"))
                .contains("CONFIG_DRM_TI_SN65DSI83=y", "CONFIG_REGULATOR_FIXED_VOLTAGE=y", "CONFIG_I2C_RK3X=y");
        assertThat(files.get("demo.dtsi"))
                .contains("vp2 -> dsi0 -> chip -> lcd")
                .doesNotContain("rockchip,data-swap;\n\t}");
        assertThat(files.keySet()).noneMatch(name -> name.endsWith(".c"));
    }

    @Test
    void aSerializerAndItsDeserializerAreTwoHops() throws IOException {
        Dsi source = source("rk3568", "5.10", LVDS, """
                bridge ser { compatible "acme,ser"  input { dsi { lanes 4 } }  output { serial }  kconfig "CONFIG_ACME_SER" }
                bridge des { compatible "acme,des"  i2c &i2c2 0x30  input { serial  port 1 }  output { %s  port 4 }
                    property "acme,mode" = "<2>" }""".formatted(LVDS), "vp1 -> dsi0 -> ser -> des -> lcd");
        Blob tree = overlay(source);
        String ser = with(tree, "acme,ser");
        String des = with(tree, "acme,des");

        assertThat(behind(tree, ser, 0)).startsWith(ser.replace("/bridge@0", "/ports/port@1"));
        assertThat(behind(tree, ser, 1)).startsWith(des + "/ports/port@1");
        assertThat(behind(tree, des, 4)).startsWith(with(tree, "simple-panel"));
        assertThat(tree.number(des, "acme,mode")).isEqualTo(2);
        assertThat(tree.number(with(tree, "simple-panel"), "bus-format")).isEqualTo(0x1012);
        assertThat(Generator.files(source.board()).get("kernel.config")).contains("\nCONFIG_ACME_SER=y");
        assertThat(Generator.files(source.board()).get("bringup.md"))
                .contains("vp1 -> dsi0 -> ser -> des -> lcd", "- `des`: On `&i2c2`, `i2cdetect` shows `UU` at 0x30")
                .doesNotContain("Does the panel answer?");
    }

    @Test
    void theRk618HasItsPartsAndADsiPanelUnderOne() throws IOException {
        Blob tree = overlay(source("px30", "4.19", DSI, RK618, "vopl -> rgb -> chip -> lcd"));
        String dsi = with(tree, "rockchip,rk618-dsi");

        assertThat(tree.cells(dsi, "clocks"))
                .containsExactly(String.valueOf(tree.number(with(tree, "rockchip,rk618-cru"), "phandle")), "13");
        assertThat(behind(tree, dsi, 0)).endsWith("/ports/port@1/endpoint");
        assertThat(tree.hex(dsi + "/panel@0", "panel-init-sequence")).isEqualTo("0578011105140129");
        assertThat(tree.number(dsi + "/panel@0", "dsi,flags")).isEqualTo(0xa03);
    }

    @Test
    void theReportHasTheHopAndSaysWhatItsTimelineLacks() {
        Dsi source = source("rk3568", "6.1", DSI, RK628, "vp2 -> rgb -> chip -> lcd");

        assertThat(Generator.files(source.board(), List.of()).get("report.html"))
                .contains("Bridge, RGB to DSI", "rockchip,rk628 at 0x50", "gets from its bridge are not drawn");
    }

    @Test
    void theRk628HoldsItsPanelOnKernel61() throws IOException {
        Blob tree = overlay(source("rk3568", "6.1", DSI, RK628, "vp2 -> rgb -> chip -> lcd { backlight &backlight }"));
        String chip = with(tree, "rockchip,rk628");

        assertThat(tree.names(chip)).contains("rk628-rgb-in", "panel-backlight", "panel-prepare-delay-ms");
        assertThat(tree.hex(chip + "/rk628-dsi-out/rk628-panel", "panel-init-sequence"))
                .isEqualTo("0578011105140129");
        assertThat(tree.number(chip + "/display-timings/dst-timing", "hactive")).isEqualTo(800);
        assertThat(tree.names(with(tree, "simple-panel"))).doesNotContain("backlight", "panel-init-sequence");
        assertThat(source("rk3568", "5.10", DSI, RK628, "vp2 -> rgb -> chip -> lcd")
                        .findings())
                .anyMatch(finding -> finding.isError() && finding.message().contains("rk628.dtsi"));
    }

    @ParameterizedTest
    @CsvSource({
        "rk3588-evb1-lp4-v10-6.1, rk3588, 6.1, vp2 -> dsi0, 'ti,sn65dsi84', 2",
        "rk3568-evb1-ddr4-v10-linux-amp-6.1, rk3568, 6.1, vp1 -> dsi0, 'ti,sn65dsi84', 2",
        "px30-mini-evb-ddr3-v11-6.1, px30, 6.1, vopl -> rgb, 'rockchip,rk618-lvds', 1"
    })
    void aNewChipTakesTheOldPanelsPlaceInARealBoard(
            String name, String soc, String kernel, String hops, String chip, int port) throws IOException {
        ShippedBoard board = ShippedBoard.unpack(name + ".dts", kernel, folder);
        String bridge = (chip.startsWith("ti") ? SN65 : RK618)
                .replace("GPIO1_A0", "GPIO1_B0")
                .replace("switch GPIO1_A1 active-high", "")
                .replace("&i2c1", "&i2c0");

        for (Displays result : results(board, source(soc, kernel, LVDS, bridge, hops + " -> chip -> lcd"))) {
            String node = with(result.tree, chip);
            assertThat(result.faults()).isEmpty();
            assertThat(result.sinks).containsValue(node);
            assertThat(result.number(result.timingOf(result.device(behind(result.tree, node, port))), "hactive"))
                    .isEqualTo(800);
        }
    }

    @Test
    void aBridgeOfTheBaseKeepsItsSettings() throws IOException {
        ShippedBoard board = ShippedBoard.unpack("rk3588-vehicle-evb-v10-5.10.dts", "5.10", folder);
        Dsi ending = new Dsi("board demo { soc rk3588  kernel 5.10  route vp2 -> dsi0 -> &bu18tl82 }");
        String chip = board.original.tree.path("bu18tl82");

        for (Displays result : results(board, ending)) {
            assertThat(result.sinks).containsEntry(board.original.tree.path("dsi0"), chip);
            assertThat(board.changesIn(result))
                    .noneMatch(change -> change.startsWith("/i2c") || change.contains("panel"));
        }
        assertThat(board.analyse(ending.with("&bu18tl82", "&bu18tl28").text()).findings())
                .anyMatch(finding -> finding.message().endsWith("did you mean '&bu18tl82'?"));
        assertThat(board.analyse(ending.with("&bu18tl82", "&gpio1").text()).findings())
                .anyMatch(finding -> finding.message().contains("is not a bridge"));
    }

    private static List<Displays> results(ShippedBoard board, Dsi source) throws IOException {
        Analysis analysis = board.analyse(source.text());
        assertThat(analysis.findings().stream().filter(Finding::isError).map(Finding::message))
                .isEmpty();
        Path generated = board.generate(analysis);
        return List.of(
                board.binary(generated),
                board.included(generated, board.kernel),
                board.overlaid(generated).orElseThrow());
    }
}
