package org.rk.dsi.core.boot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Planes;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** The boot of a kernel with DRM, where all enabled outputs bind together or none does. */
final class DrmBoot {
    private static final String DUAL = "rockchip,dual-channel";
    private static final List<String> PAIRING = List.of(DUAL, "dual-channel", "split-mode", "rockchip,split-mode");
    private static final int LANES_OF_A_HOST = 4;

    private final DisplayNodes display;
    private final Tree tree;
    private final Drivers drivers;
    private final BridgeFaults bridges;
    private final List<OutputNode> enabled;

    DrmBoot(DisplayNodes display, @Nullable Kernel kernel) {
        this.display = display;
        this.tree = display.tree();
        this.drivers = Drivers.of(kernel);
        this.bridges = new BridgeFaults(tree, kernel);
        this.enabled = display.outputs().stream()
                .filter(output ->
                        output.node().isLive() && display.usersAsPhy(output).isEmpty())
                .toList();
    }

    /** The output that another takes as its second link, whether that one is enabled or not. */
    static Optional<OutputNode> secondLinkOf(DisplayNodes display, Drivers drivers, OutputNode output) {
        Node node = output.node();
        if (output.kind() == InterfaceKind.DSI
                && !drivers.dualChannelIsFlag()
                && !node.cells(DUAL).isEmpty()) {
            return Optional.ofNullable(display.tree().target(node, DUAL)).flatMap(display::outputAround);
        }
        boolean pairs = output.kind() == InterfaceKind.DSI
                ? node.has(DUAL) && output.index() == 0
                : PAIRING.stream().anyMatch(node::has);
        return pairs ? display.output(output.family(), 1 - output.index()) : Optional.empty();
    }

    Boot run() {
        List<Boot.State> states = enabled.stream().map(this::stateOf).toList();
        Optional<Fault> common = display.subsystem().flatMap(Suppliers::disabled);
        Optional<Fault> blocker = states.stream()
                .filter(Boot.State::stopsAll)
                .map(Boot.State::fault)
                .findFirst();
        List<Boot.State> bound = new ArrayList<>();
        for (Boot.State state : states) {
            Node node = state.output().node();
            Optional<Fault> cause = state.fault() != null ? Optional.empty() : common.or(() -> blocker);
            String message = common.isPresent()
                    ? node + " is not started"
                    : node + " cannot start, because the kernel starts all enabled outputs together or none";
            bound.add(cause.map(Fault.at(Fault.Kind.WAITS, node, "", message)::because)
                    .map(state::with)
                    .orElse(state));
        }
        return new Boot(display, bound, sharedPorts(states));
    }

    private Boot.State stateOf(OutputNode output) {
        OutputNode leader = enabled.stream()
                .filter(other -> other != output && secondLink(other).equals(Optional.of(output)))
                .filter(other ->
                        other.index() < output.index() || secondLink(output).isEmpty())
                .findFirst()
                .orElse(null);
        List<VideoPort> ports =
                portsOf(output).stream().filter(port -> faultOf(port).isEmpty()).toList();
        if (leader != null) {
            Optional<Fault> fault = phyFault(output);
            return new Boot.State(output, null, leader, ports, fault.orElse(null), false);
        }
        Node sink = sinkOf(output);
        Optional<Fault> binding =
                output.kind() == InterfaceKind.MONITOR ? Optional.empty() : bindingFault(output, sink);
        Optional<Fault> input = ports.isEmpty() ? inputFault(output) : Optional.empty();
        boolean waitsForInput =
                output.family().equals("hdmi") || output.kind() == InterfaceKind.DSI && drivers.waitsForInput();
        Optional<Fault> fault =
                binding.or(() -> input).or(() -> phyFault(output)).or(() -> linkFault(output, sink));
        // A DSI host takes its PHY as optional, and binds without it.
        boolean stopsAll = binding.isPresent()
                || input.isPresent() && waitsForInput
                || phyFault(output).isPresent() && output.kind() != InterfaceKind.DSI;
        return new Boot.State(output, sink, null, ports, fault.orElse(null), stopsAll);
    }

    private List<VideoPort> portsOf(OutputNode output) {
        return drivers.ignoresLinkStatus() ? output.linkedPorts() : output.ports();
    }

    private Optional<OutputNode> secondLink(OutputNode output) {
        return secondLinkOf(display, drivers, output);
    }

    /** The first endpoint counts, but where a driver goes through them all. */
    private @Nullable Node sinkOf(OutputNode output) {
        if (drivers.needsDsiLink() || output.kind() == InterfaceKind.EDP) {
            Node linked = output.exits().isEmpty()
                    ? null
                    : Graph.deviceBehind(tree, output.exits().get(0));
            boolean mayLinkElsewhere = linked == null && !tree.isSelfContained();
            return mayLinkElsewhere ? firstEnabled(output.children()) : linked;
        }
        List<Node> sinks = new ArrayList<>(output.children());
        sinks.addAll(display.sinksOf(output));
        return firstEnabled(sinks);
    }

    private static @Nullable Node firstEnabled(List<Node> nodes) {
        return nodes.stream().min(Comparator.comparing(node -> !node.isLive())).orElse(null);
    }

    private Optional<Fault> bindingFault(OutputNode output, @Nullable Node sink) {
        Node node = output.node();
        Optional<Fault> second = secondLink(output)
                .flatMap(other -> Suppliers.disabled(other.node()))
                .map(Fault.at(Fault.Kind.SECOND_LINK, node, DUAL, node + " waits for its second link")::because);
        return second.or(() -> Suppliers.faultOf(tree, node)).or(() -> panelFault(output, sink));
    }

