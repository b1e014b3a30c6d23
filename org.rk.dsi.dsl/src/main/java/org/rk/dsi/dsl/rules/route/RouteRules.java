package org.rk.dsi.dsl.rules.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.Connections;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the SoC connects each route's hops, and whether two routes want the same one. */
public final class RouteRules {
    private static final List<String> PLACEMENT = List.of(
            WiringKeys.HALF.word(),
            WiringKeys.PRIMARY.word(),
            WiringKeys.SHARED.word(),
            WiringKeys.CLOCK_PARENT.word());

    private static final List<String> HANDOVER =
            List.of(WiringKeys.LOGO.word(), WiringKeys.PRIMARY.word(), WiringKeys.CLOCK_PARENT.word());

    private final Reporter reporter;
    private final BoardSource board;
    private final List<RouteSource> placed = new ArrayList<>();

    public RouteRules(Reporter reporter, BoardSource board) {
        this.reporter = reporter;
        this.board = board;
    }

    public void check() {
        Map<String, RouteSource> users = new HashMap<>();
        for (RouteSource route : board.routes()) {
            Connection connection = route.connection();
            if (connection != null
                    && (route.monitor() != null ? checkReservation(route, connection) : checkHops(route, connection))) {
                checkConflict(route, connection, users);
            }
        }
        for (RouteSource route : board.routes()) {
            if (route.connection() == null) {
                reportUnconnected(route, users);
            }
        }
        placed.forEach(this::checkHelperPort);
    }

    private void checkHelperPort(RouteSource route) {
        String port = Objects.requireNonNull(route.connection()).port().name();
        for (RouteSource wide : placed) {
            Connection connection = Objects.requireNonNull(wide.connection());
            if (wide.helperPort(connection).filter(port::equals).isPresent()) {
                String owner = connection.port().name();
                int most = Objects.requireNonNull(connection.port().splice()).overWidth();
                String message = usedBy(port, wide) + "; " + owner + " of the "
                        + route.soc().title() + " also uses that port when its picture is more than " + most
                        + " pixels wide";
                offer(
                        reporter.report(Rule.ROUTE_CONFLICT, route.spanOf(port), message)
                                .related(wide.spanOf(owner), "the wide picture"),
                        route);
                return;
            }
        }
    }

    private void reportUnconnected(RouteSource route, Map<String, RouteSource> users) {
        Soc soc = route.soc();
        String first = route.stages().get(0).get(0);
        List<Output> hosts = route.monitor() != null
                ? List.of(route.monitor())
                : route.stages().stream()
                        .flatMap(List::stream)
                        .map(soc.outputs()::get)
                        .filter(Objects::nonNull)
                        .toList();
        if (!soc.ports().containsKey(first) || route.stages().get(0).size() > 1) {
            invalid(
                    route,
                    route.spanOf(first),
                    "a route must start at one video port of the " + soc.title() + ": "
                            + Words.or(soc.ports().keySet()));
        } else if (hosts.isEmpty()) {
            invalid(route, route.hopsSpan(), "this route has no output between its port and its panel");
        } else if (hosts.get(0).ports().contains(first)) {
            String names = hosts.stream().map(Output::name).collect(Collectors.joining(" + "));
            invalid(
                    route,
                    route.spanOf(hosts.get(0).name()),
                    "the " + soc.title() + " cannot drive one panel from " + names);
        } else {
            String unfed = "on the " + soc.title() + ", " + hosts.get(0).name() + " can be connected only to "
                    + Words.or(hosts.get(0).ports()) + ", not to " + first;
            RouteSource user = route.monitor() == null ? null : users.get(first);
            if (user == null) {
                invalid(route, route.spanOf(first), unfed);
            } else {
                offer(
                        reporter.report(
                                Rule.ROUTE_CONFLICT, route.spanOf(first), usedBy(first, user) + "; also, " + unfed),
                        route);
            }
        }
    }

    private boolean checkReservation(RouteSource route, Connection connection) {
        for (Entry entry : route.settings().entries()) {
            if (entry instanceof Setting setting
                    && route.settings().find(setting).isPresent()
                    && !(route.handover() == null ? PLACEMENT : HANDOVER).contains(setting.getKey())) {
                reporter.report(
                                Rule.MISPLACED_SETTING,
                                Syntax.header(entry),
                                (route.handover() == null
                                                ? "a route to "
                                                        + connection
                                                                .hosts()
                                                                .get(0)
                                                                .name() + " only reserves its port"
                                                : "a route that ends at a bridge of the base device tree does not"
                                                        + " configure that bridge or its panel")
                                        + ", so '" + setting.getKey() + "' would have no effect")
                        .fix("Remove it", Edits.remove(entry));
            }
        }
        if (route.stages().size() > 1) {
            invalid(
                    route,
                    route.hopsSpan(),
                    "a route to " + connection.hosts().get(0).name()
                            + " must have only a video port before that output");
        }
        return route.stages().size() == 1;
    }

