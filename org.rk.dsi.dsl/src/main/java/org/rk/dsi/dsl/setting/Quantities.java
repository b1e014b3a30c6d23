package org.rk.dsi.dsl.setting;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.Numeral;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** Reads numbers and their units exactly. */
final class Quantities {
    private static final Pattern NUMERAL =
            Pattern.compile("(0[xX]\\p{XDigit}{1,16}|\\d{1,24}(?:\\.\\d{1,24})?)([A-Za-z]*)");

    private Quantities() {}

    /** A value in its dimension's smallest step, and the unit that it was written in. */
    record Quantity(BigDecimal value, String unit) {}

    /**
     * The values that a setting can hold, each written as in a file.
     *
     * @param step what every value is a multiple of
     * @param typical decides which unit a bare number most likely has
     */
    record Range(Dimension dimension, String min, String max, String step, String typical) {
        BigDecimal parse(String text) {
            String[] parts = (text + " ").split(" ", -1);
            return new BigDecimal(parts[0]).scaleByPowerOfTen(dimension.exponent(parts[1]));
        }

        boolean holds(BigDecimal value) {
            return value.compareTo(parse(min)) >= 0 && value.compareTo(parse(max)) <= 0;
        }

        boolean isOnStep(BigDecimal value) {
            return value.remainder(parse(step)).signum() == 0;
        }
    }

    static ValueType<Quantity> in(Range range) {
        String expected = range.dimension().title() + " such as " + range.typical();
        return ValueType.of(expected, cursor -> read(cursor, range))
                .withUnits(range.dimension().units());
    }

    static ValueType<Long> whole(Dimension dimension, String min, String max, String step, String typical) {
        return in(new Range(dimension, min, max, step, typical))
                .map(quantity -> quantity.value().longValueExact());
    }

    static ValueType<Integer> count(int min, int max) {
        Range range = new Range(Dimension.NUMBER, Integer.toString(min), Integer.toString(max), "1", "1");
        return ValueType.of("a whole number", cursor -> read(cursor, range))
                .map(quantity -> quantity.value().intValueExact());
    }

    static ValueType<Rate> rate() {
        return in(new Range(Dimension.RATE, "1 Kbps", "100 Gbps", "1 Kbps", "900 Mbps"))
                .map(rate -> new Rate(
                        rate.value().longValueExact(), rate.unit().endsWith("sps") ? PhyType.CPHY : PhyType.DPHY));
    }

    static ValueType<Long> voltage() {
        return whole(Dimension.VOLTAGE, "1 mV", "60 V", "0.001 mV", "3.3 V");
    }

    private static @Nullable Quantity read(Cursor cursor, Range range) {
        if (cursor.peek() instanceof Mark sign
                && sign.getText().equals("-")
                && cursor.peek(1) instanceof Numeral digits) {
            cursor.reporter()
                    .report(
                            Rule.OUT_OF_RANGE,
                            Syntax.span(sign).to(Syntax.span(digits)),
                            "'" + cursor.word() + "' cannot be negative");
            return null;
        }
        Numeral numeral = cursor.expect(Numeral.class);
        if (numeral == null || reportComma(cursor, numeral) || reportGroups(cursor, numeral, range)) {
            return null;
        }
        Matcher parts = NUMERAL.matcher(numeral.getText());
        if (!parts.matches()) {
            Rule rule = numeral.getText().matches("\\d+") ? Rule.OUT_OF_RANGE : Rule.SYNTAX;
            cursor.reporter()
                    .report(
                            rule,
                            Syntax.span(numeral),
                            Words.quoted(numeral.getText()) + " is not a valid number for '" + cursor.word() + "'");
            return null;
        }
        String digits = parts.group(1);
        boolean hex = digits.length() > 2 && Character.isLetter(digits.charAt(1));
        BigDecimal number = hex ? new BigDecimal(new BigInteger(digits.substring(2), 16)) : new BigDecimal(digits);
        Value last = parts.group(2).isEmpty() && isUnitNext(cursor, numeral, range) ? cursor.take() : numeral;
        String unit = last == numeral ? parts.group(2) : last.getText();
        if (!range.dimension().has(unit)) {
            if (!(unit.isEmpty()
                    && cursor.peek() instanceof Mark mark
                    && !mark.getText().equals(";")
                    && StrayText.report(mark, cursor.reporter()))) {
                reportUnit(cursor, range, Syntax.span(numeral).to(Syntax.span(last)), digits, number, unit);
            }
            return null;
        }
        BigDecimal value = number.scaleByPowerOfTen(range.dimension().exponent(unit));
        if (range.holds(value) && range.isOnStep(value)) {
            return new Quantity(value, unit);
        }
        reportRange(cursor, range, Syntax.span(numeral).to(Syntax.span(last)), digits, number, unit);
        return null;
    }

    /** A word after a number is its unit, unless it looks like the next setting's keyword misspelt. */
    private static boolean isUnitNext(Cursor cursor, Numeral numeral, Range range) {
        if (!(cursor.peek() instanceof Word word) || Deliveries.WORDS.contains(word.getText())) {
            return false;
        }
        return range.dimension().has(word.getText())
                || Dimension.isAnyUnit(word.getText())
                || Syntax.span(word).line() == Syntax.span(numeral).line()
                        && cursor.peek(1) == null
                        && Words.nearest(word.getText(), cursor.scope().words()).isEmpty();
    }

