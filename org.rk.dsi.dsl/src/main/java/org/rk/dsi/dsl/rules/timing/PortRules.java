package org.rk.dsi.dsl.rules.timing;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.link.Tolerance;
import org.rk.dsi.core.model.Axis;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.plan.TimingSolver;
import org.rk.dsi.core.soc.DsiLimits;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;

/** Whether the video port and the host take a panel's native timing as it is written. */
public final class PortRules {
    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;
    private final TimingSource source;
    private final Timing timing;

    public PortRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
        this.source = context.timing();
        this.timing = source.timing();
    }

    public void check() {
        Obstacle obstacle = Obstacle.of(route);
        if (obstacle == Obstacle.PORT_WIDTH) {
            reportWidth();
        } else if (Obstacle.isOverPortClock(route)) {
            reportClock();
        } else {
            new ClockRules(reporter, context).check();
            RangeRules.checkRoute(reporter, context);
            checkAlignment();
        }
        checkSmallValues(source.horizontal(), timing.horizontal(), "horizontal", TimingSolver.leastHorizontal(route));
        checkSmallValues(source.vertical(), timing.vertical(), "vertical", 1);
        checkLargeValues();
    }

    private String port() {
        return route.port().name() + " of the " + route.soc().title();
    }

    private boolean isVerified() {
        return !route.soc().scan().assumed();
    }

    private String unverified() {
        return isVerified() ? "" : " (unverified)";
    }

    private String overBothHalves() {
        return route.portShare() == 1 ? "" : " for both halves together";
    }

    private void reportWidth() {
        Reporter.Draft draft = reporter.reportLimit(
                        Rule.PORT_WIDTH,
                        isVerified(),
                        context.portSpan(),
                        "the picture is " + timing.horizontal().active() * route.portShare() + " pixels wide"
                                + overBothHalves() + ", but " + port() + " supports at most "
                                + route.port().maxWidth() + unverified())
                .related(source.horizontal().spanOf(TimingKeys.ACTIVE), "the panel's width");
        context.offerOtherConnections(draft, other -> Obstacle.of(other) == Obstacle.NONE);
    }

    private void reportClock() {
        boolean refused = Obstacle.refusesFastModes(route);
        Reporter.Draft draft = reporter.reportLimit(
                        Rule.PORT_CLOCK,
                        refused,
                        context.portSpan(),
                        "the pixel clock is " + Figures.megahertz(timing.clockHz() * route.portShare())
                                + overBothHalves() + ", but " + port()
                                + (route.port().clockAssumed()
                                        ? " is assumed to support at most "
                                        : " supports at most ")
                                + Figures.megahertz(route.port().maxClockKhz() * 1000)
                                + (route.port().clockAssumed()
                                        ? " (unverified)"
                                        : refused
                                                ? ""
                                                : "; kernel "
                                                        + route.soc().kernel().version() + " does not check this"))
                .related(source.clockSpan(), "the panel's clock");
        BigDecimal stated = source.statedRefresh();
        if (stated != null && Tolerance.isExceeded(timing.refreshHz(), stated)) {
            List<Timing> mended = TimingRules.clockFixes(context.panel(), source, stated).stream()
                    .filter(other -> Obstacle.of(route.withTiming(other)) == Obstacle.NONE)
                    .toList();
            mended.forEach(other -> context.offerTiming(draft, other));
            if (!mended.isEmpty()) {
                return;
            }
        }
        context.offerOtherConnections(draft, other -> Obstacle.of(other) == Obstacle.NONE);
        context.offerSlowerTimings(draft);
    }

    private void checkAlignment() {
        int alignment = route.soc().scan().widthAlignment();
        int width = timing.horizontal().active() * route.portShare();
        if (width % alignment != 0) {
            reporter.report(
                            Rule.HACTIVE_ALIGNMENT,
                            context.portSpan(),
                            "the picture is " + width + " pixels wide" + overBothHalves() + ", but the "
                                    + route.soc().title() + " needs a multiple of " + alignment
                                    + "; U-Boot and kernel 6.1 round the width up to "
                                    + Arithmetic.divideUp(width, alignment) * alignment)
                    .related(source.horizontal().spanOf(TimingKeys.ACTIVE), "the panel's width");
        } else if (width % route.panel().link().links() != 0) {
            reporter.report(
                            Rule.HACTIVE_ALIGNMENT,
                            context.hostSpan(),
                            "the picture is " + width
                                    + " pixels wide, which cannot be divided equally between two links")
                    .related(source.horizontal().spanOf(TimingKeys.ACTIVE), "the panel's width");
        }
    }

    private void checkSmallValues(Settings settings, Axis axis, String name, int least) {
        int leastActive = route.soc().scan().minActive();
        if (axis.active() < leastActive) {
            reporter.report(
                            Rule.PORCH_TOO_SMALL,
                            context.portSpan(),
                            name + " 'active' is " + axis.active()
                                    + ", but U-Boot refuses a mode in which it is less than " + leastActive)
                    .related(settings.spanOf(TimingKeys.ACTIVE), "the panel's value");
        }
        for (Porch porch : Porch.values()) {
            if (porch.of(axis) < least) {
                String effect = least == 1
                        ? Target.of(route.soc().kernel()).sharesModeWithUboot()
                                ? "U-Boot refuses a mode with a porch or sync of 0"
                                : "most panels do not work with a porch or sync of 0"
                        : "the " + route.soc().title() + " DSI driver raises it to " + least
                                + " without a warning, which lowers the refresh rate";
                Reporter.Draft draft = reporter.report(
                                Rule.PORCH_TOO_SMALL,
                                context.hostSpan(),
                                name + " '" + porch.spelling() + "' is " + porch.of(axis) + "; " + effect)
                        .related(settings.spanOf(TimingKeys.of(porch)), "the panel's value");
                offerRaise(draft, settings, axis, porch, least);
            }
        }
    }

    private void offerRaise(Reporter.Draft draft, Settings settings, Axis axis, Porch porch, int least) {
        int lacking = least - porch.of(axis);
        Porch longest = Collections.max(List.of(Porch.values()), Comparator.comparingInt(other -> other.of(axis)));
        Edit raise = settings.set(TimingKeys.of(porch), least);
        if (longest.of(axis) - lacking >= least) {
            draft.fix(
                    "Raise it to " + least + ", and subtract " + lacking + " from '" + longest.spelling() + "'",
                    raise,
                    settings.set(TimingKeys.of(longest), longest.of(axis) - lacking));
        } else {
            draft.fix("Raise it to " + least, raise);
        }
    }

    private void checkLargeValues() {
        DsiLimits dsi = route.soc().dsi();
        int errors = reporter.errorCount();
        if (route.panel().link().kind() == InterfaceKind.DSI) {
            checkAtMost(
                    "vertical 'active'",
                    timing.vertical().active(),
                    dsi.maxVerticalActive(),
                    source.vertical().spanOf(TimingKeys.ACTIVE));
            for (Porch porch : Porch.values()) {
                checkAtMost(
                        "vertical '" + porch.spelling() + "'",
                        porch.of(timing.vertical()),
                        dsi.maxVerticalPorch(),
                        source.vertical().spanOf(TimingKeys.of(porch)));
            }
        }
        if (reporter.errorCount() == errors) {
            checkAtMost(
                    "the vertical total",
                    timing.vertical().total(),
                    route.soc().scan().maxTotal(),
                    source.vertical().header());
        }
        checkAtMost(
                "the horizontal total" + overBothHalves(),
                timing.horizontal().total() * route.portShare(),
                route.soc().scan().maxTotal(),
                source.horizontal().header());
    }

    private void checkAtMost(String name, int value, int most, Span setting) {
        if (value > most) {
            reporter.reportLimit(
                            Rule.PORCH_TOO_LARGE,
                            isVerified(),
                            context.hostSpan(),
                            name + " is " + value + ", but the " + route.soc().title() + " driver supports at most "
                                    + most + "; it refuses the mode or drops the high bits of the value" + unverified())
                    .related(setting, "the panel's value");
        }
    }
}
