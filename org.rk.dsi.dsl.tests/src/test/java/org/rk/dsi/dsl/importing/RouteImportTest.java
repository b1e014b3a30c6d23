package org.rk.dsi.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.dsl.tests.generator.Blob;

class RouteImportTest {
    static final String OVERLAY_PARTS = """
            &{/} {
                vcc_lcd: vcc-lcd {
                    compatible = "regulator-fixed";
                    regulator-min-microvolt = <1800000>;
                    gpio = <&gpio1 RK_PC4 GPIO_ACTIVE_HIGH>;
                    vin-supply = <&vcc_sys>;
                };
                backlight: backlight {
                    compatible = "pwm-backlight";
                    pwms = <&pwm2 0 25000 PWM_POLARITY_INVERTED>;
                    brightness-levels = <0 10 20 100>;
                    default-brightness-level = <2>;
                };
            };
            &i2c1 { touch@5d { compatible = "acme,touch"; }; };
            """;

    @TempDir
    Path folder;

    private String code(Vendor tree) throws IOException {
        ImportResult result = tree.importIn(folder);
        assertThat(result.errors()).as(result.text()).isEmpty();
        return result.code();
    }

    @Test
    void anOverlayKeepsTheClockParentsThatItAssigns() throws IOException {
        Path overlay = Files.writeString(folder.resolve("parents.dts"), """
        /dts-v1/;
        /plugin/;
        / { compatible = "acme,board", "rockchip,rk3588"; };
        &vp1 { assigned-clocks = <&cru DCLK_VOP1_SRC>; assigned-clock-parents = <&cru PLL_V0PLL>; };
        &vp0 { assigned-clocks = <&cru DCLK_VOP0_SRC>; assigned-clock-parents = <&cru PLL_CPLL>; };
        &hdmi0 { status = "okay"; };
        &hdmi0_in_vp0 { status = "okay"; };
        &edp1_in_vp1 { status = "okay"; };
        &edp1 {
            status = "okay";
            ports { port@1 { link: endpoint { remote-endpoint = <&glass>; }; }; };
        };
        &{/} {
            panel {
                compatible = "simple-panel";
                panel-timing {
                    clock-frequency = <141500000>;
                    hactive = <1920>; hfront-porch = <100>; hsync-len = <22>; hback-porch = <100>;
                    vactive = <1080>; vfront-porch = <8>; vsync-len = <4>; vback-porch = <8>;
                };
                port { glass: endpoint { remote-endpoint = <&link>; }; };
            };
        };
        """);
        ImportResult result = ImportResult.of(overlay, ImportOptions.NONE);
        assertThat(result.errors()).isEmpty();
        assertThat(result.text())
                .containsPattern("route vp1 -> edp1 [^}]*clock-parent v0pll")
                .containsPattern("route vp0 -> hdmi0 \\{\\s*clock-parent cpll");
    }

    @Test
    void writesABoardAsAPersonWould() throws IOException {
        ImportResult result = Vendor.BOARD.importIn(folder);

        assertThat(result.notes()).isEmpty();
        assertThat(result.analysis().findings()).isEmpty();
        assertThat(result.text()).isEqualTo("""
                // Imported from board.dts.
                // SPDX-License-Identifier: MIT

                // The front glass.
                panel ab12 {
                    compatible "acme,ab12"

                    dsi {
                        lanes 4
                        mode video burst
                    }

                    timing {
                        clock 132 MHz
                        horizontal { active 1080  front 15  sync 4  back 30 }
                        vertical   { active 1920  front 15  sync 2  back 15 }
                    }

                    power-on {
                        supply on
                        wait 11 ms
                        reset assert
                        wait 12 ms
                        reset release
                        wait 13 ms          // 上电时序
                        dcs [B9 FF 83 94]   // unlock
                        dcs set_address_mode [08]
                        generic [B0 00]
                        wait 5 ms
                        dcs exit_sleep_mode
                        wait 120 ms
                        dcs set_display_on
                        wait 20 ms
                        video on
                        wait 14 ms
                        backlight on
                    }

                    power-off {
                        backlight off
                        wait 15 ms
                        video off
                        dcs set_display_off
                        dcs enter_sleep_mode
                        wait 120 ms
                        reset assert
                        supply off
                        wait 16 ms
                    }
                }

                board board {
                    soc rk3588
                    kernel 6.1

                    route vp3 -> dsi0 -> ab12 {
                        supply &vcc_lcd
                        reset GPIO2_B4 active-low
                        backlight &backlight
                        logo
                    }
                }
                """);
    }

