package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.GROUP;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

/**
 * Predicts the pixels of a group. Whatever the method, a prediction is a base plus the group's earlier residuals,
 * held between two bounds; block prediction makes the bounds equal.
 */
final class Predictor {
    private static final long LOW_14_BITS = 0x3fff * Lanes.ONE;

    private final LineStore lines;
    private final long[] current;
    private final long[] above;
    private final long midPixel;
    private final long maxPixel;
    private final BlockSearch blockSearch;
    private final int[] blockDistances;
    private boolean firstLine;
    private long beforeLine;

    private long first;
    private long secondBase;
    private long secondLow;
    private long secondHigh;
    private long thirdBase;
    private long thirdLow;
    private long thirdHigh;

    Predictor(CodecSetup setup, LineStore lines) {
        this.lines = lines;
        current = lines.current;
        above = lines.above;
        midPixel = setup.midPixel;
        maxPixel = setup.maxPixel;
        blockSearch = new BlockSearch(setup, lines);
        blockDistances = new int[(setup.sliceWidth + GROUP - 1) / GROUP];
    }

    void startLine(int line) {
        firstLine = line == 0;
        beforeLine = firstLine ? 0 : lines.lastPixel();
        if (!firstLine) {
            blockSearch.search(blockDistances, lines.changedFrom(), lines.changedTo());
        }
    }

    void startGroup(int x, Quantizer quantizer) {
        int at = MARGIN + x;
        int distance = blockDistances[x / GROUP];
        if (firstLine) {
            fromLeft(current[at - 1]);
        } else if (distance != BlockSearch.NONE) {
            fromBlock(at - distance);
        } else {
            fromNeighbours(at, quantizer.halfStep);
        }
    }

    long first() {
        return first;
    }

    long second(long firstResidual) {
        return Lanes.clamp(secondBase + firstResidual, secondLow, secondHigh);
    }

    long third(long earlierResiduals) {
        return Lanes.clamp(thirdBase + earlierResiduals, thirdLow, thirdHigh);
    }

    /** The fallback for all three pixels, which bounds the size of a residual. */
    long midpoint(int x, Quantizer quantizer) {
        return midPixel + quantizer.remainder(x == 0 ? beforeLine : current[MARGIN + x - 1]);
    }

    long reconstruct(long prediction, long residual) {
        return Lanes.saturate(prediction + residual, maxPixel);
    }

    private void fromLeft(long left) {
        first = left;
        secondBase = left;
        thirdBase = left;
        secondLow = 0;
        thirdLow = 0;
        secondHigh = maxPixel;
        thirdHigh = maxPixel;
    }

    private void fromBlock(int at) {
        first = current[at];
        secondBase = current[at + 1];
        secondLow = secondBase;
        secondHigh = secondBase;
        thirdBase = current[at + 2];
        thirdLow = thirdBase;
        thirdHigh = thirdBase;
    }

    /** The standard's modified median-adaptive prediction. */
    private void fromNeighbours(int at, long halfStep) {
        long left = current[at - 1];
        long gradient = at == MARGIN ? 0 : left - smoothedAbove(at - 1, halfStep);

        long up = smoothedAbove(at, halfStep);
        long low = Lanes.min(left, up);
        long high = left + up - low;
        first = Lanes.clamp(up + gradient, low, high);

        up = smoothedAbove(at + 1, halfStep);
        secondBase = up + gradient;
        secondLow = Lanes.min(low, up);
        secondHigh = Lanes.max(high, up);

        up = smoothedAbove(at + 2, halfStep);
        thirdBase = up + gradient;
        thirdLow = Lanes.min(secondLow, up);
        thirdHigh = Lanes.max(secondHigh, up);
    }

    /** Low-pass filtered, but moved no further than quantization could have. */
    private long smoothedAbove(int at, long halfStep) {
        long pixel = above[at];
        if (halfStep == 0) {
            return pixel;
        }
        long filtered = above[at - 1] + 2 * pixel + above[at + 1] + 2 * Lanes.ONE >>> 2 & LOW_14_BITS;
        return Lanes.clamp(filtered, pixel - halfStep, pixel + halfStep);
    }
}
