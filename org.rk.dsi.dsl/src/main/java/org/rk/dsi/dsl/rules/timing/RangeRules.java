package org.rk.dsi.dsl.rules.timing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.ClockSetup;
import org.rk.dsi.core.clock.ClockUse;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.model.Measure;
import org.rk.dsi.core.model.PanelLimits;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.LimitText;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.TimingSolver;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.LimitKeys;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether a panel's timings lie in the ranges of its datasheet, as they are written and as they really run. */
public final class RangeRules {
    private RangeRules() {}

    public static void checkPanel(Reporter reporter, PanelContext panel) {
        PanelLimits limits = panel.source().limits();
        for (TimingSource source : panel.source().timings()) {
            Timing timing = source.timing();
            for (Measure measure : limits.brokenBy(timing)) {
                Reporter.Draft draft = reporter.report(
                                Rule.PANEL_RANGE, source.spanOf(measure), LimitText.breach(measure, timing, limits))
                        .related(limitSpan(panel, measure), "the panel's limit");
                mended(panel, source)
                        .ifPresent(solved ->
                                draft.fix(PanelContext.titleOf(timing, solved), panel.retime(source, solved)));
            }
        }
    }

    /** What is already outside as it is written has its finding at the panel. */
    static void checkRoute(Reporter reporter, RouteContext context) {
        Route route = context.route();
        PanelLimits limits = route.panel().limits();
        if (limits.timing().isEmpty()
                || !limits.brokenBy(route.panel().nativeTiming()).isEmpty()) {
            return;
        }
        RoutePlan plan = RoutePlan.of(route);
        PixelClock inUBoot = ClockSetup.of(ClockUse.of(route)).inUBoot().orElse(null);
        boolean inKernel = inUBoot == null || !limits.brokenBy(plan.running()).isEmpty();
        Timing running =
                inKernel || inUBoot == null ? plan.running() : plan.running().withClock(inUBoot.hz());
        limits.brokenBy(running).stream().findFirst().ifPresent(measure -> {
            Reporter.Draft draft = reporter.report(
                            Rule.PANEL_RANGE,
                            context.portSpan(),
                            "with the timing that " + (inKernel ? "the kernel" : "U-Boot") + " really uses on "
                                    + route.port().name() + ", " + LimitText.breach(measure, running, limits))
                    .related(limitSpan(context.panel(), measure), "the panel's limit");
            new ClockRules(reporter, context).offerParents(draft);
            TimingSolver.solve(route, context.timing().wantedRefresh())
                    .filter(solved -> !solved.equals(route.panel().nativeTiming()))
                    .ifPresent(solved -> context.offerTiming(draft, solved));
        });
    }

    /** The nearest timing inside all limits, at a clock that the first route makes if there is one. */
    private static Optional<Timing> mended(PanelContext panel, TimingSource source) {
        PanelLimits limits = panel.source().limits();
        Timing timing = source.timing();
        long allowed = limits.of(Measure.REFRESH).nearest(Measure.REFRESH.in(timing));
        BigDecimal refresh =
                allowed == Measure.REFRESH.in(timing) ? timing.refreshHz() : BigDecimal.valueOf(allowed, 2);
        List<RoutePlan> plans = source == panel.source().nativeTiming() ? panel.plans() : List.of();
        return plans.isEmpty()
                ? TimingSolver.solveAlone(timing, refresh, limits)
                : TimingSolver.solve(plans.get(0).route(), refresh);
    }

    private static Span limitSpan(PanelContext panel, Measure measure) {
        Settings block = Objects.requireNonNull(panel.source().settings().value(PanelKeys.LIMITS));
        return LimitKeys.find(block, measure).orElseThrow().span();
    }
}
