package org.rk.dsi.dsl.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dcs.DcsCommand;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.ast.Declaration;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Import;
import org.rk.dsi.dsl.ast.Mark;
import org.rk.dsi.dsl.ast.RouteDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.ast.Unknown;
import org.rk.dsi.dsl.ast.Value;
import org.rk.dsi.dsl.ast.Word;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Edit;
import org.rk.dsi.dsl.finding.Fix;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Source;
import org.rk.dsi.dsl.finding.Span;
import org.rk.dsi.dsl.parser.Memo;
import org.rk.dsi.dsl.parser.Syntax;

/** Sorts the entries of one block into its settings, and reports those that do not fit. */
final class BlockReader {
    private final EObject owner;
    private final Scope scope;
    private final Reporter reporter;
    private final Settings settings;
    private final Map<String, Setting> firstByIdentity = new HashMap<>();
    /** A mistake can make the rest of its line look misplaced, so that is not reported too. */
    private int faultyLine = -1;

    BlockReader(EObject owner, Scope scope, Reporter reporter) {
        this.owner = owner;
        this.scope = scope;
        this.reporter = reporter;
        this.settings = new Settings(owner, scope, reporter);
    }

    Settings read() {
        boolean unsure = Braces.isInDoubt(owner);
        if (unsure) {
            settings.markUnclear();
        }
        for (Entry entry : settings.entries()) {
            Given<?> step = scope == Scope.TIMELINE ? Memo.find(entry, Given.class) : null;
            if (step != null) {
                settings.add(step);
                continue;
            }
            String word = entry instanceof Setting setting
                    ? setting.getKey()
                    : Syntax.keyword(entry).text();
            Optional<Key<?>> key = scope.key(word);
            boolean belongs = !(entry instanceof Unknown)
                    && (key.isPresent() || scope.words().contains(word));
            if (belongs && key.isPresent()) {
                read((Setting) entry, key.get(), unsure);
            } else if (belongs && word.equals("allow")) {
                readAllow((Setting) entry);
            } else if (!belongs
                    && faultyLine >= 0
                    && faultyLine == Syntax.span(entry).line()) {
                settings.markFailed(word);
            } else if (entry instanceof Unknown && followsIncompleteHeader(entry)) {
                settings.markUnclear();
            } else if (entry instanceof Unknown unknown) {
                reportUnknown(unknown.getValues(), entry);
            } else if (!belongs && !unsure) {
                settings.markFailed(word);
                Misplaced.report(entry, word, scope, reporter);
                faultyLine = Syntax.span(entry).line();
            }
        }
        return settings;
    }

    /** What is left of a declaration, route or import that stops short is that one's finding. */
    private boolean followsIncompleteHeader(Entry entry) {
        int index = settings.entries().indexOf(entry);
        Entry before = index == 0 ? entry : settings.entries().get(index - 1);
        boolean incomplete = before instanceof Declaration declaration && declaration.getBody() == null
                || before instanceof Import line && line.getPath() == null
                || before instanceof RouteDeclaration route
                        && route.getBody() == null
                        && route.getStages().isEmpty();
        return incomplete && Syntax.span(before).line() == Syntax.span(entry).line();
    }

    private <T> void read(Setting setting, Key<T> key, boolean unsure) {
        int findings = reporter.count();
        T value = parse(setting, key);
        if (value == null) {
            settings.markFailed(key.word());
            return;
        }
        Function<T, String> identity = key.type().identity();
        String name = identity == null ? "" : identity.apply(value);
        Setting first = scope == Scope.TIMELINE ? null : firstByIdentity.putIfAbsent(key.word() + " " + name, setting);
        if (first == null) {
            Given<T> given = new Given<>(value, setting);
            // A fault earlier on the line hides those after it, so silence then proves nothing.
            boolean isSoundStep = scope == Scope.TIMELINE
                    && reporter.count() == findings
                    && (faultyLine < 0 || faultyLine < Syntax.span(setting).line());
            settings.add(isSoundStep ? Memo.keep(setting, given) : given);
        } else if (!unsure) {
            reportDuplicate(setting, first, (key.word() + " " + name).strip(), value);
        }
    }

