package org.rk.dsi.dsl.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.Records;
import org.rk.dsi.core.model.Wiring;
import org.rk.dsi.core.plan.Connection;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.BridgeDeclaration;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.RouteStage;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.setting.Settings;

/** Turns a route's hops into a way through the SoC and its bridges. */
final class RouteResolver {
    private final Reporter reporter;
    private final Names names;
    private final Function<PanelDeclaration, PanelSource> panels;
    private final Function<BridgeDeclaration, BridgeSource> bridges;

    RouteResolver(
            Reporter reporter,
            Names names,
            Function<PanelDeclaration, PanelSource> panels,
            Function<BridgeDeclaration, BridgeSource> bridges) {
        this.reporter = reporter;
        this.names = names;
        this.panels = panels;
        this.bridges = bridges;
    }

    @Nullable
    RouteSource resolve(RouteDeclaration declaration, Soc soc, @Nullable Platform base, Settings settings) {
        List<BridgeDeclaration> passed = bridgesOf(declaration, soc);
        List<List<String>> stages = declaration.getStages().stream()
                .limit(declaration.getStages().size() - passed.size())
                .map(stage ->
                        stage.getHops().stream().map(word -> word.getText()).toList())
                .toList();
        if (declaration.getHandover() != null) {
            return handover(declaration, soc, stages, settings);
        }
        String last = Syntax.referenceText(declaration, AstPackage.Literals.ROUTE_DECLARATION__PANEL);
        boolean isPanel =
                !names.candidates(declaration, last, PanelDeclaration.class).isEmpty();
        Output end = isPanel ? null : soc.outputs().get(last);
        Output monitor = end != null && end.kind() == InterfaceKind.MONITOR ? end : null;
        if (stages.isEmpty() || !isPanel && (monitor == null ? isHop(declaration, soc, last) : !passed.isEmpty())) {
            reportShape(declaration, last);
            return null;
        }
        if (!isPanel
                && monitor == null
                && !last.isEmpty()
                && stages.size() == 1
                && soc.ports().containsKey(stages.get(0).get(0))) {
            List<String> monitors = soc.outputs().values().stream()
                    .filter(output -> output.kind() == InterfaceKind.MONITOR)
                    .map(Output::name)
                    .toList();
            reporter.reportUnknown(
                    Rule.UNKNOWN_NAME,
                    Syntax.span(declaration, AstPackage.Literals.ROUTE_DECLARATION__PANEL),
                    "the " + soc.title() + " has no monitor output " + Words.quoted(last),
                    monitors);
            return null;
        }
        PanelDeclaration target = monitor != null
                ? null
                : names.find(declaration, AstPackage.Literals.ROUTE_DECLARATION__PANEL, PanelDeclaration.class);
        PanelSource panel = target == null ? null : panels.apply(target);
        List<BridgeSource> sources = passed.stream().map(bridges).toList();
        Wiring wiring = Target.of(soc.kernel())
                .honoured(new WiringResolver(reporter).resolve(settings, linkOfSoc(sources, panel)));
        if (!checkHopNames(declaration, stages.size(), soc)) {
            return null;
        }
        Connection connection = connection(soc, stages, monitor);
        ChainSource chain = sources.isEmpty() ? null : ChainSource.of(sources, panel, wiring, soc, base);
        PanelSource feed = chain == null ? panel : chain.feed();
        Panel model = feed == null ? null : feed.panel();
        Route route = null;
        if (model != null
                && connection != null
                && Connection.all(soc, model.link().kind(), model.link().links())
                        .contains(connection)) {
            route = new Route(soc, connection.port(), connection.hosts(), model, wiring, settings.remarks());
            if (chain != null) {
                // The two links that change places are the panel's, not the SoC's.
                route = Records.with(
                        route.with(model, Records.with(wiring, "dataSwap", false)), "chain", chain.chain());
            }
        }
        return new RouteSource(declaration, soc, stages, connection, panel, monitor, settings, wiring, route, chain);
    }

    /** The last stages, as far as they name bridges. A hop of the SoC goes before a bridge of its name. */
    private List<BridgeDeclaration> bridgesOf(RouteDeclaration route, Soc soc) {
        List<BridgeDeclaration> found = new ArrayList<>();
        for (int index = route.getStages().size() - 1; index > 0; index--) {
            List<Word> hops = route.getStages().get(index).getHops();
            BridgeDeclaration bridge =
                    hops.size() > 1 || soc.hopNames().contains(hops.get(0).getText())
                            ? null
                            : names.bridge(route, hops.get(0));
            if (bridge == null) {
                break;
            }
            found.add(0, bridge);
        }
        return found;
    }

    private boolean isHop(RouteDeclaration route, Soc soc, String name) {
        return soc.hopNames().contains(name)
                || !names.candidates(route, name, BridgeDeclaration.class).isEmpty();
    }

    private static @Nullable PanelInterface linkOfSoc(List<BridgeSource> passed, @Nullable PanelSource panel) {
        if (passed.isEmpty()) {
            return panel == null ? null : panel.link();
        }
        Bridge first = passed.get(0).bridge();
        return first == null ? null : first.input().link();
    }

