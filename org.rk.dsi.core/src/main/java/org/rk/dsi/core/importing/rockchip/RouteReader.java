package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.clock.Assignments;
import org.rk.dsi.core.draft.BoardDraft;
import org.rk.dsi.core.draft.BusDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.RouteDraft;
import org.rk.dsi.core.driver.DriverChoices;
import org.rk.dsi.core.model.DriverChoice;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Port;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;

/** Recovers the hops of each panel's route. A route that the tree does not give in full is left as a comment. */
final class RouteReader {
    private final Reading reading;
    private final Origin origin;

    private final BoardDraft board;
    /** The ports, outputs and PHYs that a route has, each with that route's output. */
    private final Map<String, String> taken = new HashMap<>();

    private final Set<Node> ownDrivers = new HashSet<>();

    RouteReader(Reading reading, Origin origin, BoardDraft board) {
        this.reading = reading;
        this.origin = origin;

        this.board = board;
    }

    /** In a whole tree, a route would put the generic driver in the place of one that has the panel's commands. */
    void noteDriver(FoundPanel found, InterfaceKind kind) {
        Node panel = found.node();
        if (kind == InterfaceKind.DSI
                && reading.tree().isSelfContained()
                && DriverChoices.offered(reading.kernel(), kind).contains(DriverChoice.GENERIC)
                && !panel.has(PanelFinder.INIT)
                && panel.strings("compatible").stream().noneMatch(name -> name.contains("simple"))) {
            ownDrivers.add(panel);
        }
    }

    /** The SoC's output that feeds a panel; null if that is not known. */
    @Nullable
    Output outputOf(FoundPanel found, InterfaceKind kind) {
        Host host = found.host();
        Soc soc = reading.soc();
        if (host == null || soc == null || ScreenImport.isNeededBy(soc)) {
            return null;
        }
        return soc.outputs().values().stream()
                .filter(output -> output.kind() == kind
                        && (host.is(output.label()) || host.kind() != kind || host.is(output.name())))
                .findFirst()
                .orElse(null);
    }

    /** Gives the route its stages and adds it to the board. Returns its port, or null if it is only a comment. */
    @Nullable
    Port add(RouteDraft route, FoundPanel found, PanelDraft panel, InterfaceKind kind) {
        Host host = found.host();
        Soc soc = reading.soc();
        Output output = outputOf(found, kind);
        board.routes.add(route);
        if (host == null || soc == null || output == null) {
            route.stages.addAll(List.of(List.of("PORT"), List.of(host == null ? "OUTPUT" : host.label())));
            return leaveOpen(
                    route,
                    found,
                    host == null
                            ? "the file does not connect it to a DSI, eDP, LVDS or RGB output of the SoC, directly"
                                    + " or through bridges"
                            : soc == null
                                    ? origin.whyUnknown()
                                    : "the " + soc.title() + " has no "
                                            + (host.kind() == kind ? "" : kind.title() + " mode of ") + host.label()
                                            + " with kernel " + soc.kernel().version());
        }
        Inputs inputs =
                new Inputs(reading.tree(), output, host.label(), Objects.requireNonNullElse(host.node(), found.node()));
        // Where no status counts, an older SoC's own tree links every controller, and no board switches those links.
        boolean linked = Target.of(soc.kernel()).switching() == Target.Switching.BY_LINKS
                && output.ports().stream()
                        .noneMatch(each -> Objects.requireNonNull(soc.ports().get(each))
                                .nodes()
                                .isEmpty());
        List<String> ports = linked && inputs.ports().isEmpty() ? output.ports() : inputs.ports();
        String port = ports.stream()
                .filter(each -> !taken.containsKey(each))
                .min(Comparator.comparing(this::isAnothersOnlyPort))
                .orElse(ports.isEmpty() ? "PORT" : ports.get(0));
        List<Output> outputs =
                soc.hostsFrom(output, route.bridges.isEmpty() && route.handover == null ? linksOf(panel) : 1);
        List<String> names = (outputs.isEmpty() ? List.of(output) : outputs)
                .stream().map(Output::name).toList();
        route.stages.add(List.of(port));
        if (panel.dsc != null && output.encoder() != null) {
            route.stages.add(outputs.stream()
                    .map(Output::encoder)
                    .filter(Objects::nonNull)
                    .toList());
        }
        route.stages.add(names);
        logo(route, inputs, output, port);
        route.clockParent = clockParent(soc, port);
        List<String> needs = new ArrayList<>(List.of(port));
        needs.addAll(names);
        outputs.stream().map(Output::phy).filter(Objects::nonNull).forEach(needs::add);
        String obstacle = outputs.isEmpty()
                ? "the " + soc.title() + " has no second link for " + output.name() + " with kernel "
                        + soc.kernel().version()
                : obstacle(found, host, ports, needs);
        if (obstacle != null) {
            return leaveOpen(route, found, obstacle);
        }
        needs.forEach(hop -> taken.put(hop, output.name()));
        if (ports.size() > 1) {
            reading.notes()
                    .warning(
                            found.node().place(),
                            "the device tree lets " + Words.and(ports) + " feed " + output.name()
                                    + ", and the driver chooses one; the import uses " + port);
        }
        return soc.ports().get(port);
    }

    /** Where the driver may pick, it leaves another output the one port that this has. */
    private boolean isAnothersOnlyPort(String port) {
        DisplayNodes display = DisplayNodes.of(reading.tree());
        return reading.tree().isSelfContained()
                && display.outputs().stream()
                        .filter(other -> other.node().isLive() && other.ports().size() == 1)
                        .anyMatch(other -> other.ports().get(0).name().equals(port));
    }

