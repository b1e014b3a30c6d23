package org.rk.dsi.core.importing.program.linux;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.importing.program.Event;
import org.rk.dsi.core.model.Action;
import org.rk.dsi.core.packet.DataType;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** Reads a driver's DSC settings. What a driver leaves to its host is derived as the kernel's helpers do it. */
final class Compression {
    /** The settings that a dsc block has, or that follow from the mode. */
    private static final Set<String> CHOSEN = Set.of(
            "dsc_version_major",
            "dsc_version_minor",
            "slice_width",
            "slice_height",
            "slice_count",
            "slice_per_pkt",
            "bits_per_component",
            "bits_per_pixel",
            "block_pred_enable",
            "line_buf_depth");

    private final Data data;
    private final Notes notes;
    private final Place whole;
    private final PanelDraft panel;

    Compression(Binding binding, PanelDraft panel) {
        this.data = binding.data;
        this.notes = binding.run.notes();
        this.whole = binding.run.source().whole();
        this.panel = panel;
    }

    static boolean isPps(Action.RawPacket packet) {
        return packet.type() == DataType.PICTURE_PARAMETER_SET.code();
    }

    void describe(Value device, List<Event.Entry> steps) {
        if (data.get(device, "dsc") instanceof Value.Pointer settings) {
            panel.dsc = fromSettings(settings);
        }
        for (Event.Entry entry : steps) {
            Action action = entry.event() instanceof Event.Act act ? act.action() : null;
            if (panel.dsc == null && action instanceof Action.RawPacket packet && isPps(packet)) {
                panel.dsc = new DscDraft();
                panel.dsc.pps = packet.bytes();
            } else if (panel.dsc == null && action instanceof Action.SendPps) {
                notes.error(entry.place(), "the driver sends a PPS, but gives its host no settings for DSC");
            }
        }
    }

    private DscDraft fromSettings(Value settings) {
        Map<String, Value> given = data.fields(settings);
        DscDraft dsc = new DscDraft();
        long depth = data.number(settings, "bits_per_component");
        long lineBuffer = data.number(settings, "line_buf_depth");
        dsc.versionMinor = data.number(settings, "dsc_version_minor");
        dsc.sliceWidth = data.number(settings, "slice_width");
        dsc.sliceHeight = data.number(settings, "slice_height");
        dsc.bitsPerComponent = depth;
        dsc.bitsPerPixel =
                BigDecimal.valueOf(data.number(settings, "bits_per_pixel")).divide(BigDecimal.valueOf(16));
        dsc.lineBuffer = lineBuffer > 0 ? lineBuffer : depth + 1;
        dsc.blockPrediction = data.number(settings, "block_pred_enable") != 0;
        dsc.scrTables = false;
        dsc.comments.beside("tables", "the driver leaves the tables to its host; Qualcomm's host uses these");
        List<String> others = given.keySet().stream()
                .filter(name -> !CHOSEN.contains(name) && !name.matches("pic_(width|height)|convert_rgb"))
                .filter(name -> !(given.get(name) instanceof Value.Int number && number.value() == 0))
                .limit(3)
                .toList();
        if (!others.isEmpty()) {
            notes.error(
                    whole,
                    "the driver sets PPS fields such as " + Words.and(others)
                            + " itself, but the import calculates them; compare the result with the driver, or set"
                            + " 'pps' to the maker's PPS");
        }
        return dsc;
    }
}
