package org.rk.dsi.dsl.doctor.meant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.evidence.Evidence;
import org.rk.dsi.dsl.doctor.answer.Milestone;
import org.rk.dsi.dsl.doctor.answer.Quotes;
import org.rk.dsi.dsl.doctor.symptom.Symptom;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.finding.Span;

/** Where the evidence differs from what was meant, and where it agrees. */
public record Comparison(List<Symptom> symptoms, List<Milestone> agreements) {
    /**
     * @param given what the user's own files say
     * @param running what the tree that the board runs says; null if there is none
     */
    public static Comparison of(Evidence evidence, List<Intent> given, @Nullable Running running) {
        Comparison comparison = new Comparison(new ArrayList<>(), new ArrayList<>());
        List<Intent> meant = likeliest(given, evidence);
        if (running != null) {
            meant.forEach(intent -> new TreeComparison(comparison, intent, running).run());
        }
        boolean otherTree = !comparison.symptoms.isEmpty();
        // The dumps follow the tree that runs, so against another they would only repeat that it is another.
        List<Intent> intents = running != null && (meant.isEmpty() || otherTree) ? running.intents() : meant;
        new ModeComparison(comparison, evidence, intents).run();
        otherTree = comparison.symptoms.stream().anyMatch(symptom -> symptom.rule() == Rule.OTHER_TREE);
        if (running != null || !otherTree) {
            new LinkComparison(comparison, evidence, intents).run();
            intents.forEach(intent -> new WiringComparison(comparison, evidence, intent, intents.size() == 1).run());
        }
        return comparison;
    }

    /** A file may hold several boards or panels for one output. The one whose mode the board shows is taken, or the first. */
    private static List<Intent> likeliest(List<Intent> intents, Evidence evidence) {
        Map<String, Intent> byOutput = new LinkedHashMap<>();
        Predicate<Intent> shown = intent -> evidence.scans().stream()
                .anyMatch(scan -> ModeComparison.mayShow(scan, intent) && ModeComparison.runs(scan, intent));
        for (Intent intent : intents) {
            Route route = intent.route();
            byOutput.merge(
                    route == null ? intent.kind() : route.host().name(),
                    intent,
                    (first, later) -> !shown.test(first) && shown.test(later) ? later : first);
        }
        return List.copyOf(byOutput.values());
    }

    /**
     * The tree that a board runs.
     *
     * @param kinds of the outputs that have a panel, also one that cannot be imported
     * @param span where it stands in the evidence
     */
    public record Running(List<Intent> intents, List<String> kinds, Span span) {}

    void agree(Span evidence, String text) {
        agreements.add(new Milestone(Milestone.State.REACHED, Quotes.safe(text), evidence));
    }

    Symptom add(Symptom symptom) {
        symptoms.add(symptom);
        return symptom;
    }

    /** The board's side comes first in the difference, as in {@code it runs 800x1280, not 720x1280}. */
    Symptom otherTree(Intent intent, Span evidence, Span meant, String difference) {
        return add(new Symptom(
                        Rule.OTHER_TREE,
                        evidence,
                        "the board "
                                + (intent.title().equals("the running tree") ? "does not match " : "is not running ")
                                + intent.title() + ": " + difference)
                .also(meant, "the intended setting")
                .standingAlone()
                .change("Build the device tree again, and check that the boot loader loads it: flash the boot"
                        + " or resource image, use the file name in the boot loader's configuration,"
                        + " and list the overlay there. A later file or overlay may also override your settings."));
    }
}
