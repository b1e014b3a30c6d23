package org.rk.dsi.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.dsl.ast.AstPackage;
import org.rk.dsi.dsl.ast.Entry;
import org.rk.dsi.dsl.ast.Run;
import org.rk.dsi.dsl.ast.SequenceDeclaration;
import org.rk.dsi.dsl.ast.Setting;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.parser.CommentReader;
import org.rk.dsi.dsl.parser.Memo;
import org.rk.dsi.dsl.parser.Syntax;
import org.rk.dsi.dsl.setting.Deliveries;
import org.rk.dsi.dsl.setting.Scope;
import org.rk.dsi.dsl.setting.Settings;

/** Expands {@code run} steps. Each sequence is read once, however often it runs. */
final class TimelineResolver {
    static final int MAX_STEPS = 50_000;
    static final int MAX_STEPS_IN_FILE = 250_000;
    static final int MAX_DEPTH = 32;

    private final Reporter reporter;
    private final Names names;
    private final Map<SequenceDeclaration, Settings> blocks = new HashMap<>();
    private final Map<SequenceDeclaration, Comments> headings = new HashMap<>();
    private final Set<SequenceDeclaration> inReportedCycle = new HashSet<>();
    private int visitedInFile;

    TimelineResolver(Reporter reporter, Names names) {
        this.reporter = reporter;
        this.names = names;
    }

    Timeline resolve(@Nullable Settings block, boolean readable) {
        if (block == null) {
            return new Timeline(null, List.of(), readable);
        }
        Expansion expansion = new Expansion();
        if (block.owner() instanceof SequenceDeclaration sequence) {
            expansion.running.add(sequence);
        }
        expansion.add(block, List.of());
        return new Timeline(block, expansion.steps, readable && expansion.intact);
    }

    Settings block(SequenceDeclaration sequence) {
        return blocks.computeIfAbsent(sequence, key -> Declarations.read(key, Scope.TIMELINE, reporter));
    }

    /** Whether any timeline has read a sequence so far. */
    boolean wasRead(SequenceDeclaration sequence) {
        return blocks.containsKey(sequence);
    }

    private final class Expansion {
        private final List<StepSource> steps = new ArrayList<>();
        private final List<SequenceDeclaration> running = new ArrayList<>();
        /** The comments of runs and sequences, which go above the next step. */
        private final List<String> pending = new ArrayList<>();

        private int visited;
        private boolean refused;
        private boolean intact = true;

        void add(Settings block, List<Run> runs) {
            intact &= block.isIntact();
            for (Entry entry : block.entries()) {
                if (refused) {
                    return;
                }
                if (++visited > MAX_STEPS) {
                    refuse(
                            runs.isEmpty() ? entry : runs.get(0),
                            "this makes the list of steps longer than " + MAX_STEPS
                                    + " steps, which is the most that rkdsi supports");
                    return;
                }
                if (visitedInFile++ >= MAX_STEPS_IN_FILE) {
                    // Said once: every later timeline stops at its first step.
                    if (visitedInFile == MAX_STEPS_IN_FILE + 1) {
                        refuse(
                                runs.isEmpty() ? entry : runs.get(0),
                                "this gives the file more than " + MAX_STEPS_IN_FILE
                                        + " steps in total, which is the most that rkdsi supports");
                    }
                    intact = false;
                    refused = true;
                    return;
                }
                if (entry instanceof Run run) {
                    expand(run, runs);
                } else if (entry instanceof Setting setting) {
                    block.find(setting).ifPresent(given -> addStep((Action) given.value(), setting, runs));
                }
            }
        }

        private void addStep(Action action, Setting setting, List<Run> runs) {
            Step step = Memo.find(setting, Step.class);
            if (step == null) {
                step = Memo.keep(setting, new Step(action, CommentReader.of(setting), Deliveries.of(setting, action)));
            }
            if (!pending.isEmpty()) {
                pending.addAll(step.comments().above());
                step = new Step(
                        action,
                        new Comments(List.copyOf(pending), step.comments().beside()),
                        step.delivery());
                pending.clear();
            }
            steps.add(new StepSource(step, setting, runs));
        }

        private void expand(Run run, List<Run> runs) {
            SequenceDeclaration sequence =
                    names.find(run, AstPackage.Literals.RUN__SEQUENCE, SequenceDeclaration.class);
            if (sequence == null) {
                intact = false;
            } else if (running.contains(sequence)) {
                reportCycle(run, running.subList(running.indexOf(sequence), running.size()));
            } else if (runs.size() == MAX_DEPTH) {
                refuse(
                        runs.get(0),
                        "this nests sequences more than " + MAX_DEPTH
                                + " levels deep, which is the most that rkdsi supports");
            } else {
                pending.addAll(CommentReader.of(run).all());
                pending.addAll(
                        headings.computeIfAbsent(sequence, CommentReader::of).all());
                running.add(sequence);
                add(
                        block(sequence),
                        Stream.concat(runs.stream(), Stream.of(run)).toList());
                running.remove(running.size() - 1);
            }
        }

        private void reportCycle(Run run, List<SequenceDeclaration> cycle) {
            intact = false;
            if (inReportedCycle.addAll(cycle)) {
                String path = Stream.concat(cycle.stream(), Stream.of(cycle.get(0)))
                        .map(declared -> declared.getName())
                        .collect(Collectors.joining(" -> "));
                reporter.report(
                                Rule.SEQUENCE_CYCLE,
                                Syntax.span(run),
                                "sequence '" + cycle.get(0).getName() + "' runs itself: " + path)
                        .fix("Remove this 'run'", Edits.remove(run));
            }
        }

        private void refuse(Entry entry, String message) {
            reporter.report(Rule.OUT_OF_RANGE, Syntax.span(entry), message);
            intact = false;
            refused = true;
        }
    }
}
