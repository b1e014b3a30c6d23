package org.rk.dsi.core.importing.program.linux;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.c.machine.Data;
import org.rk.dsi.core.c.machine.Open;
import org.rk.dsi.core.c.machine.Value;
import org.rk.dsi.core.draft.PanelDraft;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.importing.program.Run;
import org.rk.dsi.core.model.LvdsLink;
import org.rk.dsi.core.model.PanelInterface;
import org.rk.dsi.core.model.Polarities;
import org.rk.dsi.core.model.RgbLink;
import org.rk.dsi.core.source.Limits;

/** The kernel's calls for display modes, and what a driver has told its connector through them. */
public final class ModeEnds {
    /** Among the flags of a video mode: pixels are driven on the clock's rising edge. */
    static final long RISING = 0x40;

    private static final long PREFERRED = 8;
    private static final long UNSUPPORTED_FLAGS = 0x30 | 0x1000;
    private static final Map<Long, PanelInterface> BUSES = Map.of(
            0x100AL, new RgbLink(RgbLink.Format.RGB888),
            0x1009L, new RgbLink(RgbLink.Format.RGB666),
            0x1015L, new RgbLink(RgbLink.Format.RGB666_PADDED),
            0x1017L, new RgbLink(RgbLink.Format.RGB565),
            0x1010L, new LvdsLink(LvdsLink.Mapping.JEIDA, 18, 1, LvdsLink.Split.ODD_EVEN),
            0x1011L, new LvdsLink(LvdsLink.Mapping.VESA, 24, 1, LvdsLink.Split.ODD_EVEN),
            0x1012L, new LvdsLink(LvdsLink.Mapping.JEIDA, 24, 1, LvdsLink.Split.ODD_EVEN));

    private final Run run;
    private final Data data;
    private final List<Value> modes = new ArrayList<>();
    final Value connector;

    public ModeEnds(Run run) {
        this.run = run;
        this.data = run.data();
        this.connector = data.object("connector");
    }

    public void provide() {
        constants();
        run.answers("drm_mode_create", call -> data.object("mode"));
        run.answers("drm_mode_duplicate", call -> duplicate(call.value(1)));
        run.does("drm_mode_copy drm_mode_init", call -> data.copy(call.value(0), call.value(1)));
        run.does("drm_mode_probed_add", call -> add(call.value(1)));
        run.answers("drm_connector_helper_get_modes_fixed", call -> {
            add(duplicate(call.value(1)));
            return Value.of(1);
        });
        run.ignores(
                "drm_mode_set_name drm_mode_destroy drm_mode_set_crtcinfo drm_mode_sort drm_mode_debug_printmodeline DRM_MODE_ARG");
        run.ignores("drm_edid_free drm_dp_dpcd_set_powered");
        Stream.of("pixelclock", "active", "_porch", "sync_len").forEach(range -> run.declare(range, "min typ max"));
        run.answers("drm_mode_vrefresh", call -> {
            long pixels = data.number(call.value(0), "htotal") * data.number(call.value(0), "vtotal");
            return Value.of(pixels <= 0 ? 0 : (1000 * data.number(call.value(0), "clock") + pixels / 2) / pixels);
        });
        run.answers(
                "drm_mode_match drm_mode_equal",
                call -> Value.of(Stream.of("clock", "hdisplay", "htotal", "vdisplay", "vtotal")
                        .allMatch(field -> data.number(call.value(0), field) == data.number(call.value(1), field))));
        run.does(
                "drm_display_info_set_bus_formats",
                call -> data.set(
                        call.value(0), "bus_format", call.number(2) > 0 ? data.load(call.value(1)) : Value.ZERO));
        run.does(
                "drm_connector_set_panel_orientation",
                call -> data.set(call.value(0), "display_info.panel_orientation", call.value(1)));
        run.does("videomode_from_timing", call -> {
            data.set(call.value(1), "flags", Value.ZERO);
            data.fields(call.value(0))
                    .forEach((name, value) ->
                            data.set(call.value(1), name, value instanceof Open ? data.get(value, "typ") : value));
        });
        run.does("drm_display_mode_from_videomode", call -> fromVideoMode(call.value(0), call.value(1)));
        run.does("drm_bus_flags_from_videomode", call -> {
            long flags = data.number(call.value(0), "flags");
            data.store(call.value(1), Value.of(flags >> 5 & 1 | flags >> 3 & 2 | flags >> 4 & 12));
        });
    }

