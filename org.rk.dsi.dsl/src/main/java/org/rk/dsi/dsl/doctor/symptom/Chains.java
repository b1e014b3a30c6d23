package org.rk.dsi.dsl.doctor.symptom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.rk.dsi.core.evidence.log.DisplayPart;
import org.rk.dsi.core.evidence.log.Message.Trait;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.dsl.doctor.answer.Certainty;
import org.rk.dsi.dsl.doctor.answer.Entry;
import org.rk.dsi.dsl.finding.Rule;

/** Follows symptoms back to their first causes, and ranks those. */
public final class Chains {
    /** Their devices are named after an output's address, so two addresses are two displays. */
    private static final Set<DisplayPart> OF_ONE_OUTPUT =
            Set.of(DisplayPart.PANEL, DisplayPart.BRIDGE, DisplayPart.OUTPUT, DisplayPart.LINK);

    private static final int ADDRESS_DIGITS = 8;

    /** A first cause, and the command that would tell more about it. */
    public record Chain(Entry entry, String next) {}

    private record Root(Symptom cause, List<Symptom> effects) {}

    private Chains() {}

    /** Of symptoms that rank alike, the earlier one leads. */
    public static List<Chain> of(List<Symptom> symptoms) {
        List<Root> roots = new ArrayList<>();
        // The faults of a tree explain nothing on a board that runs another.
        boolean otherTree = symptoms.stream().anyMatch(symptom -> symptom.rule == Rule.OTHER_TREE);
        List<Symptom> nearestFirst = symptoms.stream()
                .sorted(Comparator.comparing((Symptom symptom) -> symptom.part)
                        .thenComparing(symptom -> symptom.severity)
                        .thenComparing(symptom -> !symptom.standsAlone)
                        .thenComparing(symptom -> symptom.traits.contains(Trait.OPEN))
                        .thenComparing(symptom ->
                                symptom.traits.contains(Trait.OPEN) && !symptom.traits.contains(Trait.UBOOT)))
                .toList();
        for (Symptom symptom : nearestFirst) {
            // A cause that is sure to concern the display goes before one that only may.
            roots.stream()
                    .filter(root -> !(otherTree && root.cause.standsAlone) && explains(root.cause, symptom))
                    .min(Comparator.comparing(root -> root.cause.traits.contains(Trait.CAUSE)))
                    .ifPresentOrElse(
                            root -> root.effects.add(symptom), () -> roots.add(new Root(symptom, new ArrayList<>())));
        }
        return roots.stream()
                .flatMap(root -> settled(root).stream())
                .sorted(Comparator.comparing((Root root) -> root.cause.severity)
                        .thenComparing(root -> rank(root.cause))
                        .thenComparing(root -> !root.cause.standsAlone)
                        .thenComparing(root -> root.cause.standsAlone ? symptoms.indexOf(root.cause) : 0))
                .map(Chains::chain)
                .toList();
    }

    /** A board that runs another tree makes the faults of this one moot, and an unknown message says least. */
    private static int rank(Symptom symptom) {
        if (symptom.doubtful) {
            return 4;
        } else if (!symptom.rule.isOfEvidence()) {
            return 3;
        }
        return switch (symptom.rule) {
            case OTHER_TREE -> 0;
            case MESSAGE_UNKNOWN, EVIDENCE_UNREAD -> 4;
            case LOGO_MISSING, EVIDENCE_NOTE -> 2;
            case HARMLESS_LINE -> 3;
            default -> 1;
        };
    }

    private static boolean explains(Symptom cause, Symptom effect) {
        boolean faults = cause.severity != Severity.HINT && effect.severity != Severity.HINT;
        if (faults && cause.part == DisplayPart.OTHER) {
            return cause.rule == effect.rule && cause.severity == effect.severity && effect.traits.contains(Trait.OPEN);
        } else if (!faults || cause.traits.contains(Trait.FALLBACK) || areTwoDisplays(cause, effect)) {
            return false;
        }
        boolean sameThing = cause.owner == effect.owner
                && (cause.device.isEmpty() || effect.device.isEmpty() || cause.device.equals(effect.device));
        boolean mayExplain = cause.isError() || !effect.isError() && cause.traits.contains(Trait.PROBE);
        if (effect.standsAlone) {
            return false;
        } else if (sameThing) {
            boolean saysMore = cause.part == DisplayPart.PIN || cause.standsAlone;
            boolean alike = cause.rule == effect.rule && (cause.isError() || !effect.isError());
            return alike || mayExplain && (saysMore || effect.traits.contains(Trait.OPEN));
        }
        return mayExplain
                && effect.part.needs(cause.owner)
                && (cause.traits.contains(Trait.PROBE) || !effect.traits.contains(Trait.PROBE));
    }

    private static boolean areTwoDisplays(Symptom one, Symptom other) {
        return isOfOneOutput(one)
                && isOfOneOutput(other)
                && !one.device.regionMatches(0, other.device, 0, ADDRESS_DIGITS);
    }

    private static boolean isOfOneOutput(Symptom symptom) {
        return OF_ONE_OUTPUT.contains(symptom.owner) && symptom.device.matches("[0-9a-f]{8}\\.(?!vop).*");
    }

    /** Drops or weakens what counts only in a chain and stands alone. */
    private static List<Root> settled(Root root) {
        Symptom cause = root.cause;
        boolean followed = root.effects.stream()
                .anyMatch(effect -> !effect.traits.contains(Trait.CAUSE)
                        && !effect.traits.contains(Trait.WEAK)
                        && effect.owner != cause.owner);
        if (cause.traits.contains(Trait.EFFECT) || cause.traits.contains(Trait.CAUSE) && !followed) {
            return List.of();
        } else if (cause.traits.contains(Trait.CAUSE) || cause.traits.contains(Trait.WEAK)) {
            boolean proven = followed && root.effects.stream().anyMatch(Symptom::isError);
            if (proven) {
                cause.likely();
            } else {
                cause.doubted("nothing in this evidence shows that it stops the display");
            }
        }
        return List.of(root);
    }

    private static Chain chain(Root root) {
        Symptom cause = root.cause;
        List<Symptom> effects = new ArrayList<>();
        for (Symptom effect : root.effects) {
            Symptom twin = areTwins(cause, effect)
                    ? cause
                    : effects.stream()
                            .filter(earlier -> areTwins(earlier, effect))
                            .findFirst()
                            .orElse(null);
            if (twin == null) {
                effects.add(effect);
            } else {
                twin.also(effect.span, "");
            }
        }
        String next = cause.next.isEmpty() && cause.certainty != Certainty.SHOWN
                ? root.effects.stream()
                        .map(effect -> effect.next)
                        .filter(command -> !command.isEmpty())
                        .findFirst()
                        .orElse("")
                : cause.next;
        return new Chain(
                new Entry(
                        cause.finding(),
                        cause.certainty,
                        cause.change,
                        effects.stream().map(Symptom::finding).toList()),
                next);
    }

    /** Two lines about one fault. */
    private static boolean areTwins(Symptom one, Symptom other) {
        return other.traits.contains(Trait.FALLBACK)
                || one.owner == other.owner && one.rule == other.rule && !one.standsAlone;
    }
}
