package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.COMPONENTS;
import static org.rk.dsi.core.dsc.ColourHistory.INDEX_BITS;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

import org.rk.dsi.core.picture.Picture;

/** Decodes slices of a payload into a picture. Any bits decode to some picture; what cannot be right is reported. */
final class SliceDecoder extends SliceCoder {
    private final byte[] payload;
    private final Demultiplexer input;
    private final ColourTransform shown;

    private long firstResidual;
    private long secondResidual;
    private long thirdResidual;
    private long codedSizes;

    SliceDecoder(CodecSetup setup, byte[] payload, Picture picture) {
        super(setup);
        shown = new ColourTransform(picture);
        this.payload = payload;
        input = new Demultiplexer(setup);
    }

    @Override
    void startSlice(int slice) {
        input.startSlice(payload, slice);
    }

    @Override
    void startLine(int left, int y) {}

    @Override
    void endLine(int left, int y) {
        if (input.exhausted()) {
            report("the data ends before the slice does");
        }
        if (y >= setup.picHeight) {
            return;
        }
        int visible = setup.visibleWidth(left);
        int from = Math.min(lines.changedFrom(), visible);
        int count = Math.min(lines.changedTo(), visible) - from;
        if (count < visible) {
            shown.repeatLineAbove(left, y, visible);
        }
        shown.write(left + from, y, count, lines.current, MARGIN + from);
    }

    @Override
    void endSlice(int slice) {
        if (!input.restIsZero()) {
            report("data is left over after the last pixel");
        }
    }

    @Override
    int codeGroup(int x, int pixels, Quantizer quantizer) {
        long luma = input.peek(0);
        int used = readFlatness(luma, quantizer.qp);

        // The luma prefix has one value more than there are sizes. It switches to the history, and after a group from
        // the history it is the shortest code that stays there.
        int expected = Lanes.get(sizes.expected(), 0);
        int longest = Lanes.get(quantizer.sizeLimits, 0) + 1 - expected;
        int zeros = Math.min(Long.numberOfLeadingZeros(luma << used), longest);
        used += Math.min(zeros + 1, longest);
        int size = expected + zeros - (fromHistory ? 1 : 0);
        fromHistory = zeros == (fromHistory ? 0 : longest);
        if (fromHistory) {
            return readFromHistory(x, luma, used);
        }

        firstResidual = 0;
        secondResidual = 0;
        thirdResidual = 0;
        codedSizes = 0;
        int bits = readResiduals(0, luma, used, size, quantizer.lumaLevel)
                + readChroma(1, quantizer)
                + readChroma(2, quantizer);
        learnSizes(quantizer);
        reconstruct(x, quantizer);
        return bits;
    }

    /** Returns the number of bits read. */
    private int readFlatness(long luma, int qp) {
        if (flatness.carriesPosition()) {
            int kindBits = flatness.carriesKind(qp) ? 1 : 0;
            flatness.place((int) (luma << kindBits >>> -Flatness.POSITION_BITS), kindBits == 1 && luma < 0);
            return kindBits + Flatness.POSITION_BITS;
        }
        if (!flatness.carriesFlag(qp)) {
            return 0;
        }
        if (luma < 0) {
            flatness.announce();
        }
        return 1;
    }

    private int readFromHistory(int x, long luma, int used) {
        history.open(x);
        copyEntry(x, luma << used);
        input.skip(0, used + INDEX_BITS);
        for (int component = 1; component < COMPONENTS; component++) {
            copyEntry(x + component, input.peek(component));
            input.skip(component, INDEX_BITS);
        }
        return used + COMPONENTS * INDEX_BITS;
    }

    private void copyEntry(int x, long element) {
        long entry = history.get((int) (element >>> -INDEX_BITS));
        if (entry == ColourHistory.EMPTY) {
            report("a group refers to an empty entry of the colour history");
            entry = setup.midPixel;
        }
        lines.current[MARGIN + x] = entry;
    }

    private int readChroma(int component, Quantizer quantizer) {
        long element = input.peek(component);
        int expected = Lanes.get(sizes.expected(), component);
        int longest = Lanes.get(quantizer.sizeLimits, component) - expected;
        int zeros = Math.min(Long.numberOfLeadingZeros(element), longest);
        return readResiduals(component, element, Math.min(zeros + 1, longest), expected + zeros, quantizer.chromaLevel);
    }

    /** Reads the three residuals after the bits already used, and returns the length of the whole element. */
    private int readResiduals(int component, long element, int used, int size, int level) {
        // Java takes a shift by 64 as none, so a size of 0 needs the mask.
        long fields = element << used & -size >> 31;
        int shift = Lanes.BITS * component + level;
        firstResidual += fields >> -size << shift;
        secondResidual += fields << size >> -size << shift;
        thirdResidual += fields << 2 * size >> -size << shift;
        codedSizes += (long) size << Lanes.BITS * component;
        input.skip(component, used + 3 * size);
        return used + 3 * size;
    }

    private void learnSizes(Quantizer quantizer) {
        midpointLanes = Lanes.whereAtLeast(codedSizes, quantizer.sizeLimits);
        long limits = quantizer.sizeLimits & midpointLanes;
        long first = quantizer.sizesOf(firstResidual) & ~midpointLanes | limits;
        long second = quantizer.sizesOf(secondResidual) & ~midpointLanes | limits;
        long third = quantizer.sizesOf(thirdResidual) & ~midpointLanes | limits;
        sizes.learn(first, second, third);
        residualSizes = Lanes.sum(Lanes.max(first, Lanes.max(second, third)));
    }

    private void reconstruct(int x, Quantizer quantizer) {
        predictor.startGroup(x, quantizer);
        long first = predictor.first();
        long second = predictor.second(firstResidual);
        long third = predictor.third(firstResidual + secondResidual);
        if (midpointLanes != 0) {
            long midpoint = predictor.midpoint(x, quantizer);
            first = Lanes.select(midpointLanes, midpoint, first);
            second = Lanes.select(midpointLanes, midpoint, second);
            third = Lanes.select(midpointLanes, midpoint, third);
        }
        long[] current = lines.current;
        current[MARGIN + x] = predictor.reconstruct(first, firstResidual);
        current[MARGIN + x + 1] = predictor.reconstruct(second, secondResidual);
        current[MARGIN + x + 2] = predictor.reconstruct(third, thirdResidual);
    }
}
