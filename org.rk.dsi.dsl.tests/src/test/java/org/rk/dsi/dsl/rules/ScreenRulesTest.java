package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rk.dsi.dsl.rules.Case.EVB;
import static org.rk.dsi.dsl.rules.Case.of;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.tests.Dsi;

class ScreenRulesTest {
    private static final Dsi GUIDE = Dsi.example("linux-3.10");
    private static final String SECOND_BOARD = "soc rk3288\n    kernel 3.10\n\n    route vopb -> dsi0 + dsi1";

    /** One link on the RK3288, with commands of its own. */
    private static final Dsi ONE = GUIDE.with("links 2", "", "dsi0 + dsi1", "dsi0");

    private static final Dsi SMALL = ONE.with(
            "soc rk3288\n    kernel 3.10\n\n    route vopb -> dsi0 -> guide_dual",
            "soc rk312x  kernel 3.10  route lcdc -> dsi0 -> guide_dual");

    @TestFactory
    Stream<DynamicTest> linksAndRates() {
        return Case.tests(
                of(GUIDE, SECOND_BOARD, "soc rk3368  kernel 3.10  route lcdc -> dsi0")
                        .gives("route-invalid: dsi0"),
                of(GUIDE, SECOND_BOARD, "soc rk312x  kernel 3.10  route lcdc -> dsi0")
                        .gives("route-invalid: dsi0"),
                of(GUIDE, "vopb -> dsi0", "vopb -> dsi1").gives("output-unsupported: dsi1"),
                of(
                                GUIDE,
                                "lane-rate 1000 Mbps",
                                "}  route vopl -> dsi1 -> guide_dual {",
                                "links 2",
                                "",
                                "dsi0 + dsi1",
                                "dsi0")
                        .gives("output-unsupported: dsi1"),
                of(GUIDE, "-> guide_dual", "-> guide_dual { data-swap }").gives("output-unsupported: data-swap"),
                of(GUIDE, "1000 Mbps", "1499 Mbps"),
                of(GUIDE, "1000 Mbps", "1500 Mbps").gives("lane-rate-clamped: lane-rate 1500 Mbps"),
                of(GUIDE, "1000 Mbps", "999.5 Mbps").gives("out-of-range: lane-rate 999.5 Mbps"),
                of(GUIDE, "1000 Mbps", "860 Mbps").gives("lane-rate-low: lane-rate 860 Mbps"),
                of(SMALL, "-> guide_dual", "-> guide_dual { lane-rate 1001 Mbps }")
                        .gives("lane-rate-clamped: lane-rate 1001 Mbps"),
                of(SMALL, "lanes 4    mode", "lanes 3  mode").gives("lane-rate-soc: dsi0"),
                of(ONE, "video burst", "command").gives("mode-unsupported: dsi0"),
                of(ONE, "lanes 4", "lanes 4  channel 1").gives("mode-unsupported: dsi0"),
                of(ONE, "lanes 4", "lanes 4  clock non-continuous").gives("setting-ignored: dsi0"),
                of(ONE, "lanes 4", "lanes 4  hs-blanking back"));
    }

    @TestFactory
    Stream<DynamicTest> commands() {
        return Case.tests(
                of(GUIDE, "hs\n", "lp link 1  wait 500 ms\n"),
                of(ONE, "dcs [B0 02]", "packet 0x39 [2C]  packet 0x29 [B3 1C]  packet 0x03"),
                of(ONE, "dcs [B0 02]", "packet 0x15 [B0]").gives("packet-unsupported: dsi0"),
                of(ONE, "dcs [B0 02]", "packet 0x32").gives("packet-unsupported: dsi0"),
                of(ONE, "B0 02", "B0 " + "00".repeat(62)),
                of(ONE, "B0 02", "B0 " + "00".repeat(252)).gives("payload-overrun: dsi0"),
                of(ONE, "B0 02", "B0 " + "00".repeat(253)).gives("payload-too-long: dsi0"),
                of(SMALL, "B0 02", "B0 02"),
                of(SMALL, "B0 02", "B0 02 00").gives("long-packet: dsi0"),
                of(GUIDE, "wait 100 ms", "wait 100 ms  dcs [4F 01]").gives("packet-unsupported: dsi0"),
                of(GUIDE, "set_display_off", "set_display_off hs").gives("packet-unsupported: dsi0"),
                of(GUIDE, "wait 30 ms", "wait 31 ms").gives("wait-shortened: dsi0"),
                of(GUIDE, "\"lvds-format\"", "\"hactive\"").gives("property-invalid: property \"hactive\" = \"<1>\""),
                of(GUIDE, "{ voltage 3.3 V  switch GPIO7_A4 active-high }", "&vcc")
                        .gives("power-order: supply &vcc", "output-unsupported: supply &vcc"));
    }

    @Test
    void everyWaitThatIsCutIsNamed() {
        Dsi evb = EVB.with(
                "rk3588",
                "rk3288",
                "5.10",
                "3.10",
                "vp3 -> dsi0 -> dcphy0",
                "vopb -> dsi0",
                "&vcc3v3_lcd_n",
                "{ voltage 3.3 V  switch GPIO7_A4 active-high }");
        assertThat(evb.findings())
                .extracting(Finding::message)
                .containsExactly("kernel 3.10 waits only 0 ms of the 10 ms after 'video on'; 0 ms of the 60 ms after"
                        + " 'backlight off'; 100 ms of the 120 ms after 'dcs enter_sleep_mode'; 0 ms of the 10 ms"
                        + " after 'supply off'");
    }
}
