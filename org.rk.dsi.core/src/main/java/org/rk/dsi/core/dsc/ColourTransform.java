package org.rk.dsi.core.dsc;

import java.util.Arrays;
import org.rk.dsi.core.picture.Picture;

/**
 * Moves runs of pixels between an RGB picture and the reversible YCoCg triples that DSC codes. The picture may hold just
 * one row of slices, so line numbers wrap around.
 */
final class ColourTransform {
    private final Picture picture;
    private final byte[] samples;
    private final int chromaZero;
    private final long white;

    ColourTransform(Picture picture) {
        this.picture = picture;
        samples = picture.samples();
        chromaZero = 1 << picture.bitsPerComponent();
        white = picture.maxSample() * Lanes.ONE;
    }

    void read(int x, int y, int count, long[] line) {
        int first = offset(x, y);
        if (picture.bitsPerComponent() == 8) {
            for (int i = 0; i < count; i++) {
                int at = first + 3 * i;
                line[i] = forward(samples[at] & 0xff, samples[at + 1] & 0xff, samples[at + 2] & 0xff);
            }
        } else {
            for (int i = 0; i < count; i++) {
                int at = first + 6 * i;
                line[i] = forward(wide(at), wide(at + 2), wide(at + 4));
            }
        }
    }

    void write(int x, int y, int count, long[] line, int start) {
        int first = offset(x, y);
        if (picture.bitsPerComponent() == 8) {
            for (int i = 0; i < count; i++) {
                int at = first + 3 * i;
                long rgb = backward(line[start + i]);
                samples[at] = (byte) rgb;
                samples[at + 1] = (byte) (rgb >> Lanes.BITS);
                samples[at + 2] = (byte) (rgb >> 2 * Lanes.BITS);
            }
        } else {
            for (int i = 0; i < count; i++) {
                int at = first + 6 * i;
                long rgb = backward(line[start + i]);
                setWide(at, Lanes.get(rgb, 0));
                setWide(at + 2, Lanes.get(rgb, 1));
                setWide(at + 4, Lanes.get(rgb, 2));
            }
        }
    }

    /** Whether a run is the same as in the line above, which must be of the same slice. */
    boolean equalsLineAbove(int x, int y, int count) {
        int from = offset(x, y - 1);
        int to = offset(x, y);
        return Arrays.equals(samples, from, offset(x + count, y - 1), samples, to, offset(x + count, y));
    }

    void repeatLineAbove(int x, int y, int count) {
        System.arraycopy(samples, offset(x, y - 1), samples, offset(x, y), offset(count, 0));
    }

    private int offset(int x, int y) {
        return (y % picture.height() * picture.width() + x) * (picture.bitsPerComponent() == 8 ? 3 : 6);
    }

    private long forward(int red, int green, int blue) {
        int co = red - blue;
        int purple = blue + (co >> 1);
        int cg = green - purple;
        return Lanes.of(purple + (cg >> 1), co + chromaZero, cg + chromaZero);
    }

    private long backward(long pixel) {
        int co = Lanes.get(pixel, 1) - chromaZero;
        int cg = Lanes.get(pixel, 2) - chromaZero;
        int purple = Lanes.get(pixel, 0) - (cg >> 1);
        int blue = purple - (co >> 1);
        return Lanes.saturate(Lanes.of(blue + co, purple + cg, blue), white);
    }

    private int wide(int at) {
        return ((samples[at] & 0xff) << 8 | samples[at + 1] & 0xff) & chromaZero - 1;
    }

    private void setWide(int at, int value) {
        samples[at] = (byte) (value >> 8);
        samples[at + 1] = (byte) value;
    }
}
