package org.rk.dsi.dsl.setting;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.DphyTime;
import org.rk.dsi.core.model.Knob;
import org.rk.dsi.core.model.LaneMap;
import org.rk.dsi.core.model.LaneTime;
import org.rk.dsi.core.phy.Window;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.Numeral;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings of the PHYs at both ends of a DSI link: times, lane mapping and tuning. */
public final class PhyKeys {
    /** Only for the examples, which must be valid at any usual rate. */
    private static final long TYPICAL_RATE = 1_000_000_000;

    private static final ValueType<Long> PICOS = Quantities.in(
                    new Quantities.Range(Dimension.TIME, "0 ns", "100 us", "0.001 ns", "100 ns"))
            .map(time -> time.value().movePointRight(3).longValueExact());
    private static final ValueType<Long> UNITS =
            Quantities.whole(Dimension.UNIT_INTERVALS, "0 UI", "8000 UI", "1 UI", "8 UI");
    private static final ValueType<LaneTime> TIME = ValueType.of(
                    "a time such as 60 ns, 8 UI or 40 ns + 4 UI", PhyKeys::laneTime)
            .withUnits(List.of("ns", "us", "UI"));
    private static final ValueType<LaneMap> MAP = ValueType.of(
                    "dsi or csi, and a number for each lane from the highest down, such as dsi 3:2:0:1",
                    PhyKeys::laneMap)
            .startingWith("dsi", "csi");

    public static final Map<DphyTime, Key<LaneTime>> TIME_KEYS = timeKeys();
    public static final Map<Knob, Key<Long>> KNOB_KEYS = knobKeys();

    public static final Key<Settings> RECEIVER = new Key<>(
            "receiver",
            ValueTypes.block(Scope.RECEIVER),
            "{ hs-settle 120 ns }",
            "The D-PHY times of the panel's receiver. They are checked against the standard and the route's 'phy-times'.");
    public static final Key<LaneMap> PANEL_LANE_MAP = new Key<>(
            "lane-map",
            MAP,
            "dsi 3:2:1:0",
            "The lane order of a panel that reorders its inputs. With dsi, list the data lane that each input"
                    + " expects. With csi, list the input for each data lane.");
    public static final Key<Settings> TIMES = new Key<>(
            "phy-times",
            ValueTypes.block(Scope.PHY_TIMES),
            "{ hs-prepare 68 ns }",
            "The measured or intended D-PHY times of the SoC's transmitter. Only the checks and the simulator use"
                    + " them; no driver reads them from the device tree.");
    public static final Key<Settings> TUNING = new Key<>(
            "phy-tuning",
            ValueTypes.block(Scope.PHY_TUNING),
            "{ drive-voltage 400 mV }",
            "Levels and counter values for the PHY. rkdsi writes them into phy-tuning.sh, which needs the kernel"
                    + " patch in section 16.9.1 of Rockchip's DSI2 guide.");
    public static final Key<LaneMap> LANE_MAP = new Key<>(
            "lane-map",
            MAP,
            "dsi 3:2:1:0",
            "The wiring of a board with crossed lanes. With dsi, list the panel's input for each lane of the SoC."
                    + " With csi, list the SoC's lane for each input.");

    static final List<Key<?>> IN_RECEIVER = timeKeysOf(false);
    static final List<Key<?>> IN_TIMES = timeKeysOf(true);
    static final List<Key<?>> IN_TUNING = List.copyOf(KNOB_KEYS.values());

    private PhyKeys() {}

    public static Key<LaneTime> of(DphyTime time) {
        return Objects.requireNonNull(TIME_KEYS.get(time));
    }

    public static Key<Long> of(Knob knob) {
        return Objects.requireNonNull(KNOB_KEYS.get(knob));
    }

    /** The values that a block, if there is one, gives to some keys. */
    public static <K, V> Map<K, V> valuesIn(@Nullable Settings block, Map<K, Key<V>> keys) {
        Map<K, V> values = new LinkedHashMap<>();
        if (block != null) {
            keys.forEach((name, key) -> block.find(key).ifPresent(given -> values.put(name, given.value())));
        }
        return values;
    }

