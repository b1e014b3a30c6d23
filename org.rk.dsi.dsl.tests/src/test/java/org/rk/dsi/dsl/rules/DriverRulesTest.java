package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.generator.Generator;
import org.rk.dsi.dsl.tests.Dsi;
import org.rk.dsi.dsl.tests.generator.Boards;
import org.rk.dsi.testing.TestFiles;

/** The choice of a route's driver, and what each driver cannot do. */
class DriverRulesTest {
    private static final String DSI = "dsi { lanes 4  mode video burst }";
    private static final String LAST = "set_display_on  wait 20 ms";
    private static final Dsi GENERIC = Boards.of("rk3588", "6.1", DSI, "route vp2 -> dsi0 -> lcd { }");
    private static final Dsi NAMED = GENERIC.with("panel lcd {", "panel lcd { compatible \"acme,lcd\"");
    private static final Dsi VENDOR = NAMED.with("lcd { }", "lcd { driver generated }");
    private static final Dsi MAINLINE =
            VENDOR.with("rk3588  kernel 6.1", "rk3399  kernel mainline 6.12", "vp2 -> dsi0", "vopb -> dsi");
    private static final Dsi ARMBIAN = MAINLINE.with("generated", "armbian");
    private static final Dsi ROCKNIX = MAINLINE.with(
            "generated", "rocknix", "enter_sleep_mode  wait 120 ms", "enter_sleep_mode  allow \"sleep-in-wait\"");

    @TestFactory
    Stream<DynamicTest> choice() {
        return Case.tests(
                Case.of(NAMED, "lcd { }", "lcd { driver generic }"),
                Case.of(VENDOR),
                Case.of(VENDOR, "6.1", "5.10"),
                Case.of(MAINLINE, "driver generated", ""),
                Case.of(VENDOR, "generated", "armbian").gives("driver-unsupported: armbian"),
                Case.of(MAINLINE, "generated", "generic").gives("driver-unsupported: generic"),
                Case.of(MAINLINE, "mainline 6.12", "4.19").gives("driver-unsupported: generated"),
                Case.of(Boards.of("rk3588", "6.1", "edp { lanes 2 }", "route vp2 -> edp0 -> lcd { driver generated }"))
                        .gives("driver-unsupported: generated"),
                Case.of(VENDOR, "generated", "generated  logo").gives("driver-unsupported: logo"),
                Case.of(VENDOR, "generated", "generated  logo off"),
                Case.of(VENDOR, "generated", "genrated").gives("syntax: genrated"),
                Case.of(ARMBIAN, "6.12", "7.3").gives("driver-unverified: driver armbian"),
                Case.of(ROCKNIX, "6.12", "6.1").gives("driver-unverified: driver rocknix"),
                // The new keywords stay free as names.
                Case.of(NAMED, "panel lcd", "panel driver", "-> lcd", "-> driver", "timing {", "timing maintainer {"));
    }

    @TestFactory
    Stream<DynamicTest> names() {
        String second = "route vp3 -> dsi1 -> lcd { driver generated  %s }  route vp2";
        String allowed = "allow \"clock-unreachable\"  allow \"wiring-unused\" ";
        return Case.tests(
                Case.of(VENDOR, "compatible \"acme,lcd\"", "").gives("driver-compatible: lcd"),
                Case.of(VENDOR, "acme,lcd", "simple-panel-dsi").gives("driver-compatible: lcd"),
                Case.of(VENDOR, "acme,lcd", "Acme,LCD/2").gives("driver-compatible: \"Acme,LCD/2\""),
                Case.of(VENDOR, "acme,lcd", "lcd").gives("driver-compatible: \"lcd\""),
                Case.of(VENDOR, "acme,lcd", "a," + "b".repeat(48))
                        .gives("driver-compatible: \"a," + "b".repeat(48) + "\""),
                Case.of(VENDOR, "\"acme,lcd\"", "\"acme,lcd\"  compatible \"sitronix,st7703\"")
                        .gives("setting-ignored: \"sitronix,st7703\""),
                Case.of(VENDOR, "route vp2", second.formatted(allowed)),
                Case.of(VENDOR, "route vp2", second.formatted(allowed + "reset GPIO1_A0 active-low"))
                        .gives("driver-compatible: lcd"),
                Case.of(VENDOR, "dsi {", "maintainer \"Équipe d'essai <a+b@example.org>\"  dsi {"),
                Case.of(VENDOR, "dsi {", "maintainer 'A\"); x(\" <a@example.org>'  dsi {")
                        .gives("syntax: maintainer 'A\"); x(\" <a@example.org>'"),
                Case.of(VENDOR, "dsi {", "maintainer \"A: b <a@example.org>\"  dsi {")
                        .gives("syntax: maintainer \"A: b <a@example.org>\""));
    }

