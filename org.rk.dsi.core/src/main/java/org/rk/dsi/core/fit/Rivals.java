package org.rk.dsi.core.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.Feed;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Planes;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.boot.Fault;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.GpioCells;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.write.Merger;

/** Takes from the outputs that a board does not route what its routes need. What the base runs together stays so. */
final class Rivals {
    private static final List<String> SPLIT = List.of("rockchip,dual-connector-split", "dual-connector-split");

    private final Switchboard board;
    private final Platform platform;
    private final DisplayNodes display;
    private final List<Wish> wishes;
    private final List<Wish> driving;
    /** Where a monitor went, by the port that it had to leave. */
    private final Map<VideoPort, VideoPort> moves = new HashMap<>();

    Rivals(Switchboard board, List<Wish> wishes) {
        this.board = board;
        this.platform = board.platform;
        this.display = board.display;
        this.wishes = wishes;
        this.driving = wishes.stream().filter(Wish::drives).toList();
    }

    /** A host that was half of a pair cannot work alone. */
    void partLinks() {
        for (Wish wish : driving) {
            for (OutputNode host : hostsOf(wish)) {
                secondLinkOf(host)
                        .filter(this::isOther)
                        .ifPresent(second -> switchOff(second, wish, second + " was the second link of " + host));
                for (OutputNode leader : others()) {
                    if (secondLinkOf(leader).equals(Optional.of(host))) {
                        board.change(leader.node()).without(List.of("rockchip,dual-channel"));
                        switchOff(leader, wish, leader + " had " + host + " as its second link");
                    }
                }
            }
        }
    }

    void freePhys() {
        for (Wish wish : driving) {
            for (Output host : wish.hosts()) {
                OutputNode own = platform.output(host).orElseThrow();
                if (!own.node().isLive()) {
                    freePhyOf(host, own, wish);
                }
            }
        }
    }

    private void freePhyOf(Output host, OutputNode own, Wish wish) {
        List<OutputNode> known = platform.soc().rivalsOf(host).stream()
                .flatMap(rival -> platform.output(rival).stream())
                .toList();
        for (OutputNode rival : display.outputs()) {
            if (board.released.contains(rival.node())
                    || !known.contains(rival) && Collections.disjoint(rival.phys(), own.phys())) {
                continue;
            }
            if (board.isLive(rival.node())) {
                switchOff(rival, wish, host.name() + " needs the PHY of " + rival);
            }
            // The same block has a second node, whose driver would claim its registers.
            rival.phys().stream()
                    .filter(phy -> board.liveOutputs().stream()
                            .noneMatch(user -> user.phys().contains(phy)))
                    .forEach(board::turnOff);
        }
    }

    void freePorts() {
        Map<VideoPort, Wish> taken = new LinkedHashMap<>();
        for (Wish wish : driving) {
            Stream.of(wish.port(), wish.helper())
                    .filter(Objects::nonNull)
                    .flatMap(port -> platform.port(port).stream())
                    .forEach(port -> taken.putIfAbsent(port, wish));
        }
        for (OutputNode other : others()) {
            boolean isPlaced = wishes.stream().anyMatch(wish -> hostsOf(wish).contains(other));
            boolean isSecondLink = others().stream()
                    .anyMatch(leader -> leader.index() < other.index()
                            && secondLinkOf(leader).equals(Optional.of(other)));
            boolean isSpare = other.kind() != InterfaceKind.MONITOR
                    && other.kind() != InterfaceKind.EDP
                    && display.sinksOf(other).stream().noneMatch(Node::isLive);
            if (!isPlaced && !isSecondLink && !isSpare && board.isLive(other.node())) {
                freePortsOf(other, taken);
            }
        }
    }

    private void freePortsOf(OutputNode other, Map<VideoPort, Wish> taken) {
        List<VideoPort> ports = board.portsOf(other);
        List<VideoPort> left =
                ports.stream().filter(port -> !taken.containsKey(port)).toList();
        for (VideoPort port : ports) {
            Wish wish = taken.get(port);
            if (wish == null || !board.isLive(other.node())) {
                continue;
            }
            Feed feed = other.feeds().stream()
                    .filter(each -> each.isOn() && each.port().equals(port))
                    .findFirst()
                    .orElseThrow();
            String start = port.name() + (ports.size() > 1 ? " can also feed " : " feeds ") + other + " in "
                    + platform.base().name() + ", through " + feed.input() + "; ";
            String outcome;
            if (sharedBefore(wish, port, other, !left.isEmpty())) {
                outcome = "the two outputs already share the port there, and rkdsi does not change that, but a"
                        + " video port can output only one timing";
            } else {
                other.feeds().stream()
                        .filter(each -> each.port().equals(port))
                        .forEach(each -> board.turnOff(each.input()));
                outcome = displace(other, port, wish, taken.keySet());
            }
            board.effects.add(new Effect(Effect.Kind.PORT, wish, start + outcome));
        }
    }

    private boolean sharedBefore(Wish wish, VideoPort port, OutputNode other, boolean hasChoice) {
        OutputNode host = hostsOf(wish).get(0);
        boolean wasHalf = SPLIT.stream().anyMatch(other.node()::has);
        return host.node().isLive()
                && port.controller().isLive()
                && host.ports().contains(port)
                && !wasHalf
                && (hasChoice || host.ports().size() == 1);
    }

