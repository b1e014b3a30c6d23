package org.rk.dsi.dsl.doctor.meant;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.GpioLevel;
import org.rk.dsi.core.evidence.dump.PinFunction;
import org.rk.dsi.core.evidence.dump.PwmChannel;
import org.rk.dsi.core.evidence.dump.Regulator;
import org.rk.dsi.core.evidence.dump.Scan;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.core.model.Backlight;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.doctor.board.PowerFaults;
import org.rk.dsi.dsl.doctor.symptom.Spans;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.setting.WiringKeys;

/**
 * Compares the pins, rails and PWM that a board shows with a route's.
 *
 * @param alone whether it is the only display that is meant, so that any panel's device is its own
 */
record WiringComparison(Comparison result, Evidence evidence, Intent intent, boolean alone) {
    private static final double VOLTAGE_TOLERANCE = 0.05;
    /** Every SoC has this many banks, so a dump with as many headings was not filtered. */
    private static final int FEWEST_BANKS = 4;

    void run() {
        Route route = intent.route();
        if (route == null) {
            return;
        }
        pin("reset", route.wiring().reset(), false, intent.span(WiringKeys.RESET));
        pin("enable", route.wiring().enable(), true, intent.span(WiringKeys.ENABLE));
        route.wiring().rails().forEach(rail -> rail(MeantRail.of(rail, intent), intent.span(WiringKeys.SUPPLY)));
        if (route.wiring().backlight() instanceof Backlight.Pwm pwm) {
            pin("enable", pwm.enable(), true, intent.span(WiringKeys.BACKLIGHT));
            pwm(pwm);
        }
    }

    private void pin(String role, @Nullable Gpio gpio, boolean activeWhenLit, Span meant) {
        if (gpio == null || gpio.pin().expander() != null) {
            return;
        }
        String pin = gpio.pin() + ", the " + role + " pin,";
        function(gpio, pin, meant);
        GpioLevel level = levelOf(gpio).orElse(null);
        List<GpioLevel.Bank> banks = evidence.dumps().all(GpioLevel.Bank.class);
        if (level == null) {
            if (banks.size() >= FEWEST_BANKS && evidence.displayStarted()) {
                result.otherTree(intent, Spans.of(banks.get(0).line()), meant, pin + " is not requested by any driver")
                        .likely();
            }
        } else if (!level.consumer().matches(".*(" + role + "|rst|panel|backlight).*")) {
            result.add(new Symptom(Rule.PIN_TAKEN, level.line(), pin + " is in use by '" + level.consumer() + "'")
                    .in(DisplayPart.PIN, "")
                    .ownedBy(DisplayPart.PANEL)
                    .with(Trait.PROBE)
                    .also(meant, "the intended setting")
                    .change("Remove the pin from that node, or correct the pin of your panel."));
        } else if (level.activeLow() && !gpio.activeLow()) {
            result.otherTree(intent, Spans.of(level.line()), meant, "it configures " + pin + " as active low");
        } else if (!level.output() || level.high() != (activeWhenLit != gpio.activeLow())) {
            String state = !level.output() ? "an input, which nothing drives" : level.high() ? "high" : "low";
            String effect =
                    !level.output() ? "" : activeWhenLit ? ", which means off" : ", which holds the panel in reset";
            wrong(new Symptom(Rule.LEVEL_WRONG, level.line(), pin + " is " + state + effect)
                    .also(meant, "the intended setting")
                    .change("Either the board's device tree gives this pin the opposite polarity, or the"
                            + " panel's driver has not switched the panel on."));
        } else if (!activeWhenLit && !level.high()) {
            result.add(new Symptom(
                            Rule.LEVEL_WRONG,
                            level.line(),
                            pin + " is low as intended, but nearly every panel stays in reset while this pin is low")
                    .also(meant, "")
                    .weakened()
                    .likely()
                    .change("Unless the board inverts the signal, make the pin active low."));
        } else {
            result.agree(
                    Spans.of(level.line()),
                    pin + " is " + (level.high() ? "high" : "low") + " as expected while the panel is on");
        }
    }

    private void function(Gpio gpio, String pin, Span meant) {
        for (PinFunction function : evidence.dumps().all(PinFunction.class)) {
            if (function.pin().equals(gpio.pin())
                    && function.owner()
                            .matches("[0-9a-f]{8}\\.(serial|i2c|spi|pwm|i2s|ethernet|mmc|dwmmc|can|pdm).*")) {
                result.add(new Symptom(
                                Rule.PIN_TAKEN,
                                function.line(),
                                pin + " is in the pin group " + function.group() + " of " + function.owner())
                        .likely()
                        .also(meant, "the intended setting")
                        .change("Disable that device, or give it other pins."));
            }
        }
    }

    private Optional<GpioLevel> levelOf(Gpio gpio) {
        return evidence.dumps().all(GpioLevel.class).stream()
                .filter(level -> gpio.pin().equals(level.pin()))
                .findFirst();
    }

