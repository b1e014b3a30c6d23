package org.rk.dsi.core.fit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rk.dsi.core.base.Planes;
import org.rk.dsi.core.base.VideoPort;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.write.NodeChange;
import org.rk.dsi.core.tree.write.Value;

/** Gives planes to a port that comes into use in a tree whose masks leave it out. */
final class PlaneShare {
    private static final String CURSOR = "cursor-win-id";
    /** The drivers read it as -1. */
    private static final long NO_CURSOR = 0xFFFFFFFFL;

    private record Share(long mask, long primary) {}

    private final Switchboard board;
    private final List<Wish> wishes;
    private final Set<VideoPort> used;
    private final Map<VideoPort, Share> shares = new LinkedHashMap<>();

    PlaneShare(Switchboard board, List<Wish> wishes) {
        this.board = board;
        this.wishes = wishes;
        this.used = board.portsInUse();
    }

    void run() {
        for (VideoPort port : board.display.ports()) {
            shares.put(port, shareOf(port));
        }
        for (VideoPort port : board.display.ports()) {
            Wish wish = wishes.stream()
                    .filter(each -> board.platform.port(each.port()).equals(Optional.of(port)))
                    .findFirst()
                    .orElse(null);
            boolean isNeeded = used.contains(port)
                    && (wish != null
                            || board.liveOutputs().stream()
                                    .anyMatch(output -> board.portsOf(output).equals(List.of(port))
                                            && !output.ports().contains(port)));
            if (isNeeded && Planes.isLeftOut(board.display, port)) {
                Planes.of(port.controller())
                        .ifPresent(planes -> provide(planes, port, wish == null ? wishes.get(0) : wish));
            }
        }
        shares.forEach(this::write);
    }

    private static Share shareOf(VideoPort port) {
        return new Share(Planes.maskOf(port), port.node().number(Planes.PRIMARY, -1));
    }

    private Share share(VideoPort port) {
        return Objects.requireNonNull(shares.get(port));
    }

    private void provide(Planes planes, VideoPort port, Wish wish) {
        List<VideoPort> siblings = Planes.siblingsOf(board.display, port);
        Map<VideoPort, Share> before = new HashMap<>(shares);
        if (planes.mirrorsIn(board.platform.soc().name())) {
            shareMirrors(planes, siblings);
        } else {
            offers(planes, port, siblings).findFirst().ifPresent(share -> {
                siblings.forEach(other -> shares.put(
                        other,
                        new Share(
                                share(other).mask() & ~share.mask(),
                                share(other).primary())));
                shares.put(port, share);
            });
        }
        List<String> donors = siblings.stream()
                .filter(other -> !other.equals(port) && !share(other).equals(before.get(other)))
                .map(other -> other.name()
                        + (share(other).mask() == 0
                                ? " has no plane left"
                                : " keeps " + hex(share(other).mask())))
                .toList();
        if (!share(port).equals(before.get(port))) {
            board.effects.add(new Effect(
                    Effect.Kind.PLANES,
                    wish,
                    port.name() + " has no plane in " + board.platform.base().name() + ", so rkdsi sets its "
                            + Planes.MASK + " to " + hex(share(port).mask())
                            + (donors.isEmpty() ? "" : "; " + Words.and(donors))));
        }
    }

    /** The later groups work only while the first does, so that goes to a panel, which is never unplugged. */
    private void shareMirrors(Planes planes, List<VideoPort> siblings) {
        List<VideoPort> users = siblings.stream()
                .filter(used::contains)
                .sorted(Comparator.comparing(port -> !hasPanel(port)))
                .toList();
        siblings.forEach(port -> shares.put(port, new Share(0, -1)));
        for (int at = 0; at < Math.min(users.size(), planes.groups().size()); at++) {
            Planes.Group group = planes.groups().get(at);
            shares.put(
                    users.get(at),
                    new Share(
                            users.size() == 1 ? planes.all() : group.mask(),
                            group.primaries().get(0)));
        }
    }

    private boolean hasPanel(VideoPort port) {
        return board.liveOutputs().stream()
                .anyMatch(output -> board.portsOf(output).contains(port)
                        && (board.released.contains(output.node())
                                || board.display.sinksOf(output).stream().anyMatch(Node::isLive)));
    }

    /** From the one that costs least: planes that no port in use has, then a whole group, then a single plane. */
    private Stream<Share> offers(Planes planes, VideoPort port, List<VideoPort> siblings) {
        List<Planes.Group> groups =
                planes.groups().stream().filter(group -> group.suits(port)).toList();
        long suitable = groups.stream().mapToLong(Planes.Group::mask).sum();
        List<Integer> primaries =
                groups.stream().flatMap(group -> group.primaries().stream()).toList();
        long unassigned = suitable
                & ~siblings.stream().mapToLong(other -> share(other).mask()).reduce(0, (a, b) -> a | b);
        List<VideoPort> donors = siblings.stream()
                .filter(used::contains)
                .sorted(Comparator.comparing(
                        other -> -Long.bitCount(share(other).mask())))
                .toList();
        Stream<Long> idle = siblings.stream()
                .filter(other -> !used.contains(other))
                .map(other -> share(other).mask() & suitable);
        Stream<Long> grouped = donors.stream()
                .flatMap(donor -> groups.stream()
                        .map(group -> group.mask() & share(donor).mask())
                        .filter(mask -> canSpare(planes, donor, mask)));
        Stream<Long> single = donors.stream()
                .flatMap(donor -> primaries.stream()
                        .map(plane -> 1L << plane & share(donor).mask())
                        .filter(mask -> canSpare(planes, donor, mask)));
        return Stream.of(Stream.of(unassigned), idle, grouped, single)
                .flatMap(Function.identity())
                .flatMap(mask -> primaries.stream()
                        .filter(plane -> has(mask, plane))
                        .limit(1)
                        .map(plane -> new Share(mask, plane)));
    }

    private boolean canSpare(Planes planes, VideoPort donor, long mask) {
        Share own = share(donor);
        return own.primary() >= 0
                ? !has(mask, own.primary())
                : planes.groups().stream()
                        .flatMap(group -> group.primaries().stream())
                        .anyMatch(plane -> has(own.mask() & ~mask, plane));
    }

    private void write(VideoPort port, Share share) {
        if (share.mask() == Planes.maskOf(port) && (share.mask() == 0 || share.equals(shareOf(port)))) {
            return;
        }
        NodeChange change =
                board.change(port.node()).set(Planes.MASK, new Value.Verbatim("<" + hex(share.mask()) + ">"));
        if (share.mask() != 0 && share.primary() >= 0) {
            change.set(Planes.PRIMARY, Value.of(share.primary()));
        }
        if (port.node().has(CURSOR)
                && !has(share.mask() & ~(1L << share.primary()), port.node().number(CURSOR, NO_CURSOR))) {
            change.set(CURSOR, new Value.Verbatim("<" + hex(NO_CURSOR) + ">"));
        }
    }

    private static boolean has(long mask, long plane) {
        return plane >= 0 && plane < Long.SIZE && (mask >> plane & 1) != 0;
    }

    private static String hex(long mask) {
        return "0x" + Long.toHexString(mask);
    }
}
