package org.rk.dsi.cli;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.explain.RuleManual;
import org.rk.dsi.dsl.explain.RulePage;
import org.rk.dsi.dsl.finding.Rule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "explain", description = "Say what a rule finds and why, with a bad and a good example.")
final class ExplainCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "RULE",
            completionCandidates = RuleIds.class,
            description = "The id of a rule. If you give none, all rules are listed.")
    private @Nullable String id;

    @Option(names = "--markdown", description = "Print every rule's page as one Markdown document.")
    private boolean markdown;

    @Override
    public void run() {
        if (id != null && markdown) {
            throw new ParameterException(
                    spec.commandLine(), "--markdown prints every rule, so it cannot be used with a RULE");
        }
        String text =
                id != null ? RulePage.of(rule(id)).forTerminal() : markdown ? RuleManual.markdown() : RuleManual.list();
        spec.commandLine().getOut().print(text);
    }

    static final class RuleIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Rule.ids().iterator();
        }
    }

    private Rule rule(String name) {
        return Rule.withId(name)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        "there is no rule " + Words.quoted(name)
                                + Words.nearest(name, Rule.ids())
                                        .map(near -> "; did you mean '" + near + "'?")
                                        .orElse("")));
    }
}
