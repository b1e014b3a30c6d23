package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.GROUP;
import static org.rk.dsi.core.dsc.ColourHistory.INDEX_BITS;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

import org.rk.dsi.core.dsc.SourceLine.Texture;
import org.rk.dsi.core.picture.Picture;

/** Encodes slices of a picture into their places in the payload: tries prediction, then the colour history. */
final class SliceEncoder extends SliceCoder {
    /** One bit of error weighs as much as four bits of code. */
    private static final int ERROR_WEIGHT_SHIFT = 2;

    /** Up to this QP the tolerance is so tight that it mostly settles the choice, and it is the cheaper test. */
    private static final int FINE_QP = 1;

    private static final long LOW_NINE_BITS = 0x1ff * Lanes.ONE;

    private final byte[] payload;
    private final SourceLine source;
    private final PredictedGroup predicted;
    private final Multiplexer output;
    private final int[] indices = new int[GROUP];

    private int plannedPosition;
    private boolean plannedVeryFlat;
    private int flatnessCode;
    /** Whether the history had the last group exactly. In a drawn picture it then mostly has the next, too. */
    private boolean wasExact;

    SliceEncoder(CodecSetup setup, Picture picture, byte[] payload) {
        super(setup);
        this.payload = payload;
        source = new SourceLine(setup, picture);
        predicted = new PredictedGroup(setup, source, lines, predictor, sizes);
        output = new Multiplexer(setup);
    }

    @Override
    void startSlice(int slice) {
        output.startSlice();
    }

    @Override
    void startLine(int left, int y) {
        source.load(left, y);
    }

    @Override
    void endLine(int left, int y) {
        if (output.overflowed()) {
            report("the slice has no room for its data");
        }
    }

    @Override
    void endSlice(int slice) {
        byte[] stream = output.finish();
        for (int line = 0; line < setup.sliceHeight; line++) {
            System.arraycopy(stream, line * setup.chunkSize, payload, setup.chunkOffset(slice, line), setup.chunkSize);
        }
    }

    @Override
    int codeGroup(int x, int pixels, Quantizer quantizer) {
        int flatnessBits = signalFlatness(x + GROUP - 1, quantizer.qp);
        boolean needsBits = buffer.mayRunDry();
        int switchBits = fromHistory ? 1 : Lanes.get(quantizer.sizeLimits - sizes.expected(), 0) + 1;
        int switchCode = fromHistory ? 1 : 0;
        int historyBits = switchBits + GROUP * INDEX_BITS;
        wasExact = wasExact && !needsBits && historyIsSureToWin(x, historyBits);
        if (!wasExact) {
            predicted.code(x, pixels, quantizer, fromHistory, needsBits);
        }
        fromHistory =
                wasExact || !needsBits && historyIsBetter(x, pixels, quantizer.qp, predicted.bits() - historyBits);
        if (fromHistory) {
            for (int i = 0; i < GROUP; i++) {
                lines.current[MARGIN + x + i] = history.get(indices[i]);
            }
            putLuma(flatnessBits, switchCode << INDEX_BITS | indices[0], switchBits + INDEX_BITS);
            output.put(1, indices[1], INDEX_BITS);
            output.put(2, indices[2], INDEX_BITS);
            return flatnessBits + historyBits;
        }

        putLuma(flatnessBits, predicted.element(0, quantizer.lumaLevel), predicted.length(0));
        output.put(1, predicted.element(1, quantizer.chromaLevel), predicted.length(1));
        output.put(2, predicted.element(2, quantizer.chromaLevel), predicted.length(2));
        residualSizes = predicted.accept();
        midpointLanes = predicted.midpointLanes();
        return flatnessBits + predicted.bits();
    }

    private void putLuma(int flatnessBits, long element, int length) {
        output.put(0, (long) flatnessCode << length | element, flatnessBits + length);
    }

