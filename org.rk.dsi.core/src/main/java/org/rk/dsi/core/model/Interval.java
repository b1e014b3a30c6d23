package org.rk.dsi.core.model;

import java.util.Locale;

/** A time between two power steps that datasheets limit. */
public enum Interval {
    SUPPLY_TO_RESET("from the last supply turning on to the release of reset", 0),
    RESET_PULSE("from asserting reset to releasing it", 0),
    RESET_TO_COMMAND("from the release of reset to the first command", 5),
    SOFT_RESET_TO_COMMAND("from soft_reset to the next command", 5),
    SLEEP_OUT_TO_DISPLAY_ON("from sleep out to display on", 120),
    SUPPLY_TO_VIDEO("from the last supply turning on to the start of video", 0),
    VIDEO_TO_BACKLIGHT("from the start of video to the backlight turning on", 0),
    SLEEP_IN_TO_OFF("from sleep in to the first supply turning off or reset being asserted", 0),
    OFF_TO_ON("from the last supply going off to the first coming on again", 0);

    private final String description;
    private final long usualMillis;

    Interval(String description, long usualMillis) {
        this.description = description;
        this.usualMillis = usualMillis;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Words that follow "the time". */
    public String description() {
        return description;
    }

    /** What the DCS standard and most controllers ask for, in nanoseconds. */
    public Bounds standard() {
        return Bounds.atLeast(usualMillis * 1_000_000);
    }
}
