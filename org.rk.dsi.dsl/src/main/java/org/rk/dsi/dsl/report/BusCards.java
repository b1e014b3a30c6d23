package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;
import static org.rk.dsi.dsl.report.Parts.fact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.link.LvdsBits;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.plan.BusPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.text.Figures;

/** The link of an eDP, LVDS or RGB panel, and where LVDS puts each bit. */
final class BusCards {
    private BusCards() {}

    static List<Html> of(RoutePlan plan, BusPlan bus) {
        Html link = settings(plan, bus);
        return bus.link() instanceof LvdsLink lvds ? List.of(link, bitMapping(lvds)) : List.of(link);
    }

    private static Html settings(RoutePlan plan, BusPlan bus) {
        Route route = plan.route();
        Html facts =
                Parts.facts().add(fact("Interface", BusPlan.describe(bus.link())), fact("Data", bus.rateInWords()));
        if (bus.format() != null) {
            facts.add(fact("bus-format", tag("code", bus.format().macro())));
        }
        if (bus.link() instanceof LvdsLink lvds) {
            facts.add(fact("Clock pair", Figures.megahertz(plan.clock().hz() / lvds.links())));
            if (lvds.links() > 1) {
                facts.add(fact(
                        "First channel", lvds.split().pixelsOf(0, route.wiring().dataSwap()) + " pixels"));
            }
        } else if (bus.link() instanceof EdpLink edp) {
            facts.add(fact("Hot-plug", hotPlug(edp, route.wiring().hotPlug())));
        }
        return Parts.card("Link", facts);
    }

    private static String hotPlug(EdpLink link, @Nullable HotPlug wired) {
        if (!link.hotPlug() || wired instanceof HotPlug.Unwired) {
            return "forced";
        }
        return wired instanceof HotPlug.OnGpio line ? line.gpio().pin().toString() : "the controller's own pin";
    }

    /** In the order of time, as on an oscilloscope. */
    private static Html bitMapping(LvdsLink link) {
        List<String> headings = new ArrayList<>(List.of("Pair"));
        IntStream.rangeClosed(1, LvdsBits.SLOTS).forEach(slot -> headings.add(Integer.toString(slot)));
        List<Html> rows = new ArrayList<>();
        for (List<String> pair : LvdsBits.of(link)) {
            Html row = tag("tr", tag("td", "Y" + rows.size()));
            for (int slot = LvdsBits.SLOTS - 1; slot >= 0; slot--) {
                String bit = pair.get(slot);
                row.add(tag(
                        bit.matches("[RGB]\\d")
                                ? "td.bit-" + bit.substring(0, 1).toLowerCase(Locale.ROOT)
                                : "td",
                        bit));
            }
            rows.add(row);
        }
        boolean topSix = link.mapping() == LvdsLink.Mapping.JEIDA && link.bits() == 18;
        return Parts.card(
                "Bit mapping: " + link.mapping() + ", " + link.bits() + " bits",
                Parts.table("bits", headings, rows),
                Parts.note("This is one clock period, with the first bit on the left. Bit 0 is the least significant"
                        + (topSix ? " of eight bits, so a datasheet may number bits 2 to 7 as 0 to 5." : ".")));
    }
}
