package org.rk.dsi.dsl.rules.wiring;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.driver.Callbacks;
import org.rk.dsi.core.driver.DcsBrightness;
import org.rk.dsi.core.driver.GeneratedDriver;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.EdpLink;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.model.InterfaceKind;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.text.StepText;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.resolve.StepSource;
import org.rk.dsi.dsl.rules.context.StandardCommands;
import org.rk.dsi.dsl.rules.context.TimelineEdits;
import org.rk.dsi.dsl.setting.DsiKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.PanelKeys;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a route wires the pins that its panel uses, and no others. */
public final class WiringRules {
    private final Reporter reporter;
    private final BoardSource board;
    private final RouteSource route;
    private final PanelSource panel;
    private final Settings wiring;

    public WiringRules(Reporter reporter, BoardSource board, RouteSource route, PanelSource panel) {
        this.reporter = reporter;
        this.board = board;
        this.route = route;
        this.panel = panel;
        this.wiring = route.settings();
    }

    public void check() {
        checkPin(
                WiringKeys.RESET,
                Action.Reset.class,
                "active-low",
                "the driver will still " + (route.driver() instanceof GeneratedDriver ? "release" : "pulse")
                        + " it, with no wait");
        checkPin(
                WiringKeys.ENABLE,
                Action.Enable.class,
                "active-high",
                "the driver will still switch it with the supply");
        Optional<StepSource> backlight = firstStep(Action.Backlight.class);
        if (backlight.isPresent() && wiring.lacks(WiringKeys.BACKLIGHT)) {
            String effect = panel.settings().has(PanelKeys.DSI) && dimsWithCommands()
                    ? "the kernel will set the brightness with DCS commands"
                    : "rkdsi assumes that it is always on";
            reporter.report(
                            Rule.WIRING_ASSUMED,
                            route.lastNameSpan(),
                            "the panel switches a backlight, but the route has no 'backlight', so " + effect)
                    .related(backlight.get().span(), "the panel's step");
        }
        checkUsed(WiringKeys.BACKLIGHT, backlight.isPresent(), "the driver will still switch it on with the video");
        if (route.chain() == null
                && panel.link() instanceof DsiLink link
                && route.soc().dsi().features().tearSignal()) {
            checkTearSignal(link);
        }
        PanelInterface link = panel.link();
        if (link != null) {
            PanelSource feed = route.feed();
            Optional.ofNullable(feed == null ? null : feed.link()).ifPresent(this::checkInterfaceSettings);
            if (link.links() == 1) {
                wiring.find(WiringKeys.DATA_SWAP)
                        .filter(Given::value)
                        .ifPresent(given -> unused(
                                given,
                                "'data-swap' swaps the halves of a dual-channel picture, but panel '" + panel.name()
                                        + "' has only one link"));
            }
        }
    }

    private boolean dimsWithCommands() {
        Panel model = panel.panel();
        return route.driver() instanceof GeneratedDriver && model != null
                ? DcsBrightness.of(Callbacks.of(model, route.wiring()), route.wiring())
                        .isPresent()
                : route.driver().dimsWithCommands();
    }

    private void checkInterfaceSettings(PanelInterface link) {
        String sink = route.bridges().isEmpty()
                ? "panel '" + panel.name() + "'"
                : route.bridges().get(0).title();
        String has = sink + " uses " + link.kind().title();
        if (link.kind() != InterfaceKind.DSI) {
            for (Key<?> key : List.of(WiringKeys.TE, WiringKeys.LANE_RATE)) {
                wiring.find(key)
                        .ifPresent(given -> unused(given, "'" + key.word() + "' applies only to DSI, but " + has));
            }
        }
        Optional<Given<HotPlug>> hotPlug = wiring.find(WiringKeys.HOT_PLUG);
        if (!(link instanceof EdpLink edp)) {
            hotPlug.ifPresent(given -> unused(given, "'hot-plug' applies only to eDP, but " + has));
        } else if (!edp.hotPlug()) {
            hotPlug.filter(given -> given.value() instanceof HotPlug.OnGpio)
                    .ifPresent(given -> unused(
                            given,
                            "panel '" + panel.name()
                                    + "' has no 'hot-plug', so the device tree sets force-hpd in addition to"
                                    + " this pin"));
        }
    }

