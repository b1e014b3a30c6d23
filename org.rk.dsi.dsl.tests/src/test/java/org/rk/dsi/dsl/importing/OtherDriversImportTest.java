package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.testing.Tools;

/** The generic panel drivers of ROCKNIX, Armbian and Unisoc. */
class OtherDriversImportTest {
    private static final String DESCRIPTION = """
            G size=60,45 delays=11,12,13,14,15 format=rgb666_packed lanes=2 flags=0xc05
            M clock=21000 horizontal=600,40,10,50 vertical=450,12,3,15
            M clock=25000 horizontal=600,40,10,50 vertical=450,12,3,15 default=1
            I seq=e15a5a # unlock
            I dcs=e2 data=0708 wait=0x0a
            I seq=11 wait=78
            """;
    private static final Vendor ROCKNIX = new Vendor(
            "board.dts",
            """
            / { compatible = "example,board", "rockchip,rk3566"; };
            &dsi0 { status = "okay";
                panel@0 { compatible = "rocknix,generic-dsi"; reg = <0>; rotation = <90>;
                    vdd-supply = <&vcc_lcd>; iovcc-supply = <&vcc_io>; backlight = <&backlight>;
                    reset-gpios = <&gpio4 RK_PA0 GPIO_ACTIVE_LOW>;
                    panel_description = %s;
                };
            };
            """.formatted(DESCRIPTION.lines().collect(Collectors.joining("\",\n\"", "\"", "\""))),
            ImportOptions.NONE);
    private static final String ROCKNIX_START =
            "wait 11 ms reset assert wait 12 ms reset release wait 13 ms dcs [E1 5A 5A] dcs [E2 07 08]"
                    + " wait 10 ms dcs exit_sleep_mode wait 120 ms dcs set_display_on wait 14 ms video on backlight on }";

    private static final Vendor UNISOC = new Vendor("lcd.dtsi", """
            / { fragment { target-path = "/"; __overlay__ { lcds { glass: lcd_glass {
                sprd,dsi-work-mode = <3>; sprd,dsi-lane-number = <2>; sprd,dsi-color-format = "rgb565";
                sprd,width-mm = <107>; sprd,esd-check-enable = <0>; sprd,dsi-non-continuous-clock;
                sprd,reset-on-sequence = <1 5>, <0 6>, <1 20>; sprd,reset-off-sequence = <0 7>;
                sprd,initial-command = [
                    39 00 00 03 E1 12 34 // unlock
                    13 78 00 01 11
                    13 14 00 01 29
                ];
                sprd,sleep-in-command = [13 0A 00 01 28  13 78 00 01 10];
                display-timings { t0 { %s }; };
            }; }; }; }; };
            """.formatted(Vendor.TIMING), ImportOptions.NONE);

    @TempDir
    Path folder;

    @Test
    void aDescriptionGivesWhatRocknixsDriverDoes() throws IOException {
        ImportResult result = ROCKNIX.importIn(folder);
        assertThat(result.code())
                .contains(
                        "panel lcd_600x450 { width 60 mm height 45 mm rotation 90",
                        "dsi { lanes 2 mode video sync-pulse format rgb666-packed eotp on clock non-continuous }",
                        "native { clock 25 MHz horizontal { active 600 front 40 sync 10 back 50 } vertical { active 450 front 12 sync 3 back 15 } }",
                        "clock 21 MHz",
                        "power-on { supply vdd on supply iovcc on " + ROCKNIX_START,
                        "dcs set_display_off dcs enter_sleep_mode reset assert supply iovcc off supply vdd off }");
        assertThat(result.text())
                .contains("// unlock", "supply vdd &vcc_lcd", "supply iovcc &vcc_io", "reset GPIO4_A0 active-low");
        assertThat(result.notes())
                .anyMatch(note -> note.contains("wait=78 is 120 ms"))
                .noneMatch(note -> note.contains("error"));
        assertThat(ROCKNIX.with("vcc_io", "vcc_lcd").importIn(folder).code())
                .contains("power-on { supply on " + ROCKNIX_START);
    }

