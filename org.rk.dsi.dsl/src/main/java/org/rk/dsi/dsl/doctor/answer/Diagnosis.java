package org.rk.dsi.dsl.doctor.answer;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.finding.Finding;
import org.rk.dsi.dsl.finding.Rule;

/**
 * The doctor's answer.
 *
 * @param entries the likeliest cause first
 * @param next null where the evidence settles it
 */
public record Diagnosis(
        List<Input> inputs,
        List<Entry> entries,
        List<Milestone> progress,
        @Nullable Next next) {
    private static final String NO_FAULT = "No fault was found in this evidence";

    /** A file, and what it was taken for. */
    public record Input(String file, List<String> kinds) {}

    /** One command. None holds text from the evidence. */
    public record Next(String reason, String command) {}

    /** The entry to lead with. Of the hints, only one that asks about the mode leads. */
    public Optional<Entry> lead() {
        return entries.stream()
                .findFirst()
                .filter(entry -> entry.finding().severity() != Severity.HINT
                        || entry.finding().rule() == Rule.MODE_UNCONFIRMED
                        || entry.finding().rule() == Rule.EVALUATION_PANEL);
    }

    /** What stands before the lead's message, or alone. */
    public String heading() {
        return lead().map(lead -> switch (lead.finding().severity()) {
                    case HINT -> NO_FAULT + ". One thing to check";
                    case WARNING -> "No fault is certain. Check this first";
                    case ERROR ->
                        switch (lead.certainty()) {
                            case SHOWN -> "Cause";
                            case UNEXPLAINED -> "First fault (its cause is not shown)";
                            case LIKELY -> "Likely cause";
                        };
                })
                .orElse(NO_FAULT);
    }

    /** The other errors and warnings. */
    public List<Entry> others() {
        return entries.stream()
                .skip(1)
                .filter(entry -> entry.finding().severity() != Severity.HINT)
                .toList();
    }

    /** The hints, but for harmless lines. */
    public List<Entry> notes() {
        return entries.stream()
                .skip(lead().isPresent() ? 1 : 0)
                .filter(entry -> entry.finding().severity() == Severity.HINT && !isHarmless(entry))
                .toList();
    }

    public List<Entry> harmless() {
        return entries.stream().filter(Diagnosis::isHarmless).toList();
    }

    public List<Finding> findings() {
        return entries.stream().map(Entry::flat).toList();
    }

    private static boolean isHarmless(Entry entry) {
        return entry.finding().rule() == Rule.HARMLESS_LINE;
    }
}
