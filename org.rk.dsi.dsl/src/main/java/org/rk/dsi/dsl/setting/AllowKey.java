package org.rk.dsi.dsl.setting;

import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** The one setting that every block takes. */
public final class AllowKey {
    public static final Key<Rule> ALLOW = new Key<>(
            "allow",
            ValueType.of("a rule's id in quotes, such as \"sleep-out-wait\"", AllowKey::read),
            "\"sleep-out-wait\"",
            "Silences a warning or hint in the block that contains this setting. An error cannot be silenced.");

    private AllowKey() {}

    private static @Nullable Rule read(Cursor cursor) {
        Value value = cursor.peek();
        String id = ValueTypes.text(cursor);
        if (value == null || id == null) {
            return null;
        }
        Rule rule = Rule.withId(id).filter(known -> !known.isOfEvidence()).orElse(null);
        if (rule == null) {
            Span quoted = Syntax.span(value);
            Span inner = new Span(quoted.source(), quoted.start() + 1, quoted.end() - 1);
            String problem = "there is no rule " + Words.quoted(id)
                    + (Rule.ids().contains(id) ? " that applies to a .dsi file" : "");
            cursor.reporter()
                    .reportUnknown(
                            Rule.UNKNOWN_NAME,
                            inner,
                            problem,
                            Rule.ofLanguage().stream().map(Rule::id).toList());
        }
        return rule;
    }
}
