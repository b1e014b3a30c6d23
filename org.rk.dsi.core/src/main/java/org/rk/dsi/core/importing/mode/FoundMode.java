package org.rk.dsi.core.importing.mode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.draft.TimingDraft;
import org.rk.dsi.core.model.Polarities;
import org.rk.dsi.core.source.Place;

/** A display mode as a file gives it, which a panel may be unable to have. */
record FoundMode(
        Place place,
        long clockHz,
        Edges horizontal,
        Edges vertical,
        boolean hsyncHigh,
        boolean vsyncHigh,
        boolean isProgressive) {
    private static final int POSITIVE_HSYNC = 0x01;
    private static final int POSITIVE_VSYNC = 0x04;
    private static final int INTERLACED_OR_DOUBLED = 0x30;

    /** With the flags of the kernel's {@code drm_display_mode}. */
    static FoundMode ofDrm(Place place, long clockKhz, Edges horizontal, Edges vertical, long flags) {
        return new FoundMode(
                place,
                clockKhz * 1000,
                horizontal,
                vertical,
                (flags & POSITIVE_HSYNC) != 0,
                (flags & POSITIVE_VSYNC) != 0,
                (flags & INTERLACED_OR_DOUBLED) == 0);
    }

    /** Why no panel can have it; null if one can. */
    @Nullable
    String flaw() {
        if (!horizontal.isInOrder() || !vertical.isInOrder()) {
            return "has a sync pulse outside its blanking interval";
        }
        return clockHz <= 0
                ? "has no pixel clock"
                : isProgressive ? null : "is interlaced or double-scanned, which no panel supports";
    }

    String size() {
        return horizontal.active() + "x" + vertical.active();
    }

    /** The same for modes that differ only in where they were found. */
    List<Object> figures() {
        return List.of(clockHz, horizontal, vertical, hsyncHigh, vsyncHigh);
    }

    TimingDraft draft() {
        TimingDraft timing = new TimingDraft();
        timing.clockHz = clockHz;
        horizontal.fill(timing.horizontal);
        vertical.fill(timing.vertical);
        timing.polarities = new Polarities(hsyncHigh, vsyncHigh, false, false);
        timing.name = timing.figuresAsName();
        return timing;
    }
}
