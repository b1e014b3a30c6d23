package org.rk.dsi.core.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Feed;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.tree.read.Node;

/** Frees the routes' ports for a kernel that takes every link of the graph as on, whatever its status. */
final class Relinker {
    private final List<StaleLink> cuts = new ArrayList<>();
    private final Switchboard board;
    private final Platform platform;
    private final List<Wish> wishes;
    private final Set<VideoPort> busy = new HashSet<>();

    private Relinker(Switchboard board, List<Wish> wishes) {
        this.board = board;
        this.platform = board.platform;
        this.wishes = wishes;
    }

    static Clearance workOut(Platform platform, List<Wish> all) {
        List<Wish> wishes = all.stream()
                .filter(wish -> platform.port(wish.port()).isPresent())
                .toList();
        List<Wish> withNodes = wishes.stream()
                .filter(wish -> wish.drives()
                        && wish.hosts().stream()
                                .allMatch(host -> platform.output(host).isPresent()))
                .toList();
        Switchboard board = new Switchboard(platform);
        Relinker links = new Relinker(board, wishes);
        for (Wish wish : wishes.stream().filter(Wish::drives).toList()) {
            board.power(platform.port(wish.port()).orElseThrow());
            for (OutputNode host : wish.hosts().stream()
                    .flatMap(each -> platform.output(each).stream())
                    .toList()) {
                board.released.add(host.node());
                board.turnOn(host.node());
                host.phys().forEach(board::turnOn);
                links.freeFromCameras(wish, host);
            }
            if (!Target.of(platform.soc().kernel()).hasNode(wish.host())) {
                links.retireBareBus(wish);
            }
        }
        if (!withNodes.isEmpty()) {
            Rivals rivals = new Rivals(board, withNodes);
            rivals.freePhys();
            withNodes.forEach(wish -> Clearance.unseat(board, wish));
            rivals.dropSpares();
        }
        links.freePorts();
        return new Clearance(
                platform,
                board.toTree(),
                board.effects,
                board.retired,
                board.groupedPins(),
                links.cuts,
                board.lit(links::portsAfterCuts));
    }

    /** RGB straight from a controller has no node, so the tree shows its panel or bridge as the output. */
    private void retireBareBus(Wish wish) {
        for (OutputNode old : board.display.outputs()) {
            if (!old.family().equals("other")) {
                continue;
            }
            board.released.add(old.node());
            board.retired.put(old.node(), wish);
            old.feeds().forEach(feed -> cuts.add(new StaleLink(feed, null)));
            if (old.node().name().startsWith("rkdsi-") || !old.node().isLive()) {
                continue;
            }
            board.turnOff(old.node());
            if (!DisplayNodes.isPanel(old.node())) {
                board.retire(old, wish);
                tell(
                        Effect.Kind.SWITCHED_OFF,
                        wish,
                        wish.host().name() + " now drives the panel directly, so " + old + " is disabled");
            }
        }
    }

    /** The second DSI host of the RK3399 is a camera's PHY too, and can be only one of the two. */
    private void freeFromCameras(Wish wish, OutputNode host) {
        for (Node camera : board.display.usersAsPhy(host)) {
            board.turnOff(camera);
            tell(
                    Effect.Kind.SWITCHED_OFF,
                    wish,
                    host + " is the PHY of " + camera + " in " + platform.base().name() + ", so " + camera
                            + " is disabled");
        }
    }

