package org.rk.dsi.dsl.doctor.board;

import java.util.ArrayList;
import java.util.List;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.core.evidence.dump.Dumps;
import org.rk.dsi.core.evidence.dump.GpioLevel;
import org.rk.dsi.core.evidence.dump.PinFunction;
import org.rk.dsi.core.evidence.dump.PwmChannel;
import org.rk.dsi.core.evidence.dump.Regulator;
import org.rk.dsi.core.evidence.dump.SysfsValue;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Fact;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.evidence.log.Sighting;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;

/** Judges the backlight and the rails. Without a tree, only their names say which are the panel's. */
public final class PowerFaults {
    /** Fewer rows are a filtered paste, in which a missing pin says nothing. */
    private static final int FEWEST_PINS = 64;

    private static final String BRIGHTNESS =
            "grep -H . /sys/class/backlight/*/brightness /sys/class/backlight/*/bl_power";

    private final Evidence boot;
    private final Dumps dumps;
    private final List<Symptom> found = new ArrayList<>();

    private PowerFaults(Evidence boot) {
        this.boot = boot;
        this.dumps = boot.dumps();
    }

    /**
     * @param railsAreKnown whether a tree or a .dsi file names the panel's rails, so that no guess is needed
     * @param mayUsePwm false if one says that the panel has no backlight of that kind
     */
    public static List<Symptom> of(Evidence boot, boolean railsAreKnown, boolean mayUsePwm) {
        PowerFaults faults = new PowerFaults(boot);
        if (mayUsePwm) {
            faults.brightness();
            faults.pwms();
        }
        if (!railsAreKnown) {
            faults.switches();
            faults.regulators();
            faults.cutRails();
        }
        return faults.found;
    }

    public static List<PwmChannel> backlights(Dumps dumps) {
        return dumps.all(PwmChannel.class).stream()
                .filter(channel -> DisplayPart.named(channel.consumer()) == DisplayPart.BACKLIGHT)
                .toList();
    }

    private void brightness() {
        List<SysfsValue> values = dumps.all(SysfsValue.class).stream()
                .filter(value -> value.family().equals("backlight"))
                .toList();
        List<SysfsValue> off = values.stream().filter(PowerFaults::switchesOff).toList();
        if (!off.isEmpty()
                && values.stream()
                        .allMatch(value ->
                                off.stream().anyMatch(dark -> dark.device().equals(value.device())))) {
            SysfsValue first = off.get(0);
            boolean blanked = first.attribute().equals("bl_power");
            found.add(new Symptom(
                            Rule.BACKLIGHT_OFF,
                            first.line(),
                            first.device() + (blanked ? " is powered down" : " has a brightness of 0"))
                    .in(DisplayPart.PICTURE, "backlight")
                    .change(
                            blanked
                                    ? "Wake the screen. The kernel turns a backlight on together with the panel whose"
                                            + " 'backlight' property refers to it. To turn it on by hand, write 0 to"
                                            + " bl_power."
                                    : "Write a higher number to that file, and check 'default-brightness-level'."));
        }
    }

    private static boolean switchesOff(SysfsValue value) {
        return value.attribute().equals("brightness") && value.value().equals("0")
                || value.attribute().equals("bl_power") && !value.value().equals("0");
    }

    private void pwms() {
        List<PwmChannel> backlights = backlights(dumps);
        if (!backlights.isEmpty() && backlights.stream().noneMatch(PwmChannel::enabled)) {
            Symptom off = new Symptom(
                            Rule.BACKLIGHT_OFF,
                            backlights.get(0).line(),
                            (backlights.size() == 1 ? "the backlight's PWM is" : "the PWM of every backlight is")
                                    + " requested but not enabled, so the backlight is off")
                    .in(DisplayPart.PICTURE, "backlight")
                    .with(Trait.OPEN)
                    .change("The kernel enables the PWM together with the panel whose 'backlight' property refers to"
                            + " it, if the brightness is above 0. Check whether the screen is blanked, the"
                            + " brightness is 0, or the panel did not start.")
                    .next(BRIGHTNESS);
            backlights.forEach(other -> off.also(other.line(), ""));
            found.add(off);
        } else if (!backlights.isEmpty()
                && backlights.stream().noneMatch(channel -> channel.enabled() && hasDuty(channel))) {
            found.add(new Symptom(
                            Rule.BACKLIGHT_OFF, backlights.get(0).line(), "the backlight's PWM has a duty cycle of 0")
                    .in(DisplayPart.PICTURE, "backlight")
                    .change("Raise the brightness.")
                    .next(BRIGHTNESS)
                    .doubted("the backlight is then off, unless the board inverts the signal"));
        }
        List<PinFunction> pins = dumps.all(PinFunction.class);
        for (PwmChannel channel : backlights) {
            if (channel.enabled()
                    && channel.chip().endsWith(".pwm")
                    && pins.size() >= FEWEST_PINS
                    && pins.stream().noneMatch(pin -> pin.owner().equals(channel.chip()))) {
                found.add(new Symptom(
                                Rule.BACKLIGHT_OFF,
                                channel.line(),
                                "the backlight's PWM runs, but no pin is muxed to " + channel.chip())
                        .likely()
                        .change("Set 'pinctrl-0' of that PWM to the pin in the schematic. The vendor's"
                                + " kernels need 'pinctrl-names = \"active\"' in that node, and"
                                + " mainline needs \"default\"."));
            }
        }
    }

