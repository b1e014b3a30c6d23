package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rk.dsi.dsl.rules.Case.DUAL;
import static org.rk.dsi.dsl.rules.Case.EVB;
import static org.rk.dsi.dsl.rules.Case.FREE;
import static org.rk.dsi.dsl.rules.Case.ROCK;
import static org.rk.dsi.dsl.rules.Case.TABLET;
import static org.rk.dsi.dsl.rules.Case.TWO;

import org.junit.jupiter.api.Test;
import org.rk.dsi.core.dsc.DscParameters;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.dsc.PpsCalculator;
import org.rk.dsi.core.dsc.RcTables;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.tests.Dsi;

/** Mistakes from the vendor's guides and from bug reports: each gets its finding, and a first fix that leaves the file clean. */
class FieldCasesTest {
    private static final Dsi UHD = FREE.with(
            "132 MHz", "594 MHz",
            "active 1080  front 15  sync 4  back 30", "active 3840  front 176  sync 88  back 296",
            "active 1920  front 15  sync 2  back 15", "active 2160  front 8  sync 10  back 72");
    private static final String DSC_BLOCK =
            "    dsc {\n        version 1.1\n        slice-width 1600\n        slice-height 40\n    }\n";

    private static Finding only(Dsi source, String... expected) {
        assertThat(source.found()).containsExactly(expected);
        FixContract.assertEveryFixWorks(source);
        Finding finding = source.findings().get(0);
        assertThat(finding.fixes()).isNotEmpty();
        assertThat(source.after(finding.fixes().get(0)).found()).isEmpty();
        return finding;
    }

    @Test
    void uhdFitsFourLanesButNotThreeTrios() {
        assertThat(UHD.found()).isEmpty();
        Finding finding = only(UHD.with("phy dphy", "phy cphy", "lanes 4", "trios 3"), "lane-rate-soc: dsi0");

        assertThat(finding.message())
                .isEqualTo("dsi0 needs 2.316 Gsps per trio, but the RK3588 C-PHY supports at most 2 Gsps, so the driver"
                        + " would" + " lower the rate to its limit without a warning");
        assertThat(finding.related())
                .extracting(related -> related.span().text())
                .containsExactly("clock 594 MHz");
        assertThat(finding.fixes())
                .extracting(Fix::title)
                .anyMatch(title -> title.contains("DSC"))
                .contains("Lower the refresh rate to 51 Hz");
    }

    @Test
    void theTabletNeedsItsCompression() {
        Dsi plain = TABLET.with(DSC_BLOCK, "", "dsc0 -> ", "", "compression on", "", "send pps", "");

        assertThat(only(plain.with("lane-rate 676 Mbps", ""), "lane-rate-panel: dsi0")
                        .message())
                .contains("1.879 Gbps", "at most 1 Gbps");
        only(plain, "lane-rate-panel: dsi0");
    }

    @Test
    void theTabletOnTheWrongPortOrEncoder() {
        only(TABLET.with("vp2", "vp3"), "port-clock: vp3");
        Finding slices = only(
                TABLET.with("slice-width 1600", "slice-width 400", "dsc0 -> dsi0 -> dcphy0", "dsc1 -> dsi1 -> dcphy1"),
                "dsc-slices: dsc1");

        assertThat(slices.fixes())
                .extracting(Fix::title)
                .containsExactly("Use slices of 800 x 40", "Route through vp2 -> dsc0 -> dsi0 -> dcphy0");
        only(TABLET.with("send pps", ""), "dsc-pps-missing: dsc");
    }

    @Test
    void theMisprintedClockIsMendedFromEitherFinding() {
        Dsi misprint = DUAL.with("260 MHz", "2600 MHz");
        only(misprint, "refresh-mismatch: refresh 60 Hz", "port-clock: vp2", "lane-rate-soc: dsi0");

        assertThat(misprint.findings().subList(0, 2))
                .allSatisfy(finding ->
                        assertThat(misprint.after(finding.fixes().get(0))).isEqualTo(DUAL));
    }

