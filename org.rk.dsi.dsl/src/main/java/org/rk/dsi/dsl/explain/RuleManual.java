package org.rk.dsi.dsl.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rk.dsi.dsl.finding.Rule;

/** Every rule's page as one Markdown document, which is {@code docs/rules.md}. */
public final class RuleManual {
    private static final String INTRODUCTION = """
            # Rules

            <!-- Made by `./rkdsi explain --markdown > docs/rules.md` from the pages in the package org.rk.dsi.dsl.explain. -->

            An **error** cannot work or cannot be generated. A **warning** is probably wrong, though some shipped panels do
            it. A **hint** is advice. `allow "rule-id"` silences a warning or hint in the block that holds it. Ids are stable.

            A fix is **safe** if it cannot change what a working panel receives; `rkdsi fix` applies only those. A finding about
            a panel on a board is reported at the route and points to the panel's line, and `allow` works at either place.

            Limits come from reading the vendor's drivers. None has been measured on a board.

            """;

    private static final String EXAMPLES = """

            Each example gives only the lines that replace the matching lines of this file, or are added to it.
            `rkdsi explain RULE` prints both as whole files. The rules from `probe-stuck` on are those of
            [`rkdsi doctor`](doctor.md), and their examples are whole logs, dumps or parts of a tree.

            """;

    private RuleManual() {}

    public static String markdown() {
        List<RulePage> pages = Arrays.stream(Rule.values()).map(RulePage::of).toList();
        StringBuilder manual = new StringBuilder(INTRODUCTION).append("| Rule | Level | Finds |\n|---|---|---|\n");
        for (RulePage page : pages) {
            String id = page.rule().id();
            manual.append("| [`" + id + "`](#" + id + ") | "
                    + page.rule().severity().spelling() + " | " + page.summary() + " |\n");
        }
        manual.append(EXAMPLES).append(fenced("dsi", ExampleFile.BASE));
        for (RulePage page : pages) {
            manual.append("\n## " + page.rule().id() + "\n\n" + page.summary() + "\n\n" + page.text() + "\n\nSource: "
                    + page.source() + "\n\n");
            manual.append(page.badTitle() + ":\n\n" + fenced("", page.badLines()) + "\nGood:\n\n"
                    + fenced("", page.goodLines()));
            if (!page.companionLines().isEmpty()) {
                manual.append("\nBoth are given with a `.dsi` file that has:\n\n" + fenced("", page.companionLines()));
            }
        }
        return manual.toString();
    }

    /** One line for each rule. */
    public static String list() {
        return Arrays.stream(Rule.values())
                .map(rule -> String.format(
                                Locale.ROOT,
                                "%-22s%-9s%s",
                                rule.id(),
                                rule.severity().spelling(),
                                RulePage.of(rule).summary())
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String fenced(String language, String lines) {
        return "```" + language + "\n" + lines + "```\n";
    }
}
