package org.rk.dsi.core.importing.rockchip;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.tree.read.Node;

/** Imports a panel that stands behind bridges, with them and its route. */
final class PassageReader {
    private final Reading reading;
    private final RouteReader routes;
    private final Passage way;
    private final BridgeReader bridges;

    PassageReader(Reading reading, RouteReader routes, Passage way) {
        this.reading = reading;
        this.routes = routes;
        this.way = way;
        this.bridges = new BridgeReader(reading, way);
    }

    void read(FoundPanel found, PanelDraft panel) {
        PanelNodes far = new PanelNodes(new FoundPanel(found.node(), found.timings(), outputsOfBridge(found)));
        new PanelReader(reading, far, panel).read();
        // A bridge that is off leaves the panel as dark as an output that is.
        Stream<Host> gates = way.bridges().stream()
                .map(hop -> new Host(way.host().label(), way.host().kind(), hop.device()));
        FoundPanel atHost = new FoundPanel(
                found.node(),
                found.timings(),
                Stream.concat(Stream.of(way.host()), gates).toList());
        RouteDraft route = new RouteDraft(panel);
        String name = reading.tree().isWhole() ? reading.tree().nameOf(way.first()) : null;
        if (hasOwnDriver(found.node()) && name != null && !takesTwoLinks()) {
            route.handover = name;
            route.comments.own.add("The board's device tree keeps " + panel.name
                    + " and its wiring, because the chip's own driver drives it.");
            routes.add(route, atHost, panel, way.host().kind());
            return;
        }
        new WiringReader(reading, far, panel, route).read(null);
        String obstacle = obstacle(found.node());
        if (obstacle != null) {
            routes.addUnroutable(route, atHost, obstacle);
            return;
        }
        PanelNodes near = new PanelNodes(atHost);
        route.bridges.addAll(bridges.read(panel.link, near.hostFields()));
        boolean swapped = route.dataSwap;
        new WiringReader(reading, near, panel, route)
                .readHost(
                        route.bridges.get(0).input,
                        routes.outputOf(atHost, way.host().kind()));
        route.dataSwap = swapped && panel.link instanceof BusDraft;
        routes.add(route, atHost, panel, way.host().kind());
    }

    /** They stand in for the SoC's, so that the panel's interface is read as if they fed it. */
    private List<Host> outputsOfBridge(FoundPanel found) {
        InterfaceKind kind = bridges.kindOfOutput();
        kind = kind != null ? kind : BusReader.kindOf(new FoundPanel(found.node(), found.timings(), List.of()));
        return kind == null
                ? List.of()
                : Collections.nCopies(
                        kind == InterfaceKind.LVDS && bridges.hasTwoChannels() ? 2 : 1, new Host("bridge", kind, null));
    }

    /** Such a panel cannot be written anew for the generic driver: it is a part of a chip, or has an address on a bus. */
    private boolean hasOwnDriver(Node panel) {
        boolean hasAddress = panel.has("reg") && !panel.has("dsi,lanes");
        return way.bridges().isEmpty()
                || hasAddress
                        && panel.strings("compatible").stream().noneMatch(name -> name.startsWith("simple-panel"));
    }

    private boolean takesTwoLinks() {
        Node host = way.host().node();
        return host != null
                && Stream.of("rockchip,dual-channel", "dual-channel").anyMatch(host::has);
    }

    private @Nullable String obstacle(Node panel) {
        if (takesTwoLinks()) {
            return way.host().label()
                    + " feeds a bridge over two links, but a route can have only one link to a bridge";
        } else if (hasOwnDriver(panel)) {
            Node chip = way.bridges().isEmpty() ? panel.parent() : way.first();
            return "it is behind " + chip
                    + ", whose own driver drives it; import the board's complete device tree to get a"
                    + " route to that chip";
        }
        return bridges.obstacle();
    }
}
