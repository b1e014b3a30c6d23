package org.rk.dsi.dsl.rules.phy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.LaneTime;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.phy.DphyTimes;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.RouteTimes;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether the stated times of both ends lie in D-PHY's windows at the route's rate, and suit each other. */
public final class DphyRules {
    private final Reporter reporter;
    private final RouteContext context;
    private final DphyTimes times;

    private DphyRules(Reporter reporter, RouteContext context, DphyTimes times) {
        this.reporter = reporter;
        this.context = context;
        this.times = times;
    }

    public static void checkPanel(Reporter reporter, PanelSource panel) {
        Settings dsi = panel.linkSettings();
        if (dsi != null && panel.link() instanceof DsiLink link && link.phy() != PhyType.DPHY) {
            dsi.find(PhyKeys.RECEIVER).ifPresent(block -> reportOtherPhy(reporter, block));
        }
    }

    public static void checkRoute(Reporter reporter, RouteContext context) {
        DsiPlan dsi = RoutePlan.of(context.route()).dsi();
        if (dsi != null && dsi.link().phy() != PhyType.DPHY) {
            context.source().settings().find(PhyKeys.TIMES).ifPresent(block -> reportOtherPhy(reporter, block));
        } else if (dsi != null) {
            new DphyRules(reporter, context, RouteTimes.of(context.route(), dsi)).check();
        }
    }

    private static void reportOtherPhy(Reporter reporter, Given<Settings> block) {
        reporter.report(Rule.DPHY_TIMING, block.span(), "these times apply only to D-PHY, but the panel uses C-PHY")
                .fix("Remove them", Edits.remove(block.setting()));
    }

    private void check() {
        List<DphyTimes.Fault> faults = times.faults();
        faults.forEach(this::report);
        if (faults.isEmpty()) {
            checkApplied();
        }
    }

    private void report(DphyTimes.Fault fault) {
        DphyTime time = fault.time();
        DphyTime receiver = fault.receiver();

        Reporter.Draft draft = reporter.report(
                Rule.DPHY_TIMING,
                time.isTransmitted() ? given(time).span() : context.hostSpan(),
                times.describe(fault));
        if (receiver != null || !time.isTransmitted()) {
            draft.related(given(receiver != null ? receiver : time).span(), "the panel's time");
        }
        Map<DphyTime, LaneTime> remedy = times.remedy(fault);
        List<String> changes = new ArrayList<>();
        List<Edit> edits = new ArrayList<>();
        remedy.forEach((changed, value) -> {
            changes.add("'" + changed.spelling() + "' to " + value);
            edits.add(given(changed).set(value));
        });
        draft.fix("Set " + Words.and(changes) + (time.isTransmitted() ? "" : ", if the datasheet agrees"), edits);
    }

    /** A user who writes a time may well expect the hardware to follow. */
    private void checkApplied() {
        PhySetup setup = context.route().wiring().phy();
        List<String> unapplied = setup.times().keySet().stream()
                .filter(time -> setup.tuning().keySet().stream().noneMatch(knob -> knob.time() == time))
                .map(time -> "'" + time.spelling() + "'")
                .toList();
        if (!unapplied.isEmpty()) {
            reporter.report(
                    Rule.PHY_TIMES_UNAPPLIED,
                    context.source().settings().spanOf(PhyKeys.TIMES),
                    "only rkdsi's checks and simulator use " + Words.and(unapplied)
                            + "; the driver sets the PHY's times itself, and does not read them from the device tree");
        }
    }

    private Given<LaneTime> given(DphyTime time) {
        Settings block = time.isTransmitted()
                ? context.source().settings().value(PhyKeys.TIMES)
                : context.linkSettings().value(PhyKeys.RECEIVER);
        return Objects.requireNonNull(block).find(PhyKeys.of(time)).orElseThrow();
    }
}
