package org.rk.dsi.dsl.rules.base;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rk.dsi.core.base.OutputNode;
import org.rk.dsi.core.base.Planes;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.fit.Clearance;
import org.rk.dsi.core.fit.Effect;
import org.rk.dsi.core.fit.Fitted;
import org.rk.dsi.core.fit.Wish;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.plan.DsiPlan;
import org.rk.dsi.core.plan.RoutePlan;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValuePart;
import org.rk.dsi.core.tree.read.ValueText;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.Connections;

/** What a board's routes do to the displays of its base, and whether its panels are lit in the result. */
final class BaseOutputRules {
    private final Reporter reporter;
    private final BoardSource board;
    private final Platform platform;
    private final String baseName;
    private final Map<Wish, RouteSource> routes;

    BaseOutputRules(Reporter reporter, BoardSource board, Platform platform, Map<Wish, RouteSource> routes) {
        this.reporter = reporter;
        this.board = board;
        this.platform = platform;
        this.baseName = platform.base().name();
        this.routes = routes;
    }

    void checkEffects(Clearance clearance) {
        for (Effect effect : clearance.effects()) {
            Wish wish = effect.wish();
            RouteSource route = Objects.requireNonNull(routes.get(wish));
            Rule rule =
                    switch (effect.kind()) {
                        case PORT -> Rule.BASE_PORT_SHARED;
                        case PLANES -> Rule.BASE_PLANES;
                        case SWITCHED_OFF -> Rule.BASE_SWITCHED_OFF;
                    };
            String hop = rule == Rule.BASE_SWITCHED_OFF
                    ? wish.host().name()
                    : wish.port().name();
            Reporter.Draft draft = reporter.report(rule, route.spanOf(hop), Words.printable(effect.message()));
            if (rule != Rule.BASE_SWITCHED_OFF) {
                Connections.usable(board, route).stream()
                        .filter(other -> other.hosts().equals(wish.hosts())
                                && !other.port().equals(wish.port())
                                && isClear(other))
                        .forEach(other -> Connections.offer(draft, route, other));
            }
        }
    }

    /** Whether a port has planes, and feeds none but the board's own outputs. */
    private boolean isClear(Connection way) {
        List<OutputNode> routed = routes.keySet().stream()
                .filter(Wish::drives)
                .flatMap(wish -> wish.hosts().stream())
                .flatMap(host -> platform.output(host).stream())
                .toList();
        return platform.port(way.port())
                .filter(port -> !Planes.isLeftOut(platform.display(), port))
                .filter(port -> platform.display().outputs().stream()
                        .noneMatch(other -> other.node().isLive()
                                && !routed.contains(other)
                                && other.ports().contains(port)))
                .isPresent();
    }

    void checkResult(Fitted fitted) {
        checkLit(fitted.result());
        fitted.leftovers().forEach(leftover -> report(leftover, fitted.overlay() != null));
        fitted.result().firstUnresolved().ifPresent(this::reportUnresolved);
    }

    private void checkLit(Tree result) {
        Kernel kernel = platform.soc().kernel();
        Boot boot = result.derived(Boot.class, kernel, () -> Boot.of(result, kernel));
        routes.forEach((wish, route) -> {
            String path = platform.output(wish.host())
                    .map(output -> output.node().path())
                    .orElse("");
            boot.display().outputs().stream()
                    .filter(output -> wish.hasPanel() && output.node().path().equals(path))
                    .flatMap(output -> boot.whyDark(output).stream())
                    .forEach(fault -> reporter.report(
                            Rule.BASE_DARK,
                            route.lastNameSpan(),
                            "with " + baseName + ", the panel would stay dark: " + fault.story()
                                    + placeOf(fault.firstCause().place())));
        });
    }

    private static String placeOf(Place place) {
        return place.line() > 0
                ? " (" + new Place(String.valueOf(Path.of(place.file()).getFileName()), place.line()) + ")"
                : "";
    }

    private void reportUnresolved(Property property) {
        ValuePart part = property.parts().stream()
                .filter(ValuePart.Unknown.class::isInstance)
                .findFirst()
                .orElse(null);
        if (platform.tree().firstUnresolved().isEmpty()) {
            reporter.report(
                    Rule.BASE_LABEL,
                    BaseRules.spanOfBase(board),
                    Words.printable(property.name() + " in " + baseName
                            + " refers to a part of the old panel, which the generated device tree deletes"
                            + placeOf(property.place())));
            return;
        }
        String problem = part instanceof ValuePart.Unknown unknown
                ? " needs the value of " + Words.quoted(unknown.text()) + placeOf(unknown.place())
                        + "; give the folder of its header file with 'base-include' or -I"
                : " refers to a node that is not in the device tree" + placeOf(property.place());
        reporter.report(
                Rule.BASE_INCOMPLETE,
                BaseRules.spanOfBase(board),
                Words.printable("no " + board.name() + ".dtb is written, because " + property.name() + " in " + baseName
                        + problem));
    }

    private void report(Fitted.Leftover leftover, boolean hasOverlay) {
        Map.Entry<Wish, RouteSource> owner = routes.entrySet().stream()
                .min(Comparator.comparing(route -> route.getKey().hosts().stream()
                        .flatMap(host -> platform.output(host).stream())
                        .noneMatch(host -> leftover.node().isIn(host.node()))))
                .orElseThrow();
        RouteSource route = owner.getValue();
        Property property = leftover.property();
        Property replacement = leftover.replacement();
        String outcome = !hasOverlay
                ? "no .dtso is written"
                : replacement != null
                        ? "the .dtso sets " + ValueText.shown(platform.tree(), replacement)
                        : leftover.isTiming()
                                ? "the .dtso leaves it next to the native timing"
                                : "with the .dtso it also applies to "
                                        + route.lastNameSpan().text();
        String old = property == null
                ? leftover.node() + " is"
                : leftover.node() + " has " + ValueText.shown(platform.tree(), property);
        Reporter.Draft draft = reporter.report(
                Rule.BASE_LEFTOVER,
                route.spanOf(owner.getKey().host().name()),
                Words.printable(old + " in " + baseName
                        + "; the .dtsi and the .dtb delete it, but an overlay cannot, so " + outcome));
        DsiPlan dsi = replacement == null || route.route() == null
                ? null
                : RoutePlan.of(route.route()).dsi();
        if (dsi != null) {
            String setting = "lane-rate " + Arithmetic.divideUp(dsi.rate().actual(), 1_000_000) + " M"
                    + dsi.link().phy().rateUnit();
            draft.fix("Add '" + setting + "'", Edits.append(route.declaration(), setting));
        }
    }
}
