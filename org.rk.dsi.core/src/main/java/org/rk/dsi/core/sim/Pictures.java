package org.rk.dsi.core.sim;

import java.util.Arrays;
import org.rk.dsi.core.picture.Picture;

/** Sizing and comparing pictures of 8 bits. */
public final class Pictures {
    /** Differences come in runs, so this many bytes after one are compared singly. */
    private static final int RUN = 192;

    private Pictures() {}

    /** Over all three components, in dB; infinite for equal pictures. */
    public static double psnr(Picture first, Picture second) {
        long sum = 0;
        for (int row = 0; row < first.height(); row++) {
            sum += squaredError(first.samples(), second.samples(), row * first.bytesPerRow(), first.bytesPerRow());
        }
        return 10 * StrictMath.log10(255.0 * 255 * first.samples().length / sum);
    }

    private static long squaredError(byte[] a, byte[] b, int start, int length) {
        long sum = 0;
        int end = start + length;
        for (int from = firstDifference(a, b, start, end); from < end; from = firstDifference(a, b, from, end)) {
            for (int stop = Math.min(end, from + RUN); from < stop; from++) {
                int difference = (a[from] & 0xFF) - (b[from] & 0xFF);
                sum += difference * difference;
            }
        }
        return sum;
    }

    /** The first index of a range at which two arrays differ, or else its end. Far faster than a loop. */
    public static int firstDifference(byte[] a, byte[] b, int from, int to) {
        int same = Arrays.mismatch(a, from, to, b, from, to);
        return same < 0 ? to : from + same;
    }

    /** The picture itself if the part is all of it. */
    public static Picture crop(Picture picture, int left, int top, int width, int height) {
        if (width == picture.width() && height == picture.height()) {
            return picture;
        }
        Picture part = new Picture(width, height, 8);
        for (int row = 0; row < height; row++) {
            int from = (top + row) * picture.bytesPerRow() + 3 * left;
            System.arraycopy(picture.samples(), from, part.samples(), row * part.bytesPerRow(), part.bytesPerRow());
        }
        return part;
    }

    /** As large as fits with its shape kept, centred on black. Each pixel is the mean of those that it covers. */
    public static Picture fit(Picture picture, int width, int height) {
        if (width == picture.width() && height == picture.height()) {
            return picture;
        }
        double scale = Math.min((double) width / picture.width(), (double) height / picture.height());
        int[] columns = edges(picture.width(), (int) Math.max(1, Math.round(picture.width() * scale)));
        int[] rows = edges(picture.height(), (int) Math.max(1, Math.round(picture.height() * scale)));
        Picture fitted = new Picture(width, height, 8);
        int left = (width - columns.length + 1) / 2;
        int top = (height - rows.length + 1) / 2;
        for (int y = 0; y + 1 < rows.length; y++) {
            int to = (top + y) * fitted.bytesPerRow() + 3 * left;
            scaleRow(picture, columns, rows[y], Math.max(rows[y + 1], rows[y] + 1), fitted.samples(), to);
        }
        return fitted;
    }

    private static void scaleRow(Picture picture, int[] columns, int top, int bottom, byte[] out, int to) {
        byte[] samples = picture.samples();
        int[] sums = new int[picture.bytesPerRow()];
        for (int row = top; row < bottom; row++) {
            addRow(samples, row * sums.length, sums);
        }
        for (int x = 0; x + 1 < columns.length; x++) {
            int end = Math.max(columns[x + 1], columns[x] + 1);
            long count = (long) (end - columns[x]) * (bottom - top);
            for (int component = 0; component < 3; component++) {
                long sum = count / 2;
                for (int column = columns[x]; column < end; column++) {
                    sum += sums[3 * column + component];
                }
                out[to + 3 * x + component] = (byte) (sum / count);
            }
        }
    }

    private static void addRow(byte[] samples, int from, int[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += samples[from + i] & 0xFF;
        }
    }

    private static int[] edges(int from, int to) {
        int[] edges = new int[to + 1];
        for (int i = 0; i <= to; i++) {
            edges[i] = (int) ((long) i * from / to);
        }
        return edges;
    }
}
