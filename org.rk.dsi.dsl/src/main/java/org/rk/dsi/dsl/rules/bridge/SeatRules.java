package org.rk.dsi.dsl.rules.bridge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.Hop;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.Given;

/** Whether each bridge has a place of its own in the board's tree. */
final class SeatRules {
    private SeatRules() {}

    static void check(BoardSource board, List<Stop> stops) {
        Map<Object, Stop> firsts = new HashMap<>();
        for (Stop stop : stops) {
            Bridge.Seat seat = stop.bridge().seat();
            Stop first = firsts.putIfAbsent(
                    seat instanceof Bridge.Unaddressed ? stop.source().declaration() : seat, stop);
            if (first != null) {
                Span other = first.route().spanOf(first.source().name());
                String clash = first.source() == stop.source()
                        ? " is already"
                        : " is at the same address or node as " + first.source().title() + ", which is";
                stop.report(
                                Rule.ROUTE_CONFLICT,
                                stop.source().header(),
                                stop.source().title() + clash + " used by the route on line " + other.line()
                                        + "; one chip can be in only one route")
                        .related(other, "also used here");
            } else if (seat instanceof Bridge.InBase node) {
                Given<String> given =
                        stop.source().settings().all(BridgeKeys.NODE).get(0);
                checkInBase(stop.reporter(), board, node.label(), given.valueSpan());
            } else if (seat instanceof Bridge.OnI2c wired && board.platform() != null) {
                checkAddress(stop, wired, board.platform());
            } else if (seat instanceof Bridge.Unaddressed
                    && stop.index() > 0
                    && stop.bridge().input().link() instanceof DsiLink) {
                stop.report(
                        Rule.BRIDGE_LINK,
                        BridgeKeys.INPUT,
                        stop.source().title() + " is not connected to a DSI host of the SoC, so it needs 'i2c'");
            }
        }
    }

    static void checkHandover(Reporter reporter, BoardSource board, RouteSource route, String label) {
        checkInBase(reporter, board, label, route.lastNameSpan());
    }

    private static void checkInBase(Reporter reporter, BoardSource board, String label, Span span) {
        Platform base = board.platform();
        Node node = base == null ? null : base.node(label);
        if (base == null && board.settings().lacks(BoardKeys.BASE)) {
            reporter.report(
                            Rule.MISSING_SETTING,
                            span,
                            "&" + label + " is a node of the board's device tree, so give that tree with 'base'")
                    .related(board.settings().header(), "the board");
        } else if (base != null && (node == null || !isBridge(base, node))) {
            List<String> bridges = base.tree().nodes().stream()
                    .filter(each -> isBridge(base, each) && each.isLive())
                    .flatMap(each -> Stream.ofNullable(base.tree().nameOf(each)))
                    .map(name -> "&" + name)
                    .toList();
            String problem = node == null
                    ? base.base().name() + " has no node &" + label
                    : "&" + label + " is not a bridge: it has no port node, or it is a part of the SoC";
            reporter.reportUnknown(Rule.BASE_LABEL, span, problem, bridges);
        }
    }

    private static boolean isBridge(Platform base, Node node) {
        boolean underHost = base.display().outputs().stream()
                .anyMatch(output -> output.children().contains(node));
        boolean hasPorts =
                !Graph.endpointsOf(node).isEmpty() || Graph.portOf(node, 0).isPresent();
        return node.has("compatible")
                && (underHost
                        || hasPorts
                                && base.display().outputAround(node).isEmpty()
                                && !base.display().controllers().contains(node));
    }

    /** The bridges that the route's output feeds now are switched off, and give up their addresses. */
    private static void checkAddress(Stop stop, Bridge.OnI2c wired, Platform base) {
        Node bus = base.node(wired.bus());
        List<Node> leaving = oldChain(base, stop.route().connection());
        Optional<Node> holder = Stream.ofNullable(bus)
                .flatMap(found -> found.children().stream())
                .filter(device ->
                        device.isEnabled() && device.number("reg", -1) == wired.address() && !leaving.contains(device))
                .findFirst();
        holder.ifPresent(device -> stop.report(
                Rule.BASE_CONFLICT,
                BridgeKeys.I2C,
                "in " + base.base().name() + ", " + Words.printable(device.toString()) + " already has the address 0x"
                        + Integer.toHexString(wired.address()) + " on &" + wired.bus()
                        + "; if that node is this chip, refer to it with 'node'"));
    }

    private static List<Node> oldChain(Platform base, @Nullable Connection connection) {
        return Stream.ofNullable(connection)
                .flatMap(way -> base.output(way.hosts().get(0)).stream())
                .flatMap(output -> base.display().sinksOf(output).stream()
                        .flatMap(sink -> Hop.chainFrom(base.tree(), output.node(), sink).stream()))
                .map(Hop::device)
                .toList();
    }
}
