package org.rk.dsi.core.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Feed;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.write.DeviceTree;

/**
 * The switches that lead each route's port to its outputs in a base, and take away what stands in their way.
 *
 * @param changes to the base's own nodes, by their paths
 * @param retired the panels and bridges that lose their output, each with the route that takes their place
 * @param groupedPins those that other devices, which stay enabled, have in their pin groups
 * @param lit the outputs that are on after the changes, each with the ports that can feed it
 */
public record Clearance(
        Platform platform,
        DeviceTree changes,
        List<Effect> effects,
        Map<Node, Wish> retired,
        Set<Pin> groupedPins,
        List<StaleLink> cuts,
        Map<Node, List<VideoPort>> lit) {
    private static final Latest<Clearance> LATEST = new Latest<>();

    /** A route whose port or output the base lacks is passed over. */
    public static Clearance of(Platform platform, List<Wish> wishes) {
        return LATEST.get(platform.base(), List.of(platform.soc(), wishes), () -> switch (Target.of(
                        platform.soc().kernel())
                .switching()) {
            case BY_STATUS -> workOut(platform, wishes);
            case BY_LINKS -> Relinker.workOut(platform, wishes);
            case NONE ->
                new Clearance(
                        platform,
                        new DeviceTree(List.of(), List.of()),
                        List.of(),
                        Map.of(),
                        Set.of(),
                        List.of(),
                        Map.of());
        });
    }

    private static Clearance workOut(Platform platform, List<Wish> all) {
        List<Wish> wishes = all.stream()
                .filter(wish -> platform.port(wish.port()).isPresent()
                        && wish.hosts().stream()
                                .allMatch(host -> platform.output(host).isPresent()))
                .toList();
        Switchboard board = new Switchboard(platform);
        if (wishes.stream().anyMatch(Wish::drives)) {
            wishes.stream()
                    .filter(Wish::drives)
                    .forEach(wish -> wish.hosts()
                            .forEach(host -> board.released.add(
                                    platform.output(host).orElseThrow().node())));
            wishes.forEach(wish -> connect(board, wish));
            Rivals rivals = new Rivals(board, wishes);
            rivals.partLinks();
            rivals.freePhys();
            rivals.freePorts();
            rivals.freePins();
            wishes.stream().filter(Wish::hasPanel).forEach(wish -> unseat(board, wish));
            new PlaneShare(board, wishes).run();
            rivals.dropSpares();
        }
        return new Clearance(
                platform,
                board.toTree(),
                board.effects,
                board.retired,
                board.groupedPins(),
                List.of(),
                board.lit(board::portsOf));
    }

    private static void connect(Switchboard board, Wish wish) {
        Platform platform = board.platform;
        VideoPort port = platform.port(wish.port()).orElseThrow();
        if (!wish.drives()) {
            keepFor(
                    board,
                    platform.output(wish.host()).orElseThrow(),
                    port,
                    wish.placement().shared());
            return;
        }
        board.power(port);
        for (Output host : wish.hosts()) {
            OutputNode output = platform.output(host).orElseThrow();
            boolean leads = host.equals(wish.host());
            board.turnOn(output.node());
            output.phys().forEach(board::turnOn);
            // Where a node does not list its PHY, the PHY has the vendor's label.
            platform.soc()
                    .phyOf(host)
                    .filter(phy -> output.phys().isEmpty())
                    .map(phy -> platform.tree().labelled(phy.label()))
                    .ifPresent(board::turnOn);
            if (leads || host.kind() != InterfaceKind.DSI) {
                Feed own = output.feedFrom(port).orElse(null);
                output.feeds().forEach(feed -> board.turn(feed.input(), feed == own));
            } else if (!wasSecondLink(platform, wish)) {
                output.feeds().forEach(feed -> board.turnOff(feed.input()));
            }
            logo(
                    board,
                    host,
                    output,
                    leads && wish.logo() ? output.feedFrom(port).orElse(null) : null);
        }
    }

    private static void logo(Switchboard board, Output host, OutputNode output, @Nullable Feed feed) {
        board.platform
                .logoRoute(host)
                .filter(route -> feed != null || board.display.portOfLogo(route).isEmpty())
                .ifPresent(route -> {
                    board.turn(route, feed != null);
                    Optional.ofNullable(feed).ifPresent(own -> board.connect(route, own));
                });
        board.display.logoRoutesOf(output).forEach(route -> board.turn(route, false));
    }

    /** A monitor that the base has on goes to the port that the board keeps for it. */
    private static void keepFor(Switchboard board, OutputNode monitor, VideoPort port, boolean shared) {
        Feed feed = monitor.feedFrom(port).orElse(null);
        if (feed == null
                || !monitor.node().isLive()
                || monitor.ports().equals(List.of(port)) && port.controller().isLive()) {
            return;
        }
        if (shared) {
            board.turn(feed.input(), true);
        } else {
            board.move(monitor, feed);
        }
    }

    private static boolean wasSecondLink(Platform platform, Wish wish) {
        OutputNode leader = platform.output(wish.host()).orElseThrow();
        return leader.node().isLive()
                && Boot.secondLinkOf(platform.display(), platform.soc().kernel(), leader)
                        .filter(second -> second.node().isLive())
                        .equals(platform.output(wish.hosts().get(wish.hosts().size() - 1)));
    }

    /** An old panel is what a route replaces, but a bridge is worth a word. */
    static void unseat(Switchboard board, Wish wish) {
        for (Output host : wish.hosts()) {
            OutputNode output = board.platform.output(host).orElseThrow();
            boolean leads = host.equals(wish.host());
            if (!leads && host.kind() == InterfaceKind.DSI && wasSecondLink(board.platform, wish)) {
                continue;
            }
            List<Node> devices = board.retire(output, wish);
            boolean lost = leads
                    ? devices.stream().anyMatch(device -> !DisplayNodes.isPanel(device))
                    : !devices.isEmpty() && host.kind() == InterfaceKind.DSI;
            if (lost && output.node().isLive()) {
                String job = leads
                        ? " now drives the panel directly"
                        : " becomes the second link of " + wish.host().name();
                board.effects.add(new Effect(
                        Effect.Kind.SWITCHED_OFF,
                        wish,
                        output + job + ", so " + Words.and(devices) + (devices.size() == 1 ? " is" : " are")
                                + " disabled"));
            }
        }
    }
}