    private Optional<Fault> panelFault(OutputNode output, @Nullable Node sink) {
        Node node = output.node();
        // An eDP controller with no panel serves a monitor.
        boolean optional =
                output.kind() == InterfaceKind.EDP && (sink == null || !sink.isEnabled() && drivers.needsDsiLink());
        if (optional || sink == null && !tree.isSelfContained()) {
            return Optional.empty();
        } else if (sink == null) {
            Node unlinked = firstEnabled(output.children());
            String why = unlinked == null || !unlinked.isEnabled()
                    ? ""
                    : ": its ports/port@1 has no endpoint that leads to " + unlinked;
            return Optional.of(
                    Fault.at(Fault.Kind.NO_PANEL, node, "status", node + " is enabled, but finds no panel" + why));
        } else if (!sink.isEnabled()) {
            return Suppliers.disabled(sink)
                    .map(
                            Fault.at(Fault.Kind.NO_PANEL, node, "status", node + " is enabled, but finds no panel")
                                    ::because);
        }
        String part = DisplayNodes.isPanel(sink) ? "panel" : "bridge";
        return deviceFault(output, sink)
                .or(() -> Suppliers.faultOf(tree, sink))
                .or(() -> bridges.behind(node, sink))
                .map(Fault.at(Fault.Kind.WAITS, node, "", node + " waits for its " + part)::because);
    }

    private Optional<Fault> deviceFault(OutputNode output, Node sink) {
        boolean isChild = output.kind() == InterfaceKind.DSI && sink.parent() == output.node();
        String lacks = !tree.isSelfContained() || !isChild
                ? null
                : !sink.has("compatible") ? "compatible" : !sink.has("reg") ? "reg" : null;
        if (lacks != null) {
            return Optional.of(Fault.at(
                    Fault.Kind.NO_PANEL,
                    sink,
                    "",
                    sink + " has no '" + lacks + "' property, so the kernel creates no device for it"));
        }
        boolean astray =
                sink.parent() == tree.root() && sink.strings("compatible").equals(List.of("simple-panel-dsi"));
        return astray
                ? Optional.of(Fault.at(
                        Fault.Kind.NO_PANEL,
                        sink,
                        "compatible",
                        sink + " is a DSI panel, but it is not a child node of a DSI host"))
                : Optional.empty();
    }

    private Optional<Fault> inputFault(OutputNode output) {
        Node node = output.node();
        if (portsOf(output).isEmpty()) {
            boolean known = tree.isSelfContained()
                    && (!output.feeds().isEmpty() || !display.controllers().isEmpty());
            return Optional.of(Fault.at(
                            Fault.Kind.NO_INPUT,
                            node,
                            "status",
                            node + " is enabled, but has no enabled input from a video port"))
                    .filter(fault -> known);
        }
        VideoPort port = portsOf(output).get(0);
        return faultOf(port)
                .map(Fault.at(Fault.Kind.NO_INPUT, node, "", node + " gets no picture from " + port.name())::because);
    }

    private Optional<Fault> faultOf(VideoPort port) {
        return Suppliers.disabled(port.controller()).or(() -> {
            boolean starved = Planes.isLeftOut(display, port)
                    && !(drivers.resharesPlanes()
                            && Planes.of(port.controller())
                                    .filter(planes -> !planes.accepts(Planes.siblingsOf(display, port)))
                                    .isPresent());
            String message = port.name() + " gets no plane, because other video ports have a " + Planes.MASK
                    + " and it has none";
            return starved
                    ? Optional.of(Fault.at(Fault.Kind.NO_PLANES, port.node(), Planes.MASK, message))
                    : Optional.empty();
        });
    }

    private Optional<Fault> phyFault(OutputNode output) {
        Node node = output.node();
        return output.phys().stream()
                .filter(phy -> output.kind() != InterfaceKind.MONITOR)
                .flatMap(phy -> Suppliers.disabled(phy).stream())
                .findFirst()
                .map(Fault.at(Fault.Kind.WAITS, node, "phys", node + " cannot work without its PHY")::because);
    }

    private Optional<Fault> linkFault(OutputNode output, @Nullable Node sink) {
        Optional<OutputNode> second = secondLink(output);
        long lanes = sink == null || output.kind() != InterfaceKind.DSI ? 0 : sink.number("dsi,lanes", 0);
        if (sink != null && lanes > LANES_OF_A_HOST && second.isEmpty() && tree.isSelfContained()) {
            return Optional.of(Fault.at(
                    Fault.Kind.SECOND_LINK,
                    sink,
                    "dsi,lanes",
                    sink + " has " + lanes + " lanes, but " + output + " has no " + DUAL));
        }
        return second.flatMap(this::phyFault);
    }

    private static List<Fault> sharedPorts(List<Boot.State> states) {
        List<Boot.State> bound = states.stream()
                .filter(state -> state.leader() == null && state.ports().size() == 1)
                .filter(state -> Stream.of("rockchip,dual-connector-split", "dual-connector-split")
                        .noneMatch(state.output().node()::has))
                .toList();
        List<Fault> shared = new ArrayList<>();
        for (Boot.State panel : bound) {
            for (Boot.State other : bound) {
                boolean once = other.sink() == null || bound.indexOf(panel) < bound.indexOf(other);
                if (panel.sink() != null
                        && other != panel
                        && once
                        && other.ports().equals(panel.ports())) {
                    VideoPort port = panel.ports().get(0);
                    shared.add(Fault.at(
                            Fault.Kind.PORT_SHARED,
                            other.output().feedFrom(port).orElseThrow().input(),
                            "status",
                            panel.output() + " and " + other.output() + " can both use only " + port.name()
                                    + ", and a video port can output only one timing"));
                }
            }
        }
        return shared;
    }
}
