package org.rk.dsi.dsl.rules.link;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.Connections;
import org.rk.dsi.dsl.rules.context.PanelContext;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether a DSI link is one that the standard and the host have: lanes, format and mode. */
public final class LaneRules {
    private LaneRules() {}

    public static void checkPanel(Reporter reporter, PanelContext panel) {
        Settings dsi = panel.source().settings().value(PanelKeys.DSI);
        if (dsi == null || dsi.failed(DsiKeys.PHY)) {
            return;
        }
        PhyType phy = dsi.valueOr(DsiKeys.PHY, PhyType.DPHY);
        PhyType other = phy == PhyType.DPHY ? PhyType.CPHY : PhyType.DPHY;
        dsi.find(DsiKeys.laneCount(other)).ifPresent(count -> reportWrongWord(reporter, dsi, phy, count));
        dsi.find(DsiKeys.laneCount(phy))
                .filter(count -> count.value() > phy.maxLanes())
                .ifPresent(count -> reportTooMany(reporter, panel, dsi, phy, count));
        if (panel.source().link() instanceof DsiLink link
                && link.minRate() != null
                && link.maxRate() != null
                && link.minRate() > link.maxRate()) {
            reporter.report(
                    Rule.OUT_OF_RANGE,
                    dsi.spanOf(DsiKeys.MIN_RATE),
                    "'min-rate' is " + Figures.rate(link.minRate(), phy) + ", which is above the 'max-rate' of "
                            + Figures.rate(link.maxRate(), phy));
        }
        dsi.find(DsiKeys.CLOCK)
                .filter(clock -> clock.value() && phy == PhyType.CPHY)
                .ifPresent(clock -> reporter.report(
                                Rule.MODE_UNSUPPORTED,
                                clock.span(),
                                "C-PHY has no clock lane, so it cannot have a continuous clock")
                        .safeFix("Remove it", Edits.remove(clock.setting())));
    }

    private static void reportWrongWord(Reporter reporter, Settings dsi, PhyType phy, Given<Integer> count) {
        String right = DsiKeys.laneCount(phy).word();
        Reporter.Draft draft = reporter.report(
                Rule.LANE_COUNT,
                count.span(),
                phy.title() + " has " + right + ", not " + count.setting().getKey());
        if (dsi.has(DsiKeys.laneCount(phy))) {
            draft.fix("Remove it", Edits.remove(count.setting()));
            return;
        }
        if (phy == PhyType.DPHY && count.value() <= PhyType.CPHY.maxLanes()) {
            draft.fix(
                    "Change to 'phy cphy'",
                    dsi.has(DsiKeys.PHY) ? dsi.set(DsiKeys.PHY, "cphy") : Edits.before(count.setting(), "phy cphy"));
        }
        String text = right + " " + Math.min(count.value(), phy.maxLanes());
        draft.fix("Change to '" + text + "'", new Edit(count.span(), text));
    }

    private static void reportTooMany(
            Reporter reporter, PanelContext panel, Settings dsi, PhyType phy, Given<Integer> count) {
        Reporter.Draft draft = reporter.report(
                Rule.LANE_COUNT,
                count.span(),
                "one " + phy.title() + " link has at most " + Words.count(phy.maxLanes(), phy.laneWord()) + ", not "
                        + count.value() + "; give the number for one link, and not the total as in the device tree");
        int half = count.value() / 2;
        if (count.value() % 2 == 0 && half <= phy.maxLanes()) {
            List<Edit> edits = new ArrayList<>(List.of(count.set(half)));
            if (dsi.valueOr(DsiKeys.LINKS, 1) == 1) {
                edits.add(
                        dsi.has(DsiKeys.LINKS) ? dsi.set(DsiKeys.LINKS, 2) : Edits.before(count.setting(), "links 2"));
            }
            if (addSecondLinks(panel, edits)) {
                draft.fix("Use two links of " + Words.count(half, phy.laneWord()), edits);
            }
        }
        if (dsi.valueOr(DsiKeys.LINKS, 1) == 1 || half != phy.maxLanes()) {
            draft.fix("Change to " + Words.count(phy.maxLanes(), phy.laneWord()), count.set(phy.maxLanes()));
        }
    }

    /** Returns false if a route to the panel has no second host to spare. */
    private static boolean addSecondLinks(PanelContext panel, List<Edit> edits) {
        for (RouteSource route : panel.routes()) {
            List<Connection> dual =
                    Connections.free(panel.boardOf(route), route, Connection.all(route.soc(), InterfaceKind.DSI, 2));
            if (dual.isEmpty()) {
                return false;
            }
            edits.add(route.rewrite(dual.get(0), panel.source().dsc() != null));
        }
        return true;
    }

    public static void checkRoute(Reporter reporter, RouteContext context) {
        if (!(context.route().panel().link() instanceof DsiLink link)) {
            return;
        }
        Soc soc = context.soc();
        Settings dsi = context.linkSettings();
        String host = context.driverTitle();
        int most = Obstacle.maxLanes(soc, link.phy());
        if (link.lanes() > most) {
            String has = most == 0
                    ? "no " + link.phy().title()
                    : Words.count(most, link.phy().laneWord());
            reporter.report(
                            Rule.LANE_COUNT,
                            context.hostSpan(),
                            "the panel needs "
                                    + Words.count(
                                            link.lanes(),
                                            link.phy().title() + " "
                                                    + link.phy().laneWord()) + ", but the " + soc.titleOnKernel()
                                    + " has "
                                    + has)
                    .related(dsi.spanOf(DsiKeys.laneCount(link.phy())), "the panel's lanes");
        }
        boolean compressed = context.route().panel().dsc() != null;
        if (!soc.dsi().formats().contains(link.format()) || compressed && link.format() != PixelFormat.RGB888) {
            String takes = compressed
                    ? "compresses only rgb888"
                    : "supports only "
                            + Words.or(soc.dsi().formats().stream()
                                    .map(PixelFormat::spelling)
                                    .toList());
            reporter.report(
                            Rule.FORMAT_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel's format is " + link.format().spelling() + ", but " + host + " " + takes)
                    .related(dsi.spanOf(DsiKeys.FORMAT), "the panel's format");
        }
        if (!soc.dsi().modes().contains(link.mode())) {
            reporter.report(
                            Rule.MODE_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel's mode is " + link.mode().spelling() + ", but " + host + " supports only "
                                    + Words.or(soc.dsi().modes().stream()
                                            .map(DsiMode::spelling)
                                            .toList()) + context.revisionNote())
                    .related(dsi.spanOf(DsiKeys.MODE), "the panel's mode");
        }
    }
}