    /** Sets the flatness code of the group that ends at the given pixel, and returns its length. */
    private int signalFlatness(int lastX, int qp) {
        flatnessCode = 0;
        if (flatness.carriesPosition()) {
            boolean withKind = flatness.carriesKind(qp);
            boolean veryFlat = withKind && plannedVeryFlat;
            flatness.place(plannedPosition, veryFlat);
            flatnessCode = (veryFlat ? 1 << Flatness.POSITION_BITS : 0) | plannedPosition;
            return Flatness.POSITION_BITS + (withKind ? 1 : 0);
        }
        if (!flatness.carriesFlag(qp)) {
            return 0;
        }
        if (findStartOfFlatArea(lastX, qp)) {
            flatness.announce();
            flatnessCode = 1;
        }
        return 1;
    }

    private boolean findStartOfFlatArea(int lastX, int qp) {
        boolean afterFlat = flatness.isActive();
        for (int position = 0; position < Flatness.PERIOD; position++) {
            Texture texture = source.textureAfter(lastX + GROUP * (position + 1), qp);
            if (texture != Texture.BUSY && !afterFlat) {
                plannedPosition = position;
                plannedVeryFlat = texture == Texture.VERY_FLAT;
                return true;
            }
            afterFlat = texture != Texture.BUSY;
        }
        return false;
    }

    /** Whether the history has all three pixels, in fewer bits than even a perfect prediction would take. */
    private boolean historyIsSureToWin(int x, int historyBits) {
        if (GROUP * Lanes.sum(sizes.expected()) <= historyBits) {
            return false;
        }
        history.open(x);
        for (int i = 0; i < GROUP; i++) {
            indices[i] = history.indexOf(source.pixels[x + i]);
            if (indices[i] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Finds the indices. The error only grows from pixel to pixel, so the search stops as soon as it has lost. */
    private boolean historyIsBetter(int x, int pixels, int qp, int bitsSaved) {
        int predictedError = predicted.error() == 0 ? 0 : errorBits(predicted.error());
        int allowedError = (bitsSaved - 1 >> ERROR_WEIGHT_SHIFT) + predictedError;
        if (!setup.version12) {
            allowedError = Math.min(allowedError, predictedError);
        }
        if (allowedError < 0) {
            return false;
        }
        history.open(x);
        long tolerance = setup.quantizer(Math.min(qp + 2, Quantizer.maxQp(setup.depth))).halfStep;
        boolean fine = qp <= FINE_QP;
        if (fine && !historyHasAllWithin(x, pixels, tolerance)) {
            return false;
        }
        long error = 0;
        int historyError = 0;
        for (int i = pixels - 1; i >= 0; i--) {
            long pixel = source.pixels[x + i];
            indices[i] = history.nearest(pixel);
            long entry = history.get(indices[i]);
            if (entry == pixel) {
                continue;
            }
            long distance = Lanes.distance(entry, pixel);
            error |= distance;
            historyError = errorBits(error);
            // Each pixel needs an entry within the tolerance. Mostly, but not always, that is its nearest.
            if (historyError > allowedError
                    || !fine && !Lanes.allAtMost(distance, tolerance) && !history.hasEntryWithin(pixel, tolerance)) {
                return false;
            }
        }
        for (int i = pixels; i < GROUP; i++) {
            indices[i] = indices[pixels - 1];
        }
        wasExact = error == 0;
        return historyError <= predictedError || source.textureAfter(x + GROUP - 1, qp) != Texture.VERY_FLAT;
    }

    private boolean historyHasAllWithin(int x, int pixels, long tolerance) {
        for (int i = pixels - 1; i >= 0; i--) {
            if (!history.hasEntryWithin(source.pixels[x + i], tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the errors' bit lengths at a depth of 8. DSC 1.1 counts luma twice. */
    private int errorBits(long error) {
        long lengths = Lanes.bitLengths(error >>> setup.depth - 8 & LOW_NINE_BITS);
        return Lanes.sum(lengths) + (setup.version12 ? 0 : Lanes.get(lengths, 0));
    }
}
