package org.rk.dsi.dsl.resolve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.BridgeDeclaration;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.PanelDeclaration;
import org.rk.dsi.dsl.ast.Unknown;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.scoping.Visibility;

/** Finds the panel, bridge or sequence that a name means, and reports a name that means none or several. */
final class Names {
    /** Each suggestion is a comparison with every declaration. */
    private static final int MAX_SUGGESTIONS = 100;

    private final Reporter reporter;
    private final Map<DsiResource, Map<String, List<Declaration>>> visible = new HashMap<>();
    private final Map<EObject, Optional<Declaration>> resolved = new HashMap<>();
    private final Map<DsiResource, Boolean> hasBrokenImport = new HashMap<>();
    private final Map<Source, Neighbours> neighboursOf = new HashMap<>();
    private int suggestions;

    Names(Reporter reporter) {
        this.reporter = reporter;
    }

    <D extends Declaration> @Nullable D find(Entry user, EReference reference, Class<D> kind) {
        return resolved.computeIfAbsent(user, key -> lookUp(user, reference, kind))
                .map(kind::cast)
                .orElse(null);
    }

    <D extends Declaration> List<D> candidates(Entry user, String name, Class<D> kind) {
        return EcoreUtil2.typeSelect(visibleFrom(user).getOrDefault(name, List.of()), kind);
    }

    /** The bridge that a hop names; null if it names none. */
    @Nullable
    BridgeDeclaration bridge(Entry user, Word hop) {
        List<BridgeDeclaration> found = candidates(user, hop.getText(), BridgeDeclaration.class);
        if (found.isEmpty()) {
            return null;
        }
        reportIfSeveral(user, Syntax.span(hop), "bridge", found);
        return found.get(0);
    }

    /** The names of one kind that an entry can use. */
    List<String> all(Entry user, Class<? extends Declaration> kind) {
        return visibleFrom(user).keySet().stream()
                .filter(name -> !candidates(user, name, kind).isEmpty())
                .toList();
    }

    private Map<String, List<Declaration>> visibleFrom(Entry user) {
        return visible.computeIfAbsent(
                DsiResource.of(user),
                file -> Visibility.from(file).stream()
                        .collect(Collectors.groupingBy(
                                declared -> declared.getName(), LinkedHashMap::new, Collectors.toList())));
    }

    private Optional<Declaration> lookUp(Entry user, EReference reference, Class<? extends Declaration> kind) {
        String name = Syntax.referenceText(user, reference);
        String noun = kind == PanelDeclaration.class ? "panel" : "sequence";
        Span span = Syntax.span(user, reference);
        List<? extends Declaration> found = candidates(user, name, kind);
        if (name.isEmpty()) {
            reporter.report(
                    Rule.SYNTAX,
                    Syntax.header(user),
                    "expected the name of a " + noun + " after "
                            + Words.quoted(Syntax.header(user).text()));
        } else if (found.isEmpty()) {
            reportUnknown(user, span, noun, kind);
        } else if (!reportIfSeveral(user, span, noun, found)) {
            return Optional.of(found.get(0));
        }
        return Optional.empty();
    }

    private boolean reportIfSeveral(Entry user, Span span, String noun, List<? extends Declaration> found) {
        if (found.get(0).eResource() == user.eResource()
                || found.get(0).eResource() == found.get(found.size() - 1).eResource()) {
            return false;
        }
        Reporter.Draft draft = reporter.report(
                Rule.DUPLICATE_NAME,
                span,
                "more than one imported file declares the " + noun + " '" + span.text()
                        + "'; rename one of them, or import only one of the files");
        found.forEach(declaration -> draft.related(Syntax.header(declaration), "declared here"));
        return true;
    }

    private void reportUnknown(Entry user, Span span, String noun, Class<? extends Declaration> kind) {
        DsiResource file = DsiResource.of(user);
        // A broken import or a misspelt declaration has its own finding, and may well hold this name.
        if (hasBrokenImport.computeIfAbsent(file, key -> Declarations.checkImports(key, reporter))
                || isInUnknownText(file, span.text())) {
            return;
        }
        List<String> known = ++suggestions > MAX_SUGGESTIONS ? List.of() : all(user, kind);
        String problem = "there is no " + noun + " " + Words.quoted(span.text());
        List<Path> neighbours =
                neighboursOf.computeIfAbsent(span.source(), Neighbours::new).declaring(noun, span.text());
        Reporter.Draft draft = reporter.reportUnknown(
                Rule.UNKNOWN_NAME, span, problem + (neighbours.isEmpty() ? "" : " in this file or its imports"), known);
        for (Path neighbour : neighbours) {
            String line = "import \"" + neighbour.getFileName() + "\"";
            draft.fix("Add " + line, Edits.before(file.root().getEntries().get(0), line));
        }
    }

    private static boolean isInUnknownText(DsiResource file, String name) {
        return EcoreUtil2.typeSelect(file.root().getEntries(), Unknown.class).stream()
                .anyMatch(unknown -> unknown.getValues().stream()
                        .anyMatch(value -> value.getText().equals(name)));
    }
}
