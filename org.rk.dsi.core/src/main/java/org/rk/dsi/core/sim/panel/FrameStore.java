package org.rk.dsi.core.sim.panel;

import java.util.Arrays;
import org.rk.dsi.core.model.PixelFormat;
import org.rk.dsi.core.picture.Picture;
import org.rk.dsi.core.sim.panel.PacketParser.Received;
import org.rk.dsi.core.sim.panel.Registers.Range;

/** The payload of the latest frame as it arrived. It becomes pixels only when somebody looks. */
final class FrameStore {
    private final int longestRow;
    private final int height;
    private byte[] bytes = new byte[0];
    private int length;

    FrameStore(int width, int height) {
        longestRow = 3 * width;
        this.height = height;
    }

    void restart() {
        Arrays.fill(bytes, 0, length, (byte) 0);
        length = 0;
    }

    /** Stores a packet's payload, from an index on, at a position. */
    void put(int position, Received packet, int from) {
        int end = position + packet.length() - from;
        if (end > bytes.length) {
            // A packet is mostly one row, and growing step by step would copy a large frame many times.
            int likely = Math.min(end - position, longestRow) * height;
            bytes = Arrays.copyOf(bytes, Math.max(Math.max(end, likely), bytes.length + bytes.length / 2));
        }
        System.arraycopy(packet.bytes(), packet.offset() + from, bytes, position, end - position);
        length = Math.max(length, end);
    }

    int length() {
        return length;
    }

    /** Valid until the next frame, or a reset. */
    byte[] stream() {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    /** Fills a window of a picture row by row. What overflows starts again at the top, as in a panel's memory. */
    void unpack(PixelFormat format, boolean video, Range columns, Range rows, Picture picture) {
        int rowBytes = rowBytes(format, columns.size());
        for (int row = 0; row < length / rowBytes; row++) {
            int from = row * rowBytes;
            int to = (rows.first() + row % rows.size()) * picture.bytesPerRow() + 3 * columns.first();
            if (format == PixelFormat.RGB888) {
                System.arraycopy(bytes, from, picture.samples(), to, rowBytes);
            } else {
                for (int x = 0; x < columns.size(); x++) {
                    unpackPixel(format, video, 8L * from + (long) x * format.wireBits(), picture.samples(), to + 3 * x);
                }
            }
        }
    }

    static int rowBytes(PixelFormat format, int pixels) {
        int sent = format == PixelFormat.RGB666_PACKED ? pixels + 3 & ~3 : pixels;
        return sent * format.wireBits() / 8;
    }

    private void unpackPixel(PixelFormat format, boolean video, long bit, byte[] rgb, int to) {
        if (format == PixelFormat.RGB565) {
            int word = video ? bits(bit, 16) : bits(bit, 8) << 8 | bits(bit + 8, 8);
            rgb[to + (video ? 0 : 2)] = widen(word & 0x1F, 5);
            rgb[to + 1] = widen(word >> 5 & 0x3F, 6);
            rgb[to + (video ? 2 : 0)] = widen(word >> 11, 5);
            return;
        }
        for (int component = 0; component < 3; component++) {
            long at = format == PixelFormat.RGB666 ? bit + 8 * component + 2 : bit + 6 * component;
            rgb[to + component] = widen(bits(at, 6), 6);
        }
    }

    private int bits(long first, int count) {
        int value = 0;
        for (int at = (int) ((first + count - 1) / 8); at >= first / 8; at--) {
            value = value << 8 | bytes[at] & 0xFF;
        }
        return value >> first % 8 & (1 << count) - 1;
    }

    /** Repeats the top bits below, so that white stays white. */
    private static byte widen(int value, int bits) {
        return (byte) (value << 8 - bits | value >> 2 * bits - 8);
    }
}
