package org.rk.dsi.dsl.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.Forecast;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;

/** Where a route's clock comes from, what U-Boot makes of it, and what is not known. */
public record ClockFacts(RoutePlan plan, Forecast forecast) {
    public static ClockFacts of(RoutePlan plan) {
        return new ClockFacts(plan, Forecast.of(plan));
    }

    /** As in {@code GPLL at 1188 MHz / 9}. */
    public String source() {
        PixelClock clock = plan.clock();
        long pixels = Arithmetic.divideNearest(
                clock.hz() * clock.portShare(), Math.max(1, clock.division().hz()));
        return clock.division().inWords()
                + (pixels > 1 ? ", " + pixels + " pixels per cycle" : "")
                + (clock.portShare() > 1 ? ", for both halves" : "");
    }

    /** Empty unless U-Boot starts the display. */
    public Optional<String> uboot() {
        return Optional.ofNullable(forecast.uboot())
                .map(outcome ->
                        inWords(outcome) + " (" + outcome.clock().division().inWords() + ")");
    }

    /** The figures that the kernel may give in place of the likeliest, each with its condition. */
    public List<String> others() {
        return forecast.others().stream()
                .map(other -> inWords(other.outcome()) + " " + other.condition())
                .toList();
    }

    public List<String> doubts() {
        return forecast.doubts();
    }

    private String inWords(Forecast.Outcome outcome) {
        LaneRate rate = outcome.rate();
        DsiPlan dsi = plan.dsi();
        return Figures.kilohertzAsMega(outcome.clock().hz()) + ", " + Figures.refresh(refreshOf(outcome))
                + (rate == null || dsi == null
                        ? ""
                        : ", " + rate.loggedKbps() + " K" + dsi.link().phy().rateUnit());
    }

    public BigDecimal refreshOf(Forecast.Outcome outcome) {
        return plan.running().withClock(outcome.clock().hz()).refreshHz();
    }
}