    private static Map<DphyTime, Key<LaneTime>> timeKeys() {
        Map<DphyTime, Key<LaneTime>> keys = new EnumMap<>(DphyTime.class);
        for (DphyTime time : EnumSet.complementOf(EnumSet.of(DphyTime.INIT))) {
            Window window = Window.of(time, TYPICAL_RATE);
            LaneTime example = window.max() == null && window.min().units() > 0
                    ? window.min()
                    : window.middle().orElseThrow();
            String limits = " " + Window.title(time) + " is " + window.formula() + ".";
            keys.put(time, new Key<>(time.spelling(), TIME, example.toString(), time.meaning() + limits));
        }
        return Collections.unmodifiableMap(keys);
    }

    private static List<Key<?>> timeKeysOf(boolean transmitter) {
        return TIME_KEYS.keySet().stream()
                .filter(time -> time.isTransmitted() == transmitter)
                .<Key<?>>map(PhyKeys::of)
                .toList();
    }

    private static Map<Knob, Key<Long>> knobKeys() {
        Map<Knob, Key<Long>> keys = new EnumMap<>(Knob.class);
        for (Knob knob : Knob.values()) {
            keys.put(knob, knobKey(knob));
        }
        return Collections.unmodifiableMap(keys);
    }

    private static Key<Long> knobKey(Knob knob) {
        String word = knob.spelling();
        ValueType<Long> voltage = Quantities.whole(Dimension.VOLTAGE, "1 mV", "2 V", "0.001 mV", "400 mV");
        return switch (knob) {
            case DRIVE_VOLTAGE ->
                new Key<>(
                        word,
                        voltage,
                        "400 mV",
                        "The high-speed drive voltage. The driver sets 400 mV on D-PHY and 530 mV on C-PHY.");
            case COMMON_MODE ->
                new Key<>(
                        word,
                        voltage,
                        "400 mV",
                        "The common-mode voltage. The DSI2 guide lists two voltages for each step, and you can give"
                                + " either one.");
            case PEAKING ->
                new Key<>(word, Quantities.count(0, 7).map(Long::valueOf), "3", "Capacitive peaking, from 0 to 7.");
            case RESISTOR_UP, RESISTOR_DOWN ->
                new Key<>(
                        word,
                        Quantities.whole(Dimension.RESISTANCE, "1 ohm", "1000 ohm", "0.001 ohm", "52 ohm"),
                        "52 ohm",
                        "The " + (knob == Knob.RESISTOR_UP ? "upper" : "lower")
                                + " resistor of the high-speed driver.");
            default ->
                new Key<>(
                        word,
                        Quantities.count(0, 255).map(Long::valueOf),
                        "",
                        "The PHY's counter for "
                                + Objects.requireNonNull(knob.time()).symbol()
                                + ", from 0 to 255. No formula is documented, so read " + knob.file()
                                + " on the board, and adjust that value step by step.");
        };
    }

    private static @Nullable LaneTime laneTime(Cursor cursor) {
        LaneTime sum = LaneTime.ZERO;
        do {
            boolean inUnits = isUnits(cursor.peek()) || cursor.peek() instanceof Numeral && isUnits(cursor.peek(1));
            Long term = (inUnits ? UNITS : PICOS).parser().parse(cursor);
            if (term == null) {
                return null;
            }
            sum = sum.plus(inUnits ? new LaneTime(0, term) : new LaneTime(term, 0));
        } while (cursor.skip("+"));
        return sum;
    }

    private static boolean isUnits(@Nullable Value value) {
        return value != null && value.getText().matches("(?i)[\\d.]*ui");
    }

    private static @Nullable LaneMap laneMap(Cursor cursor) {
        String sense = cursor.expectWord(MAP.words());
        Numeral first = sense == null ? null : cursor.expect(Numeral.class);
        if (sense == null || first == null) {
            return null;
        }
        StringBuilder text = new StringBuilder(first.getText());
        Span span = Syntax.span(first);
        while (cursor.peek() instanceof Mark && cursor.peek(1) instanceof Numeral next && cursor.skip(":")) {
            span = span.to(Syntax.span(cursor.take()));
            text.append(':').append(next.getText());
        }
        LaneMap map = LaneMap.parse(LaneMap.Sense.valueOf(sense.toUpperCase(Locale.ROOT)), text.toString())
                .orElse(null);
        if (map == null) {
            cursor.reporter()
                    .report(
                            Rule.OUT_OF_RANGE,
                            span,
                            Words.quoted(span.text())
                                    + " is not a valid lane map; write each lane number once, counting from 0, with"
                                    + " colons between them, as in 3:2:0:1");
        }
        return map;
    }
}
