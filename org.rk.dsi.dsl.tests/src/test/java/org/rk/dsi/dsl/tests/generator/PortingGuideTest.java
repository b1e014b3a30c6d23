package org.rk.dsi.dsl.tests.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.power.PowerPlan;
import org.rk.dsi.core.tree.read.TimingProperties;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;

/** The Porting guide's examples, with the figures that it prints, on the vendor's trees of kernel 4.4. */
class PortingGuideTest {
    private static final BaseTree RK3399 = new BaseTree("rk3399-sapphire-excavator-linux-4.4", "4.4");
    private static final BaseTree RK3288 = new BaseTree("rk3288-evb-android-rk818-mipi-4.4", "4.4");

    @TempDir
    Path scratch;

    private static List<Integer> timing(Blob tree, String panel) {
        return TimingProperties.REQUIRED.stream()
                .map(name -> tree.number(panel + "/display-timings/timing0", name))
                .toList();
    }

    private static List<Integer> delays(Blob tree, String panel) {
        return Stream.of("prepare", "reset", "init", "enable", "disable", "unprepare")
                .map(delay -> tree.number(panel, delay + "-delay-ms"))
                .toList();
    }

    @Test
    void dsi() throws IOException {
        Blob tree = RK3399.withOverlay(
                Dsi.example("porting-dsi").with("&vcc_lcd", "&vcc3v3_sys").board(), scratch);
        String panel = "dsi/panel@0";
        assertThat(timing(tree, panel)).containsExactly(74_000_000, 800, 68, 18, 68, 1280, 6, 4, 6);
        assertThat(delays(tree, panel)).containsOnly(20);
        assertThat(tree.number(panel, "dsi,flags")).isEqualTo(0xA03);
        assertThat(tree.cells(panel, "reset-gpios")).containsExactly(tree.path("gpio3"), "13", "1");
        assertThat(tree.cells(panel, "enable-gpios")).containsExactly(tree.path("gpio2"), "27", "0");
        assertThat(tree.hex(panel, "panel-init-sequence"))
                .isEqualTo("390004b9ff8394" + "150002df8e" + "05780111" + "05140129");
        assertThat(tree.hex(panel, "panel-exit-sequence")).isEqualTo("05000128" + "05780110");
        assertThat(tree.isEnabled("dsi_in_vopl")).isTrue();
        assertThat(tree.isEnabled("dsi_in_vopb")).isFalse();
        assertThat(tree.target("route_dsi", "connect")).isEqualTo(tree.path("vopl_out_dsi"));
    }

    @Test
    void theCommandTable() {
        Board board = Boards.of("rk3399", "4.4", "dsi { lanes 4  mode video burst }", "route vopb -> dsi -> lcd")
                .with(
                        "panel lcd",
                        "import \"porting-dsi.dsi\" panel lcd",
                        "dcs exit_sleep_mode  wait 120 ms  dcs set_display_on  wait 20 ms",
                        "run guide_table_on",
                        "dcs set_display_off  dcs enter_sleep_mode  wait 120 ms",
                        "run guide_table_off")
                .board();
        PowerPlan power = PowerPlan.of(RoutePlan.of(board.routes().get(0)));
        assertThat(power.init())
                .map(entry -> entry.toBytes().toString())
                .containsExactly(
                        "05 05 01 01",
                        "23 00 02 B0 00",
                        "29 00 06 B3 04 08 00 22 00",
                        "23 00 02 B4 0C",
                        "29 00 03 B6 3A D3",
                        "15 00 02 51 E6",
                        "15 00 02 53 2C",
                        "15 00 02 3A 77",
                        "39 00 05 2A 00 00 04 AF",
                        "39 00 05 2B 00 00 07 7F",
                        "05 78 01 11",
                        "05 00 01 29");
        assertThat(power.exit()).map(entry -> entry.toBytes().toString()).containsExactly("05 14 01 28", "05 50 01 10");
    }

