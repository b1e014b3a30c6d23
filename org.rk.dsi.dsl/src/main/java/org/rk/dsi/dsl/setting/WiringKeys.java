package org.rk.dsi.dsl.setting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.NodeKind;
import org.rk.dsi.core.model.Backlight;
import org.rk.dsi.core.model.DriverChoice;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Half;
import org.rk.dsi.core.model.HotPlug;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.model.TearSignal;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings of a route, and of the supplies and backlights that it declares. */
public final class WiringKeys {
    private static final ValueType<Optional<Gpio>> PIN_OR_NONE =
            ValueType.of(ValueTypes.GPIO.expected(), WiringKeys::pinOrNone);

    public static final Key<Named<Part>> SUPPLY = new Key<>(
            "supply",
            ValueType.of(
                            "a label such as &vcc3v3_lcd, or a block that declares the supply (with several supplies,"
                                    + " write its name first)",
                            WiringKeys::supply)
                    .withBlock(Scope.SUPPLY)
                    .repeatedBy(Named::name),
            "&vcc3v3_lcd_n",
            "The regulator that powers the panel. Give a label from the board's device tree, or declare a fixed"
                    + " regulator in a block. For the generic driver, several supplies become a chain of regulators.");
    public static final Key<Part> BACKLIGHT = new Key<>(
            "backlight",
            ValueTypes.part(Scope.BACKLIGHT),
            "&backlight",
            "The backlight. Give a label from the board's device tree, or declare a PWM backlight in a block.");
    /** Empty for {@code none}. */
    public static final Key<Optional<Gpio>> RESET = new Key<>(
            "reset",
            PIN_OR_NONE,
            "GPIO2_B4 active-low",
            "The reset pin, and the level at the SoC that holds the panel in reset. Write 'none' if the SoC does not"
                    + " control reset; the driver then only does the waits.");

    public static final Key<Optional<Gpio>> ENABLE = new Key<>(
            "enable",
            PIN_OR_NONE,
            "GPIO2_B5 active-high",
            "The enable pin, and the level at the SoC that enables the panel. Write 'none' if the SoC does not"
                    + " control this pin.");
    public static final Key<TearSignal> TE = new Key<>(
            "te",
            ValueType.of("hardware, or a pin such as GPIO3_C4", WiringKeys::tearSignal)
                    .startingWith("hardware"),
            "hardware",
            "Where the TE line of a command-mode panel is connected. Write 'hardware' for the host's own TE input,"
                    + " followed by the pin if the SoC has several, or give any GPIO.");
    public static final Key<Rate> LANE_RATE = new Key<>(
            "lane-rate",
            Quantities.rate(),
            "900 Mbps",
            "The rate of one lane or trio. By default the driver calculates it. With DSC, rkdsi calculates it,"
                    + " because the driver would ignore the compression.");
    public static final Key<String> CLOCK_PARENT = new Key<>(
            "clock-parent",
            ValueType.of("a PLL's name, such as vpll", WiringKeys::pllName),
            "vpll",
            "The PLL that the port's clock comes from. The generated device tree assigns it as the clock's parent."
                    + " The default is the parent in the board's device tree.");
    public static final Key<Boolean> DATA_SWAP = new Key<>(
            "data-swap",
            ValueTypes.FLAG,
            "",
            "For a dual-channel panel, sends the right half of the picture on the first host.");
    public static final Key<Boolean> LOGO = new Key<>(
            "logo",
            ValueTypes.FLAG,
            "",
            "Shows the boot logo from U-Boot. U-Boot then sends the power-on commands, and the kernel does not repeat them.");
    public static final Key<DriverChoice> DRIVER = new Key<>(
            "driver",
            ValueTypes.choice(List.of(DriverChoice.values()), DriverChoice::spelling),
            "generated",
            "The DSI panel's driver: the vendor kernel's generic driver, a C driver that rkdsi generates, or (on"
                    + " mainline) Armbian's or ROCKNIX's driver. The default is generic on a vendor kernel, and"
                    + " generated on mainline.");
    public static final Key<HotPlug> HOT_PLUG = new Key<>(
            "hot-plug",
            ValueType.of("off, or a pin such as GPIO1_B5", WiringKeys::hotPlug).startingWith("off"),
            "GPIO1_B5 active-high",
            "Where the HPD line of an eDP panel is connected: give a GPIO, or 'off' if it is not connected. The"
                    + " default is the controller's own HPD pin.");
    public static final Key<Half> HALF = new Key<>(
            "half",
            ValueTypes.choice(List.of(Half.values()), Half::spelling),
            "left",
            "This display shows one half of its port's picture, and another route from that port shows the other.");
    public static final Key<Boolean> PRIMARY = new Key<>(
            "primary", ValueTypes.FLAG, "", "Makes this Android's main display. The default is the first panel.");
    public static final Key<Boolean> SHARED = new Key<>(
            "shared",
            ValueTypes.FLAG,
            "",
            "For a monitor: on Android, the monitor uses a panel's port while it is plugged in.");
    public static final Key<RawProperty> PROPERTY = new Key<>(
            "property",
            ValueTypes.PROPERTY,
            "\"power-invert\"",
            "An extra property for the panel's node, in device tree syntax. Use it for anything that has no setting.");
    public static final Key<RawProperty> HOST_PROPERTY = new Key<>(
            "host-property",
            ValueTypes.PROPERTY,
            "\"auto-calculation-mode\"",
            "An extra property for the host's node, in device tree syntax. Use it for anything that has no setting.");