    private Optional<StepSource> firstStep(Class<? extends Action> kind) {
        return panel.powerOn().first(kind::isInstance).or(() -> panel.powerOff().first(kind::isInstance));
    }

    private void checkPin(
            Key<Optional<Gpio>> key, Class<? extends Action> kind, String usualLevel, String effectIfUnused) {
        Optional<StepSource> step = firstStep(kind);
        if (step.isPresent() && wiring.lacks(key)) {
            Set<Pin> taken =
                    PinRules.uses(board).stream().map(PinRules.Use::pin).collect(Collectors.toSet());
            Pin placeholder = IntStream.iterate(0, number -> number + 1)
                    .mapToObj(number -> new Pin(number / 32, number % 32))
                    .filter(pin -> !taken.contains(pin))
                    .findFirst()
                    .orElseThrow();
            reporter.report(
                            Rule.WIRING_MISSING,
                            route.lastNameSpan(),
                            "panel '" + panel.name() + "' has the step '"
                                    + StepText.of(step.get().action()) + "', but the route has no " + key.word()
                                    + " pin")
                    .related(step.get().span(), "the panel's step")
                    .fix(
                            "Add '" + key.word() + "' with a placeholder pin",
                            Edits.append(
                                    route.declaration(),
                                    key.word() + " " + placeholder + " " + usualLevel
                                            + " /* replace with the schematic's pin */"));
        }
        checkUsed(key, step.isPresent() || Optional.empty().equals(wiring.value(key)), effectIfUnused);
    }

    private void checkUsed(Key<?> key, boolean used, String effect) {
        if (!used && panel.powerOn().intact() && panel.powerOff().intact()) {
            wiring.find(key)
                    .ifPresent(given -> unused(
                            given, "no step of panel '" + panel.name() + "' uses '" + key.word() + "'; " + effect));
        }
    }

    private void unused(Given<?> given, String message) {
        reporter.report(Rule.WIRING_UNUSED, given.span(), message)
                .related(panel.settings().header(), "the panel")
                .fix("Remove it", Edits.remove(given.setting()));
    }

    private void checkTearSignal(DsiLink link) {
        Settings dsi = Objects.requireNonNull(panel.linkSettings());
        if (link.mode().isVideo()) {
            wiring.find(WiringKeys.TE)
                    .ifPresent(given -> unused(
                            given,
                            "TE is used only in command mode, but panel '" + panel.name() + "' is in video mode"));
            return;
        }
        if (route.wiring().hostProperties().stream()
                .anyMatch(property -> property.name().equals("disable-hold-mode"))) {
            return;
        }
        if (wiring.lacks(WiringKeys.TE)) {
            Reporter.Draft draft = reporter.report(
                            Rule.TE_MISSING,
                            route.lastNameSpan(),
                            "in command mode, the port waits for TE before each frame, but the route has no TE pin")
                    .related(dsi.spanOf(DsiKeys.MODE), "the panel's mode");
            PinRules.hardwareTearPin(route)
                    .filter(pin -> PinRules.uses(board).stream()
                            .noneMatch(use -> use.pin().equals(pin)))
                    .ifPresent(pin -> draft.fix(
                            "Add 'te hardware', on " + pin, Edits.append(route.declaration(), "te hardware")));
        }
        StandardCommands commands = new StandardCommands(panel.powerOn());
        if (panel.powerOn().intact()
                && !commands.mayBeSent(DcsCommand.SET_TEAR_ON)
                && !commands.mayBeSent(DcsCommand.SET_TEAR_SCANLINE)) {
            reporter.report(
                            Rule.TE_MISSING,
                            dsi.spanOf(DsiKeys.MODE),
                            "in command mode, the port waits for TE before each frame, but power-on does not send"
                                    + " set_tear_on, and the driver does not send it by itself")
                    .related(panel.settings().spanOf(PanelKeys.POWER_ON), "the timeline")
                    .related(route.header(), "the route")
                    .fix("Add 'dcs set_tear_on [00]'", TimelineEdits.asFirstCommands(panel, "dcs set_tear_on [00]"));
        }
    }
}
