package org.rk.dsi.testing;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Runs a check on seeded random input. {@code scripts/fuzz} asks for more runs and other seeds. */
public final class Fuzz {
    private static final int[] EDGES = {0, 1, 0x7F, 0x80, 0xFF, '0', '9', ' ', '\n'};

    private Fuzz() {}

    public interface Check {
        /** Returns whether the input was accepted. */
        boolean run(Random random) throws Exception;
    }

    /** Returns the share of inputs that were accepted, by which a test shows that it gets past the first check. */
    public static double run(int usualRuns, Check check) {
        int runs = Integer.getInteger("rkdsi.fuzz.runs", usualRuns);
        long first = Long.getLong("rkdsi.fuzz.seed", 1);
        int accepted = 0;
        for (long seed = first; seed < first + runs; seed++) {
            try {
                // Neighbouring seeds would give Random much the same first numbers.
                accepted += check.run(new Random(new SplittableRandom(seed).nextLong())) ? 1 : 0;
            } catch (Exception | AssertionError | StackOverflowError | OutOfMemoryError fault) {
                throw new AssertionError("seed " + seed + " fails: " + fault, fault);
            }
        }
        return (double) accepted / runs;
    }

    /** A copy with one to three bytes changed, dropped or repeated, most often near the start, or cut off. */
    public static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 32));
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes = joined(bytes, at, at + 1);
                case 2 -> bytes = joined(bytes, at + 1, Math.max(0, at - random.nextInt(8)));
                case 3, 4 -> bytes[at] = (byte) EDGES[random.nextInt(EDGES.length)];
                default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return bytes;
    }

    private static byte[] joined(byte[] bytes, int headEnd, int tailStart) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(bytes, 0, headEnd);
        joined.write(bytes, tailStart, bytes.length - tailStart);
        return joined.toByteArray();
    }
}
