package org.rk.dsi.dsl.setting;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.Syntax;

/** Walks the values of one setting for a {@link ValueType}. */
public final class Cursor {
    private final Setting setting;
    private final Key<?> key;
    private final Scope scope;
    private final Reporter reporter;
    private int position;
    private boolean blockTaken;

    Cursor(Setting setting, Key<?> key, Scope scope, Reporter reporter) {
        this.setting = setting;
        this.key = key;
        this.scope = scope;
        this.reporter = reporter;
    }

    String word() {
        return key.word();
    }

    Scope scope() {
        return scope;
    }

    Reporter reporter() {
        return reporter;
    }

    Setting setting() {
        return setting;
    }

    @Nullable
    Value peek() {
        return peek(0);
    }

    @Nullable
    Value peek(int ahead) {
        return position + ahead < setting.getValues().size()
                ? setting.getValues().get(position + ahead)
                : null;
    }

    Value take() {
        return setting.getValues().get(position++);
    }

    /** The value that was taken last. */
    Value last() {
        return setting.getValues().get(position - 1);
    }

    /** Takes the next value if it has this text. */
    boolean skip(String text) {
        Value next = peek();
        boolean found = next != null && next.getText().equals(text);
        position += found ? 1 : 0;
        return found;
    }

    /** Takes the next value if it is of a kind; else reports what was expected. */
    <V extends Value> @Nullable V expect(Class<V> kind) {
        return kind.isInstance(peek()) ? kind.cast(take()) : fail();
    }

    /** Takes the next value if it is one of some words; else reports the nearest. */
    @Nullable
    String expectWord(Collection<String> words) {
        if (peek() instanceof Word word && !words.contains(word.getText())) {
            reporter.reportUnknown(
                    Rule.SYNTAX,
                    Syntax.span(word),
                    Words.quoted(word.getText()) + " is not a value of '" + word() + "'",
                    words);
            return null;
        }
        Word word = expect(Word.class);
        return word == null ? null : word.getText();
    }

    /** Reads the setting's block, which must follow its values. */
    @Nullable
    Settings block(Scope inner) {
        if (setting.getBody() == null || peek() != null) {
            return fail();
        }
        blockTaken = true;
        return Settings.read(setting, inner, reporter);
    }

    boolean hasUnreadBlock() {
        return setting.getBody() != null && !blockTaken;
    }

    List<Value> rest() {
        return setting.getValues().subList(position, setting.getValues().size());
    }

    /** Reports that the next value, or the lack of one, is not what this setting takes. */
    <T> @Nullable T fail() {
        Value next = peek();
        String expected = "'" + word() + "' needs " + key.type().expected();
        if (next == null) {
            Reporter.Draft draft = reporter.report(Rule.SYNTAX, Syntax.header(setting), expected);
            if (position == 0
                    && setting.getBody() == null
                    && !key.example().isEmpty()
                    && key.type().block() == null) {
                draft.fix("Change to '" + key.exampleText() + "'", new Edit(Syntax.span(setting), key.exampleText()));
            }
        } else if (!(next instanceof Mark mark && StrayText.report(mark, reporter))) {
            reporter.report(
                    Rule.SYNTAX, Syntax.keyword(next), expected + ", but found " + Words.quoted(next.getText()));
        }
        return null;
    }
}
