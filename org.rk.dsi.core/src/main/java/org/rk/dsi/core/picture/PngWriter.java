package org.rk.dsi.core.picture;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG row by row. ImageIO would need a second copy of the picture and tries five filters on every row. */
final class PngWriter {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte FILTER_UP = 2;
    private static final int BYTES_PER_CHOICE = 1 << 19;
    /** What the filter makes of a run that repeats the row above. */
    private static final byte[] ZEROS = new byte[512];

    private final DataOutputStream out;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final byte[] compressed = new byte[1 << 16];
    private int compressedLength;
    private long readAtChoice;
    private long writtenAtChoice;

    private PngWriter(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    static void write(Picture picture, OutputStream out) throws IOException {
        PngWriter writer = new PngWriter(out);
        try {
            writer.writeHeader(picture);
            writer.writeRows(picture);
            writer.writeChunk("IEND", new byte[0], 0);
        } finally {
            writer.deflater.end();
        }
    }

    private void writeHeader(Picture picture) throws IOException {
        byte bits = (byte) picture.bitsPerComponent();
        out.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
        header.put((byte) (bits == 8 ? 8 : 16)).put(TRUE_COLOUR);
        writeChunk("IHDR", header.array(), header.capacity());
        if (bits % 8 != 0) {
            writeChunk("sBIT", new byte[] {bits, bits, bits}, 3);
        }
    }

    private void writeRows(Picture picture) throws IOException {
        int length = picture.bytesPerRow();
        int[] toSixteenBits = Picture.scalingTable(picture.maxSample(), 0xffff);
        byte[] above = new byte[length];
        byte[] row = new byte[length];
        byte[] filtered = new byte[1 + length];
        filtered[0] = FILTER_UP;
        for (int y = 0; y < picture.height(); y++) {
            if (picture.bitsPerComponent() == 8) {
                System.arraycopy(picture.samples(), y * length, row, 0, length);
            } else {
                for (int i = 0; i < length; i += 2) {
                    int value = toSixteenBits[picture.get((y * length + i) / 2)];
                    row[i] = (byte) (value >> 8);
                    row[i + 1] = (byte) value;
                }
            }
            filter(row, above, filtered);
            deflater.setInput(filtered);
            while (!deflater.needsInput()) {
                deflate();
            }
            if (deflater.getBytesRead() - readAtChoice >= BYTES_PER_CHOICE) {
                chooseStrategy();
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            deflate();
        }
    }

    /** Noise hardly shrinks. Looking for repeats in it takes most of the time, and finds none worth their bits. */
    private void chooseStrategy() {
        long read = deflater.getBytesRead() - readAtChoice;
        long written = deflater.getBytesWritten() - writtenAtChoice;
        deflater.setStrategy(3 * written > read ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
        readAtChoice += read;
        writtenAtChoice += written;
    }

    /** Also makes this row the one above the next. */
    private static void filter(byte[] row, byte[] above, byte[] filtered) {
        for (int from = 0; from < row.length; from += ZEROS.length) {
            int to = Math.min(row.length, from + ZEROS.length);
            if (Arrays.equals(row, from, to, above, from, to)) {
                System.arraycopy(ZEROS, 0, filtered, 1 + from, to - from);
            } else {
                for (int i = from; i < to; i++) {
                    filtered[1 + i] = (byte) (row[i] - above[i]);
                }
            }
        }
        System.arraycopy(row, 0, above, 0, row.length);
    }

    private void deflate() throws IOException {
        compressedLength += deflater.deflate(compressed, compressedLength, compressed.length - compressedLength);
        if (compressedLength == compressed.length || deflater.finished()) {
            writeChunk("IDAT", compressed, compressedLength);
            compressedLength = 0;
        }
    }

    private void writeChunk(String type, byte[] data, int length) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data, 0, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, 0, length);
        out.writeInt((int) crc.getValue());
    }
}
