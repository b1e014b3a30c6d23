package org.rk.dsi.dsl.rules.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.text.PropertySyntax;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BusKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether text that goes into the tree as the user wrote it is valid there, and leaves generated properties alone. */
public final class PropertyRules {
    private static final Pattern COMPATIBLE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9,._+/-]*");
    private static final Pattern OF_ANY_NODE =
            Pattern.compile("status|name|(linux,)?phandle|reg|compatible|#(address|size)-cells");
    private static final Pattern OF_BUS_PANEL = Pattern.compile("(prepare|reset|init|enable|disable|unprepare)-delay-ms"
            + "|power-supply|backlight|(width|height)-mm|rotation|ports?|display-timings");
    private static final Pattern OF_DSI_PANEL = Pattern.compile(OF_BUS_PANEL.pattern()
            + "|dsi,(flags|format|lanes)|panel-(init|exit)-sequence"
            + "|phy-c-option|scrambling-enable|compressed-data|slice-(width|height)|version-(major|minor)");
    private static final Pattern OF_TIMING = Pattern.compile(
            "clock-frequency|[hv](active|(front|back)-porch|sync-len)|(hsync|vsync|de|pixelclk)-active");
    private static final Pattern OF_HOST =
            Pattern.compile("rockchip,(lane-rate|dual-channel|data-swap)|te-gpios|ports");

    private PropertyRules() {}

    public static void checkCompatibles(Reporter reporter, List<Given<String>> strings) {
        for (Given<String> given : strings) {
            if (!COMPATIBLE.matcher(given.value()).matches()) {
                reporter.report(
                        Rule.PROPERTY_INVALID,
                        given.valueSpan(),
                        Words.quoted(given.value())
                                + " is not a valid compatible string; use only letters, digits and , . _ + / -, as in"
                                + " \"vendor,part\"");
            }
        }
    }

    public static void checkProperties(Reporter reporter, List<Given<RawProperty>> properties, Pattern generated) {
        properties.forEach(given -> check(reporter, given, generated));
    }

    public static void checkPanel(Reporter reporter, PanelSource panel) {
        checkCompatibles(reporter, panel.settings().all(PanelKeys.COMPATIBLE));
        checkProperties(reporter, panel.settings().all(PanelKeys.PROPERTY), generatedFor(panel));
        panel.timings()
                .forEach(timing ->
                        timing.settings().all(TimingKeys.PROPERTY).forEach(given -> check(reporter, given, OF_TIMING)));
    }

    private static Pattern generatedFor(PanelSource panel) {
        return panel.isBus() ? OF_BUS_PANEL : OF_DSI_PANEL;
    }

    /** What is derived for a panel only on some outputs and kernels. */
    private static List<String> derivedOfPanel(Route route, Settings block) {
        PanelInterface link = route.farPanel().link();
        if (link instanceof LvdsLink) {
            return route.soc().kernel().namesLvdsMapping()
                    ? List.of("rockchip,output", "rockchip,data-mapping", "rockchip,data-width")
                    : List.of("bus-format");
        } else if (link instanceof RgbLink) {
            // Without 'format' a bus that the language lacks can be passed through.
            List<String> names = new ArrayList<>(block.has(BusKeys.FORMAT) ? List.of("bus-format") : List.of());
            if (route.host().isOtherNode()) {
                names.add("rockchip,output");
            }
            return names;
        }
        return link instanceof EdpLink edp && edp.bits() != null ? List.of("bus-format", "bpc") : List.of();
    }

    private static List<String> derivedOfHost(Route route) {
        List<String> names = new ArrayList<>();
        if (route.host().kind() == InterfaceKind.EDP) {
            names.addAll(List.of("force-hpd", "hpd-gpios"));
        } else if (route.host().kind() == InterfaceKind.LVDS) {
            names.add("dual-channel");
        }
        if (route.portShare() > 1) {
            String prefix = route.soc().kernel().splitPrefix();
            names.addAll(List.of(prefix + "dual-connector-split", prefix + "left-display"));
        }
        return names;
    }

    private static void checkDerived(Reporter reporter, List<Given<RawProperty>> properties, List<String> derived) {
        properties.stream()
                .filter(given -> derived.contains(given.value().name()))
                .forEach(given -> reportGenerated(reporter, given));
    }

    public static void checkRoute(Reporter reporter, RouteSource route, PanelSource panel) {
        Settings wiring = route.settings();
        List<Given<RawProperty>> ofPanel = panel.settings().all(PanelKeys.PROPERTY);
        for (Given<RawProperty> given : wiring.all(WiringKeys.PROPERTY)) {
            check(reporter, given, generatedFor(panel));
            ofPanel.stream()
                    .filter(first -> first.value().name().equals(given.value().name()))
                    .forEach(first -> reporter.report(
                                    Rule.DUPLICATE_SETTING,
                                    given.span(),
                                    "panel '" + panel.name() + "' already gives the property "
                                            + Words.quoted(given.value().name()))
                            .related(first.span(), "first given here")
                            .add(new Fix(
                                    "Remove this one",
                                    first.value().equals(given.value()),
                                    List.of(Edits.remove(given.setting())))));
        }
        wiring.all(WiringKeys.HOST_PROPERTY).forEach(given -> check(reporter, given, OF_HOST));
        // A pin that is not the SoC's, as on an expander, can only be passed through.
        List<String> ownPins = Stream.of(WiringKeys.RESET, WiringKeys.ENABLE)
                .filter(key -> !Optional.empty().equals(wiring.value(key)))
                .map(key -> key.word() + "-gpios")
                .toList();
        checkDerived(reporter, ofPanel, ownPins);
        checkDerived(reporter, wiring.all(WiringKeys.PROPERTY), ownPins);
        if (route.route() != null && panel.linkSettings() != null) {
            List<String> derived = derivedOfPanel(route.route(), panel.linkSettings());
            checkDerived(reporter, ofPanel, derived);
            checkDerived(reporter, wiring.all(WiringKeys.PROPERTY), derived);
            checkDerived(reporter, wiring.all(WiringKeys.HOST_PROPERTY), derivedOfHost(route.route()));
        }
    }

    private static void check(Reporter reporter, Given<RawProperty> given, Pattern generated) {
        String name = given.value().name();
        List<Value> values = given.setting().getValues();
        if (!PropertySyntax.isName(name)) {
            reporter.report(
                    Rule.PROPERTY_INVALID,
                    Syntax.span(values.get(0)),
                    Words.quoted(name) + " is not a valid property name; use only letters, digits and , . _ + -");
        } else if (generated.matcher(name).matches()
                || OF_ANY_NODE.matcher(name).matches()) {
            reportGenerated(reporter, given);
        } else {
            PropertySyntax.invalidPart(given.value().value())
                    .ifPresent(part ->
                            reporter.report(Rule.PROPERTY_INVALID, Syntax.span(values.get(2)), describeInvalid(part)));
        }
    }

    private static String describeInvalid(String part) {
        return part.startsWith("&") && !part.contains(">")
                ? Words.quoted(part)
                        + " stands for a node's path, which an overlay cannot look up; write <&label> for a reference, or the path as a string"
                : "the value is not valid device tree syntax at " + Words.quoted(part)
                        + "; write <numbers and &labels>, \"strings\" or [bytes], and use no macros, because an"
                        + " overlay is compiled without headers";
    }

    public static void reportGenerated(Reporter reporter, Given<RawProperty> given) {
        reporter.report(
                        Rule.PROPERTY_INVALID,
                        given.span(),
                        "rkdsi generates the property "
                                + Words.quoted(given.value().name())
                                + " from other settings, so you cannot set it directly")
                .fix("Remove it", Edits.remove(given.setting()));
    }
}