    /** A route to a bridge of the base is a reservation of its output, which it also switches on. */
    private @Nullable RouteSource handover(
            RouteDeclaration declaration, Soc soc, List<List<String>> stages, Settings settings) {
        Wiring wiring = new WiringResolver(reporter).resolve(settings, null);
        if (!checkHopNames(declaration, stages.size(), soc)) {
            return null;
        }
        Output host = stages.size() == 2 && stages.get(1).size() == 1
                ? soc.outputs().get(stages.get(1).get(0))
                : null;
        if (host == null
                || host.kind() == InterfaceKind.MONITOR
                || declaration.getStages().size() > 2) {
            reporter.report(
                    Rule.ROUTE_INVALID,
                    Syntax.header(declaration),
                    "a route that ends at a bridge of the base device tree must have a video port and one DSI, eDP,"
                            + " LVDS or RGB output, as in 'route vp3 -> dsi0 -> &my_bridge'");
            return null;
        }
        List<List<String>> port = stages.subList(0, 1);
        return new RouteSource(
                declaration, soc, port, connection(soc, port, host), null, host, settings, wiring, null, null);
    }

    void reportShape(RouteDeclaration declaration, String last) {
        String end = last.isEmpty() ? "" : "; this route ends at '" + last + "'";
        reporter.report(
                declaration.getStages().isEmpty() ? Rule.SYNTAX : Rule.ROUTE_INVALID,
                Syntax.header(declaration),
                "a route must go from a video port to a panel, as in 'route vp3 -> dsi0 -> my_panel'" + end);
    }

    private boolean checkHopNames(RouteDeclaration declaration, int count, Soc soc) {
        int before = reporter.errorCount();
        for (RouteStage stage : declaration.getStages().subList(0, count)) {
            for (Word hop : stage.getHops()) {
                if (hop.getText().startsWith("&")) {
                    reporter.report(
                            Rule.ROUTE_INVALID,
                            Syntax.span(hop),
                            "a label can only be at the end of a route; to route through this chip, declare a bridge"
                                    + " with 'node " + hop.getText() + "', an 'input' and an 'output'");
                } else if (!soc.hopNames().contains(hop.getText()) && isHop(declaration, soc, hop.getText())) {
                    // An unknown name after it has its own finding.
                    if (declaration.getStages().get(count - 1).getHops().stream()
                            .allMatch(later -> isHop(declaration, soc, later.getText()))) {
                        reporter.report(
                                Rule.ROUTE_INVALID,
                                Syntax.span(hop),
                                "a bridge must come after the SoC's output and before the panel, and cannot be joined"
                                        + " with '+'");
                    }
                } else if (!soc.hopNames().contains(hop.getText())) {
                    reporter.reportUnknown(
                            Rule.UNKNOWN_NAME,
                            Syntax.span(hop),
                            "the " + soc.title() + " has no " + Words.quoted(hop.getText())
                                    + onThisKernel(soc, hop.getText()),
                            Stream.concat(
                                            likelyHops(declaration, hop, soc).stream(),
                                            names.all(declaration, BridgeDeclaration.class).stream())
                                    .toList());
                }
            }
        }
        return reporter.errorCount() == before;
    }

    /** Names the kernels that do have a hop, if any. */
    private static String onThisKernel(Soc soc, String hop) {
        List<String> kernels =
                Socs.kernelsWhere(soc.name(), other -> other.hopNames().contains(hop));
        // A base may have narrowed the kernel to a revision that lacks it.
        String own = kernels.contains(soc.kernel().name())
                ? soc.kernel().revision()
                : soc.kernel().name();
        return kernels.isEmpty()
                ? ""
                : " on kernel " + own + ", only on " + (own.equals(soc.kernel().name()) ? "" : "other revisions of ")
                        + Words.and(kernels);
    }

    /** The names that would make a connection in place of an unknown one come first, as they win a tie. */
    private static List<String> likelyHops(RouteDeclaration declaration, Word unknown, Soc soc) {
        List<String> others = declaration.getStages().stream()
                .flatMap(stage -> stage.getHops().stream())
                .filter(hop -> hop != unknown)
                .map(word -> word.getText())
                .toList();
        Stream<String> fitting = Arrays.stream(InterfaceKind.values())
                .flatMap(kind -> Stream.of(1, 2).flatMap(links -> Connection.all(soc, kind, links).stream()))
                .map(Connection::resources)
                .filter(resources -> resources.containsAll(others))
                .flatMap(List::stream)
                .filter(hop -> !others.contains(hop));
        return Stream.concat(fitting, soc.hopNames().stream()).distinct().toList();
    }

    private static @Nullable Connection connection(Soc soc, List<List<String>> stages, @Nullable Output monitor) {
        Port port = stages.get(0).size() == 1 ? soc.ports().get(stages.get(0).get(0)) : null;
        List<Output> hosts = monitor != null
                ? List.of(monitor)
                : stages.stream()
                        .flatMap(List::stream)
                        .map(soc.outputs()::get)
                        .filter(Objects::nonNull)
                        .toList();
        if (port == null || hosts.isEmpty() || !hosts.get(0).ports().contains(port.name())) {
            return null;
        }
        return hosts.equals(soc.hostsFrom(hosts.get(0), hosts.size())) ? new Connection(soc, port, hosts) : null;
    }
}
