package org.rk.dsi.core.importing.rockchip;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.model.Polarities;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;

/** Reads a timing node, as {@code of_display_timing.c} defines it. */
public final class TimingReader {
    private final Reading reading;
    private final Node node;
    private final Fields fields;
    private final TimingDraft timing = new TimingDraft();
    private final List<String> unsaid = new ArrayList<>();

    private TimingReader(Reading reading, Node node, Fields fields) {
        this.reading = reading;
        this.node = node;
        this.fields = fields;
    }

    /** What the caller has not taken from the fields, and a timing has no setting for, is passed through. */
    public static TimingDraft read(Reading reading, Node node, Fields fields) {
        return new TimingReader(reading, node, fields).read();
    }

    /** The timing nodes in a {@code display-timings} node, the native one first. */
    public static List<Node> timingsIn(Tree tree, Node list) {
        List<Node> timings = new ArrayList<>(list.children());
        Node chosen = tree.target(list, "native-mode");
        if (chosen != null && (timings.remove(chosen) || chosen.has("hactive"))) {
            timings.add(0, chosen);
        }
        return timings;
    }

    private TimingDraft read() {
        timing.name = node.name();
        timing.comments.own.addAll(node.comments());
        timing.clockHz = number("clock-frequency", "clock");
        extent(timing.horizontal, "h", "horizontal");
        extent(timing.vertical, "v", "vertical");
        timing.polarities = new Polarities(
                polarity("hsync-active", "hsync"),
                polarity("vsync-active", "vsync"),
                polarity("de-active", "data-enable"),
                polarity("pixelclk-active", "pixel-clock"));
        if (!unsaid.isEmpty()) {
            reading.notes().warning(node.place(), node + " does not give " + Words.or(unsaid) + "; 0 is assumed");
        }
        for (Property property : fields.takeRest()) {
            reading.passThrough(property, timing.properties, timing.comments, "property");
        }
        return timing;
    }

    private void extent(TimingDraft.Extent extent, String letter, String setting) {
        extent.active = number(letter + "active", setting + ".active");
        extent.front = number(letter + "front-porch", setting + ".front");
        extent.sync = number(letter + "sync-len", setting + ".sync");
        extent.back = number(letter + "back-porch", setting + ".back");
    }

    private @Nullable Long number(String name, String setting) {
        Property property = fields.take(name, timing.comments, setting);
        if (property == null) {
            reading.notes().warning(node.place(), node + " does not give " + name + "; add it from the datasheet");
            return null;
        }
        List<Long> cells = property.numbers();
        if (cells.size() == 3) {
            timing.comments.beside(setting, "from " + cells.get(0) + " to " + cells.get(2));
            return cells.get(1);
        } else if (cells.size() != 1) {
            throw property.place()
                    .refusal(name + " has " + cells.size()
                            + " numbers, but must have one, or three (minimum, typical, maximum)");
        }
        return cells.get(0);
    }

    private boolean polarity(String name, String setting) {
        Long value = fields.number(name, timing.comments, setting);
        if (value == null) {
            unsaid.add(name);
            timing.comments.beside(setting, "assumed");
        }
        return value != null && value != 0;
    }
}
