package org.rk.dsi.core.dsc;

/** What one quantization parameter (QP) means at one depth. Residuals stay at full scale, as multiples of the step. */
final class Quantizer {
    final int qp;
    /** The step is 2 to the power of the level. */
    final int lumaLevel;

    final int chromaLevel;
    final long levels;
    /** The residual sizes that mean midpoint prediction. */
    final long sizeLimits;

    final long step;
    final long halfStep;
    private final long tieBreak;
    private final long multiples;

    Quantizer(int qp, int depth) {
        int belowTop = maxQp(depth) - qp;
        this.qp = qp;
        // Luma and chroma take turns to get coarser, except where chroma starts ahead and where it runs out of bits.
        lumaLevel = belowTop <= 2 ? depth - 1 - belowTop : Math.max(0, (qp - 1) / 2);
        chromaLevel = belowTop <= 2 ? depth : qp <= 1 ? qp : qp / 2 + 1;
        levels = Lanes.of(lumaLevel, chromaLevel);
        sizeLimits = Lanes.of(depth, depth + 1) - levels;
        step = Lanes.of(1 << lumaLevel, 1 << chromaLevel);
        halfStep = Lanes.of(1 << lumaLevel >> 1, 1 << chromaLevel >> 1);
        tieBreak = Lanes.of(Math.min(lumaLevel, 1), Math.min(chromaLevel, 1));
        multiples = ~(step - Lanes.ONE);
    }

    static int maxQp(int depth) {
        return 2 * depth - 1;
    }

    /** The nearest multiple of the step; a tie goes toward zero. */
    long round(long residual) {
        long biased = residual + Lanes.SIGN;
        return (biased + halfStep - (biased >>> 15 & tieBreak) & multiples) - Lanes.SIGN;
    }

    /** The bits of the shortest two's complement that holds a residual's number of steps; none for 0. */
    long sizesOf(long residual) {
        long twosComplement = residual + Lanes.SIGN & ~Lanes.SIGN;
        long changes = (twosComplement ^ twosComplement << 1) & ~Lanes.SIGN;
        return Lanes.bitLengths(changes | ~multiples) - levels;
    }

    long remainder(long pixel) {
        return pixel & ~multiples;
    }
}
