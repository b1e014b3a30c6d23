package org.rk.dsi.dsl.rules.phy;

import java.util.List;
import java.util.stream.IntStream;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PhyKeys;
import org.rk.dsi.dsl.setting.Settings;

/** Whether each lane arrives where the panel expects its data. No host's driver can reorder its lanes. */
public final class LaneMapRules {
    private LaneMapRules() {}

    public static void checkPanel(Reporter reporter, PanelSource panel) {
        Settings dsi = panel.linkSettings();
        if (dsi != null && panel.link() instanceof DsiLink link) {
            dsi.find(PhyKeys.PANEL_LANE_MAP).ifPresent(given -> checkSize(reporter, given, link));
        }
    }

    public static void checkRoute(Reporter reporter, RouteContext context) {
        Settings wiring = context.source().settings();
        if (!(context.route().panel().link() instanceof DsiLink link)
                || wiring.failed(PhyKeys.LANE_MAP)
                || context.linkSettings().failed(PhyKeys.PANEL_LANE_MAP)) {
            return;
        }
        wiring.find(PhyKeys.LANE_MAP).ifPresent(given -> checkSize(reporter, given, link));
        LaneMap traces = context.route().wiring().phy().laneMap(link.lanes());
        LaneMap inputs = link.receiver().laneMap(link.lanes());
        if (traces.lanes() != link.lanes() || inputs.lanes() != link.lanes() || traces.equals(inputs.inverse())) {
            return;
        }
        int lane = IntStream.range(0, link.lanes())
                .filter(index -> inputs.dataOn(traces.dataOn(index)) != index)
                .findFirst()
                .orElseThrow();
        String word = link.phy().laneWord();
        String swap = "dsi " + traces.inverse().text(LaneMap.Sense.DSI);
        String rewired = "dsi " + inputs.inverse().text(LaneMap.Sense.DSI);
        reporter.report(
                        Rule.LANE_MAP,
                        wiring.has(PhyKeys.LANE_MAP) ? wiring.spanOf(PhyKeys.LANE_MAP) : context.hostSpan(),
                        word + " " + lane + " of " + context.route().host().name() + " is connected to input "
                                + traces.dataOn(lane) + " of the panel, which expects data lane "
                                + inputs.dataOn(traces.dataOn(lane)) + "; the "
                                + context.soc().title()
                                + " driver cannot reorder lanes, so it sends data lane " + lane + " there")
                .related(context.linkSettings().spanOf(PhyKeys.PANEL_LANE_MAP), "the panel's inputs")
                .fix(
                        "Give the panel 'lane-map " + swap + "', if it can reorder its inputs in this way",
                        context.panel().routes().size() == 1
                                ? List.of(context.linkSettings().set(PhyKeys.PANEL_LANE_MAP, swap))
                                : List.of())
                .fix(
                        "Set 'lane-map " + rewired + "', if the board is wired in this way",
                        wiring.set(PhyKeys.LANE_MAP, rewired));
    }

    private static void checkSize(Reporter reporter, Given<LaneMap> given, DsiLink link) {
        if (given.value().lanes() != link.lanes()) {
            reporter.report(
                            Rule.LANE_MAP,
                            given.span(),
                            "this lane map lists "
                                    + Words.count(
                                            given.value().lanes(), link.phy().laneWord())
                                    + ", but each link of the panel has " + link.lanes())
                    .fix("Remove it", Edits.remove(given.setting()));
        }
    }
}
