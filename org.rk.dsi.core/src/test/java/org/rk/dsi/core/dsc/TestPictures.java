package org.rk.dsi.core.dsc;

import java.util.Random;
import org.rk.dsi.core.picture.Picture;

/** Seeded pictures that reach every coding tool. Recorded results depend on these exact pixels. */
final class TestPictures {
    private TestPictures() {}

    /** Overlapping patches of noise, flat colour, ramps, repeated patterns, few colours and extremes. */
    static Picture patchwork(int width, int height, int depth, long seed) {
        Random random = new Random(seed);
        Picture picture = new Picture(width, height, depth);
        paint(picture, random, 0, 0, width, height);
        for (int patches = random.nextInt(24); patches > 0; patches--) {
            int left = random.nextInt(width);
            int top = random.nextInt(height);
            int right = Math.min(width, left + 1 + random.nextInt(width));
            paint(picture, random, left, top, right, Math.min(height, top + 1 + random.nextInt(height)));
        }
        return picture;
    }

    private static void paint(Picture picture, Random random, int left, int top, int right, int bottom) {
        int max = picture.maxSample();
        int kind = random.nextInt(7);
        int noise = random.nextBoolean() ? 0 : 1 << random.nextInt(picture.bitsPerComponent() - 2);
        int[][] colours = new int[2 + random.nextInt(kind == 4 ? 40 : 10)][3];
        for (int[] colour : colours) {
            for (int c = 0; c < 3; c++) {
                colour[c] = random.nextInt(max + 1);
            }
        }
        int[] rgb = new int[3];
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int[] picked = colours[random.nextInt(colours.length)];
                for (int c = 0; c < 3; c++) {
                    int value =
                            switch (kind) {
                                case 0 -> random.nextInt(max + 1);
                                case 1 -> colours[0][c];
                                case 2 -> colours[0][c] + (colours[1][c] - colours[0][c]) * (x + y) / (right + bottom);
                                case 3 -> colours[(x + y) % colours.length][c];
                                case 4 -> picked[c];
                                case 5 -> colours[(x / 11 + y / 2) % colours.length][c];
                                default -> random.nextBoolean() ? max : 0;
                            };
                    rgb[c] = Math.max(0, Math.min(max, value + random.nextInt(2 * noise + 1) - noise));
                }
                picture.setPixel(x, y, rgb[0], rgb[1], rgb[2]);
            }
        }
    }

    /** Like a user interface: few colours in short repeating patterns, and each line the one above with a run or two changed. */
    static Picture drawn(int width, int height, int depth, long seed) {
        Random random = new Random(seed);
        int[][] palette = new int[2 + random.nextInt(40)][];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = random.ints(3, 0, 1 << depth).toArray();
        }
        Picture picture = new Picture(width, height, depth);
        int[] line = new int[width];
        for (int y = 0; y < height; y++) {
            for (int runs = y == 0 ? 8 : random.nextInt(3); runs > 0; runs--) {
                int start = random.nextInt(width);
                int end = Math.min(width, start + 1 + random.nextInt(random.nextBoolean() ? 4 : width));
                int period = 1 + random.nextInt(12);
                int first = random.nextInt(palette.length);
                for (int x = start; x < end; x++) {
                    line[x] = (first + x % period) % palette.length;
                }
            }
            for (int x = 0; x < width; x++) {
                picture.setPixel(x, y, palette[line[x]][0], palette[line[x]][1], palette[line[x]][2]);
            }
        }
        return picture;
    }
}
