package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;
import static org.rk.dsi.dsl.report.Parts.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.link.LaneRate;
import org.rk.dsi.core.link.LineBudget;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.TearSignal;
import org.rk.dsi.core.phy.LinkPhy;
import org.rk.dsi.core.phy.PhyTimes;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.sim.Simulator;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.facts.LinkFacts;
import org.rk.dsi.dsl.facts.MarginFacts;

/** The link's budget, its settings and its PHY's times. */
final class LinkCards {

    /** A smaller excess is printed as 0 %. */
    private static final double VISIBLY_OVER = 1.0005;

    private LinkCards() {}

    static Html budget(RoutePlan plan) {
        List<Html> rows = new ArrayList<>();
        MarginFacts.of(plan)
                .forEach(facts -> rows.add(limit(
                        facts.what(),
                        facts.against(),
                        facts.margin().used(),
                        facts.margin().limit(),
                        facts::amount)));
        if (plan.dsi() != null) {
            addLinkRows(rows, plan.dsi());
        }
        return Parts.card(
                "Link budget", Parts.table("budget", List.of("", "Needed", "Available", "Margin", "Used"), rows));
    }

    private static void addLinkRows(List<Html> rows, DsiPlan dsi) {
        DsiLink link = dsi.link();
        LaneRate rate = dsi.rate();
        LongFunction<String> text = value -> Figures.rate(value, link.phy());
        String lane = link.phy().laneWord();
        if (link.minRate() != null) {
            rows.add(limit("The panel's minimum", "the " + lane + " rate", link.minRate(), rate.actual(), text));
        }
        if (link.mode().isVideo()) {
            LineBudget line = dsi.line();
            long needed = Math.round(line.turnaroundNanos() * 1000);
            long idle = Math.max(0, Math.round(line.idleNanos() * 1000));
            String against = needed > idle ? "a line's idle time: the link stays in HS" : "a line's idle time";
            rows.add(limit("HS to LP and back", against, needed, idle, Parts::time));
        }
    }

    private static Html limit(String what, String against, long needed, long available, LongFunction<String> text) {
        long margin = available - needed;
        double used = available == 0 ? 100 : Math.min(100, 100.0 * needed / available);
        String percent = available == 0 ? "" : Parts.number(100.0 * Math.abs(margin) / available, 1) + " %";
        Html bar = tag(
                needed > available * VISIBLY_OVER ? "div.meter.over" : "div.meter",
                tag("i").set("style", "width:" + Parts.number(used, 1) + "%"));
        return tag(
                "tr",
                tag("td", what, tag("small", "against " + against)),
                tag("td", text.apply(needed)).set("data-label", "Needed"),
                tag("td", text.apply(available)).set("data-label", "Available"),
                tag("td", (margin < 0 ? "−" : "") + text.apply(Math.abs(margin)), tag("small", percent))
                        .set("data-label", "Margin"),
                tag("td", bar));
    }

    static Html settings(RoutePlan plan, DsiPlan dsi) {
        DsiLink link = dsi.link();
        LaneRate rate = dsi.rate();

        List<String> fast = Arrays.stream(Porch.values())
                .filter(link.hsBlanking()::contains)
                .map(Porch::spelling)
                .toList();
        LinkFacts words = new LinkFacts(plan, dsi);
        Html facts = Parts.facts()
                .add(
                        fact("Interface", LinkFacts.lanesOf(link)),
                        fact("Mode", LinkFacts.modeOf(link)),
                        fact("Rate", Figures.exactRate(rate.actual(), link.phy())),
                        fact(
                                "Rate chosen by",
                                words.rateProperty().map(Map.Entry::getKey).orElse("the driver")),
                        fact("PLL", words.pll()));
        if (Simulator.phyOf(plan, dsi).hasClockLane()) {
            String clock = Figures.megahertz(rate.actual() / 2);
            facts.add(fact("Clock lane", clock + (link.continuousClock() ? ", continuous" : ", non-continuous")));
        }
        facts.add(
                fact("Commands", (link.lowPowerCommands() ? "LP" : "HS") + ", on channel " + link.channel()),
                fact("Blanking kept in HS", fast.isEmpty() ? "none" : Words.and(fast)),
                fact("EoTp", link.eotp() ? "sent" : "not sent"),
                fact("Scrambling", link.scrambling() ? "on" : "off"));
        words.flags().ifPresent(flags -> facts.add(fact(flags.getKey(), tag("code", flags.getValue()))));
        if (!link.mode().isVideo()) {
            facts.add(fact("TE", tearPin(plan.route())));
        }
        return Parts.halfCard("Link", facts);
    }

    static Html phyTimes(RoutePlan plan, DsiPlan dsi) {
        LinkPhy phy = Simulator.phyOf(plan, dsi);
        PhyTimes times = phy.times();
        Html facts = Parts.facts()
                .add(
                        fact("Unit interval", Parts.number(phy.unitPicos(), 1) + " ps"),
                        fact("LPX", Parts.time(times.lpx())));
        if (phy.hasClockLane()) {
            facts.add(
                    fact("HS-PREPARE, HS-ZERO", pair(times.hsPrepare(), times.hsZero())),
                    fact("HS-TRAIL, HS-EXIT", pair(times.hsTrail(), times.hsExit())),
                    fact("CLK-PREPARE, CLK-ZERO", pair(times.clkPrepare(), times.clkZero())),
                    fact("CLK-PRE, CLK-POST", pair(times.clkPre(), times.clkPost())),
                    fact("CLK-TRAIL", Parts.time(times.clkTrail())));
        } else {
            facts.add(
                    fact("Prepare", Parts.time(times.hsPrepare())),
                    fact("Preamble, at least", Parts.time(times.hsZero())),
                    fact("Post, at least", Parts.time(times.hsTrail())),
                    fact("HS-EXIT", Parts.time(times.hsExit())));
        }
        facts.add(fact("One LP bit", Parts.time(2.0 * times.escapeState())));
        return Parts.halfCard(
                phy.type().title() + " times",
                facts,
                Parts.note("These are the times that the route gives, or otherwise the times that the host allows for."
                        + " The PHY's real times come from a table in the driver, and are unverified."));
    }

    private static String tearPin(Route route) {
        TearSignal signal = route.wiring().tearSignal();

        if (signal instanceof TearSignal.Software software) {
            return software.gpio().pin() + ", in software";
        }
        return signal instanceof TearSignal.Hardware hardware
                ? route.host()
                        .tearPinFor(hardware)
                        .map(own -> own.pin() + ", the host's own")
                        .orElse("not wired")
                : "not wired";
    }

    private static String pair(long first, long second) {
        return Parts.time(first) + ", " + Parts.time(second);
    }
}
