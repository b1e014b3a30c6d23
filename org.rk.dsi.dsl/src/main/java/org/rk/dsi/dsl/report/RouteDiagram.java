package org.rk.dsi.dsl.report;

import static org.rk.dsi.dsl.report.Html.tag;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.Chain;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.Half;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.plan.Sides;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;

/** The hops from video port to panel, side by side, with a box for each link. */
final class RouteDiagram {
    private RouteDiagram() {}

    static Html of(RoutePlan plan) {
        Route route = plan.route();
        DsiPlan dsi = plan.dsi();
        Html stages = tag(
                "ol.route",
                tag(
                        "li",
                        hop(
                                "Video port",
                                route.port().name(),
                                Figures.megahertz(plan.clock().hz() * route.portShare()))));
        Html encoders = tag("li");
        Html hosts = tag("li");
        Html phys = tag("li");
        for (Output host : route.hosts()) {
            hosts.add(
                    hop(host.kind().title() + (dsi == null ? " output" : " host"), host.name(), carried(route, host)));
            if (dsi != null) {
                Pps pps = dsi.encoderPps();
                route.soc()
                        .encoderOf(host)
                        .filter(encoder -> pps != null)
                        .ifPresent(encoder -> encoders.add(hop(
                                "DSC encoder",
                                encoder.name(),
                                Parts.number(dsi.bitsX16() / 16.0, 4) + " bits per pixel")));
                DsiLink link = dsi.link();
                String lanes = Words.count(link.lanes(), link.phy().laneWord()) + " at "
                        + Figures.rate(dsi.rate().actual(), link.phy());
                String name = route.soc().phyOf(host).map(phy -> phy.name()).orElse(host.name());
                phys.add(hop(link.phy().title(), name, lanes));
            }
        }
        if (dsi == null) {
            stages.add(hosts);
        } else {
            stages.add(dsi.encoderPps() == null ? List.of() : List.of(encoders), hosts, phys);
        }
        Chain chain = route.chain();
        for (int index = 0; chain != null && index < chain.bridges().size(); index++) {
            Bridge bridge = chain.bridges().get(index);
            stages.add(tag(
                    "li", hop("Bridge, " + Sides.conversion(chain, index), bridge.name(), Sides.chipAndPlace(bridge))));
        }
        return Parts.card(
                "Route", stages.add(tag("li.end", hop("Panel", route.panel().name(), glass(route.panel())))));
    }

    private static String carried(Route route, Output host) {
        PanelInterface link = route.panel().link();
        List<String> words =
                new ArrayList<>(link instanceof DsiLink dsi ? List.of(dsi.mode().spelling()) : List.of());
        Half half = route.wiring().placement().half();
        if (half != null) {
            words.add(half.spelling() + " half");
        } else if (route.hosts().size() > 1 && link instanceof LvdsLink lvds) {
            words.add(lvds.split()
                            .pixelsOf(
                                    route.hosts().indexOf(host), route.wiring().dataSwap()) + " pixels");
        } else if (route.hosts().size() > 1) {
            words.add(host.equals(route.host()) != route.wiring().dataSwap() ? "left half" : "right half");
        }
        return String.join(", ", words);
    }

    private static String glass(Panel panel) {
        String pixels = Parts.size(
                panel.nativeTiming().horizontal().active(),
                panel.nativeTiming().vertical().active());
        Integer width = panel.widthMm();
        Integer height = panel.heightMm();
        return width == null || height == null ? pixels : pixels + ", " + Parts.size(width, height) + " mm";
    }

    private static Html hop(String kind, String name, String detail) {
        return tag("div", tag("small", kind), tag("strong", name), tag("span", detail));
    }
}