    private void constants() {
        run.define("DRM_MODE_FLAG_", "PHSYNC=1 NHSYNC=2 PVSYNC=4 NVSYNC=8 INTERLACE=0x10 DBLSCAN=0x20 DBLCLK=0x1000");
        run.define("DRM_MODE_", "TYPE_PREFERRED=8 TYPE_DRIVER=0x40 MATCH_TIMINGS=1 MATCH_CLOCK=2 MATCH_FLAGS=4");
        run.define("DRM_MODE_CONNECTOR_", "Unknown=0 LVDS=7 eDP=14 DSI=16 DPI=17 SPI=19");
        run.define("DRM_MODE_PANEL_ORIENTATION_", "UNKNOWN=-1 NORMAL=0 BOTTOM_UP=1 LEFT_UP=2 RIGHT_UP=3");
        run.define(
                "DRM_BUS_FLAG_",
                "DE_HIGH=1 DE_LOW=2 PIXDATA_DRIVE_POSEDGE=4 PIXDATA_DRIVE_NEGEDGE=8 PIXDATA_POSEDGE=4 PIXDATA_NEGEDGE=8");
        run.define(
                "DRM_BUS_FLAG_",
                "PIXDATA_SAMPLE_NEGEDGE=4 PIXDATA_SAMPLE_POSEDGE=8 DATA_MSB_TO_LSB=0x10 DATA_LSB_TO_MSB=0x20 SHARP_SIGNALS=0x100");
        run.define(
                "DRM_BUS_FLAG_SYNC_",
                "DRIVE_POSEDGE=0x40 DRIVE_NEGEDGE=0x80 SAMPLE_NEGEDGE=0x40 SAMPLE_POSEDGE=0x80 POSEDGE=0x40 NEGEDGE=0x80");
        run.define(
                "DISPLAY_FLAGS_",
                "HSYNC_LOW=1 HSYNC_HIGH=2 VSYNC_LOW=4 VSYNC_HIGH=8 DE_LOW=0x10 DE_HIGH=0x20 PIXDATA_POSEDGE=0x40");
        run.define("DISPLAY_FLAGS_", "PIXDATA_NEGEDGE=0x80 SYNC_POSEDGE=0x800 SYNC_NEGEDGE=0x1000");
        run.define(
                "MEDIA_BUS_FMT_", "RGB888_1X24=0x100A RGB666_1X18=0x1009 RGB666_1X24_CPADHI=0x1015 RGB565_1X16=0x1017");
        run.define("MEDIA_BUS_FMT_", "RGB666_1X7X3_SPWG=0x1010 RGB888_1X7X4_SPWG=0x1011 RGB888_1X7X4_JEIDA=0x1012");
        // Any other format is only told from these.
        run.define(name -> name.startsWith("MEDIA_BUS_FMT_") ? Value.of(1) : null);
    }

    private Value duplicate(Value original) {
        Value copy = data.object("mode");
        data.copy(copy, original);
        return copy;
    }

    private void add(Value mode) {
        if (run.machine().performs(false)) {
            modes.add(mode);
        }
        if (modes.size() > Limits.PANELS) {
            throw run.here().overLimit("the driver has more than " + Limits.PANELS + " modes");
        }
    }

    private void fromVideoMode(Value video, Value mode) {
        for (String axis : List.of("h", "v")) {
            long edge = data.number(video, axis + "active");
            data.set(mode, axis + "display", Value.of(edge));
            edge += data.number(video, axis + "front_porch");
            data.set(mode, axis + "sync_start", Value.of(edge));
            edge += data.number(video, axis + "sync_len");
            data.set(mode, axis + "sync_end", Value.of(edge));
            data.set(mode, axis + "total", Value.of(edge + data.number(video, axis + "back_porch")));
        }
        data.set(mode, "clock", Value.of(data.number(video, "pixelclock") / 1000));
        // Here the bit for the high level comes first in each pair.
        long flags = data.number(video, "flags");
        data.set(mode, "flags", Value.of(flags >> 1 & 5 | flags << 1 & 10));
    }

    boolean hasModes() {
        return !modes.isEmpty();
    }

    /** What the driver's bus format stands for; null if it names none that the language has. */
    @Nullable
    PanelInterface bus() {
        return BUSES.get(data.number(connector, "display_info.bus_format"));
    }

    /** The preferred mode comes first. */
    void describe(PanelDraft panel) {
        modes.sort(Comparator.comparing(mode -> (data.number(mode, "type") & PREFERRED) == 0));
        modes.forEach(mode -> addTiming(mode, panel));
        long width = data.number(connector, "display_info.width_mm");
        long height = data.number(connector, "display_info.height_mm");
        panel.widthMm = width > 0 ? Long.valueOf(width) : panel.widthMm;
        panel.heightMm = height > 0 ? Long.valueOf(height) : panel.heightMm;
    }

    /** The first mode also gives the panel its size. */
    public void addTiming(Value mode, PanelDraft panel) {
        TimingDraft timing = new TimingDraft();
        extent(mode, "h", timing.horizontal);
        extent(mode, "v", timing.vertical);
        long flags = data.number(mode, "flags");
        long busFlags = data.number(connector, "display_info.bus_flags");
        long pixels = Math.max(1, data.number(mode, "htotal") * data.number(mode, "vtotal"));
        timing.clockHz = 1000 * data.number(mode, "clock");
        timing.name = "at_" + (timing.clockHz + pixels / 2) / pixels + "hz";
        timing.polarities =
                new Polarities((flags & 1) != 0, (flags & 4) != 0, (busFlags & 1) != 0, (busFlags & 4) != 0);
        if ((flags & UNSUPPORTED_FLAGS) != 0) {
            run.notes()
                    .error(
                            run.source().whole(),
                            "a mode is interlaced or double-scanned, which a 'timing' block cannot describe");
        }
        if (panel.timings.isEmpty()) {
            panel.widthMm =
                    data.number(mode, "width_mm") > 0 ? Long.valueOf(data.number(mode, "width_mm")) : panel.widthMm;
            panel.heightMm =
                    data.number(mode, "height_mm") > 0 ? Long.valueOf(data.number(mode, "height_mm")) : panel.heightMm;
        }
        panel.timings.add(timing);
    }

    private void extent(Value mode, String axis, TimingDraft.Extent extent) {
        long active = data.number(mode, axis + "display");
        long start = data.number(mode, axis + "sync_start");
        long end = data.number(mode, axis + "sync_end");
        extent.active = active;
        extent.front = start - active;
        extent.sync = end - start;
        extent.back = data.number(mode, axis + "total") - end;
    }
}