    /** Adds a route that the language cannot hold, as a comment. */
    void addUnroutable(RouteDraft route, FoundPanel found, String why) {
        board.routes.add(route);
        route.stages.addAll(List.of(
                List.of("PORT"), List.of(Objects.requireNonNull(found.host()).label()), List.of("BRIDGE")));
        leaveOpen(route, found, why);
    }

    /** Adds a screen's route, which has its stages. It is only a comment if there is an obstacle. */
    void addScreen(RouteDraft route, FoundPanel found, @Nullable String obstacle) {
        String why = board.routes.stream().anyMatch(other -> other.complete) ? "the board has another panel" : obstacle;
        board.routes.add(route);
        if (why != null) {
            leaveOpen(route, found, why);
        }
    }

    /** Keeps the ports of the HDMI and DP outputs that have one to themselves. */
    void reserveMonitors(Soc soc) {
        for (Output output : soc.outputs().values()) {
            Node node = reading.tree().labelled(output.label());
            List<String> ports = new Inputs(reading.tree(), output, output.label(), node).enabled();
            boolean isOn =
                    output.kind() == InterfaceKind.MONITOR && node != null && node.has("status") && node.isLive();
            if (isOn && ports.size() == 1 && !taken.containsKey(ports.get(0)) && !taken.containsKey(output.phy())) {
                RouteDraft route = new RouteDraft(null);
                route.stages.addAll(List.of(ports, List.of(output.name())));
                route.clockParent = clockParent(soc, ports.get(0));
                taken.put(ports.get(0), output.name());
                board.routes.add(route);
            }
        }
    }

    /** The parent that a part of a tree assigns to a port. A whole tree becomes the base, and so keeps its own. */
    private @Nullable String clockParent(Soc soc, String port) {
        if (reading.tree().isSelfContained()) {
            return null;
        }
        return Assignments.read(reading.tree(), soc)
                .map(assigned -> assigned.parents().get(port))
                .filter(ClockTrees.of(soc)
                        .map(clocks -> clocks.nameableOn(port))
                        .orElse(List.of())::contains)
                .orElse(null);
    }

    private @Nullable String obstacle(FoundPanel found, Host host, List<String> ports, List<String> needs) {
        Node node = host.node();
        if (!found.isEnabled()) {
            return "it is disabled";
        } else if (ownDrivers.contains(found.node())) {
            return "its commands are in its own driver; give the driver's source with --driver";
        } else if (ports.isEmpty()) {
            return "the file enables no input from a video port to " + host.label();
        } else if (node != null
                && Stream.of(
                                "rockchip,dual-connector-split",
                                "dual-connector-split",
                                "rockchip,split-mode",
                                "split-mode")
                        .anyMatch(node::has)) {
            return host.label() + " shows half of a picture; write such a route with 'half'";
        } else if (node != null && hasSplittingTwin(node)) {
            return host.label() + " shows the second half of another output's picture";
        }
        return needs.stream()
                .filter(taken::containsKey)
                .findFirst()
                .map(hop -> "another route, to " + taken.get(hop) + ", already uses " + hop)
                .orElse(null);
    }

    private boolean hasSplittingTwin(Node output) {
        return output.has("compatible")
                && reading.tree().nodes().stream()
                        .filter(other -> other.has("split-mode") || other.has("rockchip,split-mode"))
                        .anyMatch(other ->
                                other.isLive() && other.strings("compatible").equals(output.strings("compatible")));
    }

    private @Nullable Port leaveOpen(RouteDraft route, FoundPanel found, String why) {
        String reason = found.isEnabled() ? why : "it is disabled";
        route.complete = false;
        if (route.panel != null && route.panel.link instanceof DsiDraft && route.resetUnwired) {
            route.panel.allowed.put("reset-wait", "the original has no reset pin");
        }
        route.comments.own.add("No route was imported: " + reason + ".");
        reading.notes()
                .add(new Note(
                        found.isEnabled() ? Severity.WARNING : Severity.HINT,
                        found.node().place(),
                        found.title() + " is imported without a route, and its wiring is kept as a comment: "
                                + reason));
        return null;
    }

    private void logo(RouteDraft route, Inputs inputs, Output output, String port) {
        Node logo = inputs.logo();
        route.logo = logo != null && output.logoRoute() != Output.LogoRoute.NONE;
        if (logo == null) {
            return;
        }
        if (!inputs.logoPort().isEmpty()
                && inputs.ports().size() == 1
                && !inputs.logoPort().equals(port)) {
            reading.notes()
                    .warning(
                            logo.place(),
                            "U-Boot shows the logo through " + inputs.logoPort() + ", but the kernel feeds "
                                    + output.name() + " from " + port + "; the import uses " + port + " for both");
        }
        for (Property property : new Fields(logo).takeRest()) {
            boolean isPreset = logo.parent() != null
                    && property.place().file().equals(logo.place().file());
            if (!isPreset && !Set.of("status", "connect").contains(property.name())) {
                reading.leaveOut(
                        property, route.comments, "it belongs to " + logo + ", so keep it in the board's device tree");
            }
        }
    }

    private static int linksOf(PanelDraft panel) {
        return panel.link instanceof DsiDraft dsi
                ? dsi.links
                : panel.link instanceof BusDraft bus ? bus.link().links() : 1;
    }
}
