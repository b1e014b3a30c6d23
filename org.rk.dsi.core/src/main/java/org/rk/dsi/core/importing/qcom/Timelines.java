package org.rk.dsi.core.importing.qcom;

import static org.rk.dsi.core.importing.qcom.Lookup.DSI;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.ResetPulse;
import org.rk.dsi.core.draft.TimelineDraft;
import org.rk.dsi.core.draft.TypedPackets;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.Comments;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.tree.read.Property;

/** Lays out a panel's reset sequence and command sets in the order of Qualcomm's driver. */
final class Timelines {
    /** The stems of the commands' property and of the one that says LP or HS, which differ in one case. */
    private record Stage(String commands, String state, boolean duringVideo) {}

    private static final List<Stage> ON = List.of(new Stage("pre-on", "pre-on", false), new Stage("on", "on", false));
    private static final Stage AFTER_ON = new Stage("post-panel-on", "post-on", true);
    private static final List<Stage> OFF = List.of(
            new Stage("pre-off", "pre-off", true),
            new Stage("off", "off", false),
            new Stage("post-off", "post-off", false));

    private final Lookup lookup;
    private final PanelDraft panel;
    private final DsiDraft link;
    private final Notes notes;
    private final TypedPackets packets;
    private boolean speedSettled;

    Timelines(Lookup lookup, PanelDraft panel, DsiDraft link, Notes notes) {
        this.lookup = lookup;
        this.panel = panel;
        this.link = link;
        this.notes = notes;
        this.packets = new TypedPackets(true, notes);
    }

    /** Timings with equal keys can share a panel. */
    static List<Object> keyOf(Lookup lookup) {
        return Stream.of(ON, List.of(AFTER_ON), OFF)
                .flatMap(List::stream)
                .map(stage -> lookup.find(DSI + stage.commands + "-command"))
                .<Object>map(property -> property == null ? Bytes.EMPTY : property.bytes())
                .toList();
    }

    void write() {
        TimelineDraft on = panel.powerOn;
        on.add(new Action.Supply("", true));
        boolean resets = reset(on);
        ON.forEach(stage -> add(stage, on));
        sendPps(on);
        on.add(new Action.Video(true));
        add(AFTER_ON, on);
        on.add(new Action.Backlight(true));

        TimelineDraft off = panel.powerOff;
        off.add(new Action.Backlight(false));
        OFF.stream().filter(Stage::duringVideo).forEach(stage -> add(stage, off));
        off.add(new Action.Video(false));
        OFF.stream().filter(stage -> !stage.duringVideo).forEach(stage -> add(stage, off));
        if (resets) {
            off.add(new Action.Reset(true));
        }
        off.add(new Action.Supply("", false));
    }

    private void sendPps(TimelineDraft on) {
        boolean sent = on.items().stream()
                .anyMatch(item -> item instanceof TimelineDraft.Act act && act.action() instanceof Action.SendPps);
        if (panel.dsc != null && !sent) {
            on.add(
                    new Action.SendPps(),
                    new Comments(List.of(), List.of("Qualcomm's driver calculates the PPS and sends it here")));
        }
    }

    private boolean reset(TimelineDraft on) {
        Property sequence = lookup.find(DSI + "reset-sequence");
        List<Long> pairs = sequence == null || sequence.bytes().size() == 0 ? List.of() : sequence.numbers();
        if (sequence == null || pairs.isEmpty()) {
            return false;
        } else if (pairs.size() % 2 != 0) {
            throw sequence.place().refusal(sequence.name() + " must be pairs of a level and a time in ms");
        }
        ResetPulse pulse = new ResetPulse();
        on.comment(sequence.comments().all());
        for (int at = 0; at < pairs.size(); at += 2) {
            pulse.level(pairs.get(at) != 0, List.of());
            pulse.hold(Math.min(pairs.get(at + 1), 1_000_000) * 1_000_000, List.of());
        }
        pulse.hold(lookup.numberOr(DSI + "init-delay-us", 0) * 1000, List.of());
        pulse.addTo(on, sequence.place(), notes);
        return true;
    }

    private void add(Stage stage, TimelineDraft out) {
        Property commands = lookup.find(DSI + stage.commands + "-command");
        boolean lowPower = !lookup.string(DSI + stage.state + "-command-state").equals("dsi_hs_mode");
        List<CommandSet.Entry> entries = commands == null ? List.of() : CommandSet.read(commands, notes);
        if (commands == null || entries.isEmpty()) {
            return;
        }
        out.comment(commands.comments().all());
        if (!speedSettled) {
            speedSettled = true;
            link.lowPowerCommands = lowPower;
        } else if (lowPower != link.lowPowerCommands) {
            notes.hint(
                    commands.place(),
                    commands.name() + " is sent in " + (lowPower ? "LP" : "HS")
                            + " mode, but a Rockchip host sends all commands in one mode; the import uses "
                            + (lowPower ? "HS" : "LP") + ", as the first commands do");
        }
        entries.forEach(entry -> add(entry, out));
    }

    private void add(CommandSet.Entry entry, TimelineDraft out) {
        if (entry.channel() != link.channel) {
            notes.warning(
                    entry.place(),
                    "this packet is for virtual channel " + entry.channel()
                            + ", but it will be sent on the panel's channel, " + link.channel);
        }
        DscDraft dsc = panel.dsc;
        if (dsc != null && entry.type() == DataType.PICTURE_PARAMETER_SET.code() && !agrees(entry.payload(), dsc)) {
            String problem = "left out a PPS that contradicts the DSC properties; Qualcomm's driver follows the"
                    + " properties, and sends its own PPS after this one";
            notes.warning(entry.place(), problem);
            out.comment(entry.comments().all());
            out.comment(List.of("CHECK: " + problem + ": [" + entry.payload() + "]"));
        } else {
            out.add(
                    packets.action(entry.type(), entry.payload(), entry.place(), dsc == null ? null : panel),
                    entry.comments());
        }
        out.waitMs(entry.waitMs(), Comments.NONE);
    }

    private static boolean agrees(Bytes bytes, DscDraft dsc) {
        if (bytes.size() < Pps.MIN_LENGTH || bytes.size() > Pps.LENGTH) {
            return false;
        }
        Pps pps = Pps.parse(bytes.toArray());
        return Arrays.asList(
                                dsc.sliceWidth,
                                dsc.sliceHeight,
                                dsc.bitsPerComponent,
                                dsc.versionMinor,
                                dsc.blockPrediction)
                        .equals(List.of(
                                (long) pps.sliceWidth(),
                                (long) pps.sliceHeight(),
                                (long) pps.bitsPerComponent(),
                                (long) pps.versionMinor(),
                                pps.blockPrediction()))
                && BigDecimal.valueOf(pps.bitsPerPixelX16() / 16).equals(dsc.bitsPerPixel);
    }
}
