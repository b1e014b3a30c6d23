package org.rk.dsi.dsl.rules.base;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.Claims;
import org.rk.dsi.core.base.DisplayNodes;
import org.rk.dsi.core.base.NodeKind;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.boot.Drivers;
import org.rk.dsi.core.fit.Clearance;
import org.rk.dsi.core.fit.Fitted;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.write.Merger;
import org.rk.dsi.dsl.ast.Body;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.wiring.PinRules;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Part;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the pins and PWM controllers that a board takes are free in the board's tree. */
final class BaseConflictRules {
    private final Reporter reporter;
    private final BoardSource board;
    private final Platform platform;
    private final BaseTree base;
    private final Tree result;
    private final Claims claims;
    private final Claims ofOldDisplays;
    private final boolean hasResult;

    /** Without the generated tree, all that it might replace is taken to go. */
    BaseConflictRules(Reporter reporter, BoardSource board, Clearance clearance, @Nullable Fitted fitted) {
        this.reporter = reporter;
        this.board = board;
        this.platform = clearance.platform();
        this.base = platform.base();
        this.hasResult = fitted != null;
        this.result = fitted != null
                ? fitted.result()
                : base.tree().derived(Tree.class, clearance, () -> Merger.included(base.tree(), clearance.changes()));
        this.claims = result.derived(Claims.class, clearance, () -> {
            DisplayNodes display = fitted != null ? null : DisplayNodes.of(result);
            return new Claims(
                    result,
                    (node, property) ->
                            !property.place().equals(Merger.GENERATED) && (display == null || !mayGo(display, node)));
        });
        this.ofOldDisplays = base.tree()
                .derived(
                        Claims.class,
                        clearance,
                        () -> new Claims(
                                base.tree(),
                                (node, property) -> clearance.retired().containsKey(node)
                                        || mayGo(base.display(), node)
                                                && !node.name().equals("backlight")));
    }

    private static boolean mayGo(DisplayNodes display, Node node) {
        return display.outputs().stream().anyMatch(output -> output.node() == node)
                || display.controllers().stream().anyMatch(node::isIn)
                || node.name().startsWith("rkdsi-")
                || display.subsystem().isEmpty()
                        && !display.controllers().isEmpty()
                        && node.path().matches(".*/mipi_power_ctr/.*|/backlight");
    }

    /** The result's node for a name in a route. */
    private @Nullable Node named(String label) {
        Node node = platform.node(label);
        return node == null ? null : result.at(node.path());
    }

    void check() {
        if (hasResult) {
            checkDropped();
        }
        PinRules.uses(board).forEach(use -> checkPin(use, null));
        for (RouteSource route : board.routes()) {
            route.settings().values(WiringKeys.BACKLIGHT).stream()
                    .map(Part::block)
                    .filter(Objects::nonNull)
                    .forEach(block -> block.find(WiringKeys.PWM).ifPresent(pwm -> checkPwm(pwm, block)));
            Optional.ofNullable(route.connection())
                    .ifPresent(way -> way.hosts().forEach(host -> checkOutputPins(route, host)));
        }
    }

    /** Without DRM, the generated tree replaces the board's backlight and its controller's list of pins. */
    private void checkDropped() {
        Set<Pin> used = PinRules.uses(board).stream().map(PinRules.Use::pin).collect(Collectors.toSet());
        Claims before = new Claims(
                base.tree(),
                (node, property) -> property.name().endsWith("gpios")
                        && base.display().subsystem().isEmpty()
                        && (node.name().equals("backlight")
                                || base.display().controllers().stream().anyMatch(node::isIn)));
        for (Pin pin : before.pins()) {
            if (!used.contains(pin) && claims.on(pin).isEmpty()) {
                reporter.report(
                        Rule.BASE_SWITCHED_OFF,
                        board.routes().get(0).header(),
                        Words.printable(pin + " is controlled by "
                                + before.on(pin).get(0).node() + " in " + base.name()
                                + "; the generated device tree replaces that node, so add the pin to the"
                                + " route if the display needs it"));
            }
        }
    }