    private void freePorts() {
        wishes.forEach(wish -> busy.add(portOf(wish)));
        board.liveOutputs().stream()
                .filter(output -> wishOf(output).isEmpty() && !board.released.contains(output.node()))
                .forEach(output -> busy.addAll(livePorts(output)));
        for (OutputNode output : board.display.outputs()) {
            if (board.released.contains(output.node()) && wishOf(output).isEmpty()) {
                continue;
            }
            for (Feed feed : output.feeds()) {
                if (feed.port().isOneOfSeveral()) {
                    settle(output, feed);
                } else if (wishOf(output).isEmpty()
                        && board.isLive(output.node())
                        && livePorts(output).equals(List.of(feed.port()))) {
                    driverOf(feed.port())
                            .ifPresent(
                                    wish -> tell(
                                            Effect.Kind.PORT,
                                            wish,
                                            start(output, feed)
                                                    + "rkdsi does not change that, but a video port can output only one timing"));
                }
            }
        }
        // The driver drops a port whose first endpoint leads to a disabled output.
        board.display.outputs().stream()
                .filter(output -> !board.isLive(output.node()))
                .flatMap(output -> output.feeds().stream())
                .filter(feed -> feed.port().isOneOfSeveral()
                        && busy.contains(feed.port())
                        && cuts.stream().noneMatch(cut -> cut.feed().equals(feed)))
                .forEach(feed -> cuts.add(new StaleLink(feed, null)));
    }

    private void settle(OutputNode output, Feed feed) {
        Wish own = wishOf(output).orElse(null);
        if (own != null && !portOf(own).equals(feed.port()) && (own.drives() || board.isLive(output.node()))) {
            cuts.add(new StaleLink(feed, own.drives() ? null : portOf(own)));
        } else if (own == null && board.isLive(output.node())) {
            driverOf(feed.port())
                    .ifPresent(
                            wish -> tell(Effect.Kind.PORT, wish, start(output, feed) + displace(output, feed, wish)));
        }
    }

    /** A panel's timing was chosen for its port's clock, so only a monitor moves. */
    private String displace(OutputNode output, Feed feed, Wish wish) {
        if (platform.feed(wish.port(), wish.host())
                .filter(old -> old.input().isLive())
                .isPresent()) {
            return "the two outputs already share the port there, and rkdsi does not change that, but a"
                    + " video port can output only one timing";
        }
        VideoPort free = platform.soc().outputs().values().stream()
                .filter(known -> known.kind() == InterfaceKind.MONITOR
                        && platform.output(known).equals(Optional.of(output)))
                .flatMap(known -> known.ports().stream())
                .map(platform.soc().ports()::get)
                .flatMap(port -> platform.port(port).stream())
                .filter(port -> !busy.contains(port))
                .findFirst()
                .orElse(null);
        if (free == null) {
            return "the route needs this port, so " + board.switchOff(output, wish);
        }
        busy.add(free);
        cuts.add(new StaleLink(feed, free));
        return "the route needs this port, so " + output + " is moved to " + free.name();
    }

    private List<VideoPort> portsAfterCuts(OutputNode output) {
        List<VideoPort> ports = new ArrayList<>(livePorts(output));
        for (StaleLink cut : cuts) {
            if (output.feeds().contains(cut.feed())) {
                ports.remove(cut.feed().port());
                Optional.ofNullable(cut.successor()).ifPresent(ports::add);
            }
        }
        return ports;
    }

    private List<VideoPort> livePorts(OutputNode output) {
        return output.linkedPorts().stream()
                .filter(port -> board.isLive(port.controller()))
                .toList();
    }

    private VideoPort portOf(Wish wish) {
        return platform.port(wish.port()).orElseThrow();
    }

    private Optional<Wish> wishOf(OutputNode output) {
        return wishes.stream()
                .filter(wish -> wish.hosts().stream()
                        .anyMatch(host -> platform.output(host).equals(Optional.of(output))))
                .findFirst();
    }

    private Optional<Wish> driverOf(VideoPort port) {
        return wishes.stream()
                .filter(wish -> wish.drives() && portOf(wish).equals(port))
                .findFirst();
    }

    private String start(OutputNode output, Feed feed) {
        return feed.port().name() + " feeds " + output + " in "
                + platform.base().name() + "; ";
    }

    private void tell(Effect.Kind kind, Wish wish, String message) {
        board.effects.add(new Effect(kind, wish, message));
    }
}
