package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Finds the broken links between an output and its panel. */
final class LinkSlips {
    private final Tree tree;
    private final List<Slip> slips = new ArrayList<>();

    private LinkSlips(Tree tree) {
        this.tree = tree;
    }

    /** @param needsDsiLink false where the kernel finds a DSI panel as its host's child */
    static List<Slip> of(Boot boot, boolean needsDsiLink) {
        LinkSlips links = new LinkSlips(boot.display().tree());
        for (Boot.State state : boot.states()) {
            OutputNode output = state.output();
            if (output.kind() != InterfaceKind.MONITOR && state.leader() == null) {
                boolean needed = needsDsiLink || output.kind() != InterfaceKind.DSI;
                links.strayPorts(output, needed);
                output.exits().forEach(exit -> links.exit(output, exit, needed));
                links.channels(output);
            }
        }
        return links.slips;
    }

    private void strayPorts(OutputNode output, boolean needed) {
        Node host = output.node();
        Node ports = host.child("ports");
        // The SoC's own file gives every output a 'ports' node, whether or not an excerpt shows it.
        boolean hasPorts = ports != null || !host.has("compatible");
        boolean linked = ports != null && output.exits().stream().anyMatch(exit -> exit.has(Graph.REMOTE));
        for (Node port : host.children()) {
            if (hasPorts
                    && port.baseName().equals("port")
                    && !Graph.endpointsOf(port).isEmpty()) {
                String taken = output.kind() == InterfaceKind.DSI && port.has("reg")
                        ? " mistakes it for a DSI device ('modalias failure') and"
                        : "";
                slips.add(Slip.at(
                                Slip.Kind.UNLINKED,
                                port,
                                "",
                                port.name() + " is directly under " + host + ", outside 'ports', so the kernel" + taken
                                        + " does not follow its link",
                                "Move it into the 'ports' node of " + host + ", as port@1 with 'reg = <1>'.")
                        .certainIf(needed && !linked));
            }
        }
        for (Node port : ports == null || linked ? List.<Node>of() : ports.children()) {
            boolean numbered = port.has("reg") || tree.isSelfContained();
            if (port.name().equals("port@1") && numbered && port.number("reg", 0) != 1) {
                slips.add(Slip.at(
                                Slip.Kind.UNLINKED,
                                port,
                                "reg",
                                "port@1 of " + host
                                        + " does not have 'reg = <1>', and the kernel finds a port by 'reg', not by its name",
                                "Give it 'reg = <1>'.")
                        .certainIf(needed));
            }
        }
    }

    private void exit(OutputNode output, Node exit, boolean needed) {
        Node remote = tree.target(exit, Graph.REMOTE);
        if (remote == null || remote.parent() == null || !exit.isEnabled()) {
            return;
        }
        Node back = tree.target(remote, Graph.REMOTE);
        if (remote == exit || !remote.has(Graph.REMOTE) && !remote.children().isEmpty()) {
            slips.add(Slip.at(
                            Slip.Kind.UNLINKED,
                            exit,
                            Graph.REMOTE,
                            "the link from " + output + " leads to " + (remote == exit ? "itself" : remote)
                                    + ", which is not the endpoint of a panel",
                            "Set 'remote-endpoint' to the 'endpoint' node inside the panel's port.")
                    .certainIf(needed));
        } else if (back != exit && (back != null || tree.isSelfContained()) && remote.isLive()) {
            slips.add(Slip.at(
                            Slip.Kind.UNLINKED,
                            remote,
                            Graph.REMOTE,
                            output + " links to " + Graph.deviceOf(remote) + ", but that node's endpoint "
                                    + (back == null ? "does not link back" : "links to " + Graph.deviceOf(back)),
                            "Set 'remote-endpoint' of each of the two endpoints to the other one.")
                    .and(Slip.placeOf(exit, Graph.REMOTE), ""));
        }
        Node linked = Graph.deviceOf(remote);
        for (Node child : output.children()) {
            if (!linked.isEnabled()
                    && child.isEnabled()
                    && exit == output.exits().get(0)) {
                slips.add(Slip.at(
                                Slip.Kind.UNLINKED,
                                exit,
                                Graph.REMOTE,
                                output + " still links to the disabled " + linked + ", and not to " + child,
                                "Set 'remote-endpoint' of this endpoint to the endpoint of " + child + ".")
                        .certainIf(needed));
            }
        }
    }

    private void channels(OutputNode output) {
        List<Node> devices = output.children().stream()
                .filter(child -> child.isEnabled() && child.has("reg") && child.has("compatible"))
                .toList();
        for (int i = 1; i < devices.size(); i++) {
            Node second = devices.get(i);
            devices.subList(0, i).stream()
                    .filter(first -> first.number("reg", -1) == second.number("reg", -2))
                    .findFirst()
                    .ifPresent(first -> slips.add(Slip.at(
                                    Slip.Kind.SAME_CHANNEL,
                                    second,
                                    "reg",
                                    first + " is still enabled under " + output
                                            + " with the same 'reg', so the kernel creates no device for " + second,
                                    "Disable or delete the panel that your board does not have; it often comes from an"
                                            + " evaluation board's file.")
                            .certainIf(true)
                            .and(Slip.placeOf(first, "status"), "")));
        }
    }
}