    @Test
    void aCopiedClockRunsSlow() {
        Dsi slow = EVB.with(
                "132 MHz",
                "66 MHz",
                "    width 68 mm\n",
                "",
                "active 1080  front 15  sync 4  back 30",
                "active 720  front 40  sync 40  back 40",
                "active 1920  front 15  sync 2  back 15",
                "active 1440  front 18  sync 10  back 17");
        Finding finding = only(slow, "refresh-mismatch: refresh 60 Hz");

        assertThat(finding.message()).contains("52.9 Hz");
        // No fix keeps the clock, as that would cut the blanking to a sixth.
        assertThat(finding.fixes())
                .hasSize(2)
                .allSatisfy(fix ->
                        assertThat(slow.after(fix).findings()).allMatch(left -> left.severity() == Severity.HINT));
    }

    @Test
    void theSolverKeepsTheRefreshRateOnADividedClock() {
        Dsi fast = EVB.with(
                "132 MHz", "160 MHz", "front 15  sync 4", "front 252  sync 4", "kernel 5.10", "kernel 6.1", "logo", "");
        Finding finding = only(fast, "clock-unreachable: vp3");

        assertThat(finding.message()).contains("148.5 MHz", "55.69 Hz");
        Timing running = RoutePlan.of(
                        fast.after(finding.fixes().get(1)).board().routes().get(0))
                .running();
        assertThat(running.clockHz()).isEqualTo(169_714_286);
        assertThat(running.refreshHz().doubleValue()).isCloseTo(60, within(0.06));
    }

    @Test
    void aSwappedDigitContradictsTheGivenPps() {
        Pps pps = PpsCalculator.derive(new DscParameters(1, 1440, 2560, 720, 40, 8, 128, 9, true, RcTables.SCR));
        Dsi given = TABLET.with(DSC_BLOCK, "    dsc { pps [" + pps + "] }\n", "active 1600", "active 1440");

        assertThat(given.found()).isEmpty();
        assertThat(only(given.with("active 1440", "active 1140"), "dsc-pps-mismatch: active 1140")
                        .fixes())
                .hasSize(2);
        only(
                given.with("active 1440", "active 1140", "refresh 60 Hz", "clock 256.5 MHz  refresh 60 Hz"),
                "dsc-pps-mismatch: active 1140");
    }

    @Test
    void timelinesThatThePanelOrTheDriverCannotFollow() {
        only(EVB.with("reset release\n        wait 20 ms", "reset release"), "reset-wait: dcs [B9 FF 83 94]");
        only(
                EVB.with("dcs set_display_on", "dcs  exit_sleep_mode", "dcs exit_sleep_mode", "dcs set_display_on"),
                "dcs-order: dcs set_display_on");
        only(EVB.with("wait 120 ms", "wait 300 ms"), "wait-too-long: wait 300 ms");
        only(EVB.with("video on", "video on\n        dcs [B0 01] // late"), "power-order: dcs [B0 01]");
        only(
                EVB.with("reset release", "reset release  wait 5 ms  reset  assert  wait 5 ms  reset release"),
                "power-order: reset  assert");
    }

    @Test
    void onePortOrPinWithTwoJobs() {
        only(ROCK.with("vp0", "vp2", "vp3", "vp2"), "route-conflict: vp2");
        Dsi te = EVB.with(
                "mode video burst",
                "mode command",
                "dcs exit_sleep_mode",
                "dcs set_tear_on [00]  dcs exit_sleep_mode",
                "logo",
                "te hardware");

        assertThat(te.found()).isEmpty();
        assertThat(te.with("GPIO2_B4", "GPIO3_C2").found()).containsExactly("pin-conflict: GPIO3_C2");
        assertThat(te.with("GPIO2_B4", "GPIO3_C3").found()).isEmpty();
    }

    @Test
    void vendorRegistersOnOtherPagesRaiseNothing() {
        String writes = "dcs [29 05]  dcs [11 22]  dcs [29]  dcs [11]  dcs [3A 01]";

        assertThat(EVB.with("dcs [B9 FF 83 94]", "dcs [E0 02]  " + writes + "  dcs [E0 00]")
                        .found())
                .isEmpty();
        assertThat(EVB.with("dcs [B9 FF 83 94]", "dcs [E0 02]  dcs [E0 00]  dcs [3A 01]")
                        .found())
                .containsExactly("dcs-arguments: dcs [3A 01]");
        assertThat(TWO.found()).isEmpty();
    }
}
