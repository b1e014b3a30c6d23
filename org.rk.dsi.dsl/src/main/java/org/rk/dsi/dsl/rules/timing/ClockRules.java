package org.rk.dsi.dsl.rules.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.clock.ClockOutlook;
import org.rk.dsi.core.clock.ClockSetup;
import org.rk.dsi.core.clock.ClockUse;
import org.rk.dsi.core.clock.Division;
import org.rk.dsi.core.clock.PixelClock;
import org.rk.dsi.core.clock.SharedPll;
import org.rk.dsi.core.link.Tolerance;
import org.rk.dsi.core.model.Clocking;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.TimingSolver;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the port can make the panel's clock, and keep it. */
public final class ClockRules {
    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;
    private final Timing timing;

    public ClockRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
        this.timing = context.timing().timing();
    }

    /** Whether a route, to a panel or a monitor, names a parent that its port can have. */
    public static void checkParentName(Reporter reporter, RouteSource source) {
        String name = source.settings().value(WiringKeys.CLOCK_PARENT);
        Connection connection = source.connection();
        if (name == null || connection == null) {
            return;
        }
        Soc soc = source.soc();
        String port = connection.port().name() + " of the " + soc.title();
        List<String> parents = ClockTrees.of(soc)
                .map(tree -> tree.nameableOn(connection.port().name()))
                .orElse(List.of());
        Setting setting = source.settings().all(WiringKeys.CLOCK_PARENT).get(0).setting();
        if (parents.isEmpty()) {
            reporter.report(
                            Rule.SETTING_IGNORED,
                            source.settings().spanOf(WiringKeys.CLOCK_PARENT),
                            "on kernel " + soc.kernel().version()
                                    + ", the device tree cannot select the clock parent of " + port)
                    .fix("Remove it", Edits.remove(setting));
        } else if (!parents.contains(name)) {
            reporter.reportUnknown(
                    Rule.UNKNOWN_NAME,
                    Syntax.span(setting.getValues().get(0)),
                    port + " has no clock parent " + Words.quoted(name),
                    parents);
        }
    }

    void check() {
        ClockOutlook outlook = ClockOutlook.of(route);
        Division made = outlook.kernel().division();
        if (misses(outlook.kernel())) {
            reportUnreachable(outlook);
        } else {
            ClockSetup.of(ClockUse.of(route))
                    .namedParent()
                    .filter(named -> !named.equals(made.parent()))
                    .ifPresent(named -> reporter.report(
                            Rule.SETTING_IGNORED,
                            context.source().settings().spanOf(WiringKeys.CLOCK_PARENT),
                            "this setting has no effect: kernel "
                                    + route.soc().kernel().revision() + " switches "
                                    + route.port().name() + " to the parent that gives the closest clock, which is "
                                    + made.parentTitle()));
        }
        SharedPll.around(route).forEach(this::reportShared);
    }

    private boolean misses(PixelClock clock) {
        return clock.division().way() == Division.Way.STUCK || Tolerance.isExceeded(clock.hz(), timing.clockHz());
    }

    private void reportUnreachable(ClockOutlook outlook) {
        PixelClock clock = outlook.kernel();
        Division made = clock.division();
        String result = Figures.kilohertzAsMega(clock.hz()) + " instead of " + Figures.megahertz(timing.clockHz())
                + "; the panel would run at "
                + Figures.refresh(timing.withClock(clock.hz()).refreshHz())
                + " instead of " + Figures.refresh(timing.refreshHz());
        String port = route.port().name() + " of the " + route.soc().title();
        String message = made.way() == Division.Way.STUCK
                ? "the clock driver cannot set " + made.parentTitle() + " to the "
                        + Figures.megahertz(made.wantedParentHz()) + " that " + port + " needs for "
                        + Figures.megahertz(timing.clockHz())
                        + "; the pixel clock then depends on the previous rate of that PLL"
                : port + " " + cause(made) + ", so the pixel clock is " + result;
        String doubt =
                outlook.isSure() ? "" : " (not certain: " + outlook.doubts().get(0) + ")";
        Reporter.Draft draft = reporter.report(Rule.CLOCK_UNREACHABLE, context.portSpan(), message + doubt + takenPll())
                .related(context.timing().clockSpan(), "the panel's clock");
        if (made.way() != Division.Way.DIVIDED) {
            TimingSolver.madeJustUnder(route, timing.clockHz())
                    .ifPresent(hz -> context.offerTiming(draft, timing.withClock(hz)));
        }
        offerParents(draft);
        TimingSolver.solve(route, context.timing().wantedRefresh())
                .filter(solved -> !solved.equals(timing))
                .ifPresent(solved -> context.offerTiming(draft, solved));
        context.offerOtherConnections(draft, other -> Obstacle.of(other) == Obstacle.NONE && isGood(other));
    }

    private static String cause(Division made) {
        if (made.overshoots()) {
            return "sets " + made.parentTitle() + " " + (made.parentHz() - made.wantedParentHz())
                    + " Hz too high and then uses the next divisor";
        }
        return "divides " + made.parentTitle() + " (" + Figures.kilohertzAsMega(made.parentHz()) + ") by a whole number"
                + (made.hz() > made.askedHz() + 1000 ? " of at most " + made.divisor() : "");
    }

    /** Names a PLL that would give the clock, were it not another display's. */
    private String takenPll() {
        return parents()
                .filter(other -> !misses(clockOf(other)))
                .flatMap(other -> SharedPll.around(other).stream())
                .filter(shared -> shared.other() != null)
                .findFirst()
                .map(shared -> "; " + Division.titleOf(shared.pll()) + " would give the right clock, but "
                        + nameOf(shared) + (shared.certain() ? " uses" : " may use") + " that PLL")
                .orElse("");
    }

    private void reportShared(SharedPll shared) {
        String pll = Division.titleOf(shared.pll());
        String port = route.port().name();
        String message;
        if (shared.other() == null) {
            message = "the driver changes the rate of " + pll + " for " + port
                    + ", but other parts of the SoC also use that PLL";
        } else {
            message = port + " and " + nameOf(shared) + (shared.certain() ? " both" : " may both") + " use " + pll
                    + (shared.byOther()
                            ? "; when that output starts, it changes the PLL's rate, and so the panel's clock changes"
                            : "; when the panel starts, it changes the PLL's rate, and so that output's clock changes")
                    + (shared.certain() ? "" : " (to be certain, give a 'base', or set 'clock-parent' on both routes)");
        }
        Reporter.Draft draft = reporter.report(Rule.CLOCK_SHARED, context.portSpan(), message);
        offerParents(draft);
        if (!draft.hasFixes()) {
            parents()
                    .filter(other -> SharedPll.around(other).isEmpty())
                    .min(Comparator.comparingLong(this::errorOf))
                    .ifPresent(other -> offerParent(draft, other));
        }
    }

    private static String nameOf(SharedPll shared) {
        Clocking.Neighbour other = Objects.requireNonNull(shared.other());
        return other.output() + " on " + other.port();
    }

    /** Offers the parents that no one else uses and that give the clock, the nearest first. */
    void offerParents(Reporter.Draft draft) {
        parents()
                .filter(this::isGood)
                .sorted(Comparator.comparingLong(other -> errorOf(other) / 1000))
                .limit(2)
                .forEach(other -> offerParent(draft, other));
    }

    private void offerParent(Reporter.Draft draft, Route other) {
        String name = Objects.requireNonNull(other.clocking().parent());
        PixelClock clock = clockOf(other);
        boolean displays =
                ClockTrees.of(route.soc()).orElseThrow().sourceNamed(name).forDisplays();
        List<Edit> edits = new ArrayList<>(List.of(context.source().settings().set(WiringKeys.CLOCK_PARENT, name)));
        Timing nudged = other.panel().nativeTiming();
        if (nudged.clockHz() != timing.clockHz()) {
            List<Edit> retiming = context.panel().retime(context.timing(), nudged);
            // One fix edits one file.
            if (retiming.isEmpty()
                    || !retiming.get(0)
                            .span()
                            .source()
                            .equals(edits.get(0).span().source())) {
                return;
            }
            edits.addAll(retiming);
        }
        draft.fix(
                "Use " + Division.titleOf(name) + " as the clock parent, which gives "
                        + Figures.kilohertzAsMega(clock.hz())
                        + (displays && route.clocking().base() == null ? ", if no other display uses it" : ""),
                edits);
    }

    /** The route with each other parent that it could name and that the kernel would then use, at a clock that its PLL gets right. */
    private Stream<Route> parents() {
        Division now = clockOf(route).division();
        return ClockTrees.of(route.soc()).stream()
                .flatMap(tree -> tree.nameableOn(route.port().name()).stream())
                .filter(name -> !name.equals(route.clocking().parent()))
                .filter(name -> now.wantedParentHz() == 0 || !name.equals(now.parent()))
                .map(name -> route.withClocking(route.clocking().withParent(name)))
                .map(other -> other.withTiming(timing.withClock(
                        TimingSolver.madeJustUnder(other, timing.clockHz()).orElse(timing.clockHz()))))
                .filter(other -> clockOf(other)
                        .division()
                        .parent()
                        .equals(other.clocking().parent()));
    }

    private boolean isGood(Route other) {
        return !misses(clockOf(other))
                && SharedPll.around(other).isEmpty()
                && Obstacle.isNoWorse(route, other)
                && other.panel()
                        .limits()
                        .brokenBy(RoutePlan.of(other).running())
                        .isEmpty();
    }

    private static PixelClock clockOf(Route other) {
        return ClockSetup.of(ClockUse.of(other)).inKernel();
    }

    private long errorOf(Route other) {
        return Math.abs(clockOf(other).hz() - timing.clockHz());
    }
}
