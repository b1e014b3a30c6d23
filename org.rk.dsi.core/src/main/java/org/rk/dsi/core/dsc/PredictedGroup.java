package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.GROUP;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

/**
 * The encoder's attempt to code a group by prediction: its reconstruction, its error and its code. Each component's
 * element is a unary prefix for the size above the expected one, then the three residuals at that size.
 */
final class PredictedGroup {
    private static final long LUMA = Lanes.of(1, 0);

    private final long midPixel;
    private final long[] source;
    private final long[] current;
    private final Predictor predictor;
    private final SizePredictor sizePredictor;

    private final long[] residuals = new long[GROUP];
    private final long[] sizes = new long[GROUP];
    private long largestSizes;
    private long codedSizes;
    private long closingBits;
    private long lengths;
    private long midpointLanes;
    private long error;

    PredictedGroup(
            CodecSetup setup, SourceLine source, LineStore lines, Predictor predictor, SizePredictor sizePredictor) {
        midPixel = setup.midPixel;
        this.source = source.pixels;
        current = lines.current;
        this.predictor = predictor;
        this.sizePredictor = sizePredictor;
    }

    /** Writes the reconstruction into the current line, and changes no other state of the slice. */
    void code(int x, int pixels, Quantizer quantizer, boolean afterHistory, boolean forceMidpoint) {
        if (forceMidpoint) {
            midpointLanes = Lanes.ALL;
        } else {
            predictor.startGroup(x, quantizer);
            if (source[x] == predictor.first()
                    && source[x + 1] == predictor.second(0)
                    && source[x + 2] == predictor.third(0)) {
                takeAsPredicted(x);
            } else {
                predict(x, pixels, quantizer);
            }
        }
        if (midpointLanes != 0) {
            useMidpoint(x, pixels, quantizer);
        }
        error = quantizer.halfStep == 0 ? 0 : largestError(x, pixels);

        long expected = sizePredictor.expected();
        long zeros = Lanes.positivePart(largestSizes - expected);
        codedSizes = expected + zeros;
        zeros += afterHistory ? LUMA : 0;
        // The longest prefix needs no closing 1. Luma has one more prefix, for the switch to the history.
        closingBits = Lanes.min(quantizer.sizeLimits + LUMA - expected - zeros, Lanes.ONE);
        lengths = zeros + closingBits + GROUP * codedSizes;
    }

    /** Lets the size predictor learn from this group. Returns the sum of each component's largest size. */
    int accept() {
        sizePredictor.learn(sizes[0], sizes[1], sizes[2]);
        return Lanes.sum(largestSizes);
    }

    long element(int component, int level) {
        int size = Lanes.get(codedSizes, component);
        int shift = Lanes.BITS * component + level;
        long mask = (1L << size) - 1;
        long element = (long) Lanes.get(closingBits, component) << size | residuals[0] + Lanes.SIGN >>> shift & mask;
        element = element << size | residuals[1] + Lanes.SIGN >>> shift & mask;
        return element << size | residuals[2] + Lanes.SIGN >>> shift & mask;
    }

    int length(int component) {
        return Lanes.get(lengths, component);
    }

    int bits() {
        return Lanes.sum(lengths);
    }

    long error() {
        return error;
    }

    long midpointLanes() {
        return midpointLanes;
    }

    /** Most groups of a drawn picture, such as a user interface, are predicted exactly. */
    private void takeAsPredicted(int x) {
        for (int i = 0; i < GROUP; i++) {
            current[MARGIN + x + i] = source[x + i];
            residuals[i] = 0;
            sizes[i] = 0;
        }
        largestSizes = 0;
        midpointLanes = 0;
    }

    /** Only the bit length of the largest error matters, and OR keeps that. */
    private long largestError(int x, int pixels) {
        return Lanes.distance(source[x], current[MARGIN + x])
                | (pixels > 1 ? Lanes.distance(source[x + 1], current[MARGIN + x + 1]) : 0)
                | (pixels > 2 ? Lanes.distance(source[x + 2], current[MARGIN + x + 2]) : 0);
    }

    private void predict(int x, int pixels, Quantizer quantizer) {
        long prediction = predictor.first();
        long first = quantizer.round(source[x] - prediction);
        current[MARGIN + x] = predictor.reconstruct(prediction, first);

        prediction = predictor.second(first);
        long second = pixels > 1 ? quantizer.round(source[x + 1] - prediction) : 0;
        current[MARGIN + x + 1] = predictor.reconstruct(prediction, second);

        prediction = predictor.third(first + second);
        long third = pixels > 2 ? quantizer.round(source[x + 2] - prediction) : 0;
        current[MARGIN + x + 2] = predictor.reconstruct(prediction, third);

        residuals[0] = first;
        residuals[1] = second;
        residuals[2] = third;
        sizes[0] = quantizer.sizesOf(first);
        sizes[1] = quantizer.sizesOf(second);
        sizes[2] = quantizer.sizesOf(third);
        largestSizes = Lanes.max(sizes[0], Lanes.max(sizes[1], sizes[2]));
        midpointLanes = Lanes.whereAtLeast(largestSizes, quantizer.sizeLimits);
    }

    private void useMidpoint(int x, int pixels, Quantizer quantizer) {
        long midpoint = predictor.midpoint(x, quantizer);
        for (int i = 0; i < GROUP; i++) {
            long rounded = i < pixels ? quantizer.round(source[x + i] - midpoint) : 0;
            long residual = Lanes.clamp(rounded, -midPixel, midPixel - quantizer.step);
            residuals[i] = Lanes.select(midpointLanes, residual, residuals[i]);
            sizes[i] = Lanes.select(midpointLanes, quantizer.sizeLimits, sizes[i]);
            int at = MARGIN + x + i;
            current[at] = Lanes.select(midpointLanes, predictor.reconstruct(midpoint, residual), current[at]);
        }
        largestSizes = Lanes.select(midpointLanes, quantizer.sizeLimits, largestSizes);
    }
}
