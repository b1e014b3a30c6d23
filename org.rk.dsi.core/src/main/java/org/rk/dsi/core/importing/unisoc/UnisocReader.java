package org.rk.dsi.core.importing.unisoc;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.rk.dsi.core.draft.Draft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.ResetPulse;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.importing.rockchip.Fields;
import org.rk.dsi.core.importing.rockchip.Reading;
import org.rk.dsi.core.importing.rockchip.TimingReader;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.source.Limits;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Node;
import org.rk.dsi.core.tree.read.Property;
import org.rk.dsi.core.tree.read.Tree;
import org.rk.dsi.core.tree.read.ValueText;

/** Reads the panels of the generic driver of Unisoc, which was Spreadtrum. */
public final class UnisocReader {
    private static final String INIT = "sprd,initial-command";
    private static final String SLEEP = "sprd,sleep-in-command";
    private static final String LANES = "sprd,dsi-lane-number";
    /** By the value of {@code sprd,dsi-work-mode}. */
    private static final List<DsiMode> MODES =
            List.of(DsiMode.COMMAND, DsiMode.VIDEO_BURST, DsiMode.VIDEO_SYNC_PULSE, DsiMode.VIDEO_SYNC_EVENT);
    /** What has no part in lighting the panel. */
    private static final Pattern ASIDE = Pattern.compile(
            "sprd,(esd-.*|phy-.*|dpi-clk-div|(sleep-out|doze-in|doze-out)-command|.*(backlight|brightness).*)|status|compatible");

    private final Reading reading;
    private final Node node;
    private final Fields fields;

    private UnisocReader(Reading reading, Node node) {
        this.reading = reading;
        this.node = node;
        this.fields = new Fields(node);
    }

    public static boolean accepts(Tree tree) {
        return tree.nodes().stream().anyMatch(UnisocReader::isPanel);
    }

    public static Draft read(Tree tree, Notes notes) {
        Reading reading = new Reading(tree, null, notes);
        List<Node> panels = tree.nodes().stream().filter(UnisocReader::isPanel).toList();
        if (panels.size() > Limits.PANELS) {
            throw tree.root().place().refusal("the tree has more than " + Limits.PANELS + " panels");
        }
        reading.draft().comments.addAll(tree.heading());
        panels.forEach(panel -> new UnisocReader(reading, panel).read());
        if (reading.draft().panels.isEmpty() && reading.draft().sequences.isEmpty()) {
            throw panels.get(0).place().refusal("this Unisoc panel has neither a timing nor commands");
        }
        return reading.draft();
    }

    private static boolean isPanel(Node node) {
        return node.has(INIT) || node.has(LANES);
    }

    private void read() {
        String name = node.labels().isEmpty() ? node.baseName() : node.labels().get(0);
        boolean asDcs = fields.take("sprd,use-dcs-write") != null;
        TimelineDraft init = commands(INIT, asDcs);
        TimelineDraft sleep = commands(SLEEP, asDcs);
        Node list = node.child("display-timings");
        List<Node> timings = list == null ? List.of() : TimingReader.timingsIn(reading.tree(), list);
        if (timings.isEmpty()) {
            reading.notes()
                    .warning(node.place(), node + " has no timing, so only its commands are imported, as sequences");
            addSequence(name + "_init", init);
            addSequence(name + "_exit", sleep);
            return;
        }
        PanelDraft panel = reading.draft().addPanel(name);
        panel.comments.own.addAll(node.comments());
        panel.widthMm = fields.number("sprd,width-mm", panel.comments, "width");
        panel.heightMm = fields.number("sprd,height-mm", panel.comments, "height");
        timings.forEach(timing -> panel.timings.add(TimingReader.read(reading, timing, new Fields(timing))));
        panel.link = link();
        timelines(panel, init, sleep);
        for (Property property : fields.takeRest()) {
            if (ASIDE.matcher(property.name()).matches()) {
                reading.spend(property);
                panel.closingComments.add("Not used: " + ValueText.shown(reading.tree(), property));
            } else {
                reading.leaveOut(
                        property,
                        panel.comments,
                        "Unisoc's own driver does not read it, but a phone maker's driver may read it");
            }
        }
    }

