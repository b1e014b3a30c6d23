package org.rk.dsi.dsl.setting;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Gpio;
import org.rk.dsi.core.model.Pin;
import org.rk.dsi.core.model.RawProperty;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Label;
import org.rk.dsi.dsl.ast.Numeral;
import org.rk.dsi.dsl.ast.Text;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** The kinds of value that several settings share. */
final class ValueTypes {
    static final ValueType<Boolean> ON_OFF = either("on", "off");
    /** True for active high. */
    static final ValueType<Boolean> LEVEL = either("active-high", "active-low");

    /** A keyword that is enough alone, and also takes on or off. */
    static final ValueType<Boolean> FLAG =
            ValueType.<Boolean>of("on, off or no value", cursor -> cursor.skip("on") || !cursor.skip("off"));

    static final ValueType<String> TEXT = ValueType.of("text in quotes", ValueTypes::text);
    static final ValueType<String> LABEL =
            ValueType.of("a label from the board's device tree, such as &backlight", ValueTypes::label);
    static final ValueType<Gpio> GPIO =
            ValueType.of("a pin and its level, such as GPIO2_B4 active-low", cursor -> gpio(cursor, true));

    static final ValueType<RawProperty> PROPERTY = ValueType.of(
                    "a name in quotes and, unless the property is a flag, '=' and a value in quotes",
                    ValueTypes::property)
            .repeatedBy(RawProperty::name);

    private ValueTypes() {}

    static ValueType<Boolean> either(String yes, String no) {
        return choice(List.of(true, false), value -> value ? yes : no);
    }

    static <T> ValueType<T> choice(List<T> options, Function<T, String> spelling) {
        List<String> words = options.stream().map(spelling).toList();
        return ValueType.<T>of(Words.or(words), cursor -> {
                    String word = cursor.expectWord(words);
                    return word == null ? null : options.get(words.indexOf(word));
                })
                .startingWith(words.toArray(String[]::new));
    }

    /** One of some numbers that are names rather than quantities, such as versions. */
    static ValueType<String> numeral(Rule rule, List<String> options) {
        return ValueType.<String>of(Words.or(options), cursor -> {
                    Numeral numeral = cursor.expect(Numeral.class);
                    if (numeral == null || options.contains(numeral.getText())) {
                        return numeral == null ? null : numeral.getText();
                    }
                    String message = "'" + cursor.word() + "' is " + Words.quoted(numeral.getText()) + ", but must be "
                            + Words.or(options);
                    Reporter.Draft draft = cursor.reporter().report(rule, Syntax.span(numeral), message);
                    Words.nearest(numeral.getText(), options)
                            .or(() -> options.stream()
                                    .filter(numeral.getText()::startsWith)
                                    .findFirst())
                            .ifPresent(near -> draft.fix("Change to " + near, new Edit(Syntax.span(numeral), near)));
                    return null;
                })
                .startingWith(options.toArray(String[]::new));
    }

    static ValueType<Settings> block(Scope scope) {
        return ValueType.<Settings>of("a block in braces", cursor -> cursor.block(scope))
                .withBlock(scope);
    }

    /** A value that may follow a name. */
    static <T> ValueType<Named<T>> named(String expected, ValueType<T> type) {
        ValueType.Parser<Named<T>> parser = cursor -> {
            String name = cursor.peek() instanceof Word ? cursor.take().getText() : "";
            T value = type.parser().parse(cursor);
            return value == null ? null : new Named<>(name, value);
        };
        return new ValueType<>(expected, List.of(), type.units(), type.block(), Named::name, parser);
    }

    static ValueType<Part> part(Scope scope) {
        return ValueType.<Part>of(
                        "a label from the board's device tree, such as &name, or a block that declares the part",
                        cursor -> {
                            if (cursor.peek() == null) {
                                Settings block = cursor.block(scope);
                                return block == null ? null : new Part(null, block);
                            }
                            String label = label(cursor);
                            return label == null ? null : new Part(label, null);
                        })
                .withBlock(scope);
    }

