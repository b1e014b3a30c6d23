package org.rk.dsi.dsl.rules.link;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.ClockOutlook;
import org.rk.dsi.core.link.DividerPll;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.link.LineBudget;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.RateVerdict;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.soc.OlderRate;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.rules.dsc.DscFixes;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.Rate;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the lane rate carries the picture, within the limits of SoC and panel. */
public final class LaneRateRules {
    private static final long MEGA = 1_000_000;
    /** The widest of the PLL's gaps, in Mbps, with room to spare. */
    private static final int SEARCH_RANGE = 16;

    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;
    private final DsiPlan plan;
    private final DsiLink link;
    private final LaneRate rate;

    private LaneRateRules(Reporter reporter, RouteContext context, DsiPlan plan) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
        this.plan = plan;
        this.link = plan.link();
        this.rate = plan.rate();
    }

    public static void check(Reporter reporter, RouteContext context) {
        DsiPlan plan = RoutePlan.of(context.route()).dsi();
        Settings wiring = context.source().settings();
        boolean rateUnread = wiring.failed(WiringKeys.LANE_RATE)
                || canName(context.route())
                        && wiring.has(WiringKeys.LANE_RATE)
                        && context.route().wiring().laneRate() == null;
        if (plan == null || rateUnread) {
            return;
        }
        DsiLink link = plan.link();
        if (link.minRate() == null || link.maxRate() == null || link.minRate() <= link.maxRate()) {
            new LaneRateRules(reporter, context, plan).check();
        }
    }

    private void check() {
        String needs = route.host().name() + " needs " + each(Math.max(rate.automatic(), rate.payload()));
        String phyLimit =
                "the " + route.soc().title() + " " + link.phy().title() + " supports at most " + figure(rate.limit())
                        + (rate.limit() < phy().maxRate()
                                ? " with the PHY driver of kernel "
                                        + route.soc().kernel().version() + " (its DSI host supports "
                                        + figure(phy().maxRate()) + ")"
                                : "");
        if (!checkWholeMbps()) {
            return;
        }
        String gives = "the PLL gives " + Figures.exactRate(rate.actual(), link.phy()) + " per "
                + link.phy().laneWord();
        switch (RateVerdict.of(plan, route.soc())) {
            case PAYLOAD_OVER_SOC ->
                offerLessPayload(reporter.report(
                                Rule.LANE_RATE_SOC,
                                context.hostSpan(),
                                needs + ", but " + phyLimit + ", so the driver would " + overLimit())
                        .related(context.timing().clockSpan(), "the panel's clock"));
            case PAYLOAD_OVER_PANEL ->
                offerLessPayload(atPanelLimit(
                        context.hostSpan(),
                        needs + ", but " + panelLimit("at most", link.maxRate()),
                        DsiKeys.MAX_RATE));
            case OVER_PANEL ->
                offerRateOrLess(atPanelLimit(
                        rateSpan(), gives + ", but " + panelLimit("at most", link.maxRate()), DsiKeys.MAX_RATE));
            case UNDER_PANEL ->
                offerRate(atPanelLimit(
                        rateSpan(), gives + ", but " + panelLimit("at least", link.minRate()), DsiKeys.MIN_RATE));
            case UNDER_PAYLOAD ->
                offerRate(reporter.report(
                                Rule.LANE_RATE_LOW,
                                rateSpan(),
                                (rate.clamped() && rate.property() == null
                                                ? needs + ", so the driver would " + overLimit() + "; "
                                                : "")
                                        + (rate.wanted() < rate.payload() ? each(rate.wanted()) : gives + ", which")
                                        + " is too low: the picture needs at least " + figure(rate.payload())
                                        + "; the driver does not check this")
                        .related(context.timing().clockSpan(), "the panel's clock"));
            case UNDER_PHY ->
                offerRate(reporter.report(
                        Rule.LANE_RATE_LOW,
                        rateSpan(),
                        "the lane rate is " + each(rate.wanted()) + ", but the "
                                + route.soc().title() + " " + link.phy().title() + " needs at least "
                                + figure(lowestRate())));
            case CLAMPED -> {
                String effect = rate.property() == null
                        ? "the driver will " + overLimit()
                        : rate.property() > rate.limit()
                                ? "that driver will lower the rate to this limit without a warning"
                                : "the generated device tree will set this limit as the rate";
                offerRateOrLess(reporter.report(
                        Rule.LANE_RATE_CLAMPED,
                        rateSpan(),
                        "the requested rate is " + each(rate.wanted()) + ", but " + phyLimit + ", so " + effect
                                + "; the picture needs at least " + figure(rate.payload())));
            }
            case FITS -> {
                checkBlanking();
                checkPll();
            }
        }
    }

    private String figure(long perSecond) {
        return Figures.rate(perSecond, link.phy());
    }

    private String each(long perSecond) {
        return figure(perSecond) + " per " + link.phy().laneWord();
    }

    private String panelLimit(String bound, @Nullable Long limit) {
        return route.sinkTitle() + " accepts " + bound + " " + figure(Objects.requireNonNull(limit));
    }

    private Reporter.Draft atPanelLimit(Span span, String message, Key<Rate> limit) {
        return reporter.report(Rule.LANE_RATE_PANEL, span, message)
                .related(context.linkSettings().spanOf(limit), "the panel's limit");
    }

    private Span rateSpan() {
        Settings wiring = context.source().settings();
        return route.wiring().laneRate() != null ? wiring.spanOf(WiringKeys.LANE_RATE) : context.hostSpan();
    }

    private DsiLimits.PhyLimits phy() {
        return Objects.requireNonNull(route.soc().dsi().phys().get(link.phy()));
    }

    private long lowestRate() {
        return phy().minRate();
    }

    /** What the driver does with an automatic rate over the limit. */
    private String overLimit() {
        OlderRate older = phy().older();
        if (older == null
                || !older.wholeNumbers()
                || older.asPixelClock() && !canName(route)
                || rate.automatic() < phy().maxRate()) {
            return "lower the rate to its limit without a warning";
        }
        return "log an error and "
                + (older.overLimit() == 0 ? "lower the rate to its limit" : "use " + figure(older.overLimit()));
    }

    private boolean checkWholeMbps() {
        if (phy().older() == null || route.wiring().laneRate() == null || rate.wanted() % MEGA == 0) {
            return true;
        }
        offerRate(
                reporter.report(
                        Rule.OUT_OF_RANGE,
                        rateSpan(),
                        context.driverTitle() + " accepts 'lane-rate' only in whole Mbps"),
                LaneRate.roundUp(rate.wanted()));
        return false;
    }

    private void checkPll() {
        OlderRate older = phy().older();
        if (older != null && isInexact(rate)) {
            offerRate(reporter.report(
                    Rule.PLL_INEXACT,
                    rateSpan(),
                    context.driverTitle() + " sets the PLL to " + rate.pll().describe(true)
                            + " and treats the result as "
                            + figure(rate.actual()) + ", but " + older.pll().referenceMhz() + " MHz × M / N is "
                            + figure(DividerPll.exactRate(older.pll(), rate.pll())) + " (unverified on a board)"));
        }
    }

    private boolean isInexact(LaneRate other) {
        OlderRate older = phy().older();
        return older != null && DividerPll.exactRate(older.pll(), other.pll()) != other.actual();
    }

    private boolean isClearAt(long candidate) {
        Route other = route.with(route.panel(), route.wiring().withLaneRate(candidate));
        return candidate > 0
                && Obstacle.isClear(other)
                && ForecastRules.holdsAlways(other)
                && !isInexact(Objects.requireNonNull(RoutePlan.of(other).dsi()).rate());
    }

    private void offerRateOrLess(Reporter.Draft draft) {
        offerRate(draft);
        if (route.wiring().laneRate() == null) {
            offerLessPayload(draft);
        }
    }

    /** The whole rate nearest to the driver's own choice at which the route is clear. */
    private void offerRate(Reporter.Draft draft) {
        long lowest = Math.max(lowestRate(), Objects.requireNonNullElse(link.minRate(), 0L));
        long highest = Math.min(rate.limit(), Objects.requireNonNullElse(link.maxRate(), Long.MAX_VALUE));
        long payload = LaneRate.payload(ClockOutlook.of(route).highestKhz(), link, plan.bitsX16());
        long enough = Math.max(rate.automatic(), LaneRate.withBurstMargin(payload, link));
        long start = Math.min(
                LaneRate.roundUp(Math.max(rate.automatic() < rate.payload() ? payload * 10 / 9 : enough, lowest)),
                highest / MEGA * MEGA);
        offerRate(draft, start);
    }

    private static boolean canName(Route route) {
        return !Target.of(route.soc().kernel()).rateProperty().isEmpty();
    }

    private void offerRate(Reporter.Draft draft, long start) {
        if (!canName(route)) {
            return;
        }
        IntStream.range(0, 2 * SEARCH_RANGE)
                .mapToLong(step -> start + (step % 2 == 0 ? step / 2 : -step / 2 - 1) * MEGA)
                .filter(this::isClearAt)
                .findFirst()
                .ifPresent(found -> {
                    String text = Figures.exactRate(found, link.phy());
                    draft.fix(
                            "Set 'lane-rate' to " + text,
                            context.source().settings().set(WiringKeys.LANE_RATE, text));
                });
    }

    /** Offers what would carry a route's picture at a lower rate. */
    public static void offerLessPayload(Reporter.Draft draft, Reporter reporter, RouteContext context, DsiPlan plan) {
        new LaneRateRules(reporter, context, plan).offerLessPayload(draft);
    }

    private void offerLessPayload(Reporter.Draft draft) {
        for (int lanes = link.lanes() + 1; lanes <= link.phy().maxLanes(); lanes++) {
            DsiLink wider = link.withLanes(lanes);
            UnaryOperator<Panel> change = panel -> panel.with(wider, panel.nativeTiming(), panel.dsc());
            if (Obstacle.isClear(route.with(change.apply(route.panel()), route.wiring()))
                    && context.panel().tolerates(change)) {
                draft.fix(
                        "Use " + Words.count(lanes, link.phy().laneWord()) + ", if the panel has them",
                        context.linkSettings().set(DsiKeys.laneCount(link.phy()), lanes));
                break;
            }
        }
        DscFixes.offerCompression(draft, context);
        context.offerSlowerTimings(draft);
    }

    private void checkBlanking() {
        LineBudget line = plan.line();
        if (!link.mode().isVideo()
                || link.hsBlanking().containsAll(Set.of(Porch.FRONT, Porch.BACK))
                || line.idleNanos() >= line.turnaroundNanos()) {
            return;
        }
        String message = "the lanes are idle for only " + Math.max(0, Math.round(line.idleNanos()))
                + " ns in each line, but the host needs " + Math.round(line.turnaroundNanos())
                + " ns to switch from HS to LP and back";
        TimingSource source = context.timing();
        Timing timing = source.timing();
        Axis axis = RoutePlan.of(route).running().horizontal();
        int more = (int) Math.ceil((line.turnaroundNanos() - line.idleNanos()) / line.lineNanos() * axis.total());
        Timing longer = timing.withAxes(
                new Axis(axis.active(), axis.front() + more, axis.sync(), axis.back()), timing.vertical());
        String kept = Stream.of(Porch.FRONT, Porch.BACK, Porch.SYNC)
                .filter(route.soc().dsi().features().hsBlanking()::contains)
                .map(Porch::spelling)
                .collect(Collectors.joining(" "));
        reporter.report(Rule.BLANKING_TOO_SHORT, context.hostSpan(), message)
                .related(source.horizontal().header(), "the panel's line")
                .fix(
                        "Stay in HS during blanking",
                        !route.soc().dsi().features().hsBlanking().contains(Porch.FRONT)
                                ? List.of()
                                : List.of(context.linkSettings().set(DsiKeys.HS_BLANKING, kept)))
                .fix(
                        PanelContext.titleOf(timing, longer),
                        longer.horizontal().total() <= route.soc().scan().maxTotal()
                                ? context.panel().retime(source, longer)
                                : List.of());
    }
}
