package org.rk.dsi.dsl.rules.link;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.ClockOutlook;
import org.rk.dsi.core.clock.Division;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.clock.SharedPll;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.link.Tolerance;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.Forecast;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.RateVerdict;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the link also works with U-Boot's figures, and with the clocks that the kernel may have instead. */
public final class ForecastRules {
    /** The PLLs' steps alone part U-Boot's rate from the kernel's by up to this, and boards ship so. */
    private static final int HARMLESS_RATE_PERCENT = 5;

    private static final int SEARCH_MBPS = 32;
    private static final long MEGA = 1_000_000;

    private final Reporter reporter;
    private final RouteContext context;
    private final RoutePlan plan;
    private final Forecast forecast;

    private ForecastRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.plan = RoutePlan.of(context.route());
        this.forecast = Forecast.of(plan);
    }

    public static void check(Reporter reporter, RouteContext context) {
        ForecastRules rules = new ForecastRules(reporter, context);
        rules.checkUBoot();
        rules.checkOtherClocks();
    }

    /** Whether a route's lane rate carries the picture, within the panel's limits, whoever starts it at whatever clock. */
    static boolean holdsAlways(Route route) {
        RoutePlan plan = RoutePlan.of(route);
        Forecast forecast = Forecast.of(plan);
        return Stream.concat(
                        Stream.ofNullable(forecast.uboot()),
                        forecast.others().stream().map(Forecast.Alternative::outcome))
                .allMatch(outcome -> faultOf(plan, outcome).isEmpty());
    }

    private void checkUBoot() {
        Forecast.Outcome uboot = forecast.uboot();
        if (uboot == null) {
            return;
        }
        Span logo = context.source().settings().spanOf(WiringKeys.LOGO);
        PixelClock clock = uboot.clock();
        Optional<String> fault = faultOf(plan, uboot);
        if (Tolerance.isExceeded(clock.hz(), plan.clock().hz())) {
            Reporter.Draft draft = reporter.report(
                    Rule.UBOOT_DIFFERS,
                    logo,
                    "U-Boot starts the panel at " + speed(clock) + ", from "
                            + clock.division().parentTitle()
                            + "; after the screen has been turned off and on again, the kernel runs it at "
                            + speed(plan.clock())
                            + ", from " + plan.clock().division().parentTitle()
                            + fault.map(text -> "; U-Boot's " + text).orElse(""));
            offerParent(draft);
            fault.ifPresent(text -> offerRate(draft));
        } else if (fault.isPresent()) {
            offerRate(reporter.report(Rule.UBOOT_DIFFERS, logo, "U-Boot's " + fault.get()));
        } else if (ratesDiffer(forecast)) {
            offerRate(reporter.report(
                    Rule.UBOOT_DIFFERS,
                    logo,
                    "U-Boot starts the lanes at " + rateOf(plan, uboot) + ", but the kernel runs them at "
                            + rateOf(plan, forecast.kernel()) + "; some panels work only near one lane rate"));
        }
    }

    private void checkOtherClocks() {
        DsiPlan dsi = plan.dsi();
        if (dsi == null || dsi.rate().property() == null) {
            return;
        }
        for (Forecast.Alternative other : forecast.others()) {
            Optional<String> fault = faultOf(plan, other.outcome());
            if (fault.isPresent()) {
                Settings wiring = context.source().settings();
                offerRate(reporter.report(
                        Rule.LANE_RATE_MARGIN,
                        wiring.has(WiringKeys.LANE_RATE) ? wiring.spanOf(WiringKeys.LANE_RATE) : context.hostSpan(),
                        other.condition() + ", the clock is "
                                + Figures.kilohertzAsMega(
                                        other.outcome().clock().hz()) + ", and the " + fault.get()));
                return;
            }
        }
    }

    private static boolean ratesDiffer(Forecast forecast) {
        LaneRate inKernel = forecast.kernel().rate();
        LaneRate inUBoot = forecast.uboot() == null ? null : forecast.uboot().rate();
        return inKernel != null
                && inUBoot != null
                && Math.abs(inKernel.actual() - inUBoot.actual()) * 100 > inKernel.actual() * HARMLESS_RATE_PERCENT;
    }

    /** Words that start with "lane rate"; empty if it is fine, or no worse than the kernel's own. */
    private static Optional<String> faultOf(RoutePlan plan, Forecast.Outcome outcome) {
        DsiPlan dsi = plan.dsi();
        LaneRate rate = outcome.rate();
        if (dsi == null || rate == null) {
            return Optional.empty();
        }
        DsiLink link = dsi.link();
        String own = "lane rate of " + rateOf(plan, outcome);
        return switch (RateVerdict.of(rate, link, plan.route().soc())) {
            case UNDER_PAYLOAD, PAYLOAD_OVER_SOC, PAYLOAD_OVER_PANEL ->
                Optional.of(
                        own + " is too low: the picture needs at least " + Figures.rate(rate.payload(), link.phy()));
            case OVER_PANEL -> Optional.of(own + " is above the panel's 'max-rate'");
            case UNDER_PANEL -> Optional.of(own + " is below the panel's 'min-rate'");
            case FITS, CLAMPED, UNDER_PHY -> Optional.empty();
        };
    }

    private static String rateOf(RoutePlan plan, Forecast.Outcome outcome) {
        return Figures.rate(
                Objects.requireNonNull(outcome.rate()).actual(),
                Objects.requireNonNull(plan.dsi()).link().phy());
    }

    private String speed(PixelClock clock) {
        return Figures.kilohertzAsMega(clock.hz()) + " ("
                + Figures.refresh(plan.running().withClock(clock.hz()).refreshHz()) + ")";
    }

    /** A parent on which U-Boot and the kernel agree, and come at least as near to the panel's clock. */
    private void offerParent(Reporter.Draft draft) {
        Route route = plan.route();
        long wanted = route.panel().nativeTiming().clockHz();
        ClockTrees.of(route.soc()).stream()
                .flatMap(tree -> tree.nameableOn(route.port().name()).stream())
                .map(name -> route.withClocking(route.clocking().withParent(name)))
                .filter(other -> {
                    ClockOutlook outlook = ClockOutlook.of(other);
                    return outlook.uboot() != null
                            && !Tolerance.isExceeded(
                                    outlook.uboot().hz(), outlook.kernel().hz())
                            && !Tolerance.isExceeded(outlook.kernel().hz(), wanted)
                            && SharedPll.around(other).isEmpty()
                            && Obstacle.isNoWorse(route, other);
                })
                .min(Comparator.comparingLong(
                        other -> Math.abs(PixelClock.of(other, wanted).hz() - wanted)))
                .map(other -> other.clocking().parent())
                .ifPresent(name -> draft.fix(
                        "Use " + Division.titleOf(name) + " as the clock parent, in both U-Boot and the kernel",
                        context.source().settings().set(WiringKeys.CLOCK_PARENT, name)));
    }

    /** The least rate from the kernel's own upward that serves all. */
    private void offerRate(Reporter.Draft draft) {
        Route route = plan.route();
        DsiPlan dsi = Objects.requireNonNull(plan.dsi());
        long payload = LaneRate.payload(ClockOutlook.of(route).highestKhz(), dsi.link(), dsi.bitsX16());
        long start = LaneRate.roundUp(Math.max(dsi.rate().actual(), LaneRate.withBurstMargin(payload, dsi.link())));
        IntStream.range(0, 2 * SEARCH_MBPS)
                .mapToLong(step -> start + (step % 2 == 0 ? step / 2 : -step / 2 - 1) * MEGA)
                .filter(rate -> {
                    Route other = route.with(route.panel(), route.wiring().withLaneRate(rate));
                    return Obstacle.isClear(other) && holdsAlways(other) && !ratesDiffer(Forecast.of(other));
                })
                .findFirst()
                .ifPresent(rate -> {
                    String text = Figures.exactRate(rate, dsi.link().phy());
                    draft.fix(
                            "Set 'lane-rate' to " + text,
                            context.source().settings().set(WiringKeys.LANE_RATE, text));
                });
    }
}
