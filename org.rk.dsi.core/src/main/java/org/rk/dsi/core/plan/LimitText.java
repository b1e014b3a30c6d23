package org.rk.dsi.core.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.rk.dsi.core.model.Measure;
import org.rk.dsi.core.model.PanelLimits;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.text.Figures;

/** A panel's limits, and what breaks them, in words. */
public final class LimitText {
    private LimitText() {}

    public static String figure(Measure measure, long value) {
        return switch (measure) {
            case CLOCK -> Figures.megahertz(value);
            case REFRESH -> Figures.plain(BigDecimal.valueOf(value, 2)) + " Hz";
            default -> Long.toString(value);
        };
    }

    public static String allowed(Measure measure, PanelLimits limits) {
        return limits.of(measure).inWords(value -> figure(measure, value));
    }

    /** As in {@code 'horizontal front' is 8, but for this panel it must be at least 16}. */
    public static String breach(Measure measure, Timing timing, PanelLimits limits) {
        return "'" + measure.spelling() + "' is " + figure(measure, measure.in(timing))
                + ", but for this panel it must be " + allowed(measure, limits);
    }

    public static String breach(Lapse lapse, PanelLimits limits) {
        boolean stated = limits.times().containsKey(lapse.interval());
        return "the time " + lapse.interval().description() + " is " + Figures.time(lapse.nanos()) + "; the panel "
                + (stated
                        ? "needs "
                        : "gives no '" + lapse.interval().spelling() + "' in 'limits', so it is assumed to need ")
                + lapse.boundsIn(limits).inWords(Figures::time);
    }

    /** Every limit that a route breaks, the standard's among them. */
    public static List<String> breaches(RoutePlan plan) {
        PanelLimits limits = plan.route().panel().limits();
        return Stream.concat(
                        Lapse.in(PowerSchedule.of(plan)).stream()
                                .filter(lapse -> lapse.breaks(limits))
                                .map(lapse -> breach(lapse, limits)),
                        limits.brokenBy(plan.running()).stream()
                                .map(measure ->
                                        "in the timing that really runs, " + breach(measure, plan.running(), limits)))
                .distinct()
                .toList();
    }
}
