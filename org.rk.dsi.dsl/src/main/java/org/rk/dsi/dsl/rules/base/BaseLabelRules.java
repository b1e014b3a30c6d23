package org.rk.dsi.dsl.rules.base;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.NodeKind;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.model.Rail;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.write.Value;
import org.rk.dsi.dsl.ast.Label;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Named;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the board's tree has the labels that its routes name, and whether each is what it is taken for. */
final class BaseLabelRules {
    private static final int LISTED = 8;

    private final Reporter reporter;
    private final BoardSource board;
    private final Platform platform;
    private final BaseTree base;
    private final Set<String> written = new HashSet<>();

    BaseLabelRules(Reporter reporter, BoardSource board, Platform platform) {
        this.reporter = reporter;
        this.board = board;
        this.platform = platform;
        this.base = platform.base();
    }

    /** Returns the labels that the board names. */
    Set<String> check() {
        for (Label label : EcoreUtil2.getAllContentsOfType(board.declaration(), Label.class)) {
            if (label.eContainer() instanceof Setting setting) {
                Scope.keyOf(setting).map(WiringKeys::kindOfLabel).ifPresent(kind -> checkLabel(label, kind));
            }
        }
        for (RouteSource route : board.routes()) {
            checkProperties(route.settings().all(WiringKeys.PROPERTY));
            checkProperties(route.settings().all(WiringKeys.HOST_PROPERTY));
            if (route.panel() != null) {
                checkProperties(route.panel().settings().all(PanelKeys.PROPERTY));
                checkVoltages(route, route.panel());
            }
        }
        return written;
    }

    private void checkVoltages(RouteSource route, PanelSource panel) {
        List<Given<Named<Long>>> voltages = panel.settings().all(PanelKeys.SUPPLY);
        for (Given<Named<Long>> wanted : voltages) {
            long microvolts = wanted.value().value();
            Rail rail = route.wiring()
                    .railFor(wanted.value().name(), voltages.size())
                    .orElse(null);
            Node node = rail instanceof Rail.Existing existing ? platform.node(existing.label()) : null;
            long least = node == null ? 0 : node.number("regulator-min-microvolt", 0);
            long most = node == null ? 0 : node.number("regulator-max-microvolt", least);
            if (rail != null && most > 0 && (microvolts < least || microvolts > most)) {
                Span span = route.settings().all(WiringKeys.SUPPLY).stream()
                        .filter(given -> given.value().name().equals(rail.name()))
                        .findFirst()
                        .orElseThrow()
                        .span();
                reporter.report(
                                Rule.SUPPLY_VOLTAGE,
                                span,
                                "this supply is set to " + Figures.volts(least)
                                        + (most == least ? "" : " to " + Figures.volts(most)) + " in " + base.name()
                                        + ", but panel '" + panel.name() + "' needs " + Figures.volts(microvolts))
                        .related(wanted.span(), "the panel's voltage");
            }
        }
    }

    /** The generated tree brings the labels with this prefix itself. */
    private boolean isAbsent(String name) {
        return platform.node(name) == null && !name.startsWith("rkdsi_");
    }

    private void checkLabel(Label label, NodeKind kind) {
        String name = label.getText().substring(1);
        Node node = platform.node(name);
        if (name.isEmpty() || name.startsWith("rkdsi_") && node == null) {
            return;
        }
        written.add(name);
        Span span = Syntax.span(label);
        List<String> fitting = base.labels(kind).stream()
                .filter(other -> isUsable(Objects.requireNonNull(base.tree().named(other)), kind))
                .filter(other -> kind != NodeKind.PIN_GROUP || isGroupOfPwm(other, label))
                .toList();
        if (isAbsent(name)) {
            boolean noSlip = kind == NodeKind.REGULATOR
                    && Words.nearest(name, fitting)
                            .filter(other -> isSameRail(name, other))
                            .isEmpty();
            report(span, noSlip ? "" : name, base.name() + " has no label &" + name, fitting);
        } else if (node != null && !kind.includes(node) && NodeKind.of(node).isPresent()) {
            String found = NodeKind.of(node).orElseThrow().title();
            report(
                    span,
                    "",
                    "&" + name + " is " + found + " in " + base.name() + ", but this setting needs " + kind.title(),
                    fitting);
        } else if (node != null && !isUsable(node, kind)) {
            String problem =
                    "&" + name + " is disabled in " + base.name() + ", so the driver that needs it would never start";
            report(span, "", problem, fitting);
        }
    }

    /** Rails have close names: {@code vcc18_lcd} or {@code vcc_sd} in place of {@code vcc33_lcd} would do harm. */
    private static boolean isSameRail(String written, String other) {
        long unshared = Stream.of(written, other)
                .flatMapToInt(String::chars)
                .distinct()
                .map(c ->
                        Math.abs((int) (written.chars().filter(own -> own == c).count()
                                - other.chars().filter(own -> own == c).count())))
                .sum();
        return unshared <= 2 && written.replaceAll("\\D", "").equals(other.replaceAll("\\D", ""));
    }

    /** A group of another controller may have a close name, and would switch the wrong pin. */
    private boolean isGroupOfPwm(String group, Label pins) {
        return EcoreUtil2.getAllContentsOfType(pins.eContainer().eContainer(), Label.class).stream()
                .filter(other -> ((Setting) other.eContainer()).getKey().equals(WiringKeys.PWM.word()))
                .anyMatch(pwm -> group.matches(Pattern.quote(pwm.getText().substring(1)) + "\\D.*"));
    }

    /** The generated tree enables the PWM that it uses. */
    private boolean isUsable(Node node, NodeKind kind) {
        return kind == NodeKind.PWM || node.isLive();
    }

    private void checkProperties(List<Given<RawProperty>> properties) {
        for (Given<RawProperty> property : properties) {
            for (String name : new Value.Verbatim(property.value().value()).labels()) {
                if (isAbsent(name)) {
                    written.add(name);
                    Span value = property.valueSpan();
                    Matcher at = Pattern.compile("&" + name + "\\b").matcher(value.text());
                    Span span = at.find()
                            ? new Span(value.source(), value.start() + at.start(), value.start() + at.end())
                            : value;
                    report(
                            span,
                            name,
                            base.name() + " has no label &" + name,
                            base.tree().labels());
                }
            }
        }
    }

    /** Offers the label that a name is a slip for, or else the few that there are. */
    private void report(Span span, String slip, String problem, Collection<String> candidates) {
        Optional<String> nearest = slip.isEmpty() ? Optional.empty() : Words.nearest(slip, candidates);
        List<String> offered =
                nearest.map(List::of).orElse(candidates.size() <= LISTED ? List.copyOf(candidates) : List.of()).stream()
                        .filter(label -> label.matches("[A-Za-z_]\\w*"))
                        .map(label -> "&" + label)
                        .toList();
        String advice = offered.isEmpty()
                ? ""
                : nearest.isPresent()
                        ? "; did you mean " + offered.get(0) + "?"
                        : "; you can use " + Words.and(offered);
        Reporter.Draft draft = reporter.report(Rule.BASE_LABEL, span, problem + advice);
        offered.forEach(label -> draft.fix("Change to '" + label + "'", new Edit(span, label)));
    }
}