    @Test
    void soDoesItsFirmwareFileAndItsBinaryTree() throws IOException {
        assertThat(ROCKNIX.named("glass.desc")
                        .with(ROCKNIX.text(), "# Ours\n" + DESCRIPTION)
                        .importIn(folder)
                        .code())
                .contains("supply on " + ROCKNIX_START);
        Path source = Files.writeString(
                folder.resolve("o.dts"),
                "/dts-v1/; /plugin/;"
                        + ROCKNIX.with("RK_PA0 GPIO_ACTIVE_LOW", "0 1").text());
        Tools.run("dtc", "-q", "-@", "-o", folder.resolve("o.dtbo"), source);
        assertThat(ImportResult.of(folder.resolve("o.dtbo"), ImportOptions.NONE).code())
                .contains(ROCKNIX_START);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            e15a5a      | e15a5      | seq= must be bytes of two hex digits
            e15a5a      | e1 5a      | '5a' does not start with seq=
            I dcs       | J dcs      | a line must start with G, M or I
            clock=21000 | clock=21   | only a clock above 5000 kHz
            600,40,10,50 | 600,40,10 | horizontal= has 3 numbers, but must have 4
            14,15       | 14,15,16   | delays= has 6 numbers, but must have 1 to 5
            lanes=2     | lane=2     | 'lane=2' does not start with
            """)
    void aLineThatTheDriverWouldMisreadIsAnError(String good, String bad, String cause) throws IOException {
        assertThat(ROCKNIX.with(good, bad).importIn(folder).notes())
                .anyMatch(note -> note.contains("error: ") && note.contains(cause));
    }

    @Test
    void armbiansResetLevelTurnsThePinRound() throws IOException {
        Vendor armbian = Vendor.BOARD.with("simple-panel-dsi", "panel-dsi-simple");
        assertThat(armbian.importIn(folder).notes())
                .noneMatch(note -> note.contains("has its own driver") || note.contains("error"));
        assertThat(armbian.importIn(folder).text()).contains("GPIO2_B4 active-low");
        assertThat(armbian.with("reg = <0>;", "reg = <0>; reset-level = <1>;")
                        .importIn(folder)
                        .text())
                .contains("GPIO2_B4 active-high")
                .doesNotContain("property reset-level");
        assertThat(armbian.with("15 00 02 36 08", "32 00 02 00 00")
                        .importIn(folder)
                        .notes())
                .anyMatch(note -> note.startsWith("19: error") && note.contains("stops there"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aGeneratedOverlayImportsBackToTheSameNode(int index) throws IOException {
        Board board = Dsi.example("no-compiler")
                .analysis()
                .resolved()
                .boards()
                .get(index)
                .board();
        ImportResult.compile(board, folder);
        ImportResult result = new Vendor(
                        "a.dtso", Files.readString(folder.resolve("generated.dtso")), ImportOptions.NONE)
                .given("rk3326", board.soc().kernel().version())
                .importIn(folder);
        assertThat(result.code())
                .contains("driver " + board.routes().get(0).wiring().driver().spelling());
        String before = Tools.run("dtc", "-q", "-s", "-O", "dts", folder.resolve("generated.dtbo"));
        result.generate(folder);
        assertThat(Tools.run("dtc", "-q", "-s", "-O", "dts", folder.resolve("generated.dtbo"))
                        .lines()
                        .filter(line -> line.matches(".*(sequence|description|delay|dsi,|active).*")))
                .isNotEmpty()
                .containsExactlyElementsOf(before.lines()
                        .filter(line -> line.matches(".*(sequence|description|delay|dsi,|active).*"))
                        .toList());
    }

    @Test
    void aUnisocPanelHasItsLinkResetAndCommands() throws IOException {
        ImportResult result = UNISOC.importIn(folder);
        assertThat(result.code())
                .contains(
                        "panel glass { width 107 mm dsi { lanes 2 mode video sync-event format rgb565 clock non-continuous }",
                        "horizontal { active 1080 front 15 sync 4 back 30 }",
                        "wait 5 ms reset assert wait 6 ms reset release wait 20 ms generic [E1 12 34] generic [11] wait 120 ms generic [29] wait 20 ms video on",
                        "generic [28] wait 10 ms generic [10] wait 120 ms reset assert wait 7 ms supply off");
        assertThat(result.text()).containsPattern("E1 12 34] +// unlock").contains("Not used: sprd,esd-check-enable");
        assertThat(result.errors()).isEmpty();
        assertThat(UNISOC.with("sprd,width", "sprd,use-dcs-write; sprd,width")
                        .importIn(folder)
                        .code())
                .contains("dcs [E1 12 34] dcs exit_sleep_mode");
    }

    @Test
    void aUnisocLengthHasTwoBytesAndAWrongOneIsAnError() throws IOException {
        assertThat(UNISOC.with("00 03 E1 12 34", "01 01 E1" + " 5A".repeat(256))
                        .importIn(folder)
                        .code())
                .contains("[E1" + " 5A".repeat(256) + "] generic [11]");
        assertThat(UNISOC.with("00 03 E1", "00 04 E1").importIn(folder).errors())
                .contains("line 6");
        assertThat(UNISOC.with("00 01 29", "00 02 29").importIn(folder).errors())
                .containsExactly("line 8");
        assertThat(UNISOC.with("rgb565", "dsc").importIn(folder).errors()).containsExactly("line 2");
    }
}
