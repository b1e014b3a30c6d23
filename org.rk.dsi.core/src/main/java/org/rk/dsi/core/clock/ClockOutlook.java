package org.rk.dsi.core.clock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.model.Clocking;
import org.rk.dsi.core.soc.ClockTree;
import org.rk.dsi.core.soc.ClockTrees;
import org.rk.dsi.core.soc.PortClock;
import org.rk.dsi.core.soc.Soc;
import org.rk.dsi.core.soc.Socs;
import org.rk.dsi.core.text.Words;

/**
 * Every clock that a route may have.
 *
 * @param kernel the likeliest
 * @param uboot null unless U-Boot starts the display
 * @param candidates the kernel's clock under each other parent or revision that the board may have
 * @param doubts what is not known and would change the clock, each with what settles it
 */
public record ClockOutlook(
        PixelClock kernel, @Nullable PixelClock uboot, List<Candidate> candidates, List<String> doubts) {
    /**
     * A clock that the kernel may give in place of the likeliest.
     *
     * @param soc on the revision that gives it
     * @param parent that the board's tree would have to assign; null if that is as for the likeliest
     */
    public record Candidate(Soc soc, @Nullable String parent, PixelClock clock) {}

    public static ClockOutlook of(Route route) {
        ClockUse use = ClockUse.of(route);
        ClockSetup setup = ClockSetup.of(use);
        PixelClock kernel = setup.inKernel();
        List<Candidate> candidates = new ArrayList<>();
        for (Soc revision : Socs.eachRevision(route.soc())) {
            boolean own =
                    revision.kernel().revision().equals(route.soc().kernel().revision());
            ClockSetup other = own ? setup : ClockSetup.of(use.on(revision));
            if (!own) {
                candidates.add(new Candidate(revision, null, other.inKernel()));
            }
            for (String parent : openParents(other)) {
                candidates.add(new Candidate(
                        own ? route.soc() : revision,
                        parent,
                        other.supposing(parent).inKernel()));
            }
        }
        return new ClockOutlook(
                kernel, setup.inUBoot().orElse(null), candidates, doubts(route, setup, kernel, candidates));
    }

    /** Whether nothing that is unknown would change the kernel's clock. */
    public boolean isSure() {
        return doubts.isEmpty();
    }

    public static String revisionDoubt(Soc soc) {
        return "the revisions of kernel " + soc.kernel().version()
                + " behave differently; set 'kernel' to the revision that 'uname -r' prints";
    }

    /** The clock that a fixed lane rate must carry. */
    public long highestKhz() {
        return Stream.concat(Stream.concat(Stream.of(kernel), Stream.ofNullable(uboot)), clocks(candidates))
                .mapToLong(clock -> clock.roundedHz() / 1000)
                .max()
                .orElseThrow();
    }

    /** The parents other than the usual one that a port may have, where nothing settles which. */
    private static List<String> openParents(ClockSetup setup) {
        return setup.port().filter(port -> !setup.isParentSettled()).stream()
                .flatMap(port -> port.parents().stream()
                        .filter(parent -> !parent.equals(port.usual().get(0))))
                .toList();
    }

    private static List<String> doubts(Route route, ClockSetup setup, PixelClock kernel, List<Candidate> candidates) {
        PortClock port = setup.port().orElse(null);
        if (port == null) {
            return List.of("rkdsi has no data on this kernel's clocks; the board's log shows the real clock");
        }
        ClockTree tree = ClockTrees.of(route.soc()).orElseThrow();
        Clocking.Assigned base = route.clocking().base();
        List<Candidate> differing = candidates.stream()
                .filter(candidate -> candidate.clock().roundedHz() != kernel.roundedHz())
                .toList();
        List<String> doubts = new ArrayList<>();
        if (differing.stream().anyMatch(candidate -> candidate.parent() != null)) {
            doubts.add(parentDoubt(route, port));
        }
        if (differing.stream().anyMatch(candidate -> candidate.parent() == null)) {
            doubts.add(revisionDoubt(route.soc()));
        }
        if (base != null
                && setup.namedParent().isEmpty()
                && "".equals(base.parents().get(route.port().name()))) {
            doubts.add("the board's device tree gives " + port.name()
                    + " a parent clock that rkdsi has no data for; see clk_summary on the board");
        }
        unknownRates(
                        tree,
                        port,
                        setup,
                        kernel.division(),
                        Math.abs(kernel.hz() - route.panel().nativeTiming().clockHz()) < 1000)
                .ifPresent(names ->
                        doubts.add("no device tree sets the rate of " + names + "; see clk_summary on the board"));
        if (!tree.inferred().isEmpty()) {
            doubts.add("for kernel " + route.soc().kernel().revision() + ", " + tree.inferred());
        }
        return doubts;
    }

    private static String parentDoubt(Route route, PortClock port) {
        String naming = port.mux() == null ? "" : "'clock-parent'";
        return route.clocking().base() == null
                ? "the board's device tree may give " + port.name() + " another parent clock; set "
                        + (naming.isEmpty() ? "" : naming + " or ") + "'base' to be sure"
                : "the board's device tree assigns no parent clock to " + port.name()
                        + ", so rkdsi assumes the reset default, "
                        + Division.titleOf(port.usual().get(0)) + "; "
                        + (naming.isEmpty() ? "see clk_summary on the board" : "set " + naming + " to be sure");
    }

    /** The sources whose rate the boot loader decides and that could change the result. */
    private static Optional<String> unknownRates(
            ClockTree tree, PortClock port, ClockSetup setup, Division made, boolean exact) {

        if (made.way() == Division.Way.TUNED || made.way() == Division.Way.FRACTIONAL) {
            return Optional.empty();
        }
        Optional<String> tunedByUBoot = setup.inUBoot()
                .map(PixelClock::division)
                .filter(left -> left.way() == Division.Way.TUNED)
                .map(Division::parent);
        List<String> names = Stream.concat(
                        Stream.of(made.parent()), exact ? Stream.empty() : port.kernel().nearestOf().stream())
                .distinct()
                .filter(name -> tree.sourceNamed(name).assumed() && !setup.isSetByTree(name))
                .filter(name -> tunedByUBoot.filter(name::equals).isEmpty())
                .map(Division::titleOf)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Words.or(names));
    }

    private static Stream<PixelClock> clocks(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::clock);
    }
}