    @TestFactory
    Stream<DynamicTest> aGeneratedDriver() {
        return Case.tests(
                Case.of(VENDOR, LAST, LAST + "  wait 2 s  dcs [B0 01] hs  wait 300 us  packet 0x32  generic []"),
                Case.of(VENDOR, LAST, LAST + "  packet 0x27 [01]").gives("packet-unsupported: dsi0"),
                Case.of(VENDOR, LAST, LAST + "  packet 0x06 [0A]").gives("packet-unsupported: dsi0"),
                Case.of(VENDOR, LAST, LAST + "  packet 0x0A [11]").gives("packet-unsupported: dsi0"),
                Case.of(VENDOR, LAST, LAST + "  packet 0x37 [01 02 03]").gives("packet-unsupported: dsi0"),
                Case.of(VENDOR, LAST, LAST + "  dcs get_power_mode").gives("power-order: dcs get_power_mode"),
                Case.of(VENDOR, LAST, LAST + "  video on  video on", "power-off {", "power-off { video off")
                        .gives("power-order: video on"),
                Case.of(VENDOR, "generated", "generated  property \"power-invert\"")
                        .gives("property-invalid: property \"power-invert\""),
                Case.of(
                                VENDOR,
                                "power-on  {",
                                "power-on  { supply vdd on",
                                "enter_sleep_mode  wait 120 ms",
                                "enter_sleep_mode  wait 120 ms  supply vdd off",
                                "generated",
                                "generated  supply &a  property \"vdd-supply\" = \"<&b>\"")
                        .gives("property-invalid: property \"vdd-supply\" = \"<&b>\""));
    }

    @TestFactory
    Stream<DynamicTest> theDistributions() {
        String rails = "power-on  { supply a on  supply b on %s";
        String quiet = "allow \"power-off-asymmetric\"  dsi {";
        return Case.tests(
                Case.of(ARMBIAN, LAST, LAST + "  generic [B0 01]"),
                Case.of(ARMBIAN, LAST, LAST + "  wait 300 ms").gives("wait-too-long: wait 20 ms"),
                Case.of(ARMBIAN, LAST, LAST + "  compression off").gives("packet-unsupported: dsi"),
                Case.of(ARMBIAN, LAST, LAST + "  generic []").gives("packet-unsupported: dsi"),
                Case.of(ARMBIAN, LAST, LAST + "  dcs [B0 01] hs").gives("packet-unsupported: dsi"),
                Case.of(ARMBIAN, "armbian", "armbian  property \"bus-format\" = \"<0x100a>\"")
                        .gives("property-invalid: property \"bus-format\" = \"<0x100a>\""),
                Case.of(ROCKNIX, LAST, LAST + "  wait 300 ms"),
                Case.of(ROCKNIX, LAST, LAST + "  generic [B0 01]").gives("packet-unsupported: dsi"),
                Case.of(ROCKNIX, LAST, LAST + "  video on  wait 30 ms", "power-off {", "power-off { video off")
                        .gives("wait-shortened: wait 30 ms", "power-off-fixed: video off"),
                Case.of(ROCKNIX, "set_display_off", "set_display_off  wait 50 ms")
                        .gives("wait-shortened: wait 50 ms"),
                Case.of(ROCKNIX, "set_display_off", "set_display_off  generic [B0 00]")
                        .gives("setting-ignored: generic [B0 00]"),
                Case.of(ROCKNIX, "clock 33 MHz", "clock 33 MHz  hsync active-high")
                        .gives("setting-ignored: timing"),
                Case.of(
                        ROCKNIX,
                        "dsi {",
                        quiet,
                        "power-on  {",
                        rails.formatted(""),
                        "rocknix",
                        "rocknix  supply a &a  supply b &b"),
                Case.of(
                                ROCKNIX,
                                "dsi {",
                                quiet,
                                "power-on  {",
                                rails.formatted("supply c on"),
                                "rocknix",
                                "rocknix  supply a &a  supply b &b  supply c &c")
                        .gives("power-order: supply c &c"));
    }

    @Test
    void aGeneratedDriverIsTheLastFixOfWhatTheGenericOneCannotDo() {
        Dsi late =
                GENERIC.with("exit_sleep_mode  wait 120 ms", "exit_sleep_mode  wait 300 ms", "lcd { }", "lcd { logo }");

        Fix fix = lastFixOf(late.findings().get(0));

        assertThat(fix.title()).isEqualTo("Use a generated driver, without the boot logo");
        assertThat(late.after(fix).found()).isEmpty();
        assertThat(Generator.files(late.after(fix).board())).containsKey("driver/panel-vendor-lcd.c");
    }

    @Test
    void itIsNotOfferedWhereItWouldNotHelp() {
        for (Dsi source : List.of(
                GENERIC.with(LAST, LAST + "  dcs get_power_mode"),
                MAINLINE.with("mainline 6.12", "4.19", "driver generated", "", LAST, LAST + "  wait 300 ms"))) {
            assertThat(source.findings())
                    .isNotEmpty()
                    .flatExtracting(Finding::fixes)
                    .noneMatch(fix -> fix.title().contains("generated"));
        }
    }

    @Test
    void aPanelInFreeOrderIsCleanWithAGeneratedDriver() throws IOException {
        String panel = Files.readString(TestFiles.shared("cases/drivers/free-order.dsi"));
        assertThat(new Dsi(panel).findings()).isEmpty();
        String name = new Dsi(panel).analysis().resolved().panels().get(0).name();
        Dsi board = new Dsi(panel + """
                board b { soc rk3588  kernel 6.1  route vp2 -> dsi0 -> %s { supply &vcc  reset GPIO1_A0 active-low } }
                """.formatted(name));
        Finding first =
                board.findings().stream().filter(Finding::isError).findFirst().orElseThrow();

        assertThat(first.rule().id()).isEqualTo("power-order");
        assertThat(board.after(lastFixOf(first)).findings()).noneMatch(Finding::isError);
    }

    private static Fix lastFixOf(Finding finding) {
        return finding.fixes().get(finding.fixes().size() - 1);
    }
}
