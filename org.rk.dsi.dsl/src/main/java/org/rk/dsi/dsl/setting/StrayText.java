package org.rk.dsi.dsl.setting;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Syntax;

/** Characters that the language has no use for, but that people carry over from a device tree. */
final class StrayText {
    private static final Set<String> NEEDLESS = Set.of(";", ":", "=", ",");
    private static final Pattern NODE_NAME = Pattern.compile("&[A-Za-z_]\\w*+(?:-\\w++)++");

    private StrayText() {}

    /** Reports a character whose cause is plain, with a fix. Returns false for any other. */
    static boolean report(Mark mark, Reporter reporter) {
        String text = mark.getText();
        Span span = Syntax.span(mark);
        if (NEEDLESS.contains(text)) {
            boolean between = span.end() < span.source().lineEnd(span.start())
                    && !span.source().text().startsWith(" ", span.end());
            reporter.report(
                            Rule.SYNTAX,
                            span,
                            "separate settings and their values with spaces only, without '" + text + "'")
                    .fix("Remove '" + text + "'", between ? new Edit(span, " ") : Edits.remove(span));
        } else if (text.equals("#")) {
            reporter.report(Rule.SYNTAX, span, "a comment starts with '//', not with '#'")
                    .fix("Change to '//'", new Edit(span, "//"));
        } else if (text.equals("-")) {
            return reportInLabel(span, reporter);
        } else {
            return false;
        }
        return true;
    }

    /** A node's name has hyphens, and its label is usually the same with underscores. */
    private static boolean reportInLabel(Span hyphen, Reporter reporter) {
        String text = hyphen.source().text();
        int start = text.lastIndexOf('&', hyphen.start());
        Matcher name = NODE_NAME.matcher(text).region(Math.max(0, start), text.length());
        if (!name.lookingAt() || name.end() <= hyphen.end()) {
            return false;
        }
        Span span = new Span(hyphen.source(), start, name.end());
        String label = span.text().replace('-', '_');
        reporter.report(
                        Rule.SYNTAX,
                        span,
                        Words.quoted(span.text())
                                + " is not a valid label, because it contains '-'; use the label that is written"
                                + " before the node's name in the board's device tree")
                .accountsFor(span)
                .fix("Change to " + label, new Edit(span, label));
        return true;
    }
}