    public static final Key<Long> VOLTAGE =
            new Key<>("voltage", Quantities.voltage(), "3.3 V", "The voltage of the supply.");
    public static final Key<Gpio> SWITCH = new Key<>(
            "switch",
            ValueTypes.GPIO,
            "GPIO1_C4 active-high",
            "The pin that switches the supply, and the level that switches it on. Without this setting, the supply is"
                    + " always on.");

    public static final Key<String> PWM =
            new Key<>("pwm", ValueTypes.LABEL, "&pwm2", "The PWM controller that dims the backlight.");
    public static final Key<String> PINS = new Key<>(
            "pins",
            ValueTypes.LABEL,
            "&pwm2m2_pins",
            "The pinctrl group of the PWM's output pin. The default is the group in the board's device tree.");
    public static final Key<Long> PERIOD = new Key<>(
            "period",
            Quantities.whole(Dimension.TIME, "1 ns", "1 s", "1 ns", "25 us"),
            "25 us",
            "The period of the PWM.");
    public static final Key<Boolean> INVERTED = new Key<>(
            "inverted",
            ValueTypes.FLAG,
            "",
            "Inverts the PWM, for a backlight that is brightest when the signal is low.");
    public static final Key<Integer> BRIGHTNESS = new Key<>(
            "brightness",
            Quantities.count(0, Backlight.Pwm.MOST_LEVELS - 1),
            "200",
            "The brightness at start, from 0 to 255, or an index into 'brightness-levels' if you give those. The"
                    + " default is 200 out of 255.");

    public static final Key<List<Integer>> BRIGHTNESS_LEVELS = new Key<>(
            "brightness-levels",
            ValueType.of("two or more whole numbers", WiringKeys::levels),
            "0 4 8 16 32 64 128 255",
            "The duty cycle for each brightness step, starting at step 0, relative to the largest value. The default"
                    + " is every value from 0 to 255.");
    public static final Key<Gpio> BACKLIGHT_ENABLE = new Key<>(
            "enable",
            ValueTypes.GPIO,
            "GPIO2_C2 active-high",
            "The pin that enables the backlight, and its active level.");
    public static final Key<String> BACKLIGHT_SUPPLY = new Key<>(
            "supply",
            ValueTypes.LABEL,
            "&vcc12v_dcin",
            "The label of the regulator in the board's device tree that powers the backlight.");

