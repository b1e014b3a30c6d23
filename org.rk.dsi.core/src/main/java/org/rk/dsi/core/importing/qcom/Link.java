package org.rk.dsi.core.importing.qcom;

import static org.rk.dsi.core.importing.qcom.Lookup.DSC;
import static org.rk.dsi.core.importing.qcom.Lookup.DSI;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.DscDraft;
import org.rk.dsi.core.draft.DsiDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.model.DsiMode;
import org.rk.dsi.core.model.PhyType;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Porch;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.core.tree.read.Property;

/** Reads a panel's interface and compression. */
final class Link {
    private static final int LANES = 4;
    private static final Pattern DUAL_NAME =
            Pattern.compile("(?is).*(dual[-_ ]?(dsi|mipi)|split[-_ ]?dsi|\\bdual\\b).*");

    private Link() {}

    /** The links are those that the user gave, or null. */
    static DsiDraft read(Lookup lookup, @Nullable Integer links, Notes notes) {
        DsiDraft link = new DsiDraft();
        link.phy = lookup.has("qcom,panel-cphy-mode") ? PhyType.CPHY : PhyType.DPHY;
        link.links = links == null ? links(lookup, notes) : links;
        long lanes = IntStream.range(0, LANES)
                .filter(lane -> lookup.has(DSI + "lane-" + lane + "-state"))
                .count();
        link.lanes = lanes == 0 ? null : lanes;
        link.mode = mode(lookup);
        link.format = format(lookup, notes);
        link.eotp = lookup.has(DSI + "tx-eot-append");
        link.continuousClock = lookup.has(DSI + "force-clock-lane-hs");
        link.channel = lookup.numberOr(DSI + "virtual-channel-id", 0);
        // A power-mode property lets the lanes go to LP. The idle time after a burst is part of Rockchip's front porch.
        boolean idlesAfterBurst = link.mode == DsiMode.VIDEO_BURST && lookup.has(DSI + "bllp-power-mode");
        Map.of(Porch.FRONT, "hfp", Porch.SYNC, "hsa", Porch.BACK, "hbp").forEach((porch, name) -> {
            if (link.mode != DsiMode.COMMAND
                    && !lookup.has(DSI + name + "-power-mode")
                    && !(porch == Porch.FRONT && idlesAfterBurst)) {
                link.hsBlanking.add(porch);
            }
        });
        return link;
    }

    private static int links(Lookup lookup, Notes notes) {
        Property controllers = lookup.find("qcom,dsi-ctrl-num");
        if (controllers != null) {
            return Math.min(2, controllers.numbers().size());
        }
        // Older files leave the number of controllers to the board's tree.
        boolean dual = Stream.of("qcom,cmd-sync-wait-broadcast", DSI + "panel-broadcast-mode", "qcom,dcs-cmd-by-left")
                        .anyMatch(sign -> lookup.peek(sign) != null)
                || DUAL_NAME
                        .matcher(lookup.string(DSI + "panel-name") + " "
                                + lookup.node().path().replace('_', ' '))
                        .matches();
        notes.warning(
                lookup.placeOf(DSI + "panel-name"),
                "the file does not say how many links the panel has; " + (dual ? "two are" : "one is") + " assumed"
                        + (dual ? ", because of its name or its broadcast settings" : "") + "; use --links "
                        + (dual ? 1 : 2) + " if that is wrong");
        return dual ? 2 : 1;
    }

    private static DsiMode mode(Lookup lookup) {
        boolean commandMode = lookup.string(DSI + "panel-type").equals("dsi_cmd_mode");
        boolean timingIsVideo = lookup.has(DSI + "video-mode");
        boolean timingIsCommand = lookup.has(DSI + "cmd-mode");
        String traffic = lookup.string(DSI + "traffic-mode");
        if (timingIsVideo == timingIsCommand ? commandMode : timingIsCommand) {
            return DsiMode.COMMAND;
        }
        return switch (traffic) {
            case "burst_mode" -> DsiMode.VIDEO_BURST;
            case "non_burst_sync_event" -> DsiMode.VIDEO_SYNC_EVENT;
            case "non_burst_sync_pulse", "" -> DsiMode.VIDEO_SYNC_PULSE;
            default ->
                throw lookup.placeOf(DSI + "traffic-mode")
                        .refusal(
                                Words.quoted(traffic)
                                        + " is not a traffic mode; expected burst_mode, non_burst_sync_event or non_burst_sync_pulse");
        };
    }

    private static PixelFormat format(Lookup lookup, Notes notes) {
        long bits = lookup.numberOr(DSI + "bpp", 24);
        boolean loose = lookup.string(DSI + "pixel-packing").equals("loose");
        if (bits == 16 || bits == 18) {
            return bits == 16 ? PixelFormat.RGB565 : loose ? PixelFormat.RGB666 : PixelFormat.RGB666_PACKED;
        } else if (bits != 24) {
            notes.warning(
                    lookup.placeOf(DSI + "bpp"),
                    "the panel uses " + bits
                            + " bits per pixel, which a Rockchip host cannot send; the import uses rgb888");
        }
        return PixelFormat.RGB888;
    }

    static @Nullable DscDraft compression(Lookup lookup, Notes notes) {
        String kind = lookup.string("qcom,compression-mode");
        if (!kind.equals("dsc")) {
            if (!kind.isEmpty()) {
                notes.warning(
                        lookup.placeOf("qcom,compression-mode"),
                        "the panel uses the compression " + Words.quoted(kind)
                                + ", which Rockchip SoCs do not support; the import has no compression");
            }
            return null;
        }
        DscDraft dsc = new DscDraft();
        dsc.versionMinor = lookup.numberOr(DSC + "version", 0x11) & 0xF;
        dsc.sliceWidth = lookup.number(DSC + "slice-width", dsc.comments, "slice-width");
        dsc.sliceHeight = lookup.number(DSC + "slice-height", dsc.comments, "slice-height");
        long depth = lookup.numberOr(DSC + "bit-per-component", 8);
        dsc.bitsPerComponent = depth;
        dsc.bitsPerPixel = BigDecimal.valueOf(lookup.numberOr(DSC + "bit-per-pixel", 8));
        dsc.blockPrediction = lookup.has(DSC + "block-prediction-enable");
        dsc.scrTables = lookup.numberOr(DSC + "scr-version", 0) == 1 ? Boolean.TRUE : null;
        return dsc;
    }

    /** Timings with equal keys can share a panel. */
    static List<Object> keyOf(DsiDraft link, @Nullable DscDraft dsc, TimingDraft timing) {
        return dsc == null
                ? Arrays.asList(link.mode)
                : Arrays.asList(
                        link.mode,
                        dsc.versionMinor,
                        dsc.sliceWidth,
                        dsc.sliceHeight,
                        dsc.bitsPerComponent,
                        dsc.bitsPerPixel,
                        dsc.blockPrediction,
                        dsc.scrTables,
                        timing.horizontal.active,
                        timing.vertical.active);
    }
}
