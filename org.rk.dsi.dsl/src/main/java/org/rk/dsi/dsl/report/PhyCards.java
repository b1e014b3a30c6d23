package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;
import static org.rk.dsi.dsl.report.Parts.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Knob;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.model.LaneTime;
import org.rk.dsi.core.model.PhySetup;
import org.rk.dsi.core.phy.DphyTimes;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RouteTimes;

/** What a route and its panel state of their PHYs. A route that states nothing has none of these cards. */
final class PhyCards {
    private PhyCards() {}

    static List<Html> of(Route route, DsiPlan dsi) {
        List<Html> cards = new ArrayList<>();
        DphyTimes times = RouteTimes.of(route, dsi);
        if (!times.stated().isEmpty()) {
            cards.add(windows(times));
        }
        PhySetup own = route.wiring().phy();
        if (own.laneMap() != null || dsi.link().receiver().laneMap() != null) {
            cards.add(lanes(own, dsi.link()));
        }
        if (!own.tuning().isEmpty()) {
            cards.add(tuning(own.tuning()));
        }
        return cards;
    }

    private static Html windows(DphyTimes times) {
        List<Html> rows = new ArrayList<>();
        for (DphyTime time : times.stated().keySet()) {
            Window window = Window.of(time, times.rate());
            DphyTime prepare = time.prepare();
            LaneTime value = prepare == null
                    ? times.judged(time)
                    : times.transmitted(prepare).plus(times.transmitted(time));
            boolean assumed = prepare != null && !times.stated().containsKey(prepare);
            rows.add(tag(
                    "tr",
                    tag("td", Window.title(time), tag("small", time.isTransmitted() ? "the SoC" : "the panel")),
                    tag(
                            "td",
                            Parts.micro(value.textAt(times.rate())),
                            tag("small", assumed ? "with an assumed prepare time" : "")),
                    tag("td", window, tag("small", window.dependsOnRate() ? window.formula() : ""))));
        }
        return Parts.card("D-PHY windows", Parts.table("windows", List.of("Time", "Stated", "Allowed"), rows));
    }

    private static Html lanes(PhySetup own, DsiLink link) {
        LaneMap traces = own.laneMap(link.lanes());
        Html facts = Parts.facts()
                .add(
                        fact("The board", traces),
                        fact("The panel", link.receiver().laneMap(link.lanes())));
        for (int lane = 0; lane < traces.lanes(); lane++) {
            facts.add(fact("The SoC's " + link.phy().laneWord() + " " + lane, "to input " + traces.dataOn(lane)));
        }
        return Parts.halfCard("Lane mapping", facts);
    }

    private static Html tuning(Map<Knob, Long> tuning) {
        Html facts = Parts.facts();
        tuning.forEach((knob, value) -> {
            facts.add(fact(knob.spelling(), knob.text(value)));
        });
        return Parts.halfCard(
                "PHY tuning",
                facts,
                Parts.note("phy-tuning.sh sets these values. It needs a kernel with the patch in section 16.9.1 of"
                        + " Rockchip's DSI2 guide."));
    }
}
