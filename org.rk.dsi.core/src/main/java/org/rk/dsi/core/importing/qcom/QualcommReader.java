package org.rk.dsi.core.importing.qcom;

import static org.rk.dsi.core.importing.qcom.Lookup.DSI;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;

/** Reads the panels of Qualcomm's MDSS and SDE display drivers. */
public final class QualcommReader {
    private static final String TIMINGS = DSI + "display-timings";
    private static final String WIDTH = DSI + "panel-width";

    /** No panel with a DSI interface is so large; files that say so count tenths of a millimetre. */
    private static final int LARGEST_MM = 500;

    /** One timing of a panel's node, with all that may differ between them. */
    private record Variant(
            Lookup lookup, DsiDraft link, @Nullable DscDraft dsc, TimingDraft timing) {}

    private final Tree tree;
    private final @Nullable Integer links;
    private final Notes notes;
    private final Draft draft = new Draft();

    private QualcommReader(Tree tree, @Nullable Integer links, Notes notes) {
        this.tree = tree;
        this.links = links;
        this.notes = notes;
    }

    public static boolean accepts(Tree tree) {
        return tree.nodes().stream()
                .flatMap(node -> node.properties().stream())
                .anyMatch(property -> property.name().contains(",mdss-dsi-"));
    }

    /** The links count where they are not null. Throws {@link InputException} if the tree has no whole panel. */
    public static Draft read(Path file, Tree tree, @Nullable Integer links, Notes notes) {
        QualcommReader reader = new QualcommReader(tree, links, notes);
        for (Node node : tree.nodes()) {
            if (node.has(DSI + "panel-name") || node.has(DSI + "panel-type") || node.child(TIMINGS) != null) {
                reader.readNode(node);
            }
        }
        if (reader.draft.panels.isEmpty()) {
            throw new Place(file.toString(), 0)
                    .refusal("this file has Qualcomm panel properties, but no complete panel with a name and " + WIDTH
                            + "; "
                            + (tree.absentIncludes().isEmpty()
                                    ? "import the file that includes this one, or the file that defines the node that it changes"
                                    : "give the folder of "
                                            + Words.quoted(tree.absentIncludes().get(0)) + " with -I"));
        }
        return reader.draft;
    }

    private void readNode(Node node) {
        Node list = node.child(TIMINGS);
        List<Node> timings =
                new ArrayList<>(list == null || list.children().isEmpty() ? List.of(node) : list.children());
        timings.sort(Comparator.comparing(timing -> !timing.has(DSI + "timing-default")));
        Map<List<Object>, List<Variant>> groups = new LinkedHashMap<>();
        for (Node timing : timings) {
            Node topology = tree.target(timing.has("qcom,config-select") ? timing : node, "qcom,config-select");
            Lookup lookup = new Lookup(Stream.of(timing, topology, node)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList());
            if (lookup.peek(WIDTH) == null) {
                notes.warning(
                        timing.place(),
                        "left out: " + timing + " has no " + WIDTH
                                + ", so it only changes a panel that another file defines");
                continue;
            }
            DsiDraft link = Link.read(lookup, links, notes);
            Variant variant = new Variant(lookup, link, Link.compression(lookup, notes), timing(lookup, link));
            groups.computeIfAbsent(
                            List.of(Link.keyOf(link, variant.dsc, variant.timing), Timelines.keyOf(lookup)),
                            key -> new ArrayList<>())
                    .add(variant);
        }
        String name = (node.labels().isEmpty() ? node.baseName() : node.labels().get(0))
                .replaceFirst("^(qcom,)?(mdss_)?dsi_", "");
        if (groups.size() > 1) {
            notes.hint(
                    node.place(),
                    "the timings of " + node + " differ in their commands or compression, so they become "
                            + groups.size() + " panels");
        }
        groups.values()
                .forEach(group -> addPanel(
                        groups.size() == 1
                                ? name
                                : name.substring(0, Math.min(name.length(), 44)) + "_" + group.get(0).timing.name,
                        node,
                        group));
    }

