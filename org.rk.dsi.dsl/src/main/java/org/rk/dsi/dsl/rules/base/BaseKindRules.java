package org.rk.dsi.dsl.rules.base;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rk.dsi.core.base.BaseTree;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.fit.Wish;
import org.rk.dsi.core.kernel.KernelMarks;
import org.rk.dsi.core.kernel.Lineage;
import org.rk.dsi.core.plan.Target;
import org.rk.dsi.core.soc.Output;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.SocNames;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.edit.Edits;
import org.rk.dsi.dsl.finding.Reporter;
import org.rk.dsi.dsl.finding.Rule;
import org.rk.dsi.dsl.resolve.BoardSource;
import org.rk.dsi.dsl.resolve.RouteSource;
import org.rk.dsi.dsl.setting.BoardKeys;
import org.rk.dsi.dsl.setting.WiringKeys;

/** Whether the base is a tree of the board's SoC and kernel, with the parts that its routes use. */
final class BaseKindRules {
    private static final int LISTED = 8;

    private final Reporter reporter;
    private final BoardSource board;
    private final Platform platform;
    private final Soc soc;
    private final BaseTree base;

    BaseKindRules(Reporter reporter, BoardSource board, Platform platform) {
        this.reporter = reporter;
        this.board = board;
        this.platform = platform;
        this.soc = platform.soc();
        this.base = platform.base();
    }

    /**
     * Returns whether it is.
     *
     * @param absent what the generated tree needs of the SoC, and the base lacks
     */
    boolean check(Map<Wish, RouteSource> wishes, List<String> absent) {
        List<Wish> driving = wishes.keySet().stream().filter(Wish::drives).toList();
        Set<String> lacking = new LinkedHashSet<>(absent);
        Optional<String> otherSoc =
                base.soc().filter(name -> Socs.names().contains(name) && !SocNames.areKin(name, soc.name()));
        if (otherSoc.isPresent()) {
            reporter.report(
                    Rule.BASE_LABEL,
                    board.settings().spanOf(BoardKeys.SOC),
                    base.name() + " is a device tree for the SoC " + Words.quoted(otherSoc.get()) + ", and not for the "
                            + soc.title());
            return false;
        } else if (!checkLineage()) {
            return false;
        } else if (!lacking.isEmpty() && lacksOnlyLogo(driving, lacking)) {
            wishes.forEach((wish, route) -> reportLogo(wish, route, lacking));
            return true;
        }
        return checkKernel(driving, lacking);
    }

    private boolean checkLineage() {
        Lineage other = Lineage.ofWhole(base.tree())
                .filter(found ->
                        !found.family().equals(Socs.familyOf(soc.kernel().version())))
                .orElse(null);
        if (other != null) {
            Reporter.Draft draft = reporter.report(
                    Rule.BASE_LABEL,
                    board.settings().spanOf(BoardKeys.KERNEL),
                    base.name() + " is a device tree for " + other.title() + ", but the drivers of "
                            + soc.kernel().title() + " need different nodes");
            other.kernelsOf(soc.name())
                    .forEach(kernel -> draft.fix(
                            "Change to kernel " + kernel, board.settings().set(BoardKeys.KERNEL, kernel)));
        }
        return other == null;
    }

    private static boolean lacksOnlyLogo(List<Wish> wishes, Set<String> lacking) {
        return lacking.stream()
                .allMatch(label -> wishes.stream()
                        .anyMatch(wish -> wish.host().logoRouteLabel().equals(label)));
    }

    private void reportLogo(Wish wish, RouteSource route, Set<String> lacking) {
        route.settings()
                .find(WiringKeys.LOGO)
                .filter(logo -> lacking.contains(wish.host().logoRouteLabel()))
                .ifPresent(logo -> reporter.report(
                                Rule.BASE_LABEL,
                                logo.span(),
                                base.name() + " has no boot logo route for "
                                        + wish.host().name() + ", such as &"
                                        + wish.host().logoRouteLabel()
                                        + "; the vendor's -linux.dtsi and -android.dtsi files define these routes and"
                                        + " the memory for the logo")
                        .fix("Remove it", Edits.remove(logo.setting())));
    }