    /** Returns whether the route's connection is the one that the user means. */
    private boolean checkHops(RouteSource route, Connection connection) {
        PanelSource panel = route.feed();
        PanelInterface link = panel == null ? null : panel.link();
        if (panel == null || link == null) {
            return true;
        }
        Output host = connection.hosts().get(0);
        if (host.kind() != link.kind() || !connection.hosts().equals(route.soc().hostsFrom(host, link.links()))) {
            String problem = host.kind() != link.kind()
                    ? sinkOf(route, panel) + " uses " + link.kind().title() + ", but " + host.name() + " is "
                            + host.kind().title()
                    : sinkOf(route, panel) + " has "
                            + Words.count(link.links(), link instanceof LvdsLink ? "channel" : "link")
                            + ", but this route has " + connection.hosts().size();
            String none = Connection.all(route.soc(), link.kind(), link.links()).isEmpty()
                    ? "; the " + route.soc().title() + " has no such route on kernel "
                            + route.soc().kernel().version()
                    : "";
            invalid(route, route.spanOf(host.name()), problem + none)
                    .related(
                            Objects.requireNonNull(panel.linkSettings())
                                    .spanOf(link instanceof LvdsLink ? BusKeys.CHANNELS : DsiKeys.LINKS),
                            "the panel's interface");
            return false;
        }
        boolean namesEncoder = route.namesAny(route.soc().encoders().keySet());
        boolean namesPhy = route.namesAny(route.soc().phys().keySet());
        boolean compressed = panel.isCompressionKnown() || route.chain() != null ? panel.dsc() != null : namesEncoder;
        if (!route.stages().equals(connection.stages(namesEncoder, namesPhy))) {
            Set<String> own = Set.copyOf(connection.resources());
            Span span = route.stages().stream()
                    .flatMap(List::stream)
                    .filter(hop -> !own.contains(hop))
                    .findFirst()
                    .map(route::spanOf)
                    .orElse(route.hopsSpan());
            Edit right = route.rewrite(connection, compressed);
            reporter.report(
                            Rule.ROUTE_INVALID,
                            span,
                            "on the " + route.soc().title() + ", the route through " + host.name() + " must be "
                                    + connection.text(compressed, true))
                    .fix("Route through " + right.text(), right);
        } else if (compressed != namesEncoder && !panel.isBus()) {
            reportEncoderHop(route, connection, panel, compressed);
        }
        return true;
    }

    private static String sinkOf(RouteSource route, PanelSource panel) {
        return route.bridges().isEmpty()
                ? "panel '" + panel.name() + "'"
                : route.bridges().get(0).title();
    }

    private void reportEncoderHop(RouteSource route, Connection connection, PanelSource panel, boolean compressed) {
        Span host = route.spanOf(connection.hosts().get(0).name());
        String name = "panel '" + panel.name() + "'";
        if (connection.encoders().size() < connection.hosts().size()) {
            reporter.report(
                            Rule.DSC_ROUTE,
                            host,
                            name + " needs DSC, but " + host.text() + " of the "
                                    + route.soc().titleOnKernel() + " has no DSC encoder")
                    .related(panel.settings().spanOf(PanelKeys.DSC), "the panel's dsc block");
        } else if (compressed) {
            reporter.report(
                            Rule.DSC_ROUTE,
                            host,
                            name + " has a dsc block, but the route does not include a DSC encoder")
                    .related(panel.settings().spanOf(PanelKeys.DSC), "the panel's dsc block")
                    .safeFix("Add the DSC encoder to the route", route.rewrite(connection, true));
        } else {
            Span encoder = route.spanOf(connection.encoders().get(0).name());
            reporter.report(
                            Rule.DSC_ROUTE,
                            encoder,
                            "the route passes through " + encoder.text() + ", but " + name + " has no dsc block")
                    .related(panel.settings().header(), "the panel")
                    .safeFix("Remove the DSC encoder from the route", route.rewrite(connection, false));
        }
    }

    private void checkConflict(RouteSource route, Connection connection, Map<String, RouteSource> users) {
        String port = connection.port().name();
        boolean sharesPort = placed.stream()
                .filter(other -> other.stages().get(0).contains(port))
                .allMatch(other -> PlacementRules.mayShare(route, other));
        // The host comes before its encoder and PHY, which it implies.
        Stream<String> named = connection.stages(false, false).stream().flatMap(List::stream);
        Optional<String> shared = Stream.concat(named, connection.resources().stream())
                .filter(hop -> users.containsKey(hop) && !(sharesPort && hop.equals(port)))
                .findFirst();
        if (shared.isEmpty()) {
            connection.resources().forEach(hop -> users.putIfAbsent(hop, route));
            placed.add(route);
            return;
        }
        RouteSource first = Objects.requireNonNull(users.get(shared.get()));
        Reporter.Draft draft = reporter.report(
                        Rule.ROUTE_CONFLICT, route.spanOf(shared.get()), usedBy(shared.get(), first))
                .related(first.spanOf(shared.get()), "also used here");
        // A monitor moves more easily than a panel, whose clock was chosen for its port.
        for (RouteSource moved : first.monitor() != null ? List.of(first, route) : List.of(route, first)) {
            Connections.usable(board, moved).stream().limit(2).forEach(other -> Connections.offer(draft, moved, other));
        }
    }

    private static String usedBy(String hop, RouteSource user) {
        return hop + " is already used for " + user.lastNameSpan().text() + " on line "
                + user.header().line() + ", and can drive only one display";
    }

    private Reporter.Draft invalid(RouteSource route, Span span, String message) {
        return offer(reporter.report(Rule.ROUTE_INVALID, span, message), route);
    }

    private Reporter.Draft offer(Reporter.Draft draft, RouteSource route) {
        Connections.usable(board, route).forEach(connection -> Connections.offer(draft, route, connection));
        return draft;
    }
}
