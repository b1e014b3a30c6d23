package org.rk.dsi.core.dsc;

/**
 * Arithmetic on Y, Co and Cg at once. A triple is the long {@code y + (co << 16) + (cg << 32)}, so plain
 * addition and subtraction work on all three, negative values included. Lanes that are compared must differ by less
 * than 2^15, and masks and shifts need lanes that are not negative.
 */
final class Lanes {
    static final int BITS = 16;
    static final long ONE = 0x0001_0001_0001L;
    static final long ALL = 0xffff * ONE;
    /** The top bit of each lane. Added to a difference, it stays set where the difference is not negative. */
    static final long SIGN = ONE << 15;

    private static final long LENGTHS_PLUS_ZEROS = 0x001f_000f_000fL;

    private Lanes() {}

    static long of(int luma, int chroma) {
        return of(luma, chroma, chroma);
    }

    static long of(int y, int co, int cg) {
        return y + ((long) co << BITS) + ((long) cg << 2 * BITS);
    }

    /** One lane of a triple that has no negative ones. */
    static int get(long triple, int component) {
        return (char) (triple >>> BITS * component);
    }

    static int sum(long triple) {
        return get(triple * ONE, 2);
    }

    /** Sets every negative lane to zero. */
    static long positivePart(long triple) {
        long biased = triple + SIGN;
        long kept = biased & SIGN;
        return biased & kept - (kept >>> 15);
    }

    static long clamp(long triple, long low, long high) {
        return triple + positivePart(low - triple) - positivePart(triple - high);
    }

    /** As {@link #clamp} from zero, for limits that are all ones. Few pixels are outside them. */
    static long saturate(long triple, long limits) {
        return (triple & ~limits) == 0 ? triple : clamp(triple, 0, limits);
    }

    static long min(long a, long b) {
        return a - positivePart(a - b);
    }

    static long max(long a, long b) {
        return b + positivePart(a - b);
    }

    static long distance(long a, long b) {
        return magnitude(a - b + SIGN);
    }

    /** The absolute value of a triple to which {@link #SIGN} was added. */
    static long magnitude(long biased) {
        long negative = (~biased & SIGN) >>> 15;
        return (biased ^ SIGN - negative) + negative;
    }

    /** How many bits each lane needs. No lane may have its top bit set. */
    static long bitLengths(long triple) {
        // With a bit below it no lane is zero, so a count of leading zeros ends in the lane in which it starts.
        long marked = triple << 1 | ONE;
        return LENGTHS_PLUS_ZEROS
                - Integer.numberOfLeadingZeros((int) marked << BITS)
                - ((long) Integer.numberOfLeadingZeros((int) marked) << BITS)
                - ((long) Long.numberOfLeadingZeros(marked) << 2 * BITS);
    }

    /** A mask of the lanes in which a is at least b. */
    static long whereAtLeast(long a, long b) {
        return ((a - b + SIGN & SIGN) >>> 15) * 0xffff;
    }

    static boolean allAtMost(long triple, long limit) {
        return (limit - triple + SIGN & SIGN) == SIGN;
    }

    /** The lanes of {@code chosen} where the mask is set, else those of {@code other}. */
    static long select(long mask, long chosen, long other) {
        return (chosen + SIGN & mask | other + SIGN & ~mask) - SIGN;
    }
}
