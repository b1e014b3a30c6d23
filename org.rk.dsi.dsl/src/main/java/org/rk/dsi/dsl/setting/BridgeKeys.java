package org.rk.dsi.dsl.setting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bridge;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings of a bridge, and of its two sides. */
public final class BridgeKeys {
    private static final String SYMBOL_PREFIX = "CONFIG_";
    /** I2C keeps the addresses below and above for itself. */
    private static final ValueType<Integer> ADDRESS = Quantities.count(0x03, 0x77);

    public static final Key<String> COMPATIBLE = new Key<>(
            "compatible",
            PanelKeys.COMPATIBLE.type(),
            "\"ti,sn65dsi83\"",
            "The chip's compatible string. It may be repeated. If rkdsi knows the chip, it also knows its limits,"
                    + " ports and Kconfig symbols.");
    public static final Key<Bridge.OnI2c> I2C = new Key<>(
            "i2c",
            ValueType.of("a bus and an address, such as &i2c1 0x2d", BridgeKeys::i2c),
            "&i2c1 0x2d",
            "The chip's I2C bus and its 7-bit address. Without this setting, the chip's node goes under the DSI host,"
                    + " or at the root if its input is not DSI.");
    public static final Key<String> NODE = new Key<>(
            "node",
            ValueTypes.LABEL,
            "&my_bridge",
            "The label of a bridge that the base device tree already has. That node keeps its settings, and"
                    + " 'compatible' is not needed.");
    public static final Key<Settings> INPUT = new Key<>(
            "input", ValueTypes.block(Scope.BRIDGE_SIDE), "{ dsi { lanes 4 } }", "The interface that faces the SoC.");
    public static final Key<Settings> OUTPUT = new Key<>(
            "output",
            ValueTypes.block(Scope.BRIDGE_SIDE),
            "{ lvds { mapping vesa  bits 24 } }",
            "The interface that faces the panel. If rkdsi knows the chip, you can leave it out, and it then matches"
                    + " the next bridge or panel.");
    public static final Key<Long> MIN_CLOCK =
            new Key<>("min-clock", TimingKeys.CLOCK.type(), "25 MHz", "The lowest pixel clock that the chip accepts.");
    public static final Key<Long> MAX_CLOCK = new Key<>(
            "max-clock", TimingKeys.CLOCK.type(), "154 MHz", "The highest pixel clock that the chip accepts.");
    public static final Key<Named<Part>> SUPPLY = new Key<>(
            "supply",
            WiringKeys.SUPPLY.type(),
            "vcc &vcc_1v8",
            "A supply of the chip. Write the name that the driver uses for it, and then a regulator's label or a"
                    + " block that declares one.");
    public static final Key<Gpio> ENABLE = new Key<>(
            "enable", ValueTypes.GPIO, "GPIO1_A0 active-high", "The chip's enable pin, and the level that enables it.");
    public static final Key<Gpio> RESET = new Key<>(
            "reset", ValueTypes.GPIO, "GPIO1_A1 active-low", "The chip's reset pin, and the level that resets it.");
    public static final Key<Named<Gpio>> PIN = new Key<>(
            "pin",
            afterName("a name and a pin, such as stby GPIO1_A2 active-high", ValueTypes.GPIO),
            "stby GPIO1_A2 active-high",
            "Another pin of the chip. Write the name that the driver uses for it first, such as 'stby' for"
                    + " stby-gpios.");
    public static final Key<Named<String>> CLOCK = new Key<>(
            "clock",
            afterName("a name and the clock's cells in quotes", ValueTypes.TEXT),
            "refclk \"<&cru 21>\"",
            "A clock of the chip. Write the name that the driver uses for it, and then the clock in device tree"
                    + " syntax.");
    public static final Key<RawProperty> PROPERTY = new Key<>(
            "property",
            ValueTypes.PROPERTY,
            "\"vendor,option\" = \"<1>\"",
            "An extra property for the chip's node, in device tree syntax. Use it for anything that has no setting.");
    public static final Key<String> KCONFIG = new Key<>(
            "kconfig",
            ValueType.of("a Kconfig symbol in quotes", BridgeKeys::symbol).repeatedBy(symbol -> symbol),
            "\"DRM_LVDS_CODEC\"",
            "A Kconfig symbol that the chip's driver needs, for kernel.config. It may be repeated.");

    public static final Key<Boolean> SERIAL = new Key<>(
            "serial",
            ValueTypes.FLAG,
            "",
            "A proprietary serial link to another bridge, such as the link between a serializer and its deserializer.");
    public static final Key<Integer> PORT = new Key<>(
            "port",
            Quantities.count(0, 15),
            "1",
            "The number of this side's port in the chip's binding. If rkdsi knows the chip, the default is that"
                    + " chip's number. Otherwise it is 0 for the input and 1 for the output.");

    /** What belongs to the chip's node, and so cannot stand beside {@link #NODE}. */
    public static final List<Key<?>> OF_NODE = List.of(COMPATIBLE, I2C, SUPPLY, ENABLE, RESET, PIN, CLOCK, PROPERTY);

    static final List<Key<?>> ALL = List.of(
            COMPATIBLE,
            I2C,
            NODE,
            INPUT,
            OUTPUT,
            MIN_CLOCK,
            MAX_CLOCK,
            SUPPLY,
            ENABLE,
            RESET,
            PIN,
            CLOCK,
            PROPERTY,
            KCONFIG);
    static final List<Key<?>> IN_SIDE =
            List.of(PanelKeys.DSI, PanelKeys.EDP, PanelKeys.LVDS, PanelKeys.RGB, SERIAL, PORT);

    private BridgeKeys() {}

    private static Bridge.@Nullable OnI2c i2c(Cursor cursor) {
        String bus = ValueTypes.LABEL.parser().parse(cursor);
        Integer address = bus == null ? null : ADDRESS.parser().parse(cursor);
        return bus == null || address == null ? null : new Bridge.OnI2c(bus, address);
    }

    private static <T> ValueType<Named<T>> afterName(String expected, ValueType<T> type) {
        ValueType.Parser<Named<T>> parser = cursor -> {
            Word name = cursor.expect(Word.class);
            T value = name == null ? null : type.parser().parse(cursor);
            return name == null || value == null ? null : new Named<>(name.getText(), value);
        };
        return ValueType.of(expected, parser).repeatedBy(Named::name);
    }

    private static @Nullable String symbol(Cursor cursor) {
        String text = ValueTypes.text(cursor);
        if (text != null && !text.matches("[A-Za-z0-9_]+")) {
            cursor.reporter()
                    .report(
                            Rule.SYNTAX,
                            Syntax.span(cursor.setting()),
                            Words.quoted(text) + " is not a valid Kconfig symbol; use only letters, digits and '_'");
            return null;
        }
        return text != null && text.startsWith(SYMBOL_PREFIX) ? text.substring(SYMBOL_PREFIX.length()) : text;
    }
}
