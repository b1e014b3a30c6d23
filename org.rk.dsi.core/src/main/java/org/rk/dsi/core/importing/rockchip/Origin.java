package org.rk.dsi.core.importing.rockchip;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.importing.options.ImportOptions;
import org.rk.dsi.core.kernel.KernelSource;
import org.rk.dsi.core.kernel.Lineage;
import org.rk.dsi.core.model.Records;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.source.Note;
import org.rk.dsi.core.source.Severity;
import org.rk.dsi.core.tree.read.Tree;

/** The SoC and kernel that a tree is for, and how sure that is. */
final class Origin {
    /** Null if it is not told, or has no data. */
    final @Nullable Soc soc;

    /** The kernel of another family that the user wants the board for; null for the file's own. */
    final @Nullable String otherKernel;

    private final List<Note> assumptions = new ArrayList<>();
    private final String whyUnknown;

    /**
     * @param hasScreen whether the tree is for the frame-buffer drivers, and not for DRM
     * @param likely the kernels that can find its panels
     */
    Origin(Path file, Tree tree, ImportOptions options, boolean hasScreen, Predicate<Kernel> likely) {
        SocClues socs = new SocClues(file, tree, assumptions);
        String name = socs.name(options.soc());
        String family = familyOf(file, tree, options, hasScreen);
        List<Soc> kernels = name == null
                ? List.of()
                : SocClues.everyKernelOf(name, family).stream()
                        .filter(each -> ScreenImport.isNeededBy(each) == hasScreen)
                        .toList();
        String flag = options.kernel();
        otherKernel = flag != null
                        && name != null
                        && !Socs.familyOf(flag).equals(family)
                        && Socs.find(name, flag).isPresent()
                ? flag
                : null;
        ImportOptions own = otherKernel == null ? options : Records.with(options, "kernel", null);
        soc = kernels.isEmpty()
                ? null
                : new KernelClues(file, tree, own, otherKernel == null ? assumptions : new ArrayList<>())
                        .choose(kernels, likely);
        if (soc != null && otherKernel != null) {
            assumptions.add(
                    new Note(
                            Severity.WARNING,
                            tree.root().place(),
                            "the file is for " + soc.kernel().title() + ", but the imported board is for kernel "
                                    + otherKernel
                                    + "; set the board's 'base' to a device tree of that kernel, so that rkdsi can check its labels"));
        }
        whyUnknown = name == null
                ? socs.whyUnknown()
                : "rkdsi has no data for " + name + " with the "
                        + (!family.isEmpty() ? family : hasScreen ? "frame-buffer" : "DRM") + " drivers";
    }

    /** What a user who gets a board from this must know. */
    List<Note> assumptions() {
        return assumptions;
    }

    String whyUnknown() {
        return whyUnknown;
    }

    /** A whole tree is sure, then come the flag and the kernel's folder, and last the kind of panel. */
    private static String familyOf(Path file, Tree tree, ImportOptions options, boolean hasScreen) {
        List<Path> folders =
                Stream.concat(options.folders().stream(), Stream.of(file)).toList();
        return hasScreen
                ? ""
                : Lineage.ofWhole(tree)
                        .map(Lineage::family)
                        .or(() -> Optional.ofNullable(options.kernel()).map(Socs::familyOf))
                        .or(() -> KernelSource.around(folders).map(source -> Socs.familyOf(source.kernel())))
                        .or(() -> Lineage.of(tree).map(Lineage::family))
                        .orElse("");
    }
}
