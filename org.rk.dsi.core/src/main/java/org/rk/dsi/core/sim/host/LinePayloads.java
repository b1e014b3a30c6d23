package org.rk.dsi.core.sim.host;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.dsc.CodedFrame;
import org.rk.dsi.core.dsc.DscDecoder;
import org.rk.dsi.core.dsc.DscEncoder;
import org.rk.dsi.core.dsc.Pps;
import org.rk.dsi.core.link.Arithmetic;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.model.DsiLink;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.model.Timing;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.plan.DsiPlan;

/** One link's share of the picture as the payload of each line. It is made once, and sent in every frame. */
public final class LinePayloads {
    private final IntFunction<byte[]> rows;
    private final Supplier<Picture> intended;
    private final @Nullable CodedFrame coded;

    private LinePayloads(IntFunction<byte[]> rows, Supplier<Picture> intended, @Nullable CodedFrame coded) {
        this.rows = rows;
        this.intended = intended;
        this.coded = coded;
    }

    /** The share has 8 bits. Throws {@code DscException} if the encoder cannot work with its PPS. */
    public static LinePayloads of(DsiPlan plan, Timing running, Picture share) {
        Pps given = plan.encoderPps();
        if (given == null) {
            DsiLink link = plan.link();
            return new LinePayloads(
                    row -> PixelPacker.pack(
                            link.format(),
                            link.mode().isVideo(),
                            share.samples(),
                            row * share.bytesPerRow(),
                            share.width()),
                    () -> reduced(share, link.format()),
                    null);
        }
        Pps pps = given.withPicWidth(share.width());
        byte[] stream = DscEncoder.encode(pps, share.withBitsPerComponent(pps.bitsPerComponent()));
        int length = lineBytes(plan, running);
        return new LinePayloads(
                row -> Arrays.copyOfRange(stream, row * length, (row + 1) * length),
                () -> DscDecoder.decodeLeniently(pps, stream).picture().withBitsPerComponent(8),
                new CodedFrame(pps, stream));
    }

    /** The payload of one line of one link: its pixels, or a chunk of each of its slices. */
    public static int lineBytes(DsiPlan plan, Timing running) {
        int pixels = running.horizontal().active() / plan.link().links();
        Pps pps = plan.encoderPps();
        return pps == null
                ? PixelPacker.lineBytes(plan.link().format(), pixels)
                : (int) Arithmetic.divideUp(pixels, pps.sliceWidth()) * pps.chunkSize();
    }

    /**
     * Whether a picture is what a faultless link and panel would show: the share at the format's depth, or the codec's
     * reconstruction.
     *
     * @param decoded what the panel made the picture from. If that is what was sent, decoding it again would tell nothing
     */
    public boolean isShownBy(Picture shown, @Nullable CodedFrame decoded) {
        return decoded != null && decoded.equals(coded) || intended.get().equals(shown);
    }

    Bytes row(int row) {
        return Bytes.copyOf(rows.apply(row));
    }

    private static Picture reduced(Picture picture, PixelFormat format) {
        if (format == PixelFormat.RGB888) {
            return picture;
        }
        Picture reduced = new Picture(picture.width(), picture.height(), 8);
        byte[] from = picture.samples();
        for (int i = 0; i < from.length; i++) {
            int bits = format == PixelFormat.RGB565 && i % 3 != 1 ? 5 : 6;
            int kept = from[i] & 0xFF00 >> bits & 0xFF;
            reduced.samples()[i] = (byte) (kept | kept >> bits);
        }
        return reduced;
    }
}