    /** A parallel bus takes many pins, which a board that does not use it may have given to others. */
    private void checkOutputPins(RouteSource route, Output host) {
        // Where RGB has no node, the panel's holds the pins.
        Node output = Optional.ofNullable(named(host.label()))
                .orElseGet(() -> result.labelled("rkdsi_" + host.name() + "_panel"));
        if (output == null
                || host.kind() != InterfaceKind.RGB && host.kind() != InterfaceKind.LVDS
                || platform.output(host).filter(old -> old.node().isLive()).isPresent()) {
            return;
        }
        new BusPinRules(
                        reporter,
                        base,
                        result,
                        claims,
                        Drivers.of(platform.soc().kernel()))
                .check(output, host.name(), route.spanOf(host.name()));
    }

    private void checkPwm(Given<String> pwm, Settings backlight) {
        Node controller = named(pwm.value());
        if (controller == null) {
            return;
        }
        Optional<Claims.Claim> claim = claims.onPwm(controller);
        if (claim.isPresent()) {
            report(pwm.valueSpan(), "&" + pwm.value() + " cannot be used for the backlight", claim.get());
            return;
        }
        Optional<Given<String>> chosen = backlight.find(WiringKeys.PINS);
        List<Node> groups = chosen.isEmpty()
                ? claims.groupsOf(controller)
                : Stream.ofNullable(named(chosen.get().value())).toList();
        Span span = chosen.orElse(pwm).valueSpan();
        for (Pin pin :
                groups.stream().flatMap(group -> Claims.pinsOf(group).stream()).toList()) {
            checkPin(new PinRules.Use(pin, "the output of &" + pwm.value(), span), controller);
            // The tree's own choice of group is among the claims, but this one is not.
            PinRules.uses(board).stream()
                    .filter(use -> chosen.isPresent() && use.pin().equals(pin))
                    .forEach(use -> report(
                            use.span(),
                            pin + " cannot be " + use.job(),
                            new Claims.Claim(controller, "the pin group " + groups.get(0))));
        }
    }

    private void checkPin(PinRules.Use use, @Nullable Node owner) {
        Node expander =
                use.pin().expander() == null ? null : platform.node(use.pin().controller());
        String name = expander == null ? null : base.tree().nameOf(expander);
        Pin pin = name == null ? use.pin() : Pin.onExpander(name, use.pin().number());
        claims.on(pin).stream()
                .filter(claim -> claim.node() != owner)
                .findFirst()
                .ifPresent(claim -> {
                    if (ofOldDisplays.on(pin).isEmpty() || !wasLive(claim.node())) {
                        report(use.span(), use.pin() + " cannot be " + use.job(), claim);
                    } else {
                        reporter.report(
                                Rule.BASE_PIN_SHARED,
                                use.span(),
                                Words.printable(use.pin() + " is " + use.job() + ", and " + claim.node()
                                        + " also uses it, through " + claim.means() + "; in " + base.name()
                                        + " that node already shares the pin with the old panel"));
                    }
                });
    }

    private boolean wasLive(Node node) {
        Node old = base.tree().at(node.path());
        return old != null && old.isLive();
    }

    private void report(Span span, String problem, Claims.Claim claim) {
        Reporter.Draft draft = reporter.report(
                Rule.BASE_CONFLICT,
                span,
                Words.printable(problem + ": in " + base.name() + ", " + claim.node()
                        + " is enabled and already uses it, through " + claim.means()));
        for (RouteSource route : board.routes()) {
            offerExisting(draft, span, route.settings().all(WiringKeys.BACKLIGHT), NodeKind.BACKLIGHT, claim.node());
            offerExisting(draft, span, route.settings().all(WiringKeys.SUPPLY), NodeKind.REGULATOR, claim.node());
        }
    }

    /** Where the tree already has the part that a route declares, the route can name it instead. */
    private void offerExisting(
            Reporter.Draft draft, Span span, List<? extends Given<?>> parts, NodeKind kind, Node holder) {
        Node old = base.tree().at(holder.path());
        String name = old == null ? null : base.tree().nameOf(old);
        if (parts.size() != 1 || !kind.includes(holder) || name == null) {
            return;
        }
        Body body = parts.get(0).setting().getBody();
        Span block = body == null ? null : Syntax.span(body);
        if (block != null && block.contains(span) && !block.text().contains("/")) {
            draft.fix("Use the existing node &" + name, new Edit(block, "&" + name));
        }
    }
}