    private void rail(MeantRail rail, Span meant) {
        for (Sighting cut : evidence.log().of(Fact.RAIL_CUT)) {
            if (rail.isNamed(cut.match().value("rail"))) {
                result.add(new Symptom(
                                Rule.LEVEL_WRONG,
                                cut.first().line(),
                                "the kernel switched the panel's regulator "
                                        + cut.match().value("rail") + " off because no driver uses it")
                        .in(DisplayPart.PICTURE, "rail")
                        .also(meant, "the intended setting")
                        .change("The panel's driver has not enabled the regulator. Either the board's device"
                                + " tree does not have this 'power-supply', or the panel did not start."));
            }
        }
        Gpio powerSwitch = rail.powerSwitch();
        GpioLevel level = powerSwitch == null ? null : levelOf(powerSwitch).orElse(null);
        if (powerSwitch != null && level != null && (!level.output() || level.high() == powerSwitch.activeLow())) {
            wrong(new Symptom(
                            Rule.LEVEL_WRONG,
                            level.line(),
                            powerSwitch.pin() + ", which switches the panel's supply, is "
                                    + (level.high() ? "high" : "low")
                                    + (level.output() ? ", which means off" : " and not driven"))
                    .also(meant, "the intended setting")
                    .change("Check the regulator's 'enable-active-high' property, and check that this"
                            + " regulator is the panel's 'power-supply'."));
        }
        regulator(rail, meant);
    }

    private void regulator(MeantRail rail, Span meant) {
        List<Regulator.Consumer> panel = evidence.dumps().all(Regulator.Consumer.class).stream()
                .filter(user -> DisplayPart.named(user.name()) == DisplayPart.PANEL && intent.mayOwn(user.name()))
                .filter(user ->
                        alone || !intent.address().isEmpty() && user.name().startsWith(intent.address()))
                .toList();
        if (!panel.isEmpty() && panel.stream().allMatch(user -> user.regulator().equals(Regulator.DUMMY))) {
            result.otherTree(
                    intent, Spans.of(panel.get(0).line()), meant, "its panel has only the dummy regulator as a supply");
            return;
        }
        for (Regulator regulator : evidence.dumps().all(Regulator.class)) {
            if (!rail.isNamed(regulator.name())) {
                continue;
            }
            long microvolts = 1000L * regulator.millivolts();
            if (regulator.uses() == 0 && !rail.alwaysOn()) {
                wrong(new Symptom(
                                Rule.LEVEL_WRONG,
                                regulator.line(),
                                "no driver has enabled the panel's regulator " + regulator.name())
                        .also(meant, "the intended setting")
                        .change("Either the panel's driver has not switched the panel on, or it uses a"
                                + " different supply."));
            } else if (microvolts > 0
                    && rail.microvolts() > 0
                    && Math.abs(microvolts - rail.microvolts()) > VOLTAGE_TOLERANCE * rail.microvolts()) {
                result.add(new Symptom(
                                Rule.LEVEL_WRONG,
                                regulator.line(),
                                regulator.name() + " is set to " + Figures.volts(microvolts) + ", but according to "
                                        + intent.title() + " the panel needs " + Figures.volts(rail.microvolts()))
                        .also(meant, "the intended setting")
                        .change("Correct the regulator's 'regulator-min-microvolt' and 'regulator-max-microvolt'."));
            } else {
                result.agree(Spans.of(regulator.line()), "the panel's regulator " + regulator.name() + " is on");
            }
        }
    }

    private void pwm(Backlight.Pwm meant) {
        List<PwmChannel> running = PowerFaults.backlights(evidence.dumps()).stream()
                .filter(channel -> channel.enabled() && channel.periodNanos() > 0)
                .toList();
        boolean agrees = running.stream()
                .anyMatch(channel -> channel.inverse() == meant.inverted()
                        && Math.abs(channel.periodNanos() - meant.periodNanos()) <= meant.periodNanos() / 20);
        if (!running.isEmpty() && !agrees) {
            PwmChannel channel = running.get(0);
            result.add(new Symptom(
                            Rule.FIGURE_DIFFERS,
                            channel.line(),
                            "the backlight's PWM has " + spelled(channel.periodNanos(), channel.inverse())
                                    + ", but according to "
                                    + intent.title() + " it should have "
                                    + spelled(meant.periodNanos(), meant.inverted()))
                    .also(intent.span(WiringKeys.BACKLIGHT), "the intended setting")
                    .change("Check that the board uses your device tree."));
        }
    }

    private static String spelled(long periodNanos, boolean inverse) {
        return "a period of " + periodNanos + " ns and " + (inverse ? "inverse" : "normal") + " polarity";
    }

    /** A blanked panel is unpowered and in reset, so a level is wrong for certain only while its port runs. */
    private void wrong(Symptom symptom) {
        List<Scan> ports = evidence.scans().stream()
                .filter(scan -> scan.origin() == Scan.Origin.SUMMARY)
                .toList();
        symptom.in(evidence.displayStarted() ? DisplayPart.OTHER : DisplayPart.PICTURE, "");
        if (ports.isEmpty()) {
            result.add(symptom.likely().next("cat /sys/kernel/debug/dri/*/summary"));
        } else if (ports.stream().anyMatch(scan -> scan.active() && ModeComparison.mayShow(scan, intent))) {
            result.add(symptom);
        } else {
            result.add(symptom.doubted("that is normal while the panel's port is off"));
        }
    }
}
