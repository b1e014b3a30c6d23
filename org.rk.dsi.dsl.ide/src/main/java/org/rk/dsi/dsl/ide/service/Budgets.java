package org.rk.dsi.dsl.ide.service;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.Margin;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.facts.ClockFacts;
import org.rk.dsi.dsl.facts.LinkFacts;
import org.rk.dsi.dsl.facts.MarginFacts;

/** Lays out a timing's or a route's figures for an editor. */
final class Budgets {
    private Budgets() {}

    static Rows of(Timing timing) {
        return new Rows()
                .add("Picture", size(timing))
                .add(
                        "Total",
                        timing.horizontal().total() + " × " + timing.vertical().total())
                .add("Pixel clock", Figures.megahertz(timing.clockHz()))
                .add("Refresh", Figures.refresh(timing.refreshHz()));
    }

    static Rows of(RoutePlan plan) {
        Port port = plan.route().port();
        Rows rows = of(plan.running());
        ClockFacts clock = ClockFacts.of(plan);
        rows.add("Clock source", clock.source());
        clock.uboot().ifPresent(uboot -> rows.add("In U-Boot", uboot));
        clock.others().forEach(other -> rows.add("Or", other));
        clock.doubts().forEach(doubt -> rows.add("Not certain", doubt));
        int share = plan.route().portShare();
        if (share > 1) {
            rows.add(
                    "Both halves",
                    share * plan.running().horizontal().active() + " pixels wide, "
                            + Figures.megahertz(share * plan.clock().hz()));
        }
        rows.add("Limit of " + port.name(), limitOf(port));
        DsiPlan dsi = plan.dsi();
        Optional<BusPlan> bus = BusPlan.of(plan);
        if (dsi != null) {
            PhyType phy = dsi.link().phy();
            rows.add("Bits per pixel", Figures.plain(BigDecimal.valueOf(dsi.bitsX16() / 16.0)))
                    .add("Pixels need", Figures.rate(dsi.rate().payload(), phy) + " per " + phy.laneWord())
                    .add("Lane rate", new LinkFacts(plan, dsi).rate());
        }
        bus.ifPresent(known -> rows.add("Data", known.rateInWords()));
        MarginFacts.ofRate(plan)
                .forEach(facts -> rows.add(
                        "Limit of " + facts.owner(), facts.amount(facts.margin().limit())));
        percent(plan).ifPresent(load -> rows.add("Load", load));
        if (dsi != null) {
            LinkFacts link = new LinkFacts(plan, dsi);
            rows.add("Line", Figures.time(Math.round(dsi.line().lineNanos())))
                    .add("Idle in a line", Figures.time(Math.round(dsi.line().idleNanos())));
            link.flags()
                    .ifPresentOrElse(
                            flags -> rows.add(flags.getKey(), flags.getValue()),
                            () -> link.rateProperty()
                                    .ifPresent(named ->
                                            rows.add(named.getKey().replace("rockchip,", ""), named.getValue())));
        }
        bus.map(BusPlan::format).ifPresent(format -> rows.add("bus-format", format.macro()));
        return rows;
    }

    /** As in {@code 880 Mbps × 4, 20 % of the limit}. */
    static String headline(RoutePlan plan) {
        DsiPlan dsi = plan.dsi();
        String rate = dsi != null
                ? new LinkFacts(plan, dsi).rate()
                : BusPlan.of(plan).orElseThrow().rateInWords();
        return rate + percent(plan).map(load -> ", " + load).orElse("");
    }

    /** Empty for an interface whose only limit is the port's clock. */
    static OptionalDouble load(RoutePlan plan) {
        return MarginFacts.ofRate(plan).stream().mapToDouble(MarginFacts::load).max();
    }

    static String size(Timing timing) {
        return timing.horizontal().active() + " × " + timing.vertical().active();
    }

    static String limitOf(Port port) {
        return port.maxWidth() + " pixels wide, " + Figures.megahertz(port.maxClockKhz() * 1000)
                + (port.clockAssumed() ? " (unverified)" : "");
    }

    private static Optional<String> percent(RoutePlan plan) {
        DsiPlan dsi = plan.dsi();
        if (dsi != null && dsi.rate().payload() > dsi.rate().actual()) {
            // A clamped rate is at 100 % however far over the limit the picture is.
            return Optional.of("but the pixels need "
                    + Figures.rate(dsi.rate().payload(), dsi.link().phy()));
        }
        return MarginFacts.ofRate(plan).stream()
                .max(Comparator.comparingDouble(MarginFacts::load))
                .map(tightest -> {
                    long percent = Math.round(100 * tightest.load());
                    return (tightest.load() > 1 ? Math.max(percent, 101) : percent) + " % of the "
                            + (tightest.margin().kind() == Margin.Kind.PANEL_RATE
                                    ? (plan.route().chain() == null ? "panel's " : "bridge's ")
                                    : "")
                            + "limit";
                });
    }
}
