package org.rk.dsi.core.dsc;

import java.util.Arrays;

/** The reconstructed line that is being coded, and the one above it as the line buffer keeps it. */
final class LineStore {
    /** Pixel x lies at index x + MARGIN. The margins let prediction read past both ends. */
    static final int MARGIN = 12;
    /** Only the colour history of a slice one pixel wide looks further, and the reference model finds zero there. */
    private static final int REPEATED_LEFT = 5;

    /** Mid-range to the left of the slice. */
    final long[] current;
    /** Rounded to the line buffer's depth, with its first and last pixels repeated into the margins. */
    final long[] above;

    private final int width;
    private final long rounding;
    private final long keptBits;
    private int changedFrom;
    private int changedTo;

    LineStore(CodecSetup setup) {
        width = setup.sliceWidth;
        current = new long[width + 2 * MARGIN];
        above = new long[width + 2 * MARGIN];
        Arrays.fill(current, setup.midPixel);
        int lumaStep = 1 << Math.max(0, setup.depth - setup.pps.lineBufferDepth());
        int chromaStep = 1 << Math.max(0, setup.depth + 1 - setup.pps.lineBufferDepth());
        rounding = Lanes.of(lumaStep / 2, chromaStep / 2);
        keptBits = setup.maxPixel - Lanes.of(lumaStep - 1, chromaStep - 1);
    }

    long lastPixel() {
        return current[MARGIN + width - 1];
    }

    /** The first pixel in which the line above may differ from the one before it. What followed from the rest still holds. */
    int changedFrom() {
        return changedFrom;
    }

    /** The end of that run of pixels, which is empty if the two lines are the same. */
    int changedTo() {
        return changedTo;
    }

    /** Makes the current line, which has this number in its slice, the one above. */
    void finish(int line) {
        changedFrom = 0;
        changedTo = width;
        if (line > 0 && rounding == 0) {
            findChange();
        }
        if (rounding == 0) {
            System.arraycopy(current, MARGIN, above, MARGIN, width);
        } else {
            for (int i = MARGIN; i < MARGIN + width; i++) {
                above[i] = Lanes.min(current[i] + rounding, keptBits) & keptBits;
            }
        }
        for (int i = 0; i < MARGIN; i++) {
            above[i] = i < MARGIN - REPEATED_LEFT ? 0 : above[MARGIN];
            above[MARGIN + width + i] = above[MARGIN + width - 1];
        }
    }

    private void findChange() {
        int first = Arrays.mismatch(current, MARGIN, MARGIN + width, above, MARGIN, MARGIN + width);
        int end = first < 0 ? 0 : width;
        while (end > 0 && current[MARGIN + end - 1] == above[MARGIN + end - 1]) {
            end--;
        }
        changedFrom = Math.max(first, 0);
        changedTo = end;
    }
}
