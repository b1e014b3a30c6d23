package org.rk.dsi.dsl.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.PanelSource;
import org.rk.dsi.dsl.resolve.ResolvedFile;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.rules.Checks;
import org.rk.dsi.dsl.rules.base.BaseRules;
import org.rk.dsi.dsl.scoping.Imports;
import org.rk.dsi.dsl.setting.Braces;

/**
 * A file resolved and checked.
 *
 * @param findings also those in the parts of imported files that it uses
 */
public record Analysis(ResolvedFile resolved, List<Finding> findings) {
    /** Working out the fixes of many more would take long, and nobody would read them. */
    private static final int MAX_ERRORS = 1000;

    private static final Set<Rule> READING_RULES = Set.of(
            Rule.SYNTAX,
            Rule.UNKNOWN_NAME,
            Rule.MISPLACED_SETTING,
            Rule.DUPLICATE_SETTING,
            Rule.WRONG_UNIT,
            Rule.OUT_OF_RANGE);

    public static Analysis of(DsiResource file) {
        return of(file, null);
    }

    /** With another kernel in place of the one that each board names. */
    public static Analysis of(DsiResource file, @Nullable String kernel) {
        return of(file, kernel, null);
    }

    /** With another kernel, and another base tree, in place of those that each board names. */
    public static Analysis of(DsiResource file, @Nullable String kernel, @Nullable BaseTree base) {
        Reporter reporter = new Reporter(MAX_ERRORS);
        try {
            return complete(file, kernel, base, reporter);
        } catch (Reporter.TooManyErrors stopped) {
            return new Analysis(
                    new ResolvedFile(file, List.of(), List.of(), List.of(), List.of()), reporter.findings());
        }
    }

    private static Analysis complete(
            DsiResource file, @Nullable String kernel, @Nullable BaseTree base, Reporter reporter) {
        ResolvedFile resolved = ResolvedFile.of(file, kernel, base, reporter);
        Checks.run(resolved, reporter);
        Analysis alone = new Analysis(resolved, reporter.findings());
        if (resolved.boards().stream().allMatch(board -> board.platform() == null)) {
            return alone;
        }
        for (BoardSource board : resolved.boards()) {
            if (board.platform() != null) {
                BaseRules.check(
                        reporter,
                        board,
                        board.platform(),
                        alone.soundBoard(board).orElse(null));
            }
        }
        return new Analysis(resolved, reporter.findings());
    }

    /** Each once, though several of the files may import the one that holds it. */
    public static List<Finding> findingsOf(List<Analysis> analyses) {
        return Finding.distinct(analyses.stream().flatMap(analysis -> analysis.findings().stream()));
    }

    public Source source() {
        return resolved.file().source();
    }

    /** The findings that concern a board: all but those inside declarations that it does not use. */
    public List<Finding> findingsOf(BoardSource board) {
        Set<Declaration> used = new HashSet<>(List.of(board.declaration()));
        for (RouteSource route : board.routes()) {
            route.bridges().forEach(bridge -> used.add(bridge.declaration()));
            PanelSource panel = route.panel();
            if (panel != null) {
                used.add(panel.declaration());
                panel.steps().stream()
                        .flatMap(step -> Stream.concat(step.runs().stream(), Stream.of(step.setting())))
                        .forEach(entry -> used.add(EcoreUtil2.getContainerOfType(entry, Declaration.class)));
            }
        }
        // Where something did not resolve, what the board uses is not known.
        if (board.board() == null
                || board.routes().stream().map(RouteSource::panel).anyMatch(Analysis::hasBrokenTimeline)) {
            return findings;
        }
        Span whole = Syntax.span(board.declaration());
        return findings.stream()
                .filter(finding ->
                        finding.routes().isEmpty() || finding.routes().stream().anyMatch(whole::contains))
                .filter(finding ->
                        declarationAround(finding.span()).map(used::contains).orElse(true))
                .toList();
    }

    /** The first error that leaves a setting of a panel unread, so that a default stands in for it. */
    public Optional<Finding> unreadSetting(PanelSource panel) {
        Span whole = Syntax.span(panel.declaration());
        return findings.stream()
                .filter(finding -> READING_RULES.contains(finding.rule()) && whole.contains(finding.span()))
                .findFirst();
    }

    /** The board as plain records, if it can be generated. */
    public Optional<Board> soundBoard(BoardSource board) {
        return findingsOf(board).stream().anyMatch(Finding::isError)
                ? Optional.empty()
                : Optional.ofNullable(board.board());
    }

    /**
     * The findings as an editor shows them, all inside this file. An error in an imported file stands at the line that
     * imports it and points to its own place; that file's warnings are left to its own editor.
     */
    public List<Finding> localFindings() {
        List<Finding> local = new ArrayList<>();
        for (Finding finding : findings) {
            Span span = finding.span();
            if (span.source().equals(source())) {
                local.add(finding);
            } else if (finding.isError()) {
                List<Finding.Related> related = new ArrayList<>(List.of(new Finding.Related(span, finding.message())));
                related.addAll(finding.related());
                String message = span.source().fileName() + ":" + span.line() + ": " + finding.message();
                local.add(new Finding(finding.rule(), message, importOf(span.source()), related, finding.fixes()));
            }
        }
        return local;
    }

    private static boolean hasBrokenTimeline(@Nullable PanelSource panel) {
        return panel != null && !(panel.powerOn().intact() && panel.powerOff().intact());
    }

    private Optional<Declaration> declarationAround(Span span) {
        DsiResource file = (DsiResource)
                resolved.file().getResourceSet().getResource(span.source().uri(), false);
        EObject at = file == null
                ? null
                : NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(
                        file.getParseResult().getRootNode(), span.start()));
        Declaration declaration = EcoreUtil2.getContainerOfType(at, Declaration.class);
        // A fault in a declaration's own name or braces may hide or mistake what a board uses.
        boolean inside = declaration != null
                && declaration.getBody() != null
                && !Braces.isInDoubt(declaration)
                && !Syntax.span(declaration, AstPackage.Literals.DECLARATION__NAME)
                        .equals(span);
        return inside ? Optional.ofNullable(declaration) : Optional.empty();
    }

    /** For a file that is reached through another, the first import. */
    private Span importOf(Source imported) {
        List<Import> lines = Imports.of(resolved.file());
        return Syntax.span(lines.stream()
                .filter(line -> line.getPath() != null && Imports.target(line).equals(imported.uri()))
                .findFirst()
                .orElse(lines.get(0)));
    }
}
