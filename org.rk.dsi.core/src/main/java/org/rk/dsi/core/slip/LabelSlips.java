package org.rk.dsi.core.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/**
 * Judges an excerpt or an overlay by the vendor's labels. The graph and the {@code phys} that the boot model follows are
 * in the SoC's file, which it does not show.
 */
final class LabelSlips {
    private static final String INPUT = "_in_";

    private final Tree tree;
    private final List<Node> amended;
    private final List<Slip> slips = new ArrayList<>();

    private LabelSlips(Tree tree) {
        this.tree = tree;
        this.amended = tree.nodes().stream()
                .filter(node -> node.parent() == null && node != tree.root() && node.has("status"))
                .toList();
    }

    static List<Slip> of(Boot boot) {
        LabelSlips labels = new LabelSlips(boot.display().tree());
        List<Boot.State> states = boot.states().stream()
                .filter(state -> state.output().node().name().startsWith("&"))
                .toList();
        for (Boot.State state : states) {
            OutputNode output = state.output();
            if (output.kind() != InterfaceKind.MONITOR && output.node().has("status")) {
                labels.phy(output);
                if (state.sink() != null) {
                    labels.inputs(output);
                }
                states.stream()
                        .filter(other -> other.leader() == null && state.leader() == null)
                        .filter(other -> other.output().kind() == InterfaceKind.MONITOR
                                || states.indexOf(other) > states.indexOf(state))
                        .forEach(other -> labels.sharedPort(output, other.output()));
                labels.controller(output);
            }
        }
        return labels.slips;
    }

    /** Which label a kernel uses for the PHY varies, so one that is enabled under any of them will do. */
    private void phy(OutputNode output) {
        String names =
                switch (output.kind()) {
                    case DSI -> "video_phy|mipi_dphy|dsi_dphy|mipi_?dcphy";
                    case EDP -> "edp_phy|hdptxphy";
                    case LVDS -> "video_phy";
                    default -> "";
                };
        List<Node> phys = named("(" + names + ")" + (output.index() == 0 ? "0?" : output.index()));
        if (output.phys().isEmpty() && !phys.isEmpty() && phys.stream().noneMatch(Node::isEnabled)) {
            slips.add(disabled(phys.get(0), output + " cannot work without its PHY"));
        }
    }

    private void controller(OutputNode output) {
        List<String> own = new ArrayList<>(List.of("vop", "vop_mmu"));
        List<Node> inputs = inputsOn(output);
        if (inputs.size() == 1 && portOf(inputs.get(0)).startsWith("vop")) {
            own.add(portOf(inputs.get(0)));
        }
        // The RK3576 has a second controller, which does without the main one.
        boolean elsewhere = inputs.stream().anyMatch(input -> portOf(input).equals("vopl"));
        named(String.join("|", own)).stream()
                .filter(node -> !node.isEnabled() && !(elsewhere && !node.name().equals("&vopl")))
                .forEach(node -> slips.add(disabled(node, output + " gets no picture")));
    }

    private void inputs(OutputNode output) {
        List<Node> inputs = inputsOf(output);
        // One disabled input says nothing, as the other may be enabled in a file that is not shown.
        if (inputs.size() > 1 && inputs.stream().noneMatch(Node::isEnabled)) {
            slips.add(Slip.at(
                    Slip.Kind.NO_INPUT,
                    inputs.get(0),
                    "status",
                    output + " is enabled, but each of its inputs that this file names is disabled",
                    "Enable one input."));
        }
        List<Node> on = inputsOn(output);
        for (Node route : named("route_" + label(output))) {
            String connect = route.cells("connect").stream()
                    .map(tree::labelOf)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            boolean refused = inputs.stream()
                    .anyMatch(input -> !input.isEnabled() && connect.startsWith(portOf(input) + "_out_"));
            if (route.isEnabled() && refused && !on.isEmpty()) {
                slips.add(Slip.at(
                        Slip.Kind.LOGO_ROUTE,
                        route,
                        "connect",
                        "U-Boot starts " + output + " through &" + connect + ", but the kernel may only use "
                                + portOf(on.get(0)),
                        "Set 'connect' to the endpoint of " + portOf(on.get(0)) + "."));
            }
        }
    }

    private void sharedPort(OutputNode panel, OutputNode other) {
        List<Node> mine = inputsOn(panel);
        List<Node> theirs = inputsOn(other);
        boolean split = Stream.of("rockchip,dual-connector-split", "dual-connector-split")
                .anyMatch(panel.node()::has);
        if (!split
                && mine.size() == 1
                && theirs.size() == 1
                && portOf(mine.get(0)).equals(portOf(theirs.get(0)))) {
            List<Node> routes = named("route_(" + label(panel) + "|" + label(other) + ")").stream()
                    .filter(Node::isEnabled)
                    .toList();
            Slip slip = Slip.at(
                            Slip.Kind.PORT_SHARED,
                            theirs.get(0),
                            "status",
                            panel + " and " + other + " are both on " + portOf(mine.get(0))
                                    + ", which can output only one timing"
                                    + (routes.size() == 2 ? ", and U-Boot starts both" : ""),
                            BootSlips.SHARE)
                    .and(Slip.placeOf(mine.get(0), "status"), "");
            for (Node route : routes) {
                slip = slip.and(Slip.placeOf(route, "connect"), "");
            }
            slips.add(slip);
        }
    }

    private static Slip disabled(Node node, String effect) {
        return Slip.at(
                        Slip.Kind.DISABLED,
                        node,
                        "status",
                        node + " is disabled, so " + effect,
                        "Set status = \"okay\" on " + node + ".")
                .certainIf(true);
    }

    private List<Node> inputsOf(OutputNode output) {
        return named(label(output) + INPUT + "(vp\\d|vop[bl]?)");
    }

    private List<Node> inputsOn(OutputNode output) {
        return inputsOf(output).stream().filter(Node::isEnabled).toList();
    }

    private static String portOf(Node input) {
        return input.name().substring(input.name().indexOf(INPUT) + INPUT.length());
    }

    private static String label(OutputNode output) {
        return output.node().name().substring(1);
    }

    private List<Node> named(String labels) {
        return amended.stream()
                .filter(node -> node.name().matches("&(" + labels + ")"))
                .toList();
    }
}
