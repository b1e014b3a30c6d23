package org.rk.dsi.dsl.rules.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.model.TearSignal;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.BridgeSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BridgeKeys;
import org.rk.dsi.dsl.setting.Given;
import org.rk.dsi.dsl.setting.Key;
import org.rk.dsi.dsl.setting.Settings;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether a board's pins exist, and whether they and its PWMs have one job each. */
public final class PinRules {
    private PinRules() {}

    public record Use(Pin pin, String job, Span span) {}

    public static void check(Reporter reporter, BoardSource board) {
        Map<Pin, Use> firsts = new HashMap<>();
        Soc soc = board.soc();
        for (Use use : uses(board)) {
            Use first = firsts.putIfAbsent(use.pin(), use);
            int bank = use.pin().bank();
            if (soc != null && isBank(soc, use.pin().expander())) {
                reporter.report(
                        Rule.PIN_INVALID,
                        use.span(),
                        "&" + use.pin().expander() + " is a GPIO bank of the " + soc.title()
                                + "; write the pin by its name, such as GPIO2_B4");
            } else if (soc != null && bank >= 0 && use.pin().number() >= soc.pinsIn(bank)) {
                String has = bank >= soc.gpioBanks()
                        ? "has only the banks GPIO0 to GPIO" + (soc.gpioBanks() - 1)
                        : "has pins in that bank only up to " + new Pin(bank, soc.pinsIn(bank) - 1);
                reporter.report(
                        Rule.PIN_INVALID, use.span(), use.pin() + " does not exist; the " + soc.title() + " " + has);
            } else if (first != null) {
                reporter.report(
                                Rule.PIN_CONFLICT,
                                use.span(),
                                use.pin() + " cannot be " + use.job() + ": it is already " + first.job() + ", on line "
                                        + first.span().line())
                        .related(first.span(), "also used here");
            }
        }
        checkPwms(reporter, board);
    }

    private static boolean isBank(Soc soc, @Nullable String label) {
        return IntStream.range(0, soc.gpioBanks()).anyMatch(bank -> ("gpio" + bank).equals(label));
    }

    /** A Rockchip PWM controller has one output. */
    private static void checkPwms(Reporter reporter, BoardSource board) {
        Map<String, Span> firsts = new HashMap<>();
        board.routes().stream()
                .flatMap(route -> route.settings().values(WiringKeys.BACKLIGHT).stream())
                .flatMap(light -> Stream.ofNullable(light.block()))
                .flatMap(block -> block.all(WiringKeys.PWM).stream().limit(1))
                .forEach(pwm -> {
                    Span first = firsts.putIfAbsent(pwm.value(), pwm.valueSpan());
                    if (board.soc() != null && board.soc().hopNames().contains(pwm.value())) {
                        reporter.report(
                                Rule.PIN_INVALID,
                                pwm.valueSpan(),
                                "&" + pwm.value() + " is a part of the "
                                        + board.soc().title() + "'s display path, not a PWM controller such as &pwm2");
                    } else if (first != null) {
                        reporter.report(
                                        Rule.PIN_CONFLICT,
                                        pwm.valueSpan(),
                                        "&" + pwm.value() + " is already used for the backlight on line " + first.line()
                                                + "; to share one backlight between two panels, define it in the"
                                                + " board's device tree and refer to its label")
                                .related(first, "also used here");
                    }
                });
    }

    /** Hardware TE first: its pin is fixed, so the other use is the one to change. */
    public static List<Use> uses(BoardSource board) {
        List<Use> uses = new ArrayList<>();
        for (RouteSource route : board.routes()) {
            Optional<Given<TearSignal>> te =
                    route.settings().find(WiringKeys.TE).filter(given -> given.value() instanceof TearSignal.Hardware);
            te.ifPresent(given -> hardwareTearPin(route)
                    .filter(pin -> uses.stream().noneMatch(use -> use.pin().equals(pin)))
                    .ifPresent(pin -> uses.add(new Use(
                            pin,
                            "the hardware TE input of "
                                    + Objects.requireNonNull(route.connection())
                                            .hosts()
                                            .get(0)
                                            .name(),
                            given.span()))));
        }
        Set<BridgeSource> seen = new HashSet<>();
        for (RouteSource route : board.routes()) {
            List<Use> own = new ArrayList<>();
            Settings wiring = route.settings();
            String panel = " of " + route.lastNameSpan().text();
            addIfWired(wiring, WiringKeys.RESET, "the reset pin" + panel, own);
            addIfWired(wiring, WiringKeys.ENABLE, "the enable pin" + panel, own);
            wiring.values(WiringKeys.SUPPLY)
                    .forEach(supply -> add(supply.value().block(), WiringKeys.SWITCH, "a supply switch" + panel, own));
            wiring.values(WiringKeys.BACKLIGHT)
                    .forEach(light ->
                            add(light.block(), WiringKeys.BACKLIGHT_ENABLE, "the backlight enable pin" + panel, own));
            for (Given<TearSignal> te : wiring.all(WiringKeys.TE)) {
                if (te.value() instanceof TearSignal.Software software) {
                    own.add(new Use(software.gpio().pin(), "the TE input" + panel, pinSpan(te)));
                }
            }
            for (Given<HotPlug> hotPlug : wiring.all(WiringKeys.HOT_PLUG)) {
                if (hotPlug.value() instanceof HotPlug.OnGpio line) {
                    own.add(new Use(line.gpio().pin(), "the hot-plug input" + panel, pinSpan(hotPlug)));
                }
            }
            route.bridges().stream().filter(seen::add).forEach(bridge -> addPins(bridge, own));
            own.sort(Comparator.comparingInt(use -> use.span().start()));
            uses.addAll(own);
        }
        return uses;
    }

    private static void addPins(BridgeSource bridge, List<Use> uses) {
        Settings chip = bridge.settings();
        String of = " of " + bridge.name();
        add(chip, BridgeKeys.ENABLE, "the enable pin" + of, uses);
        add(chip, BridgeKeys.RESET, "the reset pin" + of, uses);
        chip.all(BridgeKeys.PIN)
                .forEach(pin -> uses.add(new Use(
                        pin.value().value().pin(), "the pin '" + pin.value().name() + "'" + of, pin.span())));
        chip.values(BridgeKeys.SUPPLY)
                .forEach(supply -> add(supply.value().block(), WiringKeys.SWITCH, "a supply switch" + of, uses));
    }

    static Optional<Pin> hardwareTearPin(RouteSource route) {
        TearSignal.Hardware signal =
                route.wiring().tearSignal() instanceof TearSignal.Hardware given ? given : new TearSignal.Hardware();
        return Optional.ofNullable(route.connection())
                .flatMap(connection -> connection.hosts().get(0).tearPinFor(signal))
                .flatMap(te -> Pin.parse(te.pin()));
    }

    private static void add(@Nullable Settings block, Key<Gpio> key, String job, List<Use> uses) {
        if (block != null) {
            block.find(key).ifPresent(given -> uses.add(new Use(given.value().pin(), job, pinSpan(given))));
        }
    }

    private static void addIfWired(Settings wiring, Key<Optional<Gpio>> key, String job, List<Use> uses) {
        wiring.find(key)
                .ifPresent(given ->
                        given.value().ifPresent(gpio -> uses.add(new Use(gpio.pin(), job, pinSpan(given)))));
    }

    private static Span pinSpan(Given<?> given) {
        return Syntax.span(given.setting().getValues().get(0));
    }
}
