package org.rk.dsi.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.ClockOutlook;
import org.rk.dsi.core.clock.Division;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.link.LaneRate;

/**
 * The figures that a board would log for a route.
 *
 * @param kernel the likeliest
 * @param uboot null unless U-Boot starts the display
 * @param others what the kernel gives instead if something that is not known is otherwise
 * @param doubts those things, each with what settles it
 */
public record Forecast(Outcome kernel, @Nullable Outcome uboot, List<Alternative> others, List<String> doubts) {
    /** The lane rate is null unless the route is DSI. */
    public record Outcome(PixelClock clock, @Nullable LaneRate rate) {
        boolean looksLike(Outcome other) {
            return clock.roundedHz() == other.clock.roundedHz()
                    && (rate == null || other.rate == null || rate.loggedKbps() == other.rate.loggedKbps());
        }
    }

    /** The condition reads as in {@code on 5.10.198 with CPLL as parent}. */
    public record Alternative(String condition, Outcome outcome) {}

    /** The SoC must have the kind of PHY that the panel asks for. */
    public static Forecast of(Route route) {
        return of(RoutePlan.of(route));
    }

    public static Forecast of(RoutePlan plan) {
        Route route = plan.route();
        DsiPlan dsi = plan.dsi();
        ClockOutlook outlook = ClockOutlook.of(route);
        Outcome kernel = new Outcome(plan.clock(), dsi == null ? null : dsi.rate());
        List<Alternative> others = new ArrayList<>();
        for (ClockOutlook.Candidate candidate : outlook.candidates()) {
            Outcome outcome = new Outcome(
                    candidate.clock(), dsi == null ? null : dsi.rateOn(route.on(candidate.soc()), candidate.clock()));
            if (!outcome.looksLike(kernel)
                    && others.stream().noneMatch(other -> other.outcome().looksLike(outcome))) {
                others.add(new Alternative(conditionOf(route, candidate), outcome));
            }
        }
        List<String> doubts = new ArrayList<>(outlook.doubts());
        if (doubts.isEmpty() && !others.isEmpty()) {
            doubts.add(ClockOutlook.revisionDoubt(route.soc()));
        }
        PixelClock inUBoot = outlook.uboot();
        Outcome uboot =
                inUBoot == null ? null : new Outcome(inUBoot, dsi == null ? null : dsi.rateInUBoot(route, inUBoot));
        return new Forecast(kernel, uboot, others, doubts);
    }

    private static String conditionOf(Route route, ClockOutlook.Candidate candidate) {
        String revision = candidate.soc().kernel().revision();
        List<String> parts = new ArrayList<>();
        if (!revision.equals(route.soc().kernel().revision())) {
            parts.add("from kernel " + revision + " on");
        }
        if (candidate.parent() != null) {
            parts.add("with " + Division.titleOf(candidate.parent()) + " as the parent clock");
        }
        return String.join(", ", parts);
    }
}
