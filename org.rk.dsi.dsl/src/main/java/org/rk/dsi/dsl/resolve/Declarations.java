package org.rk.dsi.dsl.resolve;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.nodemodel.INode;
import org.rk.dsi.core.io.IoMessages;
import org.rk.dsi.core.io.TextFile;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.scoping.Imports;
import org.rk.dsi.dsl.scoping.Visibility;
import org.rk.dsi.dsl.setting.Braces;
import org.rk.dsi.dsl.setting.PastedText;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;

/** Checks what stands at the top level of a file. */
final class Declarations {
    private Declarations() {}

    /** Everything about a file that is not inside one of its declarations. */
    static void checkFile(DsiResource file, Reporter reporter) {
        Source source = file.source();
        Span start = new Span(source, 0, 0);
        file.refusal().ifPresent(reason -> reporter.report(Rule.SYNTAX, start, reason));
        file.file().filter(TextFile::isCharsetGuessed).ifPresent(text -> {
            int first = Math.max(
                    0,
                    IntStream.range(0, text.text().length())
                            .filter(i -> text.text().charAt(i) > 127)
                            .findFirst()
                            .orElse(0));
            reporter.report(
                    Rule.ENCODING,
                    new Span(source, first, first + 1),
                    "this file is not UTF-8 and was read as " + text.charset()
                            + "; if this text looks wrong, save the file as UTF-8");
        });
        for (INode error : file.getParseResult().getSyntaxErrors()) {
            int at = Math.min(error.getTotalOffset(), source.text().length());
            boolean comment = source.text().startsWith("/*", at);
            reporter.report(
                    Rule.SYNTAX,
                    new Span(source, at, Math.max(at, source.lineEnd(at))),
                    comment
                            ? "this comment is not closed; expected '*/'"
                            : "this text cannot be read; a quote may be missing");
        }
        PastedText.check(file.root(), reporter);
        Braces.check(file.root(), reporter);
        Settings.read(file.root(), Scope.FILE, reporter);
        checkImports(file, reporter);
        checkNames(file, reporter);
    }

    /** Reads a declaration's block, and reports a missing name or block. */
    static Settings read(Declaration declaration, Scope scope, Reporter reporter) {
        Span header = Syntax.header(declaration);
        if (declaration.getName() == null) {
            reporter.report(
                    Rule.SYNTAX,
                    header,
                    "expected a name after '" + header.text()
                            + "'; a name starts with a letter, and can contain letters, digits, '_' and '-'");
        } else if (declaration.getBody() == null) {
            reporter.report(Rule.SYNTAX, header, "expected '{' after " + Words.quoted(header.text()));
        }
        return Settings.read(declaration, scope, reporter);
    }

    /** Returns whether any import is broken. */
    static boolean checkImports(DsiResource file, Reporter reporter) {
        int before = reporter.errorCount();
        for (Import line : Imports.of(file)) {
            if (line.getPath() == null || !Syntax.isClosed(line.getPath())) {
                reporter.report(Rule.SYNTAX, Syntax.span(line), "'import' needs the path of a file, in quotes");
                continue;
            }
            try {
                Imports.load(line).refusal().ifPresent(reason -> reportImport(line, reason, reporter));
            } catch (IOException unreadable) {
                reportImport(line, IoMessages.cause(unreadable), reporter);
            }
        }
        return reporter.errorCount() > before;
    }

    private static void reportImport(Import line, String cause, Reporter reporter) {
        Span quoted = Syntax.span(line.getPath());
        String path = Syntax.content(line.getPath());
        Reporter.Draft draft =
                reporter.report(Rule.UNKNOWN_NAME, quoted, "cannot import " + Words.quoted(path) + ": " + cause);
        URI target = Imports.target(line);
        String[] siblings = target.isFile()
                ? new File(target.trimSegments(1).toFileString()).list((folder, name) -> name.endsWith(".dsi"))
                : null;
        int nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
        String name = path.substring(nameStart);
        Words.nearest(
                        name.endsWith(".dsi") ? name : name + ".dsi",
                        siblings == null ? List.of() : new TreeSet<>(List.of(siblings)))
                .filter(near ->
                        !near.equals(name) && !near.equals(quoted.source().fileName()))
                .map(near -> '"' + path.substring(0, nameStart) + near + '"')
                .ifPresent(near -> draft.fix("Change to " + near, new Edit(quoted, near)));
    }

    private static void checkNames(DsiResource file, Reporter reporter) {
        Map<String, Declaration> firsts = new HashMap<>();
        for (Declaration declaration : Visibility.declaredIn(file)) {
            String title = Syntax.keyword(declaration).text() + " '" + declaration.getName() + "'";
            Declaration first = declaration.getName() == null ? null : firsts.putIfAbsent(title, declaration);
            if (first != null) {
                Span name = Syntax.span(declaration, AstPackage.Literals.DECLARATION__NAME);
                boolean equal = Syntax.tokens(first).equals(Syntax.tokens(declaration));
                reporter.report(
                                Rule.DUPLICATE_NAME,
                                name,
                                "there is already a " + title + ", on line "
                                        + Syntax.span(first).line())
                        .related(Syntax.header(first), "first declared here")
                        .add(new Fix("Remove this one", equal, List.of(Edits.remove(declaration))))
                        .fix("Rename this one", new Edit(name, name.text() + "_" + name.line()));
            }
        }
    }
}
