package org.rk.dsi.core.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rk.dsi.core.base.Claims;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Feed;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.write.DeviceTree;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.core.tree.write.Value;

/** The changes to a base's own nodes that have been decided so far, with their effects. */
final class Switchboard {
    final Platform platform;
    final DisplayNodes display;
    final List<Effect> effects = new ArrayList<>();
    /** The panels and bridges that lose their output, each with the route that takes their place. */
    final Map<Node, Wish> retired = new LinkedHashMap<>();

    /** The outputs that give up their old panels: those of the routes, and second links that go off. */
    final Set<Node> released = new HashSet<>();

    private final Map<Node, NodeChange> changes = new LinkedHashMap<>();
    private final Map<Node, Boolean> turned = new HashMap<>();

    Switchboard(Platform platform) {
        this.platform = platform;
        this.display = platform.display();
    }

    NodeChange change(Node node) {
        return changes.computeIfAbsent(node, key -> new NodeChange(node.path()));
    }

    /** The first word on a node counts. One that is on for want of a status needs no change to stay so. */
    void turn(Node node, boolean on) {
        if (turned.putIfAbsent(node, on) == null && (!on || node.has("status"))) {
            change(node).enabled(on);
        }
    }

    /** With the disabled nodes around it. */
    void turnOn(Node node) {
        turn(node, true);
        for (Node around = node.parent(); around != null; around = around.parent()) {
            if (!around.isEnabled()) {
                turn(around, true);
            }
        }
    }

    void turnOff(Node node) {
        if (node.isEnabled()) {
            turn(node, false);
        }
    }

    boolean isLive(Node node) {
        Node parent = node.parent();
        return turned.getOrDefault(node, node.isEnabled()) && (parent == null || isLive(parent));
    }

    List<OutputNode> liveOutputs() {
        return display.outputs().stream()
                .filter(output -> isLive(output.node()))
                .toList();
    }

    /** The ports that can feed an output now. */
    List<VideoPort> portsOf(OutputNode output) {
        return output.feeds().stream()
                .filter(feed -> isLive(feed.input()) && isLive(feed.port().controller()))
                .map(Feed::port)
                .distinct()
                .toList();
    }

    Map<Node, List<VideoPort>> lit(Function<OutputNode, List<VideoPort>> ports) {
        return liveOutputs().stream().collect(Collectors.toMap(OutputNode::node, ports, (first, again) -> first));
    }

    Set<VideoPort> portsInUse() {
        return liveOutputs().stream()
                .flatMap(output -> portsOf(output).stream())
                .collect(Collectors.toSet());
    }

    /** Switches on a port's controller, its MMU and the subsystem. */
    void power(VideoPort port) {
        display.subsystem().ifPresent(this::turnOn);
        turnOn(port.controller());
        display.tree().targets(port.controller(), "iommus", "#iommu-cells").forEach(this::turnOn);
    }

    /** Leaves an output one port, and takes its logo along. */
    void move(OutputNode output, Feed feed) {
        power(feed.port());
        output.feeds().forEach(each -> turn(each.input(), each == feed));
        leadLogo(output, feed);
    }

    void leadLogo(OutputNode output, Feed feed) {
        display.logoRoutesOf(output).stream()
                .filter(route -> isLive(route) && !display.portOfLogo(route).equals(Optional.of(feed.port())))
                .forEach(route -> connect(route, feed));
    }

    void connect(Node logoRoute, Feed feed) {
        change(logoRoute)
                .unset("connect")
                .set("connect", Value.reference(feed.portEnd().path()));
    }

    /** Switches an output off with all that only it served, and returns that in words. */
    String switchOff(OutputNode output, Wish wish) {
        List<Object> parts = new ArrayList<>(List.of(output));
        List<Node> devices = retire(output, wish);
        turn(output.node(), false);
        // U-Boot and the kernel keep planes for a port with an enabled input, even a disabled output's.
        output.feeds().forEach(feed -> turnOff(feed.input()));
        devices.forEach(device -> parts.add((DisplayNodes.isPanel(device)
                        ? "its panel "
                        : device.string("compatible").endsWith("-connector") ? "its connector " : "its bridge ")
                + device));
        for (Node route : display.logoRoutesOf(output)) {
            if (route.isEnabled()) {
                turn(route, false);
                parts.add("its logo route");
            }
        }
        return Words.and(parts) + (parts.size() == 1 ? " is" : " are") + " disabled";
    }

    /** Takes an output's panel from it, or its bridge and what lies behind that. Returns those that were enabled. */
    List<Node> retire(OutputNode output, Wish wish) {
        List<Node> devices = new ArrayList<>(display.sinksOf(output));
        Predicate<Node> isKept = device -> wish.kept().stream().anyMatch(label -> platform.node(label) == device);
        devices.removeIf(isKept);
        devices.removeIf(sink -> !sink.isIn(output.node()) && servesAnother(sink, output));
        for (int at = 0; at < devices.size(); at++) {
            Graph.endpointsOf(devices.get(at)).stream()
                    .map(endpoint -> Graph.deviceBehind(display.tree(), endpoint))
                    .filter(next ->
                            next != null && next.has("compatible") && !devices.contains(next) && !isKept.test(next))
                    .filter(next -> display.outputs().stream().noneMatch(any -> any.node() == next)
                            && !servesAnother(next, output))
                    .filter(next -> DisplayNodes.isPanel(next) || leadsToPanel(next))
                    .forEach(devices::add);
        }
        devices.forEach(device -> retired.putIfAbsent(device, wish));
        List<Node> enabled = devices.stream().filter(Node::isEnabled).toList();
        // A device under a host that goes off needs no switch of its own.
        enabled.stream()
                .filter(device -> !device.isIn(output.node())
                        || wish.hosts().stream()
                                .anyMatch(host -> platform.output(host).equals(Optional.of(output))))
                .forEach(this::turnOff);
        return enabled;
    }

    /** A chip with a camera's input too is linked to more than displays. */
    private boolean leadsToPanel(Node device) {
        return Graph.endpointsOf(device).stream()
                .map(endpoint -> Graph.deviceBehind(display.tree(), endpoint))
                .anyMatch(next -> next != null && DisplayNodes.isPanel(next));
    }

    private boolean servesAnother(Node device, OutputNode output) {
        return liveOutputs().stream()
                .anyMatch(other -> other.node() != output.node()
                        && !released.contains(other.node())
                        && display.sinksOf(other).contains(device));
    }

    /** The groups of the outputs, the old panels and an earlier run's parts are replaced, and so do not count. */
    Set<Pin> groupedPins() {
        return display.tree().nodes().stream()
                .filter(node -> node.has("pinctrl-0")
                        && isLive(node)
                        && !retired.containsKey(node)
                        && !released.contains(node)
                        && !node.name().startsWith("rkdsi-"))
                .flatMap(node -> display.tree().targets(node, "pinctrl-0", "").stream())
                .flatMap(group -> Claims.pinsOf(group).stream())
                .collect(Collectors.toSet());
    }

    DeviceTree toTree() {
        return new DeviceTree(List.of(), List.copyOf(changes.values()));
    }
}
