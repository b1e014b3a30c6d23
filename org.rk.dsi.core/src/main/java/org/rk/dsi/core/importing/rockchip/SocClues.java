package org.rk.dsi.core.importing.rockchip;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.boot.Drivers;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.Phy;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.SocNames;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Works out which SoC a tree is for. What the file states counts before the user's flag, and a guess after it. */
final class SocClues {
    private static final Pattern SOC_NAME =
            Pattern.compile("(?<![a-z0-9])(?:rk3\\d\\d[\\dx]|rk180\\d|rv11\\d\\d|px\\d\\d?)[a-z]*");
    private static final int MOST_NAMED = 4;

    private final Path file;
    private final Tree tree;
    private final List<Note> assumptions;
    private @Nullable String unknownSoc;
    private List<String> byLabels = List.of();

    SocClues(Path file, Tree tree, List<Note> assumptions) {
        this.file = file;
        this.tree = tree;
        this.assumptions = assumptions;
    }

    /** A SoC on each revision of each of its kernels in a family, oldest first. */
    static List<Soc> everyKernelOf(String name, String family) {
        return Socs.allKernelsOf(name).stream()
                .filter(kernel -> Socs.familyOf(kernel).equals(family))
                .flatMap(kernel -> Socs.revisionsOf(name, kernel).stream())
                .flatMap(revision -> Socs.find(name, revision).stream())
                .toList();
    }

    /** Those that have the most of a tree's labels; in a whole tree, that lack the fewest. */
    static List<Soc> bestByLabels(List<Soc> socs, Tree tree) {
        Map<Long, List<Soc>> byScore = socs.stream()
                .collect(Collectors.groupingBy(each -> labelsOf(each)
                        .filter(label -> tree.labels().contains(label) != tree.isWhole())
                        .count()));
        Long best = tree.isWhole() ? Collections.min(byScore.keySet()) : Collections.max(byScore.keySet());
        return tree.labels().isEmpty() ? socs : Objects.requireNonNull(byScore.get(best));
    }

    @Nullable
    String name(@Nullable String flag) {
        String told = firstIn(tree.root().strings("compatible"));
        told = told != null ? told : firstIn(tree.includes());
        if (told != null && flag != null && !SocNames.areKin(told, flag)) {
            assume("the file is for " + told + ", so --soc " + flag + " is ignored");
            return told;
        } else if (flag != null || told != null) {
            return flag != null ? flag : told;
        }
        Node metadata = tree.root().child("metadata");
        String named = metadata == null ? null : firstIn(metadata.strings("compatible"));
        named = named != null || unknownSoc != null ? named : firstIn(List.of(Draft.stemOf(file)));
        return named != null || unknownSoc != null ? named : guessByLabels();
    }

    String whyUnknown() {
        if (unknownSoc != null) {
            return "rkdsi has no data for " + unknownSoc
                    + SocNames.whyNoData(unknownSoc).map(why -> ", " + why).orElse("");
        }
        return "the file does not name its SoC, so give it with --soc"
                + (byLabels.isEmpty() || byLabels.size() > MOST_NAMED
                        ? ""
                        : "; its labels match " + Words.or(byLabels));
    }

    /** The first SoC with data that the texts name; or a variant of it, if they name that too. */
    private @Nullable String firstIn(List<String> texts) {
        String first = null;
        for (String text : texts) {
            for (Matcher word = SOC_NAME.matcher(text.toLowerCase(Locale.ROOT)); word.find(); ) {
                String known = known(word.group());
                unknownSoc = known == null && unknownSoc == null ? word.group() : unknownSoc;
                first = known != null && (first == null || known.startsWith(first)) ? known : first;
            }
        }
        return first;
    }

    /** Letters after the number name a grade or package of the same chip, unless the data says otherwise. */
    private static @Nullable String known(String word) {
        return Socs.names().stream()
                .filter(name ->
                        word.startsWith(name) && SocNames.whyNoData(word).isEmpty())
                .max(Comparator.comparingInt(String::length))
                .map(SocNames::plain)
                .orElse(null);
    }

    private @Nullable String guessByLabels() {
        List<Soc> all = SocNames.withOwnData().stream()
                .flatMap(name -> everyKernelOf(name, "").stream())
                .toList();
        List<String> names =
                bestByLabels(all, tree).stream().map(Soc::name).distinct().toList();
        byLabels = names.stream().map(SocNames::family).distinct().toList();
        if (byLabels.size() > 1) {
            return null;
        }
        assume("the SoC is assumed to be " + names.get(0)
                + ", because the file uses its labels; use --soc to choose another"
                + (names.size() > 1 ? ", such as " + names.get(1) : ""));
        return names.get(0);
    }

    private static Stream<String> labelsOf(Soc soc) {
        // Where links are made and not switched, the SoC's file need not have them.
        boolean hasInputs = !Drivers.of(soc.kernel()).ignoresLinkStatus();
        return soc.outputs().values().stream()
                .filter(Target.of(soc.kernel())::hasNode)
                .flatMap(output -> Stream.concat(
                        Stream.concat(Stream.of(output.label()), soc.phyOf(output).map(Phy::label).stream()),
                        output.ports().stream().filter(port -> hasInputs).map(output::inputLabel)))
                .distinct();
    }

    private void assume(String message) {
        assumptions.add(new Note(Severity.WARNING, tree.root().place(), message));
    }
}
