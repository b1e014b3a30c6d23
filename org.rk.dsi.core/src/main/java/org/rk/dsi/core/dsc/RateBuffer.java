package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.COMPONENTS;
import static org.rk.dsi.core.dsc.CodecSetup.GROUP;

/**
 * The model of the encoder's rate buffer, which the decoder runs too: how full it is, and the offset and scale that
 * make that fullness mean the same at every point of a slice.
 */
final class RateBuffer {
    private static final int FRACTION = 11;
    private static final int UNIT_SCALE = 8;

    private final int rateX16;
    private final int width;
    private final int chunkBits;
    private final int delay;
    private final int modelSize;
    private final int initialOffset;
    private final int finalOffset;
    private final int initialScale;
    private final int scaleDownInterval;
    private final int scaleUpInterval;
    private final int firstLineBonus;
    private final int otherLinesLevy;
    private final int sliceLevy;

    private boolean firstLine;
    /** What a group of this line may spend beyond the rate. */
    private int lineBudget;
    /** How far the offset moves with each group of this line. */
    private int offsetStep;

    private int pixels;
    private int previousGroupPixels;
    private int fullness;
    /** How far the link is into the chunk that it is sending. */
    private int chunkPixels;

    private int chunkBitsSent;
    /** With 11 fractional bits. */
    private long offset;

    private boolean offsetCapped;
    private int level;
    private int scale;
    private int scaleAge;
    private boolean scaleRising;

    RateBuffer(CodecSetup setup) {
        Pps pps = setup.pps;
        rateX16 = setup.rateX16;
        width = setup.sliceWidth;
        chunkBits = 8 * setup.chunkSize;
        delay = pps.get(PpsField.INITIAL_XMIT_DELAY);
        modelSize = pps.get(PpsField.RC_MODEL_SIZE);
        initialOffset = pps.get(PpsField.INITIAL_OFFSET);
        finalOffset = pps.get(PpsField.FINAL_OFFSET);
        initialScale = pps.get(PpsField.INITIAL_SCALE_VALUE);
        scaleDownInterval = pps.get(PpsField.SCALE_DECREMENT_INTERVAL);
        scaleUpInterval = pps.get(PpsField.SCALE_INCREMENT_INTERVAL);
        firstLineBonus = pps.get(PpsField.FIRST_LINE_BPG_OFFSET);
        otherLinesLevy = pps.get(PpsField.NFL_BPG_OFFSET);
        sliceLevy = pps.get(PpsField.SLICE_BPG_OFFSET);
    }

    void startLine(int line) {
        firstLine = line == 0;
        lineBudget = (firstLine ? firstLineBonus : -(otherLinesLevy >> FRACTION)) - (sliceLevy >> FRACTION);
        offsetStep = sliceLevy + (firstLine ? -(firstLineBonus << FRACTION) : otherLinesLevy);
        if (firstLine) {
            pixels = 0;
            previousGroupPixels = GROUP;
            fullness = 0;
            chunkPixels = 0;
            chunkBitsSent = 0;
            offset = (long) initialOffset << FRACTION;
            offsetCapped = false;
            scale = initialScale;
            scaleAge = 0;
            scaleRising = false;
        }
    }

    void addGroup(int bits, int groupPixels) {
        stepScale();
        stepOffset();
        int sending = Math.min(groupPixels, pixels + groupPixels - delay + 1);
        pixels += groupPixels;
        previousGroupPixels = groupPixels;
        fullness += bits;
        if (sending > 0) {
            drain(sending);
        }
        level = fullness + (int) (offset >> FRACTION) - modelSize;
    }

    int fullness() {
        return fullness;
    }

    /** The offset fullness after the last group, which is 0 when the model is full and negative below that. */
    int level() {
        return level;
    }

    int scaledLevel() {
        return scale * level >> 3;
    }

    /** The bits that a group of this line may spend, before its range adds or takes some. */
    int budget(int groupPixels) {
        return (rateX16 * groupPixels + 8 >> 4) + lineBudget;
    }

    /** Whether the link could run out of bits if the next group were as short as a group can be. */
    boolean mayRunDry() {
        int groupDrain = GROUP * rateX16 + 15 >> 4;
        int spare = fullness + COMPONENTS - groupDrain;
        if (spare >= 8) {
            return false;
        }
        // The end of a chunk is padded to a whole byte.
        int pastChunkEnd = chunkBitsSent + groupDrain + 8 - chunkBits;
        if (pastChunkEnd > 0 || pastChunkEnd == 0 && rateX16 * width % 16 != 0) {
            return true;
        }
        return spare < 0 && pixels >= delay;
    }

    private void drain(int pixelTimes) {
        chunkPixels += pixelTimes;
        while (chunkPixels >= width) {
            chunkPixels -= width;
            fullness -= chunkBits - chunkBitsSent;
            chunkBitsSent = 0;
        }
        int sent = chunkPixels * rateX16 >> 4;
        fullness -= sent - chunkBitsSent;
        chunkBitsSent = sent;
    }

    private void stepScale() {
        if (pixels == 0) {
            scaleAge = 1;
        } else if (firstLine && scale > UNIT_SCALE) {
            if (++scaleAge >= scaleDownInterval) {
                scaleAge = 0;
                scale--;
            }
        } else if (scaleRising) {
            if (++scaleAge >= scaleUpInterval) {
                scaleAge = 0;
                scale++;
            }
        } else if (!firstLine && scaleUpInterval > 0 && pixels >= delay && offset >> FRACTION > 0) {
            scaleRising = true;
            scaleAge = 0;
            scale = UNIT_SCALE + 1;
        }
    }

    private void stepOffset() {
        offset += offsetStep;
        if (pixels < delay) {
            offset -= rateX16 * Math.min(delay - pixels, previousGroupPixels) << FRACTION - 4;
        }
        long excess = (offset >> FRACTION) - finalOffset;
        if (excess < 0) {
            offsetCapped = true;
        } else if (offsetCapped) {
            offset -= excess << FRACTION;
        }
    }
}
