package org.rk.dsi.core.sim;

import org.rk.dsi.core.picture.Picture;

/**
 * The built-in picture. Bars show the colour order, ramps lost bits, the ring and the corner a shifted or swapped
 * part, the border a lost edge, and the fine patterns what compression costs. Its arithmetic is exact, so it is the
 * same everywhere.
 */
public final class TestCard {
    private static final int WHITE = 0xFFFFFF;
    private static final int[] BARS = {WHITE, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
    private static final int[] RAMPS = {0x010101, 0x010000, 0x000100, 0x000001};
    private static final int BANDS = 16;
    private static final int FIRST_GRID_BAND = 8;
    private static final int FIRST_FINE_BAND = 13;
    private static final int PITCHES = 6;

    private final int width;
    private final int height;
    private final int side;
    private final int stroke;
    private final int cell;

    private TestCard(int width, int height) {
        this.width = width;
        this.height = height;
        side = Math.min(width, height);
        stroke = Math.max(1, side / 240);
        cell = Math.max(4, side / 12);
    }

    public static Picture draw(int width, int height) {
        Picture picture = new Picture(width, height, 8);
        new TestCard(width, height).drawOn(picture.samples());
        return picture;
    }

    private void drawOn(byte[] samples) {
        byte[] background = new byte[3 * width];
        for (int y = 0; y < height; y++) {
            if (y == 0 || backgroundKind(y) != backgroundKind(y - 1)) {
                drawBackground(y, background);
            }
            System.arraycopy(background, 0, samples, y * background.length, background.length);
            drawMarks(y, samples);
        }
    }

    /** Rows of one kind have the same background. */
    private long backgroundKind(int y) {
        int band = band(y);
        if (band < FIRST_GRID_BAND) {
            return band;
        }
        return band + BANDS * (long) (band >= FIRST_FINE_BAND ? y : y % cell < stroke ? -1 : down(y));
    }

    private void drawBackground(int y, byte[] row) {
        int band = band(y);
        for (int x = 0; x < width; x++) {
            put(row, 3 * x, background(x, y, band));
        }
    }

    private void drawMarks(int y, byte[] samples) {
        paint(samples, y, 0, side / 8 - y, 0xFF8000);
        long outer = side * 7L / 8;
        int ringStart = firstWithin(outer, y);
        int ringEnd = firstWithin(outer - 2L * stroke, y);
        paint(samples, y, ringStart, ringEnd, WHITE);
        paint(samples, y, width - ringEnd, width - ringStart, WHITE);
        paint(samples, y, 0, y == 0 || y == height - 1 ? width : 1, WHITE);
        paint(samples, y, width - 1, width, WHITE);
    }

    /** The first column of a row that is inside a circle around the centre; if none is, the first of the right half. */
    private int firstWithin(long diameter, int y) {
        long dy = 2L * y + 1 - height;
        long room = diameter * diameter - dy * dy;
        // The root is exactly rounded, so its whole part is too.
        int reach = room < 0 ? -1 : (int) Math.sqrt((double) room);
        return Math.max(0, (width - reach) / 2);
    }

    private void paint(byte[] samples, int y, int from, int to, int colour) {
        for (int x = from; x < to; x++) {
            put(samples, 3 * (y * width + x), colour);
        }
    }

    private static void put(byte[] samples, int at, int colour) {
        samples[at] = (byte) (colour >> 16);
        samples[at + 1] = (byte) (colour >> 8);
        samples[at + 2] = (byte) colour;
    }

    private int band(int y) {
        return y * BANDS / height;
    }

    private int down(int y) {
        return (y - height / 2) * 255 / Math.max(1, height * 5 / BANDS) & 0xFF;
    }

    private int background(int x, int y, int band) {
        if (band < 4) {
            return BARS[x * BARS.length / width];
        } else if (band < FIRST_GRID_BAND) {
            return x * 256 / width * RAMPS[band - 4];
        } else if (band < FIRST_FINE_BAND) {
            int across = x * 256 / width;
            boolean grid = x % cell < stroke || y % cell < stroke;
            return grid ? 0x202020 : across << 16 | down(y) << 8 | 255 - across;
        }
        // Each pattern halves its pitch from left to right, down to one pixel; the last column is grain.
        int pitchBits = PITCHES - 1 - x * (PITCHES + 1) / width;
        if (pitchBits < 0) {
            return grain(x, y);
        }
        return switch (band) {
            case FIRST_FINE_BAND -> (x >> pitchBits & 1) * WHITE;
            case FIRST_FINE_BAND + 1 -> (y >> pitchBits & 1) * WHITE;
            default -> ((x ^ y) >> pitchBits & 1) == 0 ? 0xFF0000 : 0x00FFFF;
        };
    }

    private static int grain(int x, int y) {
        int hash = (x * 0x9E3779B1 ^ y * 0x85EBCA6B) * 0xC2B2AE35;
        return 0x606060 + ((hash ^ hash >>> 15) * 0x27D4EB2F >>> 8 & 0x3F3F3F);
    }
}
