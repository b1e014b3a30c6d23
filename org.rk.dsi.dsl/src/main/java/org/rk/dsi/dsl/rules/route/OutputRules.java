package org.rk.dsi.dsl.rules.route;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.model.TearSignal;
import org.rk.dsi.core.plan.Obstacle;
import org.rk.dsi.core.soc.DsiFeatures;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.rules.context.RouteContext;
import org.rk.dsi.dsl.rules.wiring.PinRules;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a route's output and its driver have what the panel and the wiring ask of them. */
public final class OutputRules {

    private final Reporter reporter;
    private final RouteContext context;
    private final Route route;
    private final Output host;
    private final Settings wiring;

    public OutputRules(Reporter reporter, RouteContext context) {
        this.reporter = reporter;
        this.context = context;
        this.route = context.route();
        this.host = route.host();
        this.wiring = context.source().settings();
    }

    public void check() {
        if (host.caveat() != null) {
            reporter.report(
                    Rule.OUTPUT_UNVERIFIED,
                    context.hostSpan(),
                    context.hostTitle() + " may not work with this panel: " + host.caveat());
        }
        if (route.port().lacksAfbc()) {
            Reporter.Draft draft = reporter.report(
                    Rule.AFBC_PORT,
                    context.portSpan(),
                    route.port().name() + " of the " + route.soc().title()
                            + " cannot read AFBC buffers; on Android, build libgralloc with USE_AFBC_LAYER = 0");
            context.offerOtherConnections(
                    draft, other -> !other.port().lacksAfbc() && Obstacle.of(other) == Obstacle.NONE);
        }
        if (route.wiring().logo()) {
            checkLogo();
        }
        checkRotation();
        if (route.wiring().dataSwap() && route.panel().link().links() > 1 && !swaps()) {
            String instead =
                    host.kind() == InterfaceKind.EDP ? "; the first host of the route always sends the left half" : "";
            refuse(WiringKeys.DATA_SWAP, context.driverTitle() + " cannot swap the two links" + instead);
        }
        if (route.panel().link() instanceof DsiLink link) {
            checkDsiSettings(link, route.soc().dsi().features());
            checkTearSignal();
            checkCommandMode(link);
        }
    }

    private boolean swaps() {
        return host.kind() == InterfaceKind.DSI
                ? route.soc().dsi().features().dataSwap()
                : host.bus() != null && host.bus().swaps();
    }

    private void checkLogo() {
        if (host.logoRoute() == Output.LogoRoute.NONE) {
            refuse(
                    WiringKeys.LOGO,
                    "the vendor's device trees have no " + host.logoRouteLabel()
                            + " node, so U-Boot cannot show a boot logo on " + host.name());
        } else if (host.logoRoute() == Output.LogoRoute.ANDROID) {
            reporter.report(
                    Rule.WIRING_ASSUMED,
                    wiring.spanOf(WiringKeys.LOGO),
                    "the boot logo needs the node " + host.logoRouteLabel() + ", but on kernel "
                            + route.soc().kernel().version() + " only the vendor's Android device trees have it");
        }
    }

    private void checkRotation() {
        Kernel kernel = route.soc().kernel();
        context.panel()
                .source()
                .settings()
                .find(PanelKeys.ROTATION)
                .filter(given -> given.value() != 0 && !kernel.readsRotation())
                .ifPresent(given -> reporter.report(
                                Rule.SETTING_IGNORED,
                                context.hostSpan(),
                                "the panel has " + Words.quoted(given.span().text()) + ", but kernel "
                                        + kernel.version() + " does not read it, so user space must rotate the picture")
                        .related(given.span(), "the panel's setting"));
    }

