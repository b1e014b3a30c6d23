package org.rk.dsi.dsl.setting;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What may follow a keyword.
 *
 * @param expected in words, as in {@code a frequency such as 132 MHz}
 * @param words the fixed words that it may start with
 * @param units the units that it takes
 * @param block the scope of the block that it may have
 * @param identity for a setting that may repeat, what must differ each time; null for one that may not
 */
public record ValueType<T>(
        String expected,
        List<String> words,
        List<String> units,
        @Nullable Scope block,
        @Nullable Function<T, String> identity,
        Parser<T> parser) {

    /** Takes values from a cursor. It returns null only after it has reported why. */
    public interface Parser<T> {
        @Nullable
        T parse(Cursor cursor);
    }

    static <T> ValueType<T> of(String expected, Parser<T> parser) {
        return new ValueType<>(expected, List.of(), List.of(), null, null, parser);
    }

    ValueType<T> startingWith(String... newWords) {
        return new ValueType<>(expected, List.of(newWords), units, block, identity, parser);
    }

    ValueType<T> withUnits(List<String> newUnits) {
        return new ValueType<>(expected, words, newUnits, block, identity, parser);
    }

    ValueType<T> withBlock(Scope scope) {
        return new ValueType<>(expected, words, units, scope, identity, parser);
    }

    ValueType<T> repeatedBy(Function<T, String> name) {
        return new ValueType<>(expected, words, units, block, name, parser);
    }

    <R> ValueType<R> map(Function<T, R> mapping) {
        return new ValueType<>(expected, words, units, block, null, cursor -> {
            T value = parser.parse(cursor);
            return value == null ? null : mapping.apply(value);
        });
    }

    /** Whether the keyword is complete without a value. */
    public boolean isFlag() {
        return equals(ValueTypes.FLAG);
    }
}
