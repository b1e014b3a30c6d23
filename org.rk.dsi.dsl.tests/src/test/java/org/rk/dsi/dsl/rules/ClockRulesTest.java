package org.rk.dsi.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rk.dsi.dsl.rules.Case.of;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rk.dsi.core.plan.Forecast;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.tests.Dsi;

class ClockRulesTest {
    private static final String TIMELINES = """
            power-on { dcs exit_sleep_mode  wait 120 ms  dcs set_display_on  wait 20 ms }
            power-off { dcs set_display_off  dcs enter_sleep_mode  wait 120 ms }
            """;

    private static Dsi board(String clock, String soc, String routes) {
        return new Dsi("panel p {\ndsi { lanes 4  mode video burst }\ntiming { " + clock
                + "\nhorizontal { active 1200  front 80  sync 20  back 60 }"
                + "\nvertical { active 1920  front 35  sync 4  back 25 } }\n" + TIMELINES + "}\nboard b {\nsoc " + soc
                + "\n" + routes + "\n}\n");
    }

    private static Forecast forecast(Dsi source) {
        return Forecast.of(source.board().routes().get(0));
    }

    @TestFactory
    Stream<DynamicTest> findings() {
        Dsi rk3576 = board("clock 148.5 MHz", "rk3576  kernel 6.1", "route vp1 -> dsi -> p { }");
        Dsi rk3588 = board("clock 150 MHz", "rk3588  kernel 6.1", "route vp3 -> dsi0 -> p { clock-parent cpll }");
        Dsi rk3568 = board("clock 132 MHz", "rk3568  kernel 5.10.110", "route vp1 -> dsi0 -> p { clock-parent vpll }");
        return Case.tests(
                of(rk3576),
                of(rk3576, "clock 148.5 MHz", "refresh 60 Hz").gives("clock-unreachable: vp1"),
                of(rk3576, "route", "route vp2 -> dp0\nroute").gives("clock-shared: vp1"),
                of(rk3576, "route", "route vp2 -> dp0 { clock-parent cpll }\nroute"),
                of(rk3576, "route", "route vp2 -> dp0\nroute", "{ }", "{ clock-parent gpll }"),
                of(rk3576, "{ }", "{ clock-parent vpl }").gives("unknown-name: vpl"),
                of(rk3576, "{ }", "{ clock-parent VPLL }"),
                of(rk3588),
                of(rk3588, "cpll", "gpll  logo").gives("uboot-differs: logo"),
                of(rk3588, "cpll", "gpll", "6.1", "5.10.110").gives("setting-ignored: clock-parent gpll"),
                of(rk3588, "clock-parent cpll", "", "vp3", "vp2", "150 MHz", "149.6 MHz")
                        .gives("clock-unreachable: vp2"),
                of(rk3588, "clock-parent cpll", "", "vp3", "vp2", "150 MHz", "62.5 MHz")
                        .gives("clock-unreachable: vp2"),
                of(rk3568),
                of(rk3568, "vpll", "cpll").gives("clock-shared: vp1"),
                of(rk3568, "route", "route vp0 -> dsi1 -> p { clock-parent vpll }\nroute"),
                of(rk3568, "route", "route vp0 -> hdmi\nroute"),
                of(rk3568, "route", "route vp0 -> hdmi { clock-parent vpll }\nroute")
                        .gives("clock-shared: vp1"),
                of(rk3568, "route", "route vp0 -> hdmi { clock-parent gpll }\nroute", "vpll", "hpll")
                        .gives("clock-shared: vp1"),
                of(rk3568, "rk3568", "rk3399", "vp1 -> dsi0", "vopb -> dsi")
                        .gives("setting-ignored: clock-parent vpll"));
    }

    @Test
    void theFirstFixTakesAFreePllAndGetsTheRefreshRate() {
        Dsi slow = board("refresh 60 Hz", "rk3576  kernel 6.1.84", "route vp1 -> dsi -> p");
        Finding finding = slow.findings().get(0);
        assertThat(finding.message()).contains("148.5 MHz", "55.04 Hz", "not certain");

        Dsi fixed = slow.after(finding.fixes().get(0));
        assertThat(fixed.text()).contains("clock-parent vpll", "front 80  sync 20  back 60");
        assertThat(fixed.found()).isEmpty();
        assertThat(forecast(fixed).doubts()).isEmpty();
        assertThat(RoutePlan.of(fixed.board().routes().get(0))
                        .running()
                        .refreshHz()
                        .doubleValue())
                .isCloseTo(60, within(0.005));
    }

    @Test
    void whatIsNotKnownComesAsCandidates() {
        Forecast unsure =
                forecast(board("clock 26 MHz  refresh 9.64 Hz", "rk3566  kernel 6.1", "route vp1 -> dsi0 -> p"));
        assertThat(unsure.others())
                .map(other -> other.outcome().clock().hz() + " " + other.condition())
                .containsExactly("25826087 with GPLL as the parent clock", "25641026 with CPLL as the parent clock");
        assertThat(unsure.doubts()).singleElement().asString().contains("set 'clock-parent' or 'base'");

        Forecast early = forecast(board("clock 132 MHz", "rk3568  kernel 4.19", "route vp1 -> dsi0 -> p"));
        assertThat(early.others())
                .map(other -> other.outcome().rate().loggedKbps() + " " + other.condition())
                .containsExactly("876000 from kernel 4.19.219 on");
    }

    @ParameterizedTest
    @CsvSource({"5.10, ''", "6.1, ''", "6.1, logo"})
    void aRateThatIsFixedForDscCarriesEveryClock(String kernel, String logo) {
        Dsi compressed = board(
                        "clock 150 MHz", "rk3588  kernel " + kernel, "route vp3 -> dsc0 -> dsi0 -> p { " + logo + " }")
                .with(
                        "mode video burst }",
                        "mode video sync-event }\ndsc { version 1.1  slice-width 600  slice-height 40 }",
                        "power-on {",
                        "power-on { compression on  send pps");
        assertThat(forecast(compressed).kernel().rate().property()).isEqualTo(300_000_000L);
    }

    @Test
    void aPortsHighestClockIsAnErrorOnlyWhereTheKernelRefusesIt() {
        Dsi fast = board("clock 250 MHz", "rk3588  kernel 5.10.110", "route vp3 -> dsi0 -> p { }");
        assertThat(fast.findings()).singleElement().matches(finding -> finding.severity() == Severity.WARNING);
        Dsi allowed = fast.with("{ }", "{ allow \"port-clock\" }");
        assertThat(allowed.found()).isEmpty();
        assertThat(allowed.with("5.10.110", "6.1").findings()).singleElement().matches(Finding::isError);
    }

    @Test
    void anOldUBootOverrunsItsBufferOnlyWithALogo() {
        Dsi screen = board("clock 132 MHz", "rk3288  kernel 3.10", "route vopb -> dsi0 -> p { logo }");
        assertThat(screen.with("power-on {", "power-on { dcs [E9" + " 00".repeat(18) + "]")
                        .found())
                .noneMatch(found -> found.startsWith("payload-overrun"));
        Dsi longer = screen.with("power-on {", "power-on { dcs [E9" + " 00".repeat(19) + "]");
        assertThat(longer.found()).contains("payload-overrun: dsi0");
        assertThat(longer.with("logo", "").found()).doesNotContain("payload-overrun: dsi0");
    }
}