    private void checkDsiSettings(DsiLink link, DsiFeatures features) {
        Settings dsi = context.linkSettings();
        if (link.eotp() && !features.eotp()) {
            ignored(dsi.spanOf(DsiKeys.EOTP), "never sends EoTp, regardless of the flags" + context.revisionNote());
        }
        if (!link.continuousClock() && features.keepsClock()) {
            ignored(dsi.spanOf(DsiKeys.CLOCK), "always keeps the clock running" + context.revisionNote());
        }
        List<String> dropped = Arrays.stream(Porch.values())
                .filter(porch -> link.hsBlanking().contains(porch)
                        && !features.hsBlanking().contains(porch))
                .map(porch -> "'" + porch.spelling() + "'")
                .toList();
        if (!dropped.isEmpty()) {
            ignored(
                    dsi.spanOf(DsiKeys.HS_BLANKING),
                    "does not read the flag that keeps the lanes in HS during " + Words.or(dropped)
                            + (dropped.contains("'front'") ? context.revisionNote() : ""));
        }
        if (link.scrambling() && !features.scrambling()) {
            reporter.report(
                            Rule.MODE_UNSUPPORTED,
                            context.hostSpan(),
                            "the panel needs scrambled packets, but " + context.driverTitle()
                                    + " does not support scrambling")
                    .related(dsi.spanOf(DsiKeys.SCRAMBLING), "the panel's setting");
        }
    }

    private void ignored(Span setting, String effect) {
        reporter.report(
                        Rule.SETTING_IGNORED,
                        context.hostSpan(),
                        "the panel has " + Words.quoted(setting.text()) + ", but " + context.driverTitle() + " "
                                + effect)
                .related(setting, "the panel's setting");
    }

    private void checkCommandMode(DsiLink link) {
        if (link.mode() == DsiMode.COMMAND && route.port().lacksCommandMode()) {
            Reporter.Draft draft = reporter.report(
                            Rule.OUTPUT_UNVERIFIED,
                            context.portSpan(),
                            route.port().name() + " of the " + route.soc().title()
                                    + " does not support command mode: its driver does not wait for TE before it"
                                    + " sends a frame")
                    .related(context.linkSettings().spanOf(DsiKeys.MODE), "the panel's mode");
            context.offerOtherConnections(
                    draft, other -> !other.port().lacksCommandMode() && Obstacle.of(other) == Obstacle.NONE);
        }
    }

    private void checkTearSignal() {
        TearSignal signal = route.wiring().tearSignal();
        if (signal != null && !route.soc().dsi().features().tearSignal()) {
            refuse(WiringKeys.TE, context.driverTitle() + " does not support a TE pin");
        } else if (signal instanceof TearSignal.Software software
                && software.gpio().activeLow()
                && !route.soc().kernel().tearsOnFallingEdge()) {
            reporter.report(
                    Rule.SETTING_IGNORED,
                    wiring.spanOf(WiringKeys.TE),
                    context.driverTitle()
                            + " ignores 'active-low' and uses the rising edge of TE, so a frame starts at the end of"
                            + " the pulse");
        } else if (signal instanceof TearSignal.Hardware hardware) {
            List<String> pins =
                    host.tearPins().stream().map(Output.TearPin::pin).toList();
            Span span = wiring.spanOf(WiringKeys.TE);
            String choice = "the TE input of " + host.name() + " can be on " + Words.or(pins);
            if (host.tearPinFor(hardware).isEmpty()) {
                offerPins(reporter.report(Rule.PIN_INVALID, span, choice + ", not on " + hardware.pin()), pins);
            } else if (hardware.pin() == null && pins.size() > 1) {
                offerPins(
                        reporter.report(
                                Rule.WIRING_ASSUMED,
                                span,
                                choice + "; no pin is given, so the device tree will use the first one"),
                        pins);
            }
        }
    }

    private void offerPins(Reporter.Draft draft, List<String> pins) {
        Set<String> taken = PinRules.uses(context.board()).stream()
                .filter(use -> !wiring.spanOf(WiringKeys.TE).contains(use.span()))
                .map(use -> use.pin().toString())
                .collect(Collectors.toSet());
        pins.stream()
                .filter(pin -> !taken.contains(pin))
                .forEach(pin -> draft.fix("Use " + pin, wiring.set(WiringKeys.TE, "hardware " + pin)));
    }

    private void refuse(Key<?> key, String message) {
        Given<?> given = wiring.all(key).get(0);
        reporter.report(Rule.OUTPUT_UNSUPPORTED, given.span(), message).fix("Remove it", Edits.remove(given.setting()));
    }
}