    /** The include file has its kernel's macros, and the drivers of each find a panel in their own way. */
    private boolean checkKernel(List<Wish> wishes, Set<String> lacking) {
        List<String> suited = Socs.kernelsOf(soc.name()).stream()
                .filter(kernel -> Socs.find(soc.name(), kernel).stream()
                        .flatMap(version -> Socs.eachRevision(version).stream())
                        .anyMatch(revision -> unusualLabels(revision, wishes).isEmpty()))
                .toList();
        boolean isOtherKernel = Target.of(soc.kernel()).isBoundToVersion()
                && !suited.isEmpty()
                && !suited.contains(soc.kernel().version());
        if (isOtherKernel) {
            lacking.addAll(unusualLabels(soc, wishes));
        } else if (lacking.isEmpty()) {
            checkMarks();
            return true;
        }
        Reporter.Draft draft = reporter.report(
                Rule.BASE_LABEL,
                board.settings().spanOf(BoardKeys.KERNEL),
                lacks(lacking)
                        + (isOtherKernel
                                ? "; its labels are those of kernel " + Words.or(suited)
                                : "; " + Target.of(soc.kernel()).doubtOfLabels()));
        suited.stream()
                .filter(kernel -> isOtherKernel)
                .forEach(kernel ->
                        draft.fix("Change to kernel " + kernel, board.settings().set(BoardKeys.KERNEL, kernel)));
        return false;
    }

    private void checkMarks() {
        if (!Target.of(soc.kernel()).isBoundToVersion()
                || base.display().controllers().isEmpty()
                || !base.tree().isWhole()) {
            return;
        }
        List<Soc> revisions = Socs.kernelsOf(soc.name()).stream()
                .flatMap(kernel -> Socs.find(soc.name(), kernel).stream())
                .flatMap(version -> Socs.eachRevision(version).stream())
                .toList();
        List<String> likely = new KernelMarks(base.tree())
                .best(revisions).stream()
                        .map(each -> each.kernel().version())
                        .distinct()
                        .toList();
        if (!likely.contains(soc.kernel().version())) {
            Reporter.Draft draft = reporter.report(
                    Rule.BASE_KERNEL,
                    board.settings().spanOf(BoardKeys.KERNEL),
                    base.name() + " appears to be a device tree for kernel " + Words.or(likely)
                            + ", but the output is generated for the headers and drivers of kernel "
                            + soc.kernel().version());
            likely.forEach(kernel ->
                    draft.fix("Change to kernel " + kernel, board.settings().set(BoardKeys.KERNEL, kernel)));
        }
    }

    /** The labels that a kernel gives the routes' outputs and their PHYs, and that the base does not have. */
    private List<String> unusualLabels(Soc other, List<Wish> wishes) {
        List<String> labels = new ArrayList<>();
        for (Output host :
                wishes.stream().flatMap(wish -> wish.hosts().stream()).toList()) {
            Output same = other.outputs().get(host.name());
            labels.add(same == null ? "" : same.label());
            Optional.ofNullable(same).flatMap(other::phyOf).ifPresent(phy -> labels.add(phy.label()));
        }
        labels.removeAll(base.tree().labels());
        return labels;
    }

    private String lacks(Set<String> labels) {
        List<String> shown = new ArrayList<>(
                labels.stream().limit(LISTED).map(label -> "&" + label).toList());
        if (labels.size() > LISTED) {
            shown.add(labels.size() - LISTED + " more");
        }
        return base.name() + " lacks " + Words.and(shown) + ", which the " + soc.title() + " has in kernel "
                + soc.kernel().version();
    }
}