    /** Qualcomm gives the width and the horizontal porches for one link. */
    private static TimingDraft timing(Lookup lookup, DsiDraft link) {
        TimingDraft timing = new TimingDraft();
        lookup.find(DSI + "timing-default");
        timing.refreshHz = BigDecimal.valueOf(lookup.numberOr(DSI + "panel-framerate", 60));
        timing.name = "at_" + timing.refreshHz + "hz";
        extent(lookup, timing, "horizontal", WIDTH, link.links);
        extent(lookup, timing, "vertical", DSI + "panel-height", 1);
        if (link.links > 1) {
            timing.comments.own.add("The original gives the horizontal figures for one link; these are for both.");
        }
        Property rate = lookup.find(DSI + "panel-clockrate");
        if (rate != null && rate.number() > 0) {
            timing.comments.own.add("The original runs the link at "
                    + Figures.plain(BigDecimal.valueOf(rate.number(), 6)) + " Mbps a lane; a route can set lane-rate.");
        }
        return timing;
    }

    private static void extent(Lookup lookup, TimingDraft timing, String axis, String active, int links) {
        TimingDraft.Extent extent = active.equals(WIDTH) ? timing.horizontal : timing.vertical;
        BiFunction<String, String, @Nullable Long> read = (name, setting) -> {
            Long value = lookup.number(name, timing.comments, axis + "." + setting);
            return value == null ? null : value * links;
        };
        String prefix = DSI + axis.charAt(0);
        extent.active = read.apply(active, "active");
        extent.front = read.apply(prefix + "-front-porch", "front");
        extent.sync = read.apply(prefix + "-pulse-width", "sync");
        extent.back = read.apply(prefix + "-back-porch", "back");
    }

    private void addPanel(String name, Node node, List<Variant> group) {
        if (draft.panels.size() == Limits.PANELS) {
            throw node.place()
                    .refusal("the file has more than " + Limits.PANELS + " panels, the most that rkdsi reads");
        }
        Variant first = group.get(0);
        PanelDraft panel = draft.addPanel(name);
        String title = first.lookup.string(DSI + "panel-name");
        panel.comments.own.addAll(node.comments());
        panel.comments.own.addAll(title.isEmpty() ? List.of() : List.of(title.replaceAll("\\s+", " ")));
        panel.link = first.link;
        panel.dsc = first.dsc;
        group.forEach(variant -> panel.timings.add(variant.timing));
        size(panel, first.lookup);
        new Timelines(first.lookup, panel, first.link, notes).write();
        if (first.dsc != null && first.link.mode != DsiMode.COMMAND) {
            notes.warning(
                    first.lookup.placeOf(DSI + "h-front-porch"),
                    "with DSC, Qualcomm counts horizontal porches in compressed pixels; the import keeps"
                            + " the numbers, so each porch becomes a smaller part of the line");
        }
        group.stream().skip(1).forEach(variant -> variant.lookup.alsoAsked(first.lookup));
        panel.closingComments.addAll(
                Leftovers.of(tree, group.stream().map(Variant::lookup).toList(), node.place(), notes));
    }

    private void size(PanelDraft panel, Lookup lookup) {
        String property = "qcom,mdss-pan-physical-width-dimension";
        Long width = lookup.number(property, panel.comments, "width");
        Long height = lookup.number("qcom,mdss-pan-physical-height-dimension", panel.comments, "height");
        long unit = 1;
        while (width != null && height != null && Math.max(width, height) > LARGEST_MM * unit) {
            unit *= 10;
        }
        panel.widthMm = width == null ? null : (width + unit / 2) / unit;
        panel.heightMm = height == null ? null : (height + unit / 2) / unit;
        if (unit > 1) {
            notes.warning(
                    lookup.placeOf(property),
                    "a size of " + width + " by " + height + " is too large to be in millimetres; it is read as "
                            + panel.widthMm + " by " + panel.heightMm + " mm");
        }
    }
}
