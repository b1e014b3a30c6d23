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

    private boolean lastWasExact;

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

    /** The first of the entries that are nearest to the pixel. */
    int nearest(long pixel) {
        if (window[newest] == pixel) {
            return 0;
        }
        // In a drawn picture one exact match follows another, and looking for it is far cheaper than measuring.
        int exact = lastWasExact ? indexOf(pixel) : -1;
        return exact >= 0 ? exact : measureAll(pixel);
    }

    private int indexOf(long pixel) {
        for (int index = 1; index < SIZE; index++) {
            if (get(index) == pixel) {
                return index;
            }
        }
        return -1;
    }

    private int measureAll(long pixel) {
        long bias = Lanes.SIGN - pixel;
        int best = Integer.MAX_VALUE;
        for (int index = 0; index < ALWAYS_RECENT; index += 5) {
            best = Math.min(best, bestOfFive(newest + index, bias) + index);
        }
        int last = lastOrigin + ALWAYS_RECENT;
        int lastTwo = Math.min(rank(window[last + 5] + bias) + 5, rank(window[last + 6] + bias) + 6);
        best = Math.min(best, Math.min(bestOfFive(last, bias), lastTwo) + ALWAYS_RECENT);
        lastWasExact = best < SIZE;
        return best & SIZE - 1;
    }

    private int bestOfFive(int at, long bias) {
        long[] entries = window;
        return Math.min(
                Math.min(rank(entries[at] + bias), rank(entries[at + 1] + bias) + 1),
                Math.min(
                        Math.min(rank(entries[at + 2] + bias) + 2, rank(entries[at + 3] + bias) + 3),
                        rank(entries[at + 4] + bias) + 4));
    }

    /** The weighted distance, with room below it for the index that breaks a tie. */
    private static int rank(long biasedDifference) {
        return (int) (Lanes.magnitude(biasedDifference) * WEIGHTS >>> 48) << INDEX_BITS;
    }

    boolean hasEntryWithin(long pixel, long tolerance) {
        long fromLow = Lanes.SIGN + tolerance - pixel;
        long toHigh = Lanes.SIGN + tolerance + pixel;
        for (int index = 0; index < SIZE; index++) {
            long entry = get(index);
            if ((fromLow + entry & toHigh - entry & Lanes.SIGN) == Lanes.SIGN) {
                return true;
            }
        }
        return false;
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
