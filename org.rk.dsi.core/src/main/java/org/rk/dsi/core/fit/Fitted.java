package org.rk.dsi.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.base.Graph;
import org.rk.dsi.core.base.Platform;
import org.rk.dsi.core.board.Board;
import org.rk.dsi.core.board.Route;
import org.rk.dsi.core.boot.Boot;
import org.rk.dsi.core.boot.Fault;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.Panel;
import org.rk.dsi.core.model.Records;
import org.rk.dsi.core.model.Step;
import org.rk.dsi.core.soc.Kernel;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.write.BinaryWriter;
import org.rk.dsi.core.tree.write.DeviceTree;
import org.rk.dsi.core.tree.write.Merger;

/**
 * A board's changes as they are written for its base.
 *
 * @param included for the board's source
 * @param result the base with the changes made
 * @param absent the names in the changes that mean no node of the base
 * @param overlay null if none would work, or the kernel takes none
 * @param whyNoOverlay null if there is one, or the kernel takes none
 * @param leftovers what the included file deletes, and the overlay cannot
 */
public record Fitted(
        DeviceTree included,
        Tree result,
        List<String> absent,
        @Nullable DeviceTree overlay,
        @Nullable String whyNoOverlay,
        List<Leftover> leftovers) {
    private static final Latest<Fitted> LATEST = new Latest<>();
    private static final Latest<Fitted> LATEST_FOR_RULES = new Latest<>();
    /** Of an output, and of no harm to a picture. */
    private static final Set<String> HARMLESS = Set.of(
            "force-hpd",
            "rockchip,data-swap",
            "auto-calculation-mode",
            "disable-hold-mode",
            "support-psr",
            "rockchip,left-display");

    /**
     * A property of the base or, with none, the whole node.
     *
     * @param replacement what the overlay sets in its place
     */
    public record Leftover(
            Node node,
            @Nullable Property property,
            @Nullable Property replacement) {
        public boolean doesHarm() {
            return replacement == null && (property == null ? !isTiming() : !HARMLESS.contains(property.name()));
        }

        /** The drivers use only the native one. */
        public boolean isTiming() {
            return property == null && node.has("hactive") && !node.name().equals("panel-timing");
        }
    }

    /**
     * Empty for a board with no base. Throws {@link InputException} for a base whose names cannot be written.
     *
     * @param overlays ways to the same end without a deletion, the best first; none for a kernel without overlays
     */
    public static Optional<Fitted> of(Board board, Supplier<DeviceTree> changes, List<Supplier<DeviceTree>> overlays) {
        return Optional.ofNullable(board.platform())
                .map(platform -> LATEST.get(board, "", () -> of(platform, changes.get(), overlays)));
    }

    /**
     * For the rules of a base, which read no command. It may be that of an earlier board that differed only in its
     * commands, so nothing may be written from it.
     */
    public static Fitted apartFromCommands(Board board, Supplier<Fitted> exact) {
        List<Route> routes = board.routes().stream()
                .map(route -> {
                    Panel panel = Records.with(
                            route.panel(), "powerOn", outline(route.panel().powerOn()));
                    return route.with(Records.with(panel, "powerOff", outline(panel.powerOff())), route.wiring());
                })
                .toList();
        Board key = Records.with(Records.with(board, "routes", routes), "platform", null);
        return LATEST_FOR_RULES.get(Objects.requireNonNull(board.platform()).base(), key, exact);
    }

    /** Each run of commands, with the waits among and after them, becomes one empty command. */
    private static List<Step> outline(List<Step> timeline) {
        Step commands = new Step(new Action.Generic(Bytes.EMPTY), Comments.NONE);
        List<Step> outline = new ArrayList<>();
        for (Step step : timeline) {
            boolean isCommand = step.action() instanceof Action.Command;
            boolean inRun = !outline.isEmpty() && outline.get(outline.size() - 1) == commands;
            if (!inRun || !isCommand && !(step.action() instanceof Action.Wait)) {
                outline.add(isCommand ? commands : step);
            }
        }
        return outline;
    }

    private static Fitted of(Platform platform, DeviceTree changes, List<Supplier<DeviceTree>> overlays) {
        Tailor tailor = new Tailor(platform, false);
        DeviceTree included = noted(tailor.fit(changes), platform);
        Tree result = Merger.included(platform.tree(), included);
        Fitted fitted = new Fitted(included, result, List.copyOf(tailor.absent), null, null, List.of());
        if (!overlays.isEmpty() && platform.tree().labels().isEmpty()) {
            return fitted.with(
                    null, platform.base().name() + " has no labels (it was compiled without 'dtc -@')", List.of());
        }
        for (Supplier<DeviceTree> way : tailor.absent.isEmpty() ? overlays : List.<Supplier<DeviceTree>>of()) {
            fitted = fitted.tryOverlay(platform, way.get(), tailor.deletions);
            if (fitted.overlay != null && fitted.leftovers.stream().noneMatch(Leftover::isTiming)) {
                break;
            }
        }
        return fitted;
    }

    /** Empty if the base has a macro that is not defined, or refers to a node that it lacks. */
    public Optional<byte[]> binary(Platform platform, String mark) {
        return result.firstUnresolved().isPresent()
                ? Optional.empty()
                : Optional.of(
                        BinaryWriter.write(result, !platform.tree().labels().isEmpty(), mark));
    }

    private static DeviceTree noted(DeviceTree tree, Platform platform) {
        List<String> comments = new ArrayList<>(tree.comments());
        comments.add("It is made to fit " + platform.base().name() + ".");
        return new DeviceTree(comments, tree.fragments());
    }

    private Fitted with(@Nullable DeviceTree newOverlay, @Nullable String why, List<Leftover> left) {
        return new Fitted(included, result, absent, newOverlay, why, left);
    }

    private Fitted tryOverlay(Platform platform, DeviceTree changes, List<Leftover> deletedByInclude) {
        Tailor tailor = new Tailor(platform, true);
        DeviceTree tree = noted(tailor.fit(changes), platform);
        if (!tailor.unlabelled.isEmpty()) {
            return with(
                    null,
                    "it would have to refer to " + tailor.unlabelled.iterator().next() + ", which has no label",
                    List.of());
        }
        if (!tailor.shadowed.isEmpty()) {
            return with(
                    null,
                    "libfdt would mistake another node for "
                            + tailor.shadowed.iterator().next().path(),
                    List.of());
        }
        Tree overlaid = Merger.overlaid(platform.tree(), tree);
        List<Leftover> left = new ArrayList<>();
        tailor.deletions.stream()
                .filter(deletion -> matters(deletion, overlaid))
                .forEach(left::add);
        deletedByInclude.stream()
                .filter(deletion ->
                        platform.display().outputs().stream().anyMatch(output -> output.node() == deletion.node()))
                .flatMap(deletion -> replaced(deletion, overlaid).stream())
                .forEach(left::add);
        Optional<String> why = left.stream()
                .filter(Leftover::doesHarm)
                .findFirst()
                .map(harm -> "it could not delete "
                        + (harm.property() == null ? "" : harm.property().name() + " of ") + harm.node())
                .or(() -> newlyDark(platform, overlaid));
        return with(why.isPresent() ? null : tree, why.orElse(null), left);
    }

    /** Nothing reads a disabled node, or an endpoint that no other leads to. */
    private static boolean matters(Leftover deletion, Tree overlaid) {
        Node node = overlaid.at(deletion.node().path());
        return node != null
                && node.isLive()
                && (deletion.property() == null || !deletion.property().name().equals(Graph.REMOTE));
    }

    /** A value of nothing, or of no node, is as good as a deletion. */
    private static Optional<Leftover> replaced(Leftover deletion, Tree overlaid) {
        Node node = overlaid.at(deletion.node().path());
        Property now = node == null || deletion.property() == null
                ? null
                : node.property(deletion.property().name());
        boolean isSet =
                node != null && now != null && now.place().equals(Merger.GENERATED) && node.number(now.name(), 0) != 0;
        return isSet ? Optional.of(new Leftover(deletion.node(), deletion.property(), now)) : Optional.empty();
    }

    private Optional<String> newlyDark(Platform platform, Tree overlaid) {
        Kernel kernel = platform.soc().kernel();
        List<Fault> faults = Boot.of(overlaid, kernel).faults();
        return faults.isEmpty()
                        || faults.size() <= Boot.of(result, kernel).faults().size()
                ? Optional.empty()
                : Optional.of("with the overlay applied, " + faults.get(0).story());
    }
}
