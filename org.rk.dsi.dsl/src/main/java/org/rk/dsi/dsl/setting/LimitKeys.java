package org.rk.dsi.dsl.setting;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bounds;
import org.rk.dsi.core.model.Interval;
import org.rk.dsi.core.model.Measure;
import org.rk.dsi.core.model.PanelLimits;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** The settings in which a panel states what its datasheet allows. */
public final class LimitKeys {
    /** The words of a range. */
    public static final String MIN = "min";

    public static final String MAX = "max";
    public static final String TO = "to";

    private static final ValueType<Bounds> COUNTS =
            bounds(Quantities.count(0, 65535).map(Integer::longValue), "8", "200");
    private static final ValueType<Bounds> TIMES =
            bounds(Quantities.whole(Dimension.TIME, "0 ns", "60 s", "1 ns", "10 ms"), "5 ms", "50 ms");

    public static final Key<Bounds> CLOCK = new Key<>(
            "clock",
            bounds(TimingKeys.CLOCK.type(), "60 MHz", "75 MHz"),
            "60 MHz to 75 MHz",
            "The range of pixel clocks that the panel accepts.");
    public static final Key<Bounds> REFRESH = new Key<>(
            "refresh",
            bounds(
                    Quantities.in(new Quantities.Range(Dimension.FREQUENCY, "1 Hz", "1000 Hz", "0.01 Hz", "60 Hz"))
                            .map(hz -> hz.value().movePointRight(2).longValue()),
                    "55 Hz",
                    "65 Hz"),
            "55 Hz to 65 Hz",
            "The range of frame rates that the panel accepts.");
    public static final Key<Settings> HORIZONTAL = new Key<>(
            "horizontal",
            ValueTypes.block(Scope.AXIS_LIMITS),
            "{ front min 8  back min 8 }",
            "The limits of one line, in pixels.");
    public static final Key<Settings> VERTICAL = new Key<>(
            "vertical",
            ValueTypes.block(Scope.AXIS_LIMITS),
            "{ front min 8  back min 8 }",
            "The limits of one frame, in lines.");

    public static final Key<Bounds> FRONT =
            new Key<>("front", COUNTS, "min 8", "The range of front porches that the panel accepts.");
    public static final Key<Bounds> SYNC =
            new Key<>("sync", COUNTS, "min 2", "The range of sync pulse lengths that the panel accepts.");
    public static final Key<Bounds> BACK = new Key<>(
            "back", COUNTS, "min 8", "The range of back porches that the panel accepts, without the sync pulse.");
    public static final Key<Bounds> TOTAL = new Key<>(
            "total",
            COUNTS,
            "max 2047",
            "The range that the panel accepts for the sum of active, front, sync and back.");

    private static final Map<Interval, Key<Bounds>> INTERVALS = new EnumMap<>(Interval.class);

    static {
        for (Interval interval : Interval.values()) {
            long usual = interval.standard().min();
            String meaning = "The time that the panel needs " + interval.description() + "."
                    + (usual == 0 ? "" : " The default is at least " + Figures.time(usual) + ".");
            String example = "min " + (usual == 0 ? "10 ms" : Figures.time(usual));
            INTERVALS.put(interval, new Key<>(interval.spelling(), TIMES, example, meaning));
        }
    }

    static final List<Key<?>> ALL = Stream.<Key<?>>concat(
                    Stream.of(CLOCK, REFRESH, HORIZONTAL, VERTICAL), INTERVALS.values().stream())
            .toList();
    static final List<Key<?>> IN_AXIS = List.of(FRONT, SYNC, BACK, TOTAL);

    private LimitKeys() {}

    public static Key<Bounds> of(Interval interval) {
        return Objects.requireNonNull(INTERVALS.get(interval));
    }

    /** Where a block of limits states one on a timing. */
    public static Optional<Given<Bounds>> find(Settings limits, Measure measure) {
        Optional<Settings> axis = Optional.ofNullable(limits.value(measure.isHorizontal() ? HORIZONTAL : VERTICAL));
        return switch (measure) {
            case CLOCK -> limits.find(CLOCK);
            case REFRESH -> limits.find(REFRESH);
            case HORIZONTAL_FRONT, VERTICAL_FRONT -> axis.flatMap(block -> block.find(FRONT));
            case HORIZONTAL_SYNC, VERTICAL_SYNC -> axis.flatMap(block -> block.find(SYNC));
            case HORIZONTAL_BACK, VERTICAL_BACK -> axis.flatMap(block -> block.find(BACK));
            case HORIZONTAL_TOTAL, VERTICAL_TOTAL -> axis.flatMap(block -> block.find(TOTAL));
        };
    }

    public static PanelLimits read(@Nullable Settings limits) {
        if (limits == null) {
            return PanelLimits.NONE;
        }
        Map<Measure, Bounds> timing = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            find(limits, measure).ifPresent(given -> timing.put(measure, given.value()));
        }
        Map<Interval, Bounds> times = new EnumMap<>(Interval.class);
        INTERVALS.forEach((interval, key) -> limits.find(key).ifPresent(given -> times.put(interval, given.value())));
        return new PanelLimits(timing, times);
    }

    private static ValueType<Bounds> bounds(ValueType<Long> figure, String low, String high) {
        String expected = "a range such as " + low + " to " + high + ", or min " + low + ", or max " + high;
        return ValueType.<Bounds>of(expected, cursor -> range(cursor, figure))
                .startingWith(MIN, MAX)
                .withUnits(figure.units());
    }

    private static @Nullable Bounds range(Cursor cursor, ValueType<Long> figure) {
        boolean saysMin = cursor.skip(MIN);
        boolean onlyMax = !saysMin && cursor.skip(MAX);
        Value start = cursor.peek();
        Long first = figure.parser().parse(cursor);
        if (first == null || start == null) {
            return null;
        } else if (onlyMax) {
            return new Bounds(0, first);
        } else if (!cursor.skip(saysMin ? MAX : TO)) {
            return saysMin ? Bounds.atLeast(first) : reportLone(cursor, Syntax.span(start));
        }
        Long second = figure.parser().parse(cursor);
        if (second != null && second < first) {
            cursor.reporter()
                    .report(
                            Rule.OUT_OF_RANGE,
                            Syntax.span(start).to(Syntax.span(cursor.last())),
                            "in the range of '" + cursor.word() + "', the maximum is less than the minimum");
            return null;
        }
        return second == null ? null : new Bounds(first, second);
    }

    private static @Nullable Bounds reportLone(Cursor cursor, Span start) {
        cursor.reporter()
                .report(
                        Rule.SYNTAX,
                        start.to(Syntax.span(cursor.last())),
                        "write 'min' or 'max' before this limit, or give a range with 'to'")
                .fix("Insert 'min'", new Edit(start.atStart(), MIN + " "))
                .fix("Insert 'max'", new Edit(start.atStart(), MAX + " "));
        return null;
    }
}