    private static boolean reportComma(Cursor cursor, Numeral first) {
        if (!(cursor.peek() instanceof Mark)) {
            return false;
        }
        Span span = Syntax.span(first);
        while (cursor.peek() instanceof Mark comma
                && comma.getText().equals(",")
                && cursor.peek(1) instanceof Numeral next
                && Syntax.span(next).start() == span.end() + 1) {
            cursor.take();
            span = span.to(Syntax.span(cursor.take()));
        }
        String text = span.text();
        if (!text.contains(",")) {
            return false;
        }
        Reporter.Draft draft = cursor.reporter()
                .report(
                        Rule.SYNTAX,
                        span,
                        Words.quoted(text)
                                + " contains a comma; use '.' as the decimal point, and no thousands separator");
        if (text.matches("\\d{1,3}(,\\d{3})+(\\.\\d+)?[A-Za-z]*")) {
            draft.fix("Change to " + text.replace(",", ""), new Edit(span, text.replace(",", "")));
        }
        if (text.matches("\\d+,\\d+[A-Za-z]*")) {
            draft.fix("Change to " + text.replace(',', '.'), new Edit(span, text.replace(',', '.')));
        }
        return true;
    }

    /** As in {@code 132 000 kHz}. */
    private static boolean reportGroups(Cursor cursor, Numeral first, Range range) {
        if (!(cursor.peek() instanceof Numeral)) {
            return false;
        }
        Span span = Syntax.span(first);
        while (!range.dimension().units().isEmpty()
                && span.text().matches("\\d{1,3}(\\h\\d{3}){0,8}")
                && cursor.peek() instanceof Numeral next
                && next.getText().matches("\\d{3}[A-Za-z]*")
                && Syntax.span(next).start() == span.end() + 1
                && Syntax.span(next).line() == span.line()) {
            span = span.to(Syntax.span(cursor.take()));
        }
        String joined = span.text().replaceAll("\\h", "");
        if (joined.equals(span.text())) {
            return false;
        }
        cursor.reporter()
                .report(
                        Rule.SYNTAX,
                        span,
                        Words.quoted(span.text()) + " contains a space; write the number with no thousands separator")
                .fix("Change to " + joined, new Edit(span, joined));
        return true;
    }

    private static void reportUnit(
            Cursor cursor, Range range, Span span, String digits, BigDecimal number, String unit) {
        List<String> units = range.dimension().units();
        if (units.isEmpty()) {
            cursor.reporter()
                    .report(
                            Rule.WRONG_UNIT,
                            span,
                            "'" + cursor.word() + "' has no unit, so remove " + Words.quoted(unit))
                    .fix("Remove the unit", new Edit(span, digits));
            return;
        }
        String problem = unit.isEmpty() ? digits + " has no unit" : Words.quoted(unit) + " is not a valid unit here";
        String takes = "'" + cursor.word() + "' needs " + (units.size() == 1 ? "the unit " : "one of the units ")
                + Words.or(units);
        Reporter.Draft draft = cursor.reporter().report(Rule.WRONG_UNIT, span, problem + "; " + takes);
        Optional<String> otherCase =
                units.stream().filter(unit::equalsIgnoreCase).findFirst();
        otherCase.or(() -> likelyUnit(range, number)).ifPresent(likely -> {
            String text = digits + " " + likely;
            draft.add(new Fix("Change to " + text, otherCase.isPresent(), List.of(new Edit(span, text))));
        });
    }

    private static void reportRange(
            Cursor cursor, Range range, Span span, String digits, BigDecimal number, String unit) {
        BigDecimal value = number.scaleByPowerOfTen(range.dimension().exponent(unit));
        String found = "'" + cursor.word() + "' is " + Words.quoted(span.text()).replace("'", "");
        if (range.holds(value)) {
            BigDecimal step = range.parse(range.step());
            BigDecimal rounded = value.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
            String text =
                    (Figures.plain(rounded.scaleByPowerOfTen(-range.dimension().exponent(unit))) + " " + unit).strip();
            String must = range.step().equals("1") ? "a whole number" : "a multiple of " + range.step();
            cursor.reporter()
                    .report(Rule.OUT_OF_RANGE, span, found + ", but must be " + must)
                    .fix("Round to " + text, new Edit(span, text));
            return;
        }
        Reporter.Draft draft = cursor.reporter()
                .report(Rule.OUT_OF_RANGE, span, found + ", but must be from " + range.min() + " to " + range.max());
        likelyUnit(range, number)
                .ifPresent(likely ->
                        draft.fix("Change to " + digits + " " + likely, new Edit(span, digits + " " + likely)));
    }

    /** The unit that brings a number nearest to the typical value. */
    private static Optional<String> likelyUnit(Range range, BigDecimal number) {
        double typical = range.parse(range.typical()).doubleValue();
        Function<String, BigDecimal> valueIn =
                unit -> number.scaleByPowerOfTen(range.dimension().exponent(unit));
        return range.dimension().units().stream()
                .filter(unit -> range.holds(valueIn.apply(unit)) && range.isOnStep(valueIn.apply(unit)))
                .min(Comparator.comparingDouble(
                        unit -> Math.abs(Math.log((valueIn.apply(unit).doubleValue() + 1) / typical))));
    }
}
