package org.rk.dsi.dsl.setting;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.SourceFile;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.DsiLexer;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;

/**
 * Characters that the lexer could not take as they were meant: those from a datasheet that only look like the
 * language's own, and braces that nest too deep. Each stands for whatever else goes wrong around it.
 */
public final class PastedText {
    private static final String LOOKALIKES = "【】、。µμ–—‑−×“”‘’；：";
    /** The language has no use for the last two. */
    private static final String PLAIN = "[],.uu----x\"\"\"\"  ";

    private PastedText() {}

    public static void check(SourceFile file, Reporter reporter) {
        if (!mayHoldAny(DsiResource.of(file).source().text())) {
            return;
        }
        int reportedUpTo = 0;
        for (Mark mark : EcoreUtil2.getAllContentsOfType(file, Mark.class)) {
            char written = mark.getText().charAt(0);
            if (plain(written) == written && !isBrace(written)
                    || Syntax.span(mark).start() < reportedUpTo) {
                continue;
            }
            Span span = Syntax.span(mark);
            Source source = span.source();
            if (isBrace(written)) {
                reporter.report(
                                Rule.SYNTAX,
                                span,
                                "blocks are nested more than " + DsiLexer.MAX_NESTING + " levels deep")
                        .accountsFor(reach(mark, true));
                return;
            }
            Edit edit = plainLine(span);
            String name = Character.getName(written).toLowerCase(Locale.ROOT);
            String instead = plain(written) == ' ' ? "does not use it" : "uses plain '" + plain(written) + "'";
            boolean braces = edit.span().text().chars().anyMatch(c -> c == '｛' || c == '｝');
            reporter.report(
                            Rule.SYNTAX,
                            span,
                            "'" + written + "' is " + (name.matches("[aeio].*") ? "an " : "a ") + name
                                    + "; the language " + instead)
                    .safeFix("Use plain characters on this line", edit)
                    .accountsFor(reach(mark, braces));
            reportedUpTo = source.lineEnd(span.start());
        }
    }

    /** Far cheaper than a walk through the tree, which an editor would pay for at each key. */
    private static boolean mayHoldAny(String text) {
        int braces = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 127 && plain(c) != c || c == '{' && ++braces > DsiLexer.MAX_NESTING) {
                return true;
            }
        }
        return false;
    }

    /** Never into a declaration that might still be generated. */
    private static Span reach(Mark mark, boolean ofBrace) {
        Span span = Syntax.span(mark);
        Source source = span.source();
        if (ofBrace && Braces.isInDoubt(mark)) {
            return new Span(source, 0, source.text().length());
        }
        EObject top = mark;
        while (!(top.eContainer() instanceof SourceFile)) {
            top = top.eContainer();
        }
        Span entry = Syntax.span((Entry) top);
        return ofBrace
                ? entry
                : new Span(
                        source,
                        Math.max(entry.start(), source.lineStart(span.start())),
                        Math.min(entry.end(), source.lineEnd(span.start())));
    }

    /** Up to a comment or a text in quotes, where any character may stand. */
    private static Edit plainLine(Span first) {
        String text = first.source().text();
        int lineEnd = first.source().lineEnd(first.start());
        StringBuilder plain = new StringBuilder();
        int at = first.start();
        while (at < lineEnd && text.charAt(at) != '"' && text.charAt(at) != '\'') {
            plain.append(plain(text.charAt(at++)));
            if (plain.length() > 1
                    && plain.charAt(plain.length() - 2) == '/'
                    && "/*".indexOf(plain.charAt(plain.length() - 1)) >= 0) {
                break;
            }
        }
        return new Edit(
                new Span(first.source(), first.start(), at),
                at == lineEnd ? plain.toString().stripTrailing() : plain.toString());
    }

    private static char plain(char c) {
        int lookalike = LOOKALIKES.indexOf(c);
        return lookalike >= 0 ? PLAIN.charAt(lookalike) : Words.halfWidth(c);
    }

    private static boolean isBrace(char c) {
        return c == '{' || c == '}';
    }
}
