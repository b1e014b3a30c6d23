package org.rk.dsi.dsl.setting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.Body;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.SourceFile;
import org.rk.dsi.dsl.ast.Unknown;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.CommentReader;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;

/** Finds the one brace that is missing or too many, where a parser would notice only at the end of the file. */
public final class Braces {
    private Braces() {}

    /** Whether a brace is missing or too many in the declaration around an object, so that its blocks cannot be trusted. */
    public static boolean isInDoubt(EObject object) {
        SourceFile file = DsiResource.of(object).root();
        if (!file.getStrayBraces().isEmpty()) {
            return true;
        }
        EObject top = object;
        while (top != file && top.eContainer() != file) {
            top = top.eContainer();
        }
        Body body = top instanceof Entry entry ? Syntax.body(entry) : null;
        return body == null ? top instanceof Declaration : !body.isClosed();
    }

    public static void check(SourceFile file, Reporter reporter) {
        if (!file.getStrayBraces().isEmpty() && !lacksOpeningBrace(file)) {
            reportSurplus(file, reporter);
        }
        for (Entry entry : file.getEntries()) {
            Body body = Syntax.body(entry);
            if (body != null && !body.isClosed()) {
                reportUnclosed(body, reporter);
            }
        }
    }

    /** For when all is read. The block that seemed to lack its opening brace may lie where nothing was read. */
    public static void ensureReported(SourceFile file, Reporter reporter) {
        if (!file.getStrayBraces().isEmpty() && reporter.errorCount() == 0) {
            reportSurplus(file, reporter);
        }
    }

    /** The open block is the first that holds an entry of an outer block; failing that, the innermost open one. */
    private static void reportUnclosed(Body outermost, Reporter reporter) {
        List<Body> bodies = new ArrayList<>(List.of(outermost));
        for (Entry entry : EcoreUtil2.getAllContentsOfType(outermost, Entry.class)) {
            Body body = (Body) entry.eContainer();
            if (belongsFurtherOut(entry, body)) {
                int index = body.getEntries().indexOf(entry);
                Span last = index == 0
                        ? Syntax.keyword(body)
                        : Syntax.span(body.getEntries().get(index - 1));
                report(
                        body,
                        "before " + Words.quoted(Syntax.keyword(entry).text()) + " on line "
                                + Syntax.span(entry).line(),
                        closing(body, last),
                        reporter);
                return;
            }
            Optional.ofNullable(Syntax.body(entry)).ifPresent(bodies::add);
        }
        // A block that took its parent's brace closes further left than it opened.
        for (Body body : bodies.stream()
                .sorted(Comparator.comparingInt(inner -> Syntax.span(inner).end()))
                .toList()) {
            Span span = Syntax.span(body);
            Span close = new Span(span.source(), span.end() - 1, span.end());
            if (body.isClosed()
                    && close.startsLine()
                    && close.column() <= span.source().indent(span.start()).length()) {
                Span last = body.getEntries().isEmpty()
                        ? Syntax.keyword(body)
                        : Syntax.span(body.getEntries().get(body.getEntries().size() - 1));
                report(body, "before line " + close.line(), closing(body, last), reporter);
                return;
            }
        }
        List<Body> open =
                new ArrayList<>(bodies.stream().filter(body -> !body.isClosed()).toList());
        Collections.reverse(open);
        Span last = Syntax.span(outermost);
        String braces = open.stream().map(body -> closing(body, last).text()).collect(Collectors.joining());
        report(
                open.get(0),
                "at the end of the file",
                new Edit(closing(outermost, last).span(), braces),
                reporter);
    }

    private static boolean belongsFurtherOut(Entry entry, Body body) {
        String word = Syntax.keyword(entry).text();
        if (entry instanceof Unknown
                || Scope.inside(body).map(scope -> scope.words().contains(word)).orElse(true)) {
            return false;
        }
        for (EObject outer = body.eContainer().eContainer(); outer != null; outer = outer.eContainer()) {
            if (Scope.inside(outer)
                    .filter(scope -> scope.words().contains(word))
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static Edit closing(Body body, Span last) {
        Source source = last.source();
        Span open = Syntax.keyword(body);
        if (open.line() == source.line(last.end()) && !last.equals(open)) {
            return new Edit(last.atEnd(), " }");
        }
        int at = CommentReader.endOfTrailing(source.text(), last.end());
        return new Edit(new Span(source, at, at), source.lineBreak() + source.indent(open.start()) + "}");
    }

    private static void report(Body body, String where, Edit closing, Reporter reporter) {
        String header = Words.quoted(Syntax.header((Entry) body.eContainer()).text());
        reporter.report(
                        Rule.SYNTAX,
                        Syntax.keyword(body),
                        "the block of " + header + " is not closed; expected '}' " + where)
                .fix("Insert '}'", closing);
    }

    /** Such a block is reported when it is read. */
    private static boolean lacksOpeningBrace(SourceFile file) {
        for (Entry entry : EcoreUtil2.getAllContentsOfType(file, Entry.class)) {
            boolean needsBlock = entry instanceof Declaration
                    || entry instanceof Setting setting
                            && setting.getValues().isEmpty()
                            && Scope.inside(entry).isPresent();
            if (needsBlock && Syntax.body(entry) == null) {
                return true;
            }
        }
        return false;
    }

    /** The brace to blame closes further right than its block opened. */
    private static void reportSurplus(SourceFile file, Reporter reporter) {
        Span surplus = Syntax.span(file, AstPackage.Literals.SOURCE_FILE__STRAY_BRACES);
        for (Body body : EcoreUtil2.getAllContentsOfType(file, Body.class)) {
            Span span = Syntax.span(body);
            Source source = span.source();
            if (span.end() <= surplus.start()
                    && source.indent(span.end() - 1).length()
                            > source.indent(span.start()).length()) {
                surplus = new Span(source, span.end() - 1, span.end());
            }
        }
        reporter.report(Rule.SYNTAX, surplus, "this '}' has no matching '{'").fix("Remove '}'", Edits.remove(surplus));
    }
}