    @Test
    void takesTheSocFromTheFileButTheKernelFromTheFlag() throws IOException {
        ImportResult result = Vendor.BOARD.given("rk3568", "5.10").importIn(folder);

        assertThat(result.code()).contains("soc rk3588 kernel 5.10");
        assertThat(result.notes())
                .anyMatch(note -> note.contains("--soc rk3568 is ignored"))
                .anyMatch(note -> note.contains("seems to be for kernel 6.1, but is read as a file for kernel 5.10"));
    }

    @Test
    void takesThemFromTheFlagsOrSaysWhatItAssumes() throws IOException {
        Vendor mute = Vendor.BOARD.with(", \"rockchip,rk3588\"", "", "MIPI_DSI_MODE_NO_EOT_PACKET", "0x200");

        assertThat(mute.given("rk3588s", "5.10").importIn(folder).notes()).isEmpty();
        assertThat(code(mute.given("rk3588s", "5.10"))).contains("soc rk3588s kernel 5.10");
        assertThat(mute.importIn(folder).notes())
                .anyMatch(note -> note.contains("assumed to be rk3588, because the file uses its labels"))
                .anyMatch(note -> note.contains("6.1 is assumed"));
        assertThat(code(mute.named("rk3588s-a.dts"))).contains("soc rk3588s");
        assertThat(code(mute.plus("#include \"rk3588s.dtsi\"\n"))).contains("soc rk3588s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            &dsi0 { status = "disabled"; };                 | hint    | it is disabled
            /delete-node/ &dsi0_in_vp3; /delete-node/ &route_dsi0; | warning | the file enables no input from a video port to dsi0
            / { compatible = "rockchip,rk3528"; };          | warning | rkdsi has no data for rk3528, whose trees have outputs for televisions, and none for a panel
            """)
    void importsThePanelAloneAndKeepsItsWiringAsAComment(String amendment, String level, String reason)
            throws IOException {
        ImportResult result = Vendor.BOARD.plus(amendment).importIn(folder);

        assertThat(result.code()).startsWith("panel ab12").doesNotContain("board", "route");
        assertThat(result.text()).containsPattern("// +reset GPIO2_B4 active-low");
        assertThat(result.notes())
                .singleElement()
                .asString()
                .startsWith("7: " + level)
                .endsWith(reason);
    }

    @Test
    void aDisabledPanelIsImportedAloneAndItsEnabledHostIsAFaultOfTheOriginal() throws IOException {
        ImportResult result =
                Vendor.BOARD.plus("&dsi0_panel { status = \"disabled\"; };").importIn(folder);

        assertThat(result.code()).startsWith("panel ab12").doesNotContain("board", "route");
        assertThat(result.notes())
                .containsExactly(
                        "7: hint: &dsi0_panel is imported without a route, and its wiring is kept as a"
                                + " comment: it is disabled",
                        "41: warning: &dsi0_panel is disabled, so &dsi0 finds no panel");
    }

    @Test
    void appliesAmendmentsAndDeletions() throws IOException {
        String code = code(Vendor.BOARD.plus("""
                &dsi0_panel { dsi,lanes = <3>; /delete-property/ panel-exit-sequence; };
                &{/} { };
                &fast { clock-frequency = <99000000>; };
                &dsi0_in_vp3 { status = "disabled"; };
                &dsi0_in_vp2 { status = "okay"; };
                &hdmi0 { status = "okay"; };
                &hdmi0_in_vp0 { status = "okay"; };
                """));

        assertThat(code)
                .contains(
                        "lanes 3", "clock 99 MHz", "video off reset assert", "route vp2 -> dsi0", "route vp0 -> hdmi0");
    }

    @Test
    void putsTheNativeTimingFirst() throws IOException {
        String slow = "timing7 {" + Vendor.TIMING.replace("<132000000>", "<60000000 66000000 70000000>") + "};";

        assertThat(code(Vendor.BOARD.with("fast: timing0", slow + " fast: timing0")))
                .containsSubsequence("timing timing0 native { clock 132 MHz", "timing timing7 { clock 66 MHz");
    }

    @Test
    void readsDualChannelWithItsRateAndTearPin() throws IOException {
        String code = code(Vendor.BOARD
                .with("dsi0_in_vp3", "dsi0_in_vp2", "vp3_out", "vp2_out")
                .plus("""
                &dsi0 { rockchip,dual-channel = <&dsi1>; rockchip,data-swap; rockchip,lane-rate = <866500>;
                        pinctrl-names = "default"; pinctrl-0 = <&mipi_te0>; auto-calculation-mode; };
                &dsi0_panel { dsi,lanes = <6>; phy-c-option; dsi,flags = <0xc00>; };
                """));

        assertThat(code)
                .contains(
                        "phy cphy links 2 trios 3 mode command eotp on clock non-continuous",
                        "route vp2 -> dsi0 + dsi1 -> ab12 { lane-rate 866.5 Msps data-swap",
                        "te hardware",
                        "host-property \"auto-calculation-mode\"");
    }

    @Test
    void keepsTheDriversOwnRateWhereADscPanelNamesNone() throws IOException {
        Bytes pps = Bytes.copyOf(
                PpsCalculator.derive(new DscParameters(1, 1080, 1920, 540, 40, 8, 128, 9, true, RcTables.PRE_SCR))
                        .toBytes());
        String code = code(Vendor.BOARD
                .with("15 00 02 36 08", "07 00 01 01\n0a 00 58 " + pps.resized(88))
                .plus("""
                &dsi0_panel { compressed-data; slice-width = <540>; slice-height = <40>; version-major = <1>; version-minor = <1>; };
                """));

        assertThat(code)
                .contains(
                        "dsc { version 1.1 slice-width 540 slice-height 40 pps [" + pps.resized(88) + "] }",
                        "compression on send pps",
                        "route vp3 -> dsc0 -> dsi0 -> ab12 { lane-rate 880 Mbps");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x0, 0x1, 0x5, 0xA07, 0xA13, 0xA02, 0xFFF})
    void givesBackEveryFlag(int flags) throws IOException {
        Blob tree = Vendor.BOARD
                .plus("&dsi0_panel { dsi,flags = <" + flags + ">; };")
                .importIn(folder)
                .generate(folder);

        assertThat(tree.number(ImportResult.panelIn(tree), "dsi,flags")).isEqualTo(flags);
    }

    @Test
    void refusesExtraFlagsThatWouldChangeTheMode() {
        assertThat(Dsi.example("evb1-1080p")
                        .with("eotp off", "extra-flags 0x410")
                        .found())
                .containsExactly("out-of-range: extra-flags 0x410");
    }

    @Test
    void passesATimingsOwnPropertiesThrough() throws IOException {
        Blob tree = Vendor.BOARD
                .plus("&fast { swap-rb = <1>; interlaced; };")
                .importIn(folder)
                .generate(folder);

        assertThat(tree.names(ImportResult.panelIn(tree) + "/display-timings/timing0"))
                .contains("swap-rb", "interlaced");
        assertThat(Dsi.example("evb1-1080p")
                        .with("refresh 60 Hz", "property \"hactive\"")
                        .found())
                .containsExactly("property-invalid: property \"hactive\"");
    }

    @Test
    void keepsTheResetDelaysOfAPanelWithNoResetPin() throws IOException {
        ImportResult result = Vendor.BOARD
                .plus("&dsi0_panel { /delete-property/ reset-gpios; };")
                .importIn(folder);
        Blob tree = result.generate(folder);
        String panel = ImportResult.panelIn(tree);

        assertThat(result.code()).contains("reset none");
        assertThat(tree.names(panel)).doesNotContain("reset-gpios");
        assertThat(Stream.of("prepare", "reset", "init").map(delay -> tree.number(panel, delay + "-delay-ms")))
                .containsExactly(11, 12, 13);
    }

    @Test
    void passesThroughWhatTheLanguageDoesNotModel() throws IOException {
        ImportResult result = Vendor.BOARD.plus("""
                &dsi0_panel {
                    reset-gpios = <&expander 3 GPIO_ACTIVE_LOW>;
                    enable-gpios = <&gpio0 RK_PA1 0>;
                    pinctrl-names = "default"; pinctrl-0 = <&lcd_pins>;
                    acme,gamma = [01 02], "a\\"b", <(1 << 4)>; power-invert;
                    acme,level = <NOT_DEFINED>;
                    extra { };
                };
                &pinctrl { lcd { lcd_pins: pins { rockchip,pins = <0 RK_PA1 0 &pcfg_pull_none>, <0 RK_PA2 0 &pcfg_output_high>; }; }; };
                """).importIn(folder);
        Blob tree = result.generate(folder);
        String panel = ImportResult.panelIn(tree);

        assertThat(tree.hex(panel, "acme,gamma")).isEqualTo("010261226200" + "00000010");
        assertThat(tree.names(panel)).contains("power-invert");
        assertThat(tree.string("/__fixups__", "expander")).endsWith("panel@0:reset-gpios:0");
        assertThat(tree.string("/__fixups__", "lcd_pins")).endsWith("panel@0:pinctrl-0:0");
        assertThat(result.text()).contains("// Left out: acme,level = <NOT_DEFINED>", "// Left out: the node extra");
        assertThat(result.notes())
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("46: warning: 'acme,level' is left out"),
                        note -> assertThat(note).startsWith("47: warning: the node &dsi0/panel@0/extra is left out"));
    }

    @Test
    void declaresTheSupplyAndBacklightThatAnOverlayBrings() throws IOException {
        ImportResult result = Vendor.BOARD
                .with("/ {", "/dts-v1/; /plugin/; / {")
                .plus(OVERLAY_PARTS)
                .importIn(folder);

        assertThat(result.errors()).isEmpty();
        assertThat(result.code())
                .contains(
                        "supply { voltage 1.8 V switch GPIO1_C4 active-low }",
                        "backlight { pwm &pwm2 period 25 us inverted brightness 2 brightness-levels 0 10 20 100 }");
        assertThat(result.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("'vin-supply' is left out"),
                        note -> assertThat(note).contains("the overlay also adds &i2c1/touch@5d"));
        assertThat(code(Vendor.BOARD.plus(OVERLAY_PARTS))).contains("supply &vcc_lcd", "backlight &backlight");
    }

    @Test
    void readsChainedRegulatorsAsSuppliesInOrder() throws IOException {
        ImportResult first = chained("""
                bias: bias {
                    compatible = "regulator-fixed";
                    regulator-name = "5V bias";
                    regulator-min-microvolt = <5000000>;
                    gpio = <&gpio1 RK_PC5 GPIO_ACTIVE_HIGH>;
                    enable-active-high;
                    startup-delay-us = <1500>;
                };""");

        assertThat(first.errors()).isEmpty();
        assertThat(first.notes()).singleElement().asString().contains("touch@5d");
        assertThat(first.code())
                .contains(
                        "power-on { supply rail_5V_bias on wait 1.5 ms supply vcc_lcd on",
                        "supply vcc_lcd off supply rail_5V_bias off",
                        "supply rail_5V_bias { voltage 5 V switch GPIO1_C5 active-high }");
        Blob tree = first.generate(folder);
        String input = tree.target(tree.target(ImportResult.panelIn(tree), "power-supply"), "vin-supply");
        assertThat(tree.number(input, "startup-delay-us")).isEqualTo(1500);
    }

    @Test
    void aRingOfRegulatorsIsCutWithAWarning() throws IOException {
        ImportResult result = chained("""
                bias: bias {
                    compatible = "regulator-fixed";
                    gpio = <&gpio1 RK_PC5 GPIO_ACTIVE_HIGH>;
                    vin-supply = <&vcc_lcd>;
                };""");

        assertThat(result.code()).contains("supply bias on supply vcc_lcd on");
        assertThat(result.notes()).anyMatch(note -> note.contains("'vin-supply'"));
    }

    private ImportResult chained(String input) throws IOException {
        return Vendor.BOARD
                .with("/ {", "/dts-v1/; /plugin/; / {")
                .plus(OVERLAY_PARTS.replace("&vcc_sys", "&bias") + "&{/} { " + input + " };")
                .importIn(folder);
    }

    @Test
    void givesTheSameFileFromItsOwnOverlayInSourceAndBinary() throws IOException {
        ImportResult first = Vendor.BOARD.importIn(folder);
        first.generate(folder);
        ImportOptions flags = new ImportOptions("rk3588", "6.1", List.of(), List.of());

        for (String name : List.of("generated.dtso", "generated.dtbo")) {
            // A default is written where it has a comment, as the format has in the source.
            assertThat(ImportResult.of(folder.resolve(name), flags).code().replace(" format rgb888", ""))
                    .isEqualTo(first.code().replace("board board", "board generated"));
        }
    }

    @Test
    void importsTheOtherPanelsWhereOneCannotBeRead() throws IOException {
        ImportResult result = Vendor.BOARD
                .plus("&dsi1 { status = \"disabled\"; panel@0 { dsi,lanes = <LANES>; panel-timing {" + Vendor.TIMING
                        + "}; }; };")
                .importIn(folder);

        assertThat(result.analysis().resolved().panels()).hasSize(1);
        assertThat(result.notes())
                .singleElement()
                .asString()
                .contains("dsi,lanes needs the value of 'LANES'", "this node is left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rk3588 | 6.1  | edp0 | vp2  | | force-hpd; | edp {} | route vp2 -> edp0 -> lcd_1080x1920 {}
            rk3588 | 6.1  | edp1 | vp0  | bpc = <8>; bus-format = <0x100a>; | hpd-gpios = <&gpio1 RK_PB5 0>; | edp { bits 24 hot-plug } | hot-plug GPIO1_B5 active-high
            rk3399 | 4.4  | edp  | vopb | bpc = <6>; | force-hpd; | property "bpc" = "<6>" | route vopb -> edp
            rk3568 | 5.10 | lvds | vp1  | bus-format = <MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA>; | | lvds { mapping jeida bits 24 } | route vp1 -> lvds
            rk3288 | 4.19 | lvds | vopl | bus-format = <0x1010>; | dual-channel; rockchip,data-swap; | lvds { mapping vesa bits 18 channels 2 } | data-swap
            rk3288 | 4.4  | lvds | vopb | rockchip,data-mapping = "jeida"; rockchip,data-width = <18>; rockchip,output = "duallvds"; | | lvds { mapping jeida bits 18 channels 2 } | route vopb -> lvds
            rk3288 | 4.4  | lvds | vopb | | rockchip,output = "rgb"; | rgb {} | route vopb -> rgb
            px30   | 5.10 | rgb  | vopl | bus-format = <MEDIA_BUS_FMT_RGB666_1X18>; | | rgb { format rgb666 } | route vopl -> rgb
            """)
    void readsTheOtherInterfaces(
            String soc,
            String kernel,
            String output,
            String port,
            String ofPanel,
            String ofOutput,
            String inPanel,
            String inBoard)
            throws IOException {
        Vendor tree =
                Vendor.onBus(soc, kernel, output, port, Objects.toString(ofPanel, ""), Objects.toString(ofOutput, ""));

        assertThat(code(tree)).contains(inPanel, inBoard, "soc " + soc + " kernel " + kernel);
        assertThat(tree.importIn(folder).notes()).isEmpty();
    }
}
