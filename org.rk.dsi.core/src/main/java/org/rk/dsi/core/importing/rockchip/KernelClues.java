package org.rk.dsi.core.importing.rockchip;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.kernel.KernelMarks;
import org.rk.dsi.core.kernel.KernelSource;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Tree;

/** Works out which kernel a tree is for: by the user's flag, else by the kernel's folder, else by the tree. */
final class KernelClues {
    private final Path file;
    private final Tree tree;
    private final ImportOptions options;
    private final List<Note> assumptions;

    KernelClues(Path file, Tree tree, ImportOptions options, List<Note> assumptions) {
        this.file = file;
        this.tree = tree;
        this.options = options;
        this.assumptions = assumptions;
    }

    /**
     * @param all one SoC on each revision whose drivers read this kind of tree, oldest first
     * @param likely the kernels that can find its panels
     */
    Soc choose(List<Soc> all, Predicate<Kernel> likely) {
        List<Soc> marked = tree.isWhole() ? new KernelMarks(tree).best(all) : all;
        List<Soc> shown = narrowed(marked, soc -> knowsMacros(soc.kernel()));
        Optional<Soc> given = given(all);
        if (given.isEmpty()) {
            return guess(all, shown, likely);
        }
        Kernel kernel = given.get().kernel();
        if (!versions(shown).contains(kernel.version())) {
            note(
                    Severity.WARNING,
                    "the file seems to be for kernel " + Words.or(versions(shown))
                            + ", but is read as a file for kernel " + kernel.name());
        }
        return kernel.name().equals(kernel.version()) ? withRevision(given.get(), shown) : given.get();
    }

    private Optional<Soc> given(List<Soc> all) {
        String flag = options.kernel();
        Optional<Soc> flagged = flag == null ? Optional.empty() : among(all, flag);
        if (flag != null && flagged.isEmpty()) {
            note(
                    Severity.WARNING,
                    "only kernel " + Words.or(versions(all)) + " can read this file, so --kernel " + flag
                            + " is ignored; use 'generate --kernel' to write the device tree for another kernel");
        }
        List<Path> folders = new ArrayList<>(options.folders());
        folders.add(file);
        KernelSource source = KernelSource.around(folders).orElse(null);
        if (source == null || flagged.isPresent() && !source.kernel().startsWith(flag + ".")) {
            return flagged;
        }
        Optional<Soc> found = among(all, source.kernel());
        String holds = "the folder " + Words.quoted(String.valueOf(source.root().getFileName())) + " contains kernel "
                + source.kernel();
        note(
                found.isPresent() ? Severity.HINT : Severity.WARNING,
                found.isPresent()
                        ? holds + "; use --kernel to choose another"
                        : holds + ", but rkdsi has no data for the "
                                + all.get(0).title() + " with that kernel");
        return found;
    }

    private static Optional<Soc> among(List<Soc> all, String kernel) {
        return Socs.find(all.get(0).name(), kernel)
                .filter(soc -> versions(all).contains(soc.kernel().version()));
    }

    private Soc guess(List<Soc> all, List<Soc> shown, Predicate<Kernel> likely) {
        List<Soc> left = narrowed(shown, soc -> likely.test(soc.kernel()));
        left = narrowed(
                left, soc -> Draft.stemOf(file).contains("-" + soc.kernel().version()));
        left = SocClues.bestByLabels(narrowed(left, this::hasSecondLinks), tree);
        String version = left.get(left.size() - 1).kernel().version();
        Soc chosen = withRevision(Socs.find(all.get(0).name(), version).orElseThrow(), shown);
        if (versions(shown).size() > 1) {
            note(
                    Severity.WARNING,
                    "the file could be for kernel " + Words.or(versions(shown)) + "; "
                            + chosen.kernel().name() + " is assumed, so use --kernel if that is wrong");
        } else if (tree.isWhole() && versions(all).size() > 1) {
            note(
                    Severity.HINT,
                    "the nodes of the device tree match kernel "
                            + chosen.kernel().name() + "; use --kernel to choose another");
        }
        return chosen;
    }

    /** A bare version stands for its oldest revision, so a later one is named where the file rules that out. */
    private Soc withRevision(Soc bare, List<Soc> shown) {
        String version = bare.kernel().version();
        List<Soc> own = shown.stream()
                .filter(soc -> soc.kernel().version().equals(version))
                .toList();
        if (own.isEmpty()) {
            return bare;
        }
        Soc oldest = (tree.isWhole() ? own : SocClues.bestByLabels(own, tree)).get(0);
        return oldest.kernel().revision().equals(bare.kernel().revision()) ? bare : oldest;
    }

    private boolean hasSecondLinks(Soc candidate) {
        return candidate.outputs().values().stream().allMatch(output -> {
            Node node = tree.labelled(output.label());
            return node == null
                    || !node.has("rockchip,dual-channel")
                    || !candidate.hostsFrom(output, 2).isEmpty();
        });
    }

    private boolean knowsMacros(Kernel kernel) {
        return Socs.kernels().stream()
                .flatMap(any -> any.flagMacros().stream())
                .filter(tree.macros()::contains)
                .allMatch(kernel.flagMacros()::contains);
    }

    private static List<Soc> narrowed(List<Soc> socs, Predicate<Soc> test) {
        List<Soc> kept = socs.stream().filter(test).toList();
        return kept.isEmpty() ? socs : kept;
    }

    private static List<String> versions(List<Soc> socs) {
        return socs.stream().map(soc -> soc.kernel().version()).distinct().toList();
    }

    private void note(Severity level, String message) {
        assumptions.add(new Note(level, tree.root().place(), message));
    }
}