    static final List<Key<?>> ALL = List.of(
            SUPPLY,
            BACKLIGHT,
            RESET,
            ENABLE,
            TE,
            LANE_RATE,
            CLOCK_PARENT,
            PhyKeys.TIMES,
            PhyKeys.TUNING,
            PhyKeys.LANE_MAP,
            DATA_SWAP,
            LOGO,
            DRIVER,
            HOT_PLUG,
            HALF,
            PRIMARY,
            SHARED,
            PROPERTY,
            HOST_PROPERTY);
    static final List<Key<?>> IN_SUPPLY = List.of(VOLTAGE, SWITCH);
    static final List<Key<?>> IN_BACKLIGHT =
            List.of(PWM, PINS, PERIOD, INVERTED, BRIGHTNESS, BRIGHTNESS_LEVELS, BACKLIGHT_ENABLE, BACKLIGHT_SUPPLY);

    private WiringKeys() {}

    /** What the label after a key stands for; null if it takes none. */
    public static @Nullable NodeKind kindOfLabel(Key<?> key) {
        if (key == SUPPLY || key == BACKLIGHT_SUPPLY) {
            return NodeKind.REGULATOR;
        } else if (Stream.of(RESET, ENABLE, TE, HOT_PLUG, SWITCH, BACKLIGHT_ENABLE)
                .anyMatch(pin -> pin == key)) {
            return NodeKind.EXPANDER;
        }
        return key == BACKLIGHT
                ? NodeKind.BACKLIGHT
                : key == PWM ? NodeKind.PWM : key == PINS ? NodeKind.PIN_GROUP : null;
    }

    private static @Nullable Named<Part> supply(Cursor cursor) {
        // A word with nothing after it is a label that lacks its '&'.
        boolean named = cursor.peek() instanceof Word && (cursor.peek(1) != null || cursor.hasUnreadBlock());
        String name = named ? cursor.take().getText() : "";
        Part part = ValueTypes.part(Scope.SUPPLY).parser().parse(cursor);
        return part == null ? null : new Named<>(name, part);
    }

    private static @Nullable List<Integer> levels(Cursor cursor) {
        ValueType<Integer> level = Quantities.count(0, Integer.MAX_VALUE);
        List<Integer> levels = new ArrayList<>();
        while (levels.size() < 2 || cursor.peek() != null) {
            Integer next = level.parser().parse(cursor);
            if (next == null) {
                return null;
            }
            levels.add(next);
        }
        if (levels.size() > Backlight.Pwm.MOST_LEVELS || Collections.max(levels) == 0) {
            cursor.reporter()
                    .report(
                            Rule.OUT_OF_RANGE,
                            Syntax.keyword(cursor.setting()),
                            "a backlight can have at most " + Backlight.Pwm.MOST_LEVELS
                                    + " levels, and at least one must be above 0");
            return null;
        }
        return levels;
    }

    private static @Nullable String pllName(Cursor cursor) {
        Word name = cursor.expect(Word.class);
        return name == null ? null : name.getText().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Optional<Gpio> pinOrNone(Cursor cursor) {
        if (cursor.peek() instanceof Word word && word.getText().equals("none")) {
            cursor.take();
            return Optional.empty();
        }
        Gpio gpio = ValueTypes.gpio(cursor, true);
        return gpio == null ? null : Optional.of(gpio);
    }

    private static @Nullable TearSignal tearSignal(Cursor cursor) {
        if (cursor.peek() instanceof Word word && !isPin(word)) {
            if (cursor.expectWord(List.of("hardware")) == null) {
                return null;
            } else if (cursor.peek() instanceof Word next && isPin(next)) {
                Pin pin = ValueTypes.pin(cursor, (Word) cursor.take());
                return pin == null ? null : new TearSignal.Hardware(pin);
            }
            return new TearSignal.Hardware();
        }
        Gpio gpio = ValueTypes.gpio(cursor, false);
        return gpio == null ? null : new TearSignal.Software(gpio);
    }

    private static @Nullable HotPlug hotPlug(Cursor cursor) {
        if (cursor.peek() instanceof Word word && !isPin(word)) {
            return cursor.expectWord(List.of("off")) == null ? null : new HotPlug.Unwired();
        }
        Gpio gpio = ValueTypes.gpio(cursor, false);
        return gpio == null ? null : new HotPlug.OnGpio(gpio);
    }

    private static boolean isPin(Word word) {
        return word.getText().toUpperCase(Locale.ROOT).startsWith("GPIO");
    }
}
