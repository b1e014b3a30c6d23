package org.rk.dsi.dsl.targets.framebuffer;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.rules.wiring.PropertyRules;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Named;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Part;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.TimingKeys;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether Linux 3.10's screen file and power list can say what a route and its panel ask for. */
final class ScreenRules {
    private static final Pattern OF_TIMING = Pattern.compile(
            "screen-type|clock-frequency|[hv](active|front-porch|back-porch|sync-len)|([hv]sync|de|pixelclk)-active");

    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;
    private final PanelSource panel;
    private final Settings wiring;

    private ScreenRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
        this.panel = context.panel().source();
        this.wiring = context.source().settings();
    }

    static void check(Reporter reporter, RouteContext context) {
        ScreenRules rules = new ScreenRules(reporter, context);
        rules.checkPlace();
        rules.checkWiring();
        rules.checkPanel();
    }

    private String kernel() {
        return "kernel " + route.soc().kernel().version();
    }

    private void checkPlace() {
        List<RouteSource> routes = context.board().routes();
        RouteSource first = routes.stream()
                .filter(other -> other.route() != null)
                .findFirst()
                .orElseThrow();
        boolean second = route.soc().outputs().values().stream()
                .anyMatch(output -> route.host().name().equals(output.secondLink()));
        if (first != context.source()) {
            reporter.report(
                            Rule.OUTPUT_UNSUPPORTED,
                            context.hostSpan(),
                            kernel() + " supports only one panel, because it has one screen file; line "
                                    + first.header().line() + " already has a route to a panel")
                    .related(first.header(), "the first panel's route");
            return;
        }
        if (second) {
            context.offerOtherConnections(
                    reporter.report(
                            Rule.OUTPUT_UNSUPPORTED,
                            context.hostSpan(),
                            kernel() + " uses " + route.host().name()
                                    + " only as the second link of a dual-channel panel"),
                    other -> other.host().secondLink() != null && other.port().equals(route.port()));
        }
        routes.stream()
                .filter(other -> other.monitor() != null)
                .flatMap(other -> Stream.of(WiringKeys.PRIMARY, WiringKeys.SHARED)
                        .flatMap(key -> other.settings().all(key).stream()))
                .filter(Given::value)
                .forEach(given -> refuse(
                        given,
                        "on " + kernel()
                                + ", the panel is always the primary display, and cannot share its controller"));
    }

    private void checkWiring() {
        for (Given<Named<Part>> supply : wiring.all(WiringKeys.SUPPLY)) {
            if (supply.value().value().label() != null) {
                reporter.report(
                        Rule.OUTPUT_UNSUPPORTED,
                        supply.span(),
                        kernel() + " cannot use a regulator by its label; declare the supply here with 'voltage', and"
                                + " add 'switch' unless it is always on");
            }
        }
        wiring.values(WiringKeys.BACKLIGHT).stream()
                .map(Part::block)
                .filter(Objects::nonNull)
                .flatMap(block -> block.all(WiringKeys.BACKLIGHT_SUPPLY).stream())
                .forEach(given -> refuse(given, "the backlight driver of " + kernel() + " cannot switch a regulator"));
        wiring.find(WiringKeys.HOT_PLUG)
                .filter(given -> given.value() instanceof HotPlug.OnGpio)
                .ifPresent(given ->
                        refuse(given, context.driverTitle() + " does not read an HPD pin from the device tree"));
        Stream.concat(panel.settings().all(PanelKeys.PROPERTY).stream(), wiring.all(WiringKeys.PROPERTY).stream())
                .filter(given -> isDerived(given.value().name()))
                .forEach(given -> PropertyRules.reportGenerated(reporter, given));
        panel.timings().stream()
                .flatMap(timing -> timing.settings().all(TimingKeys.PROPERTY).stream())
                .filter(given -> given.value().name().equals("screen-type"))
                .forEach(given -> PropertyRules.reportGenerated(reporter, given));
    }

    private boolean isDerived(String property) {
        return OF_TIMING.matcher(property).matches()
                || property.equals("screen-width") && route.panel().widthMm() != null
                || property.equals("screen-hight") && route.panel().heightMm() != null;
    }

    private void checkPanel() {
        if (!(route.panel().link() instanceof DsiLink link)) {
            return;
        }
        Settings dsi = context.linkSettings();
        if (!link.continuousClock()) {
            ignored(
                    dsi.spanOf(DsiKeys.CLOCK),
                    "always keeps the clock running, unless you change rk32_mipi_dsi.c to set auto_clklane_ctrl");
        }
        if (link.channel() != 0) {
            reporter.report(
                            Rule.MODE_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel is on virtual channel " + link.channel() + ", but " + context.driverTitle()
                                    + " uses only channel 0")
                    .related(dsi.spanOf(DsiKeys.CHANNEL), "the panel's channel");
        }
    }

    private void ignored(Span setting, String effect) {
        reporter.report(
                        Rule.SETTING_IGNORED,
                        context.hostSpan(),
                        "the panel has " + Words.quoted(setting.text()) + ", but " + kernel() + " " + effect)
                .related(setting, "the panel's setting");
    }

    private void refuse(Given<?> given, String message) {
        reporter.report(Rule.OUTPUT_UNSUPPORTED, given.span(), message).fix("Remove it", Edits.remove(given.setting()));
    }
}