    static @Nullable String text(Cursor cursor) {
        Text text = cursor.expect(Text.class);
        if (text != null && !Syntax.isClosed(text)) {
            String quote = text.getText().substring(0, 1);
            cursor.reporter()
                    .report(
                            Rule.SYNTAX,
                            Syntax.span(text),
                            "this text is not closed; expected " + quote + " before the end of the line")
                    .fix("Insert " + quote, new Edit(Syntax.span(text).atEnd(), quote));
            return null;
        }
        return text == null ? null : Syntax.content(text);
    }

    /** Where the level may be left out, it is active high. */
    static @Nullable Gpio gpio(Cursor cursor, boolean needsLevel) {
        Pin pin = cursor.peek() instanceof Label ? expanderPin(cursor) : socPin(cursor);
        if (pin == null) {
            return null;
        }
        Value name = cursor.last();
        boolean hasLevel = cursor.peek() instanceof Word next
                && (Syntax.span(next).line() == Syntax.span(name).line()
                        || LEVEL.words().contains(next.getText()));
        if (hasLevel) {
            Boolean high = LEVEL.parser().parse(cursor);
            return high == null ? null : new Gpio(pin, !high);
        }
        if (!needsLevel) {
            return new Gpio(pin, false);
        }
        Span end = Syntax.span(name).atEnd();
        Reporter.Draft draft = cursor.reporter()
                .report(
                        Rule.MISSING_SETTING,
                        Syntax.span(name),
                        pin + " needs the active level of '" + cursor.word() + "'; add active-low or active-high");
        for (String level : cursor.word().equals("reset") ? List.of("active-low", "active-high") : LEVEL.words()) {
            draft.fix("Add '" + level + "'", new Edit(end, " " + level));
        }
        return null;
    }

    private static @Nullable Pin socPin(Cursor cursor) {
        Word name = cursor.expect(Word.class);
        return name == null ? null : pin(cursor, name);
    }

    private static @Nullable Pin expanderPin(Cursor cursor) {
        String label = label(cursor);
        if (label == null) {
            return null;
        } else if (cursor.peek() instanceof Numeral number
                && number.getText().matches("\\d{1,4}")
                && Integer.parseInt(number.getText()) <= Pin.LAST_ON_EXPANDER) {
            return Pin.onExpander(label, Integer.parseInt(cursor.take().getText()));
        }
        cursor.reporter()
                .report(
                        Rule.PIN_INVALID,
                        Syntax.span(cursor.last()),
                        "a pin of a GPIO expander needs a number from 0 to " + Pin.LAST_ON_EXPANDER
                                + " after the label, as in &" + label + " 3");
        return null;
    }

    static @Nullable Pin pin(Cursor cursor, Word name) {
        Pin pin = Pin.parse(name.getText()).orElse(null);
        if (pin == null) {
            Reporter.Draft draft = cursor.reporter()
                    .report(
                            Rule.PIN_INVALID,
                            Syntax.span(name),
                            Words.quoted(name.getText())
                                    + " is not a pin; a pin has a bank, a group from A to D and a number from 0 to 7, as in GPIO2_B4");
            Pin.parse(name.getText().replaceAll("(?i)^gpio[_-]?(\\d)[_-]?(?:RK_)?P?", "GPIO$1_"))
                    .ifPresent(
                            likely -> draft.fix("Change to " + likely, new Edit(Syntax.span(name), likely.toString())));
        }
        return pin;
    }

    private static @Nullable String label(Cursor cursor) {
        if (cursor.peek() instanceof Word word) {
            cursor.reporter()
                    .report(Rule.SYNTAX, Syntax.span(word), "a label from the board's device tree must start with '&'")
                    .fix("Insert '&'", new Edit(Syntax.span(word).atStart(), "&"));
            return null;
        }
        if (cursor.peek() instanceof Label label && label.getText().matches("&[A-Za-z_]\\w*")) {
            return cursor.take().getText().substring(1);
        }
        return cursor.fail();
    }

    private static @Nullable RawProperty property(Cursor cursor) {
        String name = text(cursor);
        String value = name != null && cursor.skip("=") ? text(cursor) : "";
        return name == null || value == null ? null : new RawProperty(name, value.strip());
    }
}