    /** Returns what became of the output. */
    private String displace(OutputNode other, VideoPort port, Wish wish, Set<VideoPort> taken) {
        List<VideoPort> left = board.portsOf(other);
        if (!left.isEmpty()) {
            if (display.logoRoutesOf(other).stream()
                    .anyMatch(route -> display.portOfLogo(route).equals(Optional.of(port)))) {
                board.leadLogo(other, other.feedFrom(left.get(0)).orElseThrow());
            }
            return "that input is disabled, and the output keeps "
                    + Words.and(left.stream().map(VideoPort::name).toList());
        }
        // A panel's timing was chosen for its port's clock, so only a monitor moves.
        Optional<Feed> free = other.feeds().stream()
                .filter(feed -> display.sinksOf(other).stream().noneMatch(DisplayNodes::isPanel)
                        && !taken.contains(feed.port()))
                .filter(feed -> feed.port().equals(moves.get(port)) || isFree(feed.port()))
                .findFirst();
        if (free.isEmpty()) {
            return "the route needs this port, so " + switchOffPair(other, wish);
        }
        moves.put(port, free.get().port());
        board.move(other, free.get());
        return "the route needs this port, so " + other + " is moved to "
                + free.get().port().name();
    }

    private boolean isFree(VideoPort port) {
        Set<VideoPort> used = board.portsInUse();
        int most = Planes.of(port.controller())
                .filter(planes -> planes.mirrorsIn(platform.soc().name()))
                .map(planes -> planes.groups().size())
                .orElse(Integer.MAX_VALUE);
        return !used.contains(port)
                && used.size() < most
                && platform.soc().ports().values().stream()
                        .anyMatch(known -> platform.port(known).equals(Optional.of(port)))
                && wishes.stream().noneMatch(wish -> platform.port(wish.port()).equals(Optional.of(port)));
    }

    /** A panel on another output that has the new one's reset or enable pin is the one that it replaces. */
    void freePins() {
        for (Wish wish : driving) {
            OutputNode host = hostsOf(wish).get(0);
            List<Pin> pins = new ArrayList<>(wish.pins());
            if (host.node().isLive()) {
                pins.removeAll(pinsOfPanel(host));
            }
            for (OutputNode other : others()) {
                pinsOfPanel(other).stream()
                        .filter(pins::contains)
                        .findFirst()
                        .filter(pin -> isOther(other))
                        .ifPresent(pin -> switchOff(
                                other, wish, "the panel on " + other + " uses " + pin + ", which the route needs"));
            }
        }
    }

    private List<Pin> pinsOfPanel(OutputNode output) {
        return display.sinksOf(output).stream()
                .filter(sink -> sink.isLive() && DisplayNodes.isPanel(sink))
                .flatMap(panel -> Stream.of("reset-gpios", "enable-gpios").map(panel::cells))
                .filter(cells -> cells.size() > 1)
                .flatMap(cells -> Stream.ofNullable(GpioCells.pin(display.tree(), cells.get(0), cells.get(1))))
                .toList();
    }

    /** An enabled output with no panel or no input keeps all others from binding. */
    void dropSpares() {
        Boot boot = Boot.of(
                Merger.included(platform.tree(), board.toTree()), platform.soc().kernel());
        for (Boot.State state : boot.states()) {
            Fault fault = state.fault();
            OutputNode spare = others().stream()
                    .filter(other ->
                            other.node().path().equals(state.output().node().path()))
                    .findFirst()
                    .orElse(null);
            if (spare != null
                    && fault != null
                    && state.stopsAll()
                    && (fault.kind() == Fault.Kind.NO_PANEL || fault.kind() == Fault.Kind.NO_INPUT)) {
                switchOff(spare, driving.get(0), fault.story() + ". It would keep every display from starting");
            }
        }
    }

    private void switchOff(OutputNode own, Wish wish, String why) {
        // A second link takes its first along, which would wait for it.
        OutputNode output = others().stream()
                .filter(leader -> secondLinkOf(leader).equals(Optional.of(own)))
                .findFirst()
                .orElse(own);
        board.effects.add(new Effect(
                Effect.Kind.SWITCHED_OFF,
                wish,
                "in " + platform.base().name() + ", " + why + ", so " + switchOffPair(output, wish)));
    }

    private String switchOffPair(OutputNode output, Wish wish) {
        Optional<OutputNode> second = secondLinkOf(output).filter(this::isOther);
        second.ifPresent(link -> board.released.add(link.node()));
        String words = board.switchOff(output, wish);
        second.ifPresent(link -> board.switchOff(link, wish));
        return words
                + second.map(link -> ", together with its second link " + link).orElse("");
    }

    private List<OutputNode> hostsOf(Wish wish) {
        return wish.hosts().stream()
                .map(host -> platform.output(host).orElseThrow())
                .toList();
    }

    private Optional<OutputNode> secondLinkOf(OutputNode output) {
        return Boot.secondLinkOf(display, platform.soc().kernel(), output)
                .filter(second -> output.node().isLive());
    }

    private boolean isOther(OutputNode output) {
        return board.isLive(output.node()) && !board.released.contains(output.node());
    }

    private List<OutputNode> others() {
        return display.outputs().stream().filter(this::isOther).toList();
    }
}
