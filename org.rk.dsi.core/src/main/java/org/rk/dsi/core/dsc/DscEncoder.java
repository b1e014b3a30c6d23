package org.rk.dsi.core.dsc;

import java.io.IOException;
import java.util.List;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.picture.PpmReader;

/** A VESA DSC 1.1 and 1.2a encoder for RGB 4:4:4 at a constant rate. */
public final class DscEncoder {
    private DscEncoder() {}

    /**
     * Returns, for each line from the top, the chunk of each slice from the left. Slices that overhang are sent whole.
     *
     * @throws DscException if the PPS is not supported, is for another size or depth, or cannot hold the rate
     */
    public static byte[] encode(Pps pps, Picture picture) {
        CodecSetup setup = setupFor(pps);
        if (picture.width() != pps.picWidth()
                || picture.height() != pps.picHeight()
                || picture.bitsPerComponent() != setup.depth) {
            throw new DscException("the picture is " + picture + ", but the PPS is for " + pps.picWidth() + "x"
                    + pps.picHeight() + " at " + setup.depth + " bits");
        }
        byte[] payload = new byte[setup.payloadBytes()];
        run(new SliceWorkers(setup, picture) {
            @Override
            SliceCoder newCoder(Picture pixels) {
                return new SliceEncoder(setup, pixels, payload);
            }
        });
        return payload;
    }

    /** Whether the file can be encoded as it is read, and that is no slower. */
    public static boolean canStream(Pps pps, PpmReader file) {
        return file.holds(pps.picWidth(), pps.picHeight(), pps.bitsPerComponent())
                && SliceWorkers.suitsBands(new CodecSetup(pps));
    }

    /** Encodes a file of the size and depth in the PPS, without holding the whole picture. */
    public static byte[] encode(Pps pps, PpmReader file) {
        CodecSetup setup = setupFor(pps);
        byte[] payload = new byte[setup.payloadBytes()];
        run(new SliceWorkers(setup, null) {
            @Override
            SliceCoder newCoder(Picture band) {
                return new SliceEncoder(setup, band, payload);
            }

            @Override
            void fill(Picture band, int rows) throws IOException {
                file.read(band, rows);
            }
        });
        return payload;
    }

    private static CodecSetup setupFor(Pps pps) {
        CodecSetup setup = new CodecSetup(pps);
        setup.requireMatchingChunkSize();
        return setup;
    }

    private static void run(SliceWorkers workers) {
        List<String> faults = workers.codeAll();
        if (!faults.isEmpty()) {
            throw new DscException(
                    "the rate control of this PPS cannot keep this picture within its bit rate: " + faults.get(0));
        }
    }
}