    private void addSequence(String name, TimelineDraft steps) {
        if (!steps.items().isEmpty()) {
            reading.draft().addSequence(name).steps().append(steps);
        }
    }

    private TimelineDraft commands(String name, boolean asDcs) {
        Property property = fields.take(name);
        if (property == null) {
            return new TimelineDraft();
        }
        reading.spend(property);
        return Commands.read(property, asDcs, reading.notes());
    }

    /** With the driver's defaults. */
    private DsiDraft link() {
        DsiDraft dsi = new DsiDraft();
        dsi.lanes = Objects.requireNonNullElse(fields.number(LANES, dsi.comments, "lanes"), 4L);
        dsi.continuousClock = fields.take("sprd,dsi-non-continuous-clock", dsi.comments, "clock") == null;
        Property mode = fields.take("sprd,dsi-work-mode", dsi.comments, "mode");
        if (mode != null && mode.number() >= MODES.size()) {
            throw mode.place().refusal("sprd,dsi-work-mode is " + mode.number() + ", but must be from 0 to 3");
        }
        dsi.mode = mode == null ? DsiMode.VIDEO_BURST : MODES.get((int) mode.number());
        Property format = fields.take("sprd,dsi-color-format", dsi.comments, "format");
        if (format != null) {
            String word = node.string(format.name());
            PixelFormat.named(word).ifPresentOrElse(named -> dsi.format = named, () -> {
                reading.notes()
                        .error(
                                format.place(),
                                word.equals("dsc")
                                        ? "the panel uses DSC, but the import has no DSC settings for it; add a 'dsc' block"
                                                + " from its datasheet"
                                        : Words.quoted(word) + " is not a pixel format; rgb888 is assumed");
                dsi.comments.own.add("FAULT: the original's colour format is " + word);
            });
        }
        return dsi;
    }

    private void timelines(PanelDraft panel, TimelineDraft init, TimelineDraft sleep) {
        List<Long> start = pairs("sprd,reset-on-sequence");
        // The last level of the start is the one at which the panel runs.
        boolean runsHigh = start.isEmpty() || start.get(start.size() - 2) != 0;
        TimelineDraft on = panel.powerOn;
        on.add(new Action.Supply("", true));
        if (!start.isEmpty()) {
            ResetPulse pulse = new ResetPulse();
            for (int at = 0; at < start.size(); at += 2) {
                pulse.level(start.get(at) != 0, List.of());
                pulse.hold(start.get(at + 1) * 1_000_000, List.of());
            }
            pulse.addTo(
                    on,
                    Objects.requireNonNull(node.property("sprd,reset-on-sequence"))
                            .place(),
                    reading.notes());
        }
        reading.draft().addCommands(on, init, panel.name + "_init");
        on.add(new Action.Video(true));
        on.add(new Action.Backlight(true));
        TimelineDraft off = panel.powerOff;
        off.add(new Action.Backlight(false));
        off.add(new Action.Video(false));
        reading.draft().addCommands(off, sleep, panel.name + "_exit");
        List<Long> stop = pairs("sprd,reset-off-sequence");
        boolean asserted = false;
        for (int at = 0; at < stop.size(); at += 2) {
            boolean asserts = stop.get(at) != 0 != runsHigh;
            off.addIf(asserts != asserted, new Action.Reset(asserts));
            off.waitMs(stop.get(at + 1), Comments.NONE);
            asserted = asserts;
        }
        off.add(new Action.Supply("", false));
    }

    /** Levels, each followed by its time in milliseconds. */
    private List<Long> pairs(String name) {
        Property property = fields.take(name);
        List<Long> numbers = property == null || property.bytes().size() == 0 ? List.of() : property.numbers();
        if (property != null) {
            reading.spend(property);
            if (numbers.size() % 2 != 0) {
                throw property.place()
                        .refusal(name + " has " + Words.count(numbers.size(), "number")
                                + ", but must have pairs of a level and a time");
            }
        }
        return numbers;
    }
}
