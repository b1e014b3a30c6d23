package org.rk.dsi.dsl.rules.route;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Half;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.TimingSource;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a board's displays stand to each other as they can: the main one, halves, and monitors on a panel's port. */
public final class PlacementRules {
    private final Reporter reporter;
    private final List<RouteSource> routes;

    public PlacementRules(Reporter reporter, BoardSource board) {
        this.reporter = reporter;
        this.routes = board.routes();
    }

    /** Whether two routes may start at one port. */
    static boolean mayShare(RouteSource one, RouteSource other) {
        if (one.settings().failed(WiringKeys.HALF) || other.settings().failed(WiringKeys.HALF)) {
            return true;
        } else if (half(one) != null || half(other) != null) {
            return half(one) != null && half(other) != null && half(one) != half(other);
        }
        return takesOver(one) && other.monitor() == null || takesOver(other) && one.monitor() == null;
    }

    private static boolean takesOver(RouteSource route) {
        return route.monitor() != null && route.wiring().placement().shared();
    }

    private static @Nullable Half half(RouteSource route) {
        return route.wiring().placement().half();
    }

    public void check() {
        List<RouteSource> primaries = routes.stream()
                .filter(route -> route.wiring().placement().primary())
                .toList();
        primaries.stream()
                .skip(1)
                .forEach(route -> remove(
                                Rule.DUPLICATE_SETTING,
                                route,
                                WiringKeys.PRIMARY,
                                "the route on line " + primaries.get(0).header().line() + " is already the primary one")
                        .related(primaries.get(0).settings().spanOf(WiringKeys.PRIMARY), "first given here"));
        for (RouteSource route : routes) {
            Connection connection = route.connection();
            Half half = half(route);
            if (connection != null && route.wiring().placement().shared()) {
                checkShared(route, connection);
            }
            if (connection != null && half != null && checkOutput(route, connection, half)) {
                checkPartner(route, connection, half);
            }
        }
    }

    private Stream<RouteSource> othersOn(Connection connection, RouteSource route) {
        return routes.stream()
                .filter(other -> other != route
                        && other.stages().get(0).contains(connection.port().name()));
    }

    private void checkShared(RouteSource route, Connection connection) {
        if (route.monitor() == null) {
            remove(
                    Rule.MISPLACED_SETTING,
                    route,
                    WiringKeys.SHARED,
                    "'shared' belongs in the route of the monitor that shares this panel's port");
        } else if (othersOn(connection, route).findAny().isEmpty()) {
            remove(
                    Rule.WIRING_UNUSED,
                    route,
                    WiringKeys.SHARED,
                    "'shared' lets a monitor use a panel's port, but no panel is on "
                            + connection.port().name());
        }
    }

    private boolean checkOutput(RouteSource route, Connection connection, Half half) {
        Output host = connection.hosts().get(0);
        PanelSource panel = route.panel();
        String name = host.name() + " of the " + route.soc().title();
        String problem = null;
        if (host.halves().isEmpty()) {
            List<String> able = Socs.kernelsWhere(
                    route.soc().name(),
                    soc -> !soc.outputs()
                            .getOrDefault(host.name(), host)
                            .halves()
                            .isEmpty());
            problem = "on kernel " + route.soc().kernel().name() + ", " + name
                    + " cannot show one half of a split picture"
                    + (able.isEmpty() ? "" : "; the first kernel that supports this is " + able.get(0));
        } else if (!host.halves().contains(half)) {
            problem = name + " can show only the " + half.other().spelling() + " half of its port's picture";
        } else if (connection.hosts().size() > 1) {
            problem = "the two links of this panel already use both halves of "
                    + connection.port().name();
        } else if (panel != null && panel.dsc() != null) {
            problem = "the port has one DSC setting for both halves, so a panel with DSC cannot show just one half";
        } else if (route.wiring().logo()) {
            remove(
                    Rule.SPLIT_INVALID,
                    route,
                    WiringKeys.LOGO,
                    "U-Boot is not known to split a picture between two connectors, so a route with 'half' cannot"
                            + " show the boot logo");
        }
        if (problem != null) {
            reporter.report(Rule.SPLIT_INVALID, route.settings().spanOf(WiringKeys.HALF), problem);
        }
        return problem == null;
    }

    private void checkPartner(RouteSource route, Connection connection, Half half) {
        RouteSource partner = othersOn(connection, route).findFirst().orElse(null);
        if (partner == null) {
            remove(
                    Rule.SPLIT_INVALID,
                    route,
                    WiringKeys.HALF,
                    "the other half is missing: no route from "
                            + connection.port().name() + " has 'half "
                            + half.other().spelling() + "'");
            return;
        }
        TimingSource own = timingOf(route);
        TimingSource other = timingOf(partner);
        if (half == Half.RIGHT
                && half(partner) == Half.LEFT
                && own != null
                && other != null
                && !isSameScan(own.timing(), other.timing())) {
            reporter.report(
                            Rule.SPLIT_INVALID,
                            route.settings().spanOf(WiringKeys.HALF),
                            "both halves of a port must have the same timing, but the timings of '"
                                    + partner.lastNameSpan().text() + "' and '"
                                    + route.lastNameSpan().text() + "' differ")
                    .related(other.settings().header(), "the left half's timing")
                    .related(own.settings().header(), "the right half's timing");
        }
    }

    private static @Nullable TimingSource timingOf(RouteSource route) {
        return route.panel() == null ? null : route.panel().nativeTiming();
    }

    private static boolean isSameScan(Timing one, Timing other) {
        return one.clockHz() == other.clockHz()
                && one.horizontal().equals(other.horizontal())
                && one.vertical().equals(other.vertical());
    }

    private Reporter.Draft remove(Rule rule, RouteSource route, Key<?> key, String message) {
        Given<?> given = route.settings().all(key).get(0);
        return reporter.report(rule, given.span(), message).fix("Remove it", Edits.remove(given.setting()));
    }
}
