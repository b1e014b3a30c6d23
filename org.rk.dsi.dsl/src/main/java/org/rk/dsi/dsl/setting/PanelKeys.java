package org.rk.dsi.dsl.setting;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings at the top of a panel. */
public final class PanelKeys {
    /** None of these characters means anything in a C string or in YAML. */
    private static final Pattern MAINTAINER_FORM =
            Pattern.compile("\\p{L}[\\p{L}\\p{M}\\p{N} .,'()-]* <[\\w.+-]+@[\\w-]+(\\.[\\w-]+)+>");

    private static final int MAX_MAINTAINER = 80;

    private static final ValueType<Integer> MILLIMETRES = Quantities.whole(
                    Dimension.LENGTH, "0 mm", "10000 mm", "1 mm", "68 mm")
            .map(Long::intValue);

    public static final Key<Integer> WIDTH = new Key<>(
            "width",
            MILLIMETRES,
            "68 mm",
            "The width of the picture, in whole millimetres. Android calculates its pixel density from it.");
    public static final Key<Integer> HEIGHT =
            new Key<>("height", MILLIMETRES, "121 mm", "The height of the picture, in whole millimetres.");
    public static final Key<Integer> ROTATION = new Key<>(
            "rotation",
            ValueTypes.numeral(Rule.OUT_OF_RANGE, List.of("0", "90", "180", "270"))
                    .map(Integer::valueOf),
            "90",
            "How the panel is mounted, in degrees counter-clockwise.");
    public static final Key<String> COMPATIBLE = new Key<>(
            "compatible",
            ValueTypes.TEXT.repeatedBy(text -> text),
            "\"vendor,part\"",
            "A compatible string that goes before the generic one. It may be repeated. A generated driver is named after the first.");
    public static final Key<String> MAINTAINER = new Key<>(
            "maintainer",
            ValueType.of("a name and an email address in quotes", PanelKeys::maintainer),
            "\"Your Name <you@example.org>\"",
            "The maintainer of the panel's generated driver. The name is used as the module's author and as the"
                    + " binding's maintainer.");
    public static final Key<Named<Long>> SUPPLY = new Key<>(
            "supply",
            ValueTypes.named(
                    "a voltage such as 3.3 V (with several supplies, write the supply's name first)",
                    Quantities.voltage()),
            "3.3 V",
            "The voltage that the datasheet asks for. With several supplies, each has a name.");
    public static final Key<RawProperty> PROPERTY = new Key<>(
            "property",
            ValueTypes.PROPERTY,
            "\"bpc\" = \"<8>\"",
            "An extra property for the panel's node, in device tree syntax. Use it for anything that has no setting.");
    public static final Key<Settings> DSI = new Key<>(
            "dsi", ValueTypes.block(Scope.DSI), "{ lanes 4  mode video burst }", "The panel's MIPI DSI interface.");
    public static final Key<Settings> EDP = new Key<>(
            "edp", ValueTypes.block(Scope.EDP), "{ lanes 2 }", "The panel's eDP interface. Use it instead of 'dsi'.");
    public static final Key<Settings> LVDS = new Key<>(
            "lvds",
            ValueTypes.block(Scope.LVDS),
            "{ mapping vesa  bits 24 }",
            "The panel's LVDS interface. Use it instead of 'dsi'.");
    public static final Key<Settings> RGB = new Key<>(
            "rgb",
            ValueTypes.block(Scope.RGB),
            "{ format rgb888 }",
            "The panel's parallel RGB interface. Use it instead of 'dsi'.");
    public static final Key<Named<Settings>> TIMING = new Key<>(
            "timing",
            ValueType.of(
                            "a block in braces (with several timings, write a name first, and 'native' after one of"
                                    + " the names)",
                            PanelKeys::timing)
                    .withBlock(Scope.TIMING)
                    .repeatedBy(Named::name),
            "{\n    clock 132 MHz\n    horizontal { active 1080  front 15  sync 4  back 30 }\n    vertical   { active 1920  front 15  sync 2  back 15 }\n}",
            "A display mode. If there are several, give each a name and mark one as 'native'. The generic driver uses"
                    + " only that one.");
    public static final Key<Settings> LIMITS = new Key<>(
            "limits",
            ValueTypes.block(Scope.LIMITS),
            "{ refresh 55 Hz to 65 Hz  reset-pulse min 10 us }",
            "What the datasheet allows: ranges for the timing, and times between power steps. The checks, the fixes"
                    + " and the simulator respect these limits.");
    public static final Key<Settings> DSC = new Key<>(
            "dsc",
            ValueTypes.block(Scope.DSC),
            "{ version 1.1  slice-width 540  slice-height 40 }",
            "Display Stream Compression. The PPS is derived from these settings, unless you give the panel maker's"
                    + " PPS with 'pps'.");
    public static final Key<Settings> POWER_ON = new Key<>(
            "power-on",
            ValueTypes.block(Scope.TIMELINE),
            "{ }",
            "The steps that start the panel, in the datasheet's order. The generic driver's order is supply, enable,"
                    + " reset pulse, commands, video, backlight.");
    public static final Key<Settings> POWER_OFF = new Key<>(
            "power-off",
            ValueTypes.block(Scope.TIMELINE),
            "{ }",
            "The steps that stop the panel, in the datasheet's order. The generic driver's order is backlight, video,"
                    + " commands, reset, enable, supply.");

    /** A panel has one of these. */
    public static final List<Key<Settings>> INTERFACES = List.of(DSI, EDP, LVDS, RGB);

    static final List<Key<?>> ALL = List.of(
            WIDTH,
            HEIGHT,
            ROTATION,
            COMPATIBLE,
            MAINTAINER,
            SUPPLY,
            PROPERTY,
            DSI,
            EDP,
            LVDS,
            RGB,
            TIMING,
            LIMITS,
            DSC,
            POWER_ON,
            POWER_OFF);

    private PanelKeys() {}

    private static @Nullable String maintainer(Cursor cursor) {
        String text = ValueTypes.text(cursor);
        if (text == null
                || text.length() <= MAX_MAINTAINER
                        && MAINTAINER_FORM.matcher(text).matches()) {
            return text;
        }
        cursor.reporter()
                .report(
                        Rule.SYNTAX,
                        Syntax.span(cursor.setting()),
                        "'maintainer' needs a name and then an email address in angle brackets, as in "
                                + MAINTAINER.example() + ", with at most " + MAX_MAINTAINER + " characters");
        return null;
    }

    /** Whether a timing is marked as the one that the drivers use. */
    public static boolean isNative(Setting timing) {
        return timing.getValues().stream().anyMatch(value -> value.getText().equals("native"));
    }

    private static @Nullable Named<Settings> timing(Cursor cursor) {
        String name = cursor.peek() instanceof Word ? cursor.take().getText() : "";
        cursor.skip("native");
        Settings block = cursor.block(Scope.TIMING);
        return block == null ? null : new Named<>(name, block);
    }
}
