package org.rk.dsi.core.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The times of D-PHY's way into and out of high speed. A prepare time comes before those that depend on it. */
public enum DphyTime {
    LPX(true, "The length of any low-power state."),
    CLK_PREPARE(true, "How long the clock lane stays in LP-00 before high speed."),
    CLK_ZERO(
            true,
            "How long the clock lane stays in HS-0 before its first edge. D-PHY limits the sum"
                    + " of this time and clk-prepare."),
    CLK_PRE(true, "How long the clock runs before a data lane leaves the stop state."),
    CLK_POST(true, "How long the clock keeps running after the last data lane has stopped."),
    CLK_TRAIL(true, "How long the clock lane stays in HS-0 after its last edge."),
    CLK_TERM_EN(false, "The time from LP-00 on the clock lane until the receiver enables its termination."),
    CLK_SETTLE(false, "How long the receiver ignores the clock lane, from the start of clk-prepare."),
    HS_PREPARE(true, "How long a data lane stays in LP-00 before high speed."),
    HS_ZERO(
            true,
            "How long a data lane stays in HS-0 before the sync byte. D-PHY limits the sum of"
                    + " this time and hs-prepare."),
    HS_TRAIL(true, "How long a data lane drives the inverse of its last bit at the end of a burst."),
    HS_EXIT(true, "How long a lane stays in the stop state after a burst."),
    D_TERM_EN(false, "The time from LP-00 on a data lane until the receiver enables its termination."),
    HS_SETTLE(false, "How long the receiver ignores a data lane, from the start of hs-prepare."),
    HS_SKIP(false, "How much of the end of a burst the receiver ignores."),
    INIT(true, "How long the lanes stay in the stop state after the PHY starts.");

    private final boolean transmitted;
    private final String meaning;

    DphyTime(boolean transmitted, String meaning) {
        this.transmitted = transmitted;
        this.meaning = meaning;
    }

    /** Whether the transmitter sets it, and not the receiver. */
    public boolean isTransmitted() {
        return transmitted;
    }

    public String meaning() {
        return meaning;
    }

    /** As in {@code hs-prepare}. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As in {@code T_HS-PREPARE}. */
    public String symbol() {
        return "T_" + name().replace('_', '-');
    }

    /** For a zero time, the prepare time that counts towards its limits. */
    public @Nullable DphyTime prepare() {
        return this == CLK_ZERO ? CLK_PREPARE : this == HS_ZERO ? HS_PREPARE : null;
    }

    /** For a prepare or zero time, the receiver's time that must be over before it ends. */
    public @Nullable DphyTime mustOutlast() {
        return switch (this) {
            case CLK_PREPARE -> CLK_TERM_EN;
            case CLK_ZERO -> CLK_SETTLE;
            case HS_PREPARE -> D_TERM_EN;
            case HS_ZERO -> HS_SETTLE;
            default -> null;
        };
    }
}
