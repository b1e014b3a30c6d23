package org.rk.dsi.dsl.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Body;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.parser.DsiResource;
import org.rk.dsi.dsl.parser.Syntax;

/** Reports an entry that belongs in another kind of block. */
final class Misplaced {
    private Misplaced() {}

    static void report(Entry entry, String word, Scope scope, Reporter reporter) {
        List<Scope> homes = Arrays.stream(Scope.values())
                .filter(other -> other.words().contains(word))
                .toList();
        String message = "'" + word + "' is not allowed " + scope.place() + "; it belongs "
                + Words.or(homes.stream().map(Scope::place).toList());
        Reporter.Draft draft = reporter.report(Rule.MISPLACED_SETTING, Syntax.header(entry), message);
        Declaration declaration = EcoreUtil2.getContainerOfType(entry.eContainer(), Declaration.class);
        if (declaration != null && homes.contains(Scope.FILE)) {
            draft.fix("Move it out of the block", Edits.move(List.of(entry), text -> Edits.before(declaration, text)));
        } else if (declaration != null && entry instanceof Setting) {
            List<Entry> blocks = new ArrayList<>(List.of(declaration));
            blocks.addAll(EcoreUtil2.getAllContentsOfType(declaration, Entry.class));
            for (Entry block : blocks) {
                Scope inner =
                        Syntax.body(block) == null ? null : Scope.inside(block).orElse(null);
                if (inner != null && inner != Scope.TIMELINE && homes.contains(inner) && !holds(block, word)) {
                    String title =
                            "Move it into " + Words.quoted(Syntax.header(block).text());
                    draft.fix(title, Edits.move(List.of(entry), text -> Edits.append(block, text)));
                }
            }
        }
        if (!draft.hasFixes()) {
            draft.fix("Remove it", Edits.remove(entry));
        }
    }

    private static boolean holds(Entry block, String word) {
        return Objects.requireNonNull(Syntax.body(block)).getEntries().stream()
                .anyMatch(entry ->
                        entry instanceof Setting setting && setting.getKey().equals(word));
    }

    /** The keywords that stand in a wrong block anywhere in a declaration. */
    static Set<String> wordsIn(Declaration declaration) {
        Known known = (Known) EcoreUtil.getExistingAdapter(declaration, Known.class);
        Source source = DsiResource.of(declaration).source();
        if (known == null || known.source != source) {
            declaration.eAdapters().remove(known);
            known = new Known(source);
            collect(declaration.getBody(), known.words);
            declaration.eAdapters().add(known);
        }
        return known.words;
    }

    private static void collect(@Nullable Body body, Set<String> words) {
        if (body == null) {
            return;
        }
        List<String> belonging = Scope.inside(body).map(Scope::keys).orElse(List.of()).stream()
                .map(Key::word)
                .toList();
        for (Entry entry : body.getEntries()) {
            if (entry instanceof Setting setting) {
                if (!belonging.contains(setting.getKey())) {
                    words.add(setting.getKey());
                }
                collect(setting.getBody(), words);
            }
        }
    }

    /** Keeps the answer with its declaration, until the text changes. */
    private static final class Known extends AdapterImpl {
        private final Set<String> words = new HashSet<>();
        private final Source source;

        Known(Source source) {
            this.source = source;
        }

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Known.class;
        }
    }
}
