package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.LineStore.MARGIN;

/**
 * The indexed colour history: 32 recent pixels, newest first. Below the first line, the last seven indices stand for
 * pixels of the line above instead.
 */
final class ColourHistory {
    static final int INDEX_BITS = 5;
    /** Marks an unused entry. It is further from every pixel than any two pixels are from each other. */
    static final long EMPTY = 0x5000;

    private static final int SIZE = 1 << INDEX_BITS;
    private static final int FROM_ABOVE = 7;
    private static final int ALWAYS_RECENT = SIZE - FROM_ABOVE;
    /** Multiplying by this leaves 2 Y + Co + Cg in the top 16 bits. */
    private static final long WEIGHTS = Lanes.of(1, 1, 2) << Lanes.BITS;

    /**
     * The recent entries slide toward index 0 as pixels are added, and are moved back at each line start. A copy of the
     * line above follows them.
     */
    private final long[] window;

    private final long[] above;
    private final int width;
    private final boolean keptAcrossLines;
    private int newest;
    private int recentCount;
    /** Adding one of the last seven indices to this gives its place in the window. */
    private int lastOrigin;

    ColourHistory(CodecSetup setup, LineStore lines) {
        above = lines.above;
        width = setup.sliceWidth;
        keptAcrossLines = width == setup.pps.picWidth();
        window = new long[width + SIZE + above.length];
    }

    void startLine(int line) {
        if (line > 0 && keptAcrossLines) {
            System.arraycopy(window, newest, window, width, SIZE);
        } else {
            for (int index = 0; index < SIZE; index++) {
                window[width + index] = EMPTY;
            }
        }
        System.arraycopy(above, 0, window, width + SIZE, above.length);
        newest = width;
        recentCount = line == 0 ? SIZE : ALWAYS_RECENT;
    }

    /** Makes the entries ready for the group at x. Needed only before they are read. */
    void open(int x) {
        int start = x - 2 > width - FROM_ABOVE ? width - FROM_ABOVE : Math.max(x - 2, 0);
        lastOrigin = recentCount == SIZE ? newest : width + SIZE + MARGIN + start - ALWAYS_RECENT;
    }

    long get(int index) {
        int isRecent = index - ALWAYS_RECENT >> 31;
        return window[lastOrigin + (newest - lastOrigin & isRecent) + index];
    }

    /** The first entry that is the pixel itself, or else -1. */
    int indexOf(long pixel) {
        for (int index = 0; index < ALWAYS_RECENT; index++) {
            if (window[newest + index] == pixel) {
                return index;
            }
        }
        for (int index = ALWAYS_RECENT; index < SIZE; index++) {
            if (window[lastOrigin + index] == pixel) {
                return index;
            }
        }
        return -1;
    }

    /** The first of the entries that are nearest to the pixel. */
    int nearest(long pixel) {
        if (window[newest] == pixel) {
            return 0;
        }
        long bias = Lanes.SIGN - pixel;
        int best = Integer.MAX_VALUE;
        for (int index = 0; index < ALWAYS_RECENT; index++) {
            best = Math.min(best, rank(window[newest + index] + bias) + index);
        }
        for (int index = ALWAYS_RECENT; index < SIZE; index++) {
            best = Math.min(best, rank(window[lastOrigin + index] + bias) + index);
        }
        return best & SIZE - 1;
    }

    /** The weighted distance, with room below it for the index that breaks a tie. */
    private static int rank(long biasedDifference) {
        return (int) (Lanes.magnitude(biasedDifference) * WEIGHTS >>> 48) << INDEX_BITS;
    }

    boolean hasEntryWithin(long pixel, long tolerance) {
        long fromLow = Lanes.SIGN + tolerance - pixel;
        long toHigh = Lanes.SIGN + tolerance + pixel;
        for (int index = ALWAYS_RECENT; index < SIZE; index++) {
            if (isWithin(window[lastOrigin + index], fromLow, toHigh)) {
                return true;
            }
        }
        for (int index = 0; index < ALWAYS_RECENT; index++) {
            if (isWithin(window[newest + index], fromLow, toHigh)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWithin(long entry, long fromLow, long toHigh) {
        return (fromLow + entry & toHigh - entry & Lanes.SIGN) == Lanes.SIGN;
    }

    /** Enters a predicted pixel, even if it is there already. */
    void add(long pixel) {
        window[--newest] = pixel;
    }

    /** Enters a pixel that came from the history; its newest duplicate gives way. */
    void promote(long pixel) {
        if (window[newest] == pixel) {
            return;
        }
        long carried = pixel;
        for (int at = newest; at < newest + recentCount; at++) {
            long displaced = window[at];
            window[at] = carried;
            if (displaced == pixel) {
                return;
            }
            carried = displaced;
        }
    }
}
