package org.rk.dsi.core.dsc;

import java.util.Arrays;
import org.rk.dsi.core.picture.Picture;

/** The line of a slice that the encoder is coding, and how flat it is ahead. */
final class SourceLine {
    enum Texture {
        BUSY,
        SOMEWHAT_FLAT,
        VERY_FLAT
    }

    private static final int LOOK_AHEAD = 8;

    /** The slice's last column is repeated past its end. */
    final long[] pixels;

    private final CodecSetup setup;
    private final ColourTransform transform;
    private final long veryFlatSpread;

    SourceLine(CodecSetup setup, Picture picture) {
        this.setup = setup;
        transform = new ColourTransform(picture);
        pixels = new long[setup.sliceWidth + LOOK_AHEAD];
        veryFlatSpread = (2 << setup.depth - 8) * Lanes.ONE;
    }

    void load(int left, int y) {
        if (y >= setup.picHeight) {
            Arrays.fill(pixels, setup.midPixel);
            return;
        }
        int count = setup.visibleWidth(left);
        if (y % setup.sliceHeight > 0 && transform.equalsLineAbove(left, y, count)) {
            return;
        }
        transform.read(left, y, count, pixels);
        for (int x = count; x < pixels.length; x++) {
            pixels[x] = pixels[count - 1];
        }
    }

    /** Judges the group after pixel x: together with that pixel or, failing that, with the group after it. */
    Texture textureAfter(int x, int qp) {
        if (x + 1 >= setup.sliceWidth) {
            return Texture.BUSY;
        }
        long flatSpread = Lanes.max(veryFlatSpread, setup.quantizer(Math.max(0, qp - Flatness.QP_STEP)).step);
        // Both windows hold this pair, which settles most of a busy picture.
        if (!Lanes.allAtMost(Lanes.distance(pixels[x + 1], pixels[x + 3]), flatSpread)) {
            return Texture.BUSY;
        }
        long spread = spread(x, 4);
        if (!Lanes.allAtMost(spread, flatSpread) && x + 2 < setup.sliceWidth) {
            spread = spread(x + 1, 6);
        }
        if (!Lanes.allAtMost(spread, flatSpread)) {
            return Texture.BUSY;
        }
        return Lanes.allAtMost(spread, veryFlatSpread) ? Texture.VERY_FLAT : Texture.SOMEWHAT_FLAT;
    }

    private long spread(int first, int count) {
        long low = pixels[first];
        long high = low;
        for (int x = first + 1; x < first + count; x++) {
            low = Lanes.min(low, pixels[x]);
            high = Lanes.max(high, pixels[x]);
        }
        return high - low;
    }
}
