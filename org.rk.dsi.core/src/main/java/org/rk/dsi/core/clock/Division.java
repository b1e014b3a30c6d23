package org.rk.dsi.core.clock;

import java.util.Locale;
import org.rk.dsi.core.text.Figures;

/**
 * How a port's clock is made from its parent.
 *
 * @param askedHz what the driver asks of the port's clock, which may be a part of the pixel clock
 * @param hz what it reads back
 * @param parent empty if not known
 * @param wantedParentHz what the driver asks of the parent; 0 if it leaves that alone
 */
public record Division(Way way, long askedHz, long hz, String parent, long parentHz, int divisor, long wantedParentHz) {
    public enum Way {
        /** A whole divisor of a parent that keeps its rate. */
        DIVIDED,
        /** The parent is set to a multiple of the clock. */
        TUNED,
        /** A fractional divider gives the clock. */
        FRACTIONAL,
        /** The driver finds no setting for the PLL, and divides the rate that it had. */
        STUCK,
        /** Nothing is known, and the clock is taken to be exact. */
        ASSUMED
    }

    static Division assumed(String parent, long askedHz) {
        return new Division(Way.ASSUMED, askedHz, askedHz, parent, askedHz, 1, 0);
    }

    /** As a datasheet writes it. */
    public String parentTitle() {
        return titleOf(parent);
    }

    public static String titleOf(String source) {
        return source.toUpperCase(Locale.ROOT);
    }

    /** Whether it is off by less than the kHz in which a mode holds its clock. */
    public boolean isExact() {
        return Math.abs(hz - askedHz) < 1000;
    }

    /** Whether the PLL comes out a few hertz too high, so that the kernel takes the next divisor. */
    public boolean overshoots() {
        return way == Way.TUNED && parentHz > wantedParentHz && (long) divisor * askedHz > wantedParentHz;
    }

    /** As in {@code GPLL at 1188 MHz / 9}. */
    public String inWords() {
        String divided = Figures.kilohertzAsMega(parentHz) + (divisor == 1 ? "" : " / " + divisor);
        return switch (way) {
            case DIVIDED -> parentTitle() + " at " + divided;
            case TUNED -> parentTitle() + " tuned to " + divided;
            case FRACTIONAL -> "a fraction of " + parentTitle();
            case STUCK -> parentTitle() + ", which has no setting for " + Figures.megahertz(wantedParentHz);
            case ASSUMED -> "assumed to be exact";
        };
    }
}