    private <T> @Nullable T parse(Setting setting, Key<T> key) {
        Cursor cursor = new Cursor(setting, key, scope, reporter);
        T value = key.type().parser().parse(cursor);
        if (value == null) {
            faultyLine = Syntax.span(setting).line();
            if (cursor.hasUnreadBlock()
                    || cursor.rest().stream().anyMatch(rest -> Syntax.span(rest).line() != faultyLine)) {
                settings.markUnclear();
            }
        } else if (!cursor.rest().isEmpty() || cursor.hasUnreadBlock()) {
            // The parser cannot tell a misspelt keyword from one more value.
            reportUnknown(cursor.rest(), setting);
        }
        return value;
    }

    private void readAllow(Setting setting) {
        Rule rule = parse(setting, AllowKey.ALLOW);
        if (rule != null && !rule.canBeAllowed()) {
            reporter.report(
                            Rule.ALLOW_INEFFECTIVE,
                            Syntax.span(setting),
                            "'" + rule.id() + "' is an error, and an error cannot be silenced")
                    .safeFix("Remove this 'allow'", Edits.remove(setting));
        } else if (rule != null) {
            Source source = Syntax.span(setting).source();
            reporter.allow(
                    rule,
                    scope == Scope.FILE ? new Span(source, 0, source.text().length()) : Syntax.span(owner));
        }
    }

    private void reportDuplicate(Setting setting, Setting first, String name, Object value) {
        boolean equal = settings.find(first).orElseThrow().value().equals(value)
                || Syntax.tokens(first).equals(Syntax.tokens(setting));
        String advice = setting.getKey().equals("timing") ? "; give each timing its own name" : "";
        Reporter.Draft draft = reporter.report(
                        Rule.DUPLICATE_SETTING,
                        Syntax.header(setting),
                        Words.quoted(name) + " is already given on line "
                                + Syntax.span(first).line() + advice)
                .related(Syntax.header(first), "first given here")
                .add(new Fix("Remove this one", equal, List.of(Edits.remove(setting))));
        if (!equal) {
            draft.fix("Remove the first one", Edits.remove(first));
            settings.markFailed(setting.getKey());
        }
    }

    /** Reports values, or a block, that no keyword accounts for: the first on each line. */
    private void reportUnknown(List<Value> values, Entry entry) {
        if (values.isEmpty()) {
            reporter.report(
                    Rule.SYNTAX,
                    Syntax.keyword(Objects.requireNonNull(Syntax.body(entry))),
                    "no block is expected here");
            settings.markUnclear();
        }
        int reported = 0;
        for (Value value : values) {
            Span span = Syntax.keyword(value);
            if (span.line() == faultyLine) {
                continue;
            }
            faultyLine = span.line();
            // A few lines of another language are enough to show that the rest is one too.
            if (reported++ < 3) {
                reportUnknown(value, span);
            }
        }
    }

    private void reportUnknown(Value value, Span span) {
        String problem = Words.quoted(span.text()) + " is not "
                + (scope == Scope.TIMELINE ? "a step" : "a keyword " + scope.place());
        if (value instanceof Word) {
            Optional<String> meant = Words.nearest(span.text(), scope.words());
            if (scope.words().contains(span.text())) {
                reporter.report(
                        Rule.SYNTAX,
                        span,
                        Words.quoted(span.text()) + " is read as a name here, because of the word or symbol before it");
            } else if (meant.isEmpty()
                    && scope == Scope.TIMELINE
                    && DcsCommand.named(span.text()).isPresent()) {
                reporter.report(Rule.SYNTAX, span, problem + "; a command starts with 'dcs'")
                        .fix("Insert 'dcs'", new Edit(span.atStart(), "dcs "));
            } else {
                reporter.reportUnknown(Rule.SYNTAX, span, problem, scope.words());
            }
            meant.ifPresent(settings::markFailed);
            // A misspelt 'route' or 'panel' takes more with it than one setting.
            if (meant.isPresent() && scope.key(meant.get()).isPresent()) {
                return;
            }
        } else if (!(value instanceof Mark mark && StrayText.report(mark, reporter))) {
            reporter.report(Rule.SYNTAX, span, problem + "; expected " + Words.or(scope.words()));
        }
        settings.markUnclear();
    }
}