    @Test
    void edp() throws IOException {
        Blob tree = RK3399.withOverlay(
                Dsi.example("porting-edp").with("&vcc_lcd", "&vcc3v3_sys").board(), scratch);
        String panel = "/rkdsi-edp-panel";
        assertThat(timing(tree, panel)).containsExactly(200_000_000, 1536, 12, 16, 48, 2048, 8, 4, 8);
        assertThat(delays(tree, panel)).containsExactly(120, 0, 0, 120, 120, 120);
        assertThat(tree.cells(panel, "enable-gpios")).containsExactly(tree.path("gpio1"), "13", "0");
        assertThat(tree.names("edp")).contains("force-hpd");
        assertThat(tree.isEnabled("edp_in_vopl")).isFalse();
        assertThat(tree.target("route_edp", "connect")).isEqualTo(tree.path("vopb_out_edp"));
    }

    @Test
    void lvds() throws IOException {
        Blob tree = RK3288.withOverlay(
                Dsi.example("porting-lvds").with("&vcc33_lcd", "&vcc_lcd").board(), scratch);
        String panel = "/rkdsi-lvds-panel";
        assertThat(timing(tree, panel)).containsExactly(48_000_000, 1024, 90, 90, 90, 600, 10, 10, 10);
        assertThat(delays(tree, panel)).containsExactly(120, 0, 0, 120, 120, 120);
        assertThat(tree.string(panel, "compatible")).isEqualTo("samsung,ls1070nl01|simple-panel");
        assertThat(tree.string(panel, "rockchip,data-mapping")).isEqualTo("vesa");
        assertThat(tree.number(panel, "rockchip,data-width")).isEqualTo(24);
        assertThat(tree.string(panel, "rockchip,output")).isEqualTo("lvds");
        assertThat(tree.isEnabled("route_lvds")).isTrue();
    }

    @Test
    void dualChannelDsi() throws IOException {
        Board board = Boards.of(
                        "rk3399",
                        "4.4",
                        "dsi { lanes 4  links 2  mode video burst }",
                        "route vopb -> dsi + dsi1 -> lcd")
                .board();
        Blob tree = RK3399.withOverlay(board, scratch);
        assertThat(tree.target("dsi", "rockchip,dual-channel")).isEqualTo(tree.path("dsi1"));
        assertThat(tree.isEnabled("dsi1")).isTrue();
        assertThat(tree.number("dsi/panel@0", "dsi,lanes")).isEqualTo(8);
    }

    /** The cases of 5.3. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            route vopl -> hdmi { shared };          eDP;        HDMI-A,DSI
            route vopb -> hdmi { shared };          HDMI-A,eDP; DSI
            '';                                     eDP;        DSI
            """)
    void twoDisplays(String monitor, String primary, String extend) {
        Board board = Dsi.example("porting-two-displays")
                .with("route vopl -> hdmi { shared }", monitor)
                .board();
        assertThat(Generator.files(board).get("android.prop").lines())
                .contains("sys.hwc.device.primary=" + primary, "sys.hwc.device.extend=" + extend);
    }

    @Test
    void theMainDisplayIsChosenAndOnePanelNeedsNoProperties() {
        Dsi two =
                Dsi.example("porting-two-displays").with("        primary\n", "", "guide_dsi {", "guide_dsi { primary");
        assertThat(Generator.files(two.board()).get("android.prop").lines())
                .contains("sys.hwc.device.primary=HDMI-A,DSI", "sys.hwc.device.extend=eDP");
        assertThat(Generator.files(Dsi.example("two-panels").board()).get("android.prop"))
                .contains("=DSI-1", "DSI-2");
        Dsi one = Boards.of("rk3399", "4.4", "edp { }", "route vopb -> edp -> lcd  route vopl -> hdmi");
        assertThat(Generator.files(one.board())).doesNotContainKey("android.prop");
    }
}