    private static boolean hasDuty(PwmChannel channel) {
        return channel.dutyNanos() > 0 || channel.periodNanos() == 0;
    }

    private void switches() {
        List<GpioLevel> rails = dumps.all(GpioLevel.class).stream()
                .filter(level -> level.output() && DisplayPart.namesPanelRail(level.consumer()))
                .filter(level -> DisplayPart.named(level.consumer()) != DisplayPart.BACKLIGHT)
                .toList();
        if (!rails.isEmpty() && rails.stream().allMatch(level -> level.high() == level.activeLow())) {
            GpioLevel first = rails.get(0);
            found.add(railOff(new Symptom(
                            Rule.RAIL_OFF,
                            first.line(),
                            first.name() + ", which switches " + first.consumer() + ", is "
                                    + (first.high() ? "high" : "low") + ", so that regulator is probably off"))
                    .likely()
                    .next("cat /sys/kernel/debug/regulator/regulator_summary"));
        }
    }

    private void regulators() {
        List<Regulator.Consumer> panels = dumps.all(Regulator.Consumer.class).stream()
                .filter(consumer -> DisplayPart.named(consumer.name()) == DisplayPart.PANEL)
                .toList();
        List<Regulator> rails = dumps.all(Regulator.class).stream()
                .filter(rail -> !rail.name().equals(Regulator.DUMMY))
                .filter(rail -> DisplayPart.namesPanelRail(rail.name())
                        || panels.stream().anyMatch(panel -> panel.regulator().equals(rail.name())))
                .toList();
        if (!rails.isEmpty() && rails.stream().allMatch(rail -> rail.uses() == 0)) {
            Symptom unused = railOff(new Symptom(
                    Rule.RAIL_OFF,
                    rails.get(0).line(),
                    "no driver has enabled the regulator " + rails.get(0).name()));
            panels.forEach(panel -> unused.also(panel.line(), "the panel's supply is " + panel.regulator()));
            found.add(unused);
        }
    }

    private void cutRails() {
        Sighting unsupplied = boot.log().all().stream()
                .filter(sighting -> sighting.match().devicePart() == DisplayPart.PANEL
                        && sighting.match().value("supply").equals("power"))
                .findFirst()
                .orElse(null);
        for (Sighting cut : boot.log().of(Fact.RAIL_CUT)) {
            String rail = cut.match().value("rail");
            if (DisplayPart.namesPanelRail(rail) && unsupplied != null) {
                found.add(railOff(new Symptom(
                                Rule.RAIL_OFF,
                                cut.first().line(),
                                "the kernel switched " + rail
                                        + " off because no driver uses it, and the panel's node has no 'power-supply'"))
                        .likely()
                        .also(unsupplied.first().line(), ""));
            } else if (DisplayPart.namesPanelRail(rail)) {
                found.add(new Symptom(
                        Rule.HARMLESS_LINE,
                        cut.first().line(),
                        "no driver uses " + rail + ", so the kernel switches it off; if your picture disappears at this"
                                + " moment, make this regulator the panel's 'power-supply'"));
            }
        }
    }

    private static Symptom railOff(Symptom symptom) {
        return symptom.in(DisplayPart.PICTURE, "rail")
                .change("If this regulator powers your panel, make it the panel's 'power-supply', and check its"
                        + " polarity against the schematic. It is also off while the screen is blanked.");
    }
}
