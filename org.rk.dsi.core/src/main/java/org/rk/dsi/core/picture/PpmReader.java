package org.rk.dsi.core.picture;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.rk.dsi.core.io.InputException;

/** Reads Netpbm's binary colour format, P6, whole or some rows at a time. A fault of the file is an {@link InputException}. */
public final class PpmReader implements Closeable {
    private final InputStream in;
    private final int width;
    private final int height;
    private final int depth;
    private int rowsRead;

    /** Reads the header. The length of the file, if it is known, saves making room for a picture that is not there. */
    PpmReader(InputStream in, long fileLength) throws IOException {
        this.in = in;
        in.skipNBytes(2);
        width = readNumber(in, "width");
        height = readNumber(in, "height");
        int max = readNumber(in, "maximum value");
        if (max != 255 && max != 1023 && max != 4095 && max != 65535) {
            throw new InputException("the PPM's maximum value is " + max + ", but must be 255, 1023, 4095 or 65535");
        }
        Picture.checkSize(width, height);
        depth = Integer.bitCount(max);
        if (length() > fileLength) {
            throw cutOff(in.transferTo(OutputStream.nullOutputStream()));
        }
    }

    public boolean holds(int wantedWidth, int wantedHeight, int bitsPerComponent) {
        return width == wantedWidth && height == wantedHeight && depth == bitsPerComponent;
    }

    Picture readAll() throws IOException {
        Picture picture = new Picture(width, height, depth);
        read(picture, height);
        return picture;
    }

    /** Reads the next rows into the top of a picture of the same width and depth. */
    public void read(Picture band, int rows) throws IOException {
        int length = rows * band.bytesPerRow();
        for (int done = 0; done < length; ) {
            int count = in.read(band.samples(), done, Math.min(PpmWriter.TRANSFER_BYTES, length - done));
            if (count < 0) {
                throw cutOff((long) rowsRead * band.bytesPerRow() + done);
            }
            done += count;
        }
        // A header that ends in CR LF leaves one byte over, and would shift every colour.
        if (rowsRead + rows == height && in.read() >= 0) {
            throw new InputException("the PPM has extra data after the " + length() + " bytes that " + size()
                    + " takes; its header must end with a single white-space character");
        }
        checkSamples(band, rows);
        rowsRead += rows;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private long length() {
        return 3L * width * height * (depth > 8 ? 2 : 1);
    }

    private String size() {
        return width + "x" + height + " at " + depth + " bits";
    }

    private InputException cutOff(long present) {
        return new InputException("the PPM is cut off: " + size() + " takes " + length() + " bytes, but only " + present
                + " follow the header");
    }

    private void checkSamples(Picture band, int rows) {
        if (depth % 8 == 0) {
            return;
        }
        for (int i = 0; i < 3 * width * rows; i++) {
            if (band.get(i) > band.maxSample()) {
                throw new InputException("pixel " + i / 3 % width + ", " + (rowsRead + i / 3 / width)
                        + " has the value " + band.get(i) + ", above the PPM's maximum of " + band.maxSample());
            }
        }
    }

    /** Reads a number and the one white-space character after it. */
    private static int readNumber(InputStream in, String name) throws IOException {
        int c = readHeaderCharacter(in);
        while (isSpace(c)) {
            c = readHeaderCharacter(in);
        }
        long value = 0;
        for (; !isSpace(c); c = readHeaderCharacter(in)) {
            value = 10 * value + c - '0';
            if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
                throw new InputException("the PPM header has no valid " + name);
            }
        }
        return (int) value;
    }

    /** A comment counts as the line end that closes it. */
    private static int readHeaderCharacter(InputStream in) throws IOException {
        int c = in.read();
        if (c == '#') {
            while (c >= 0 && c != '\n' && c != '\r') {
                c = in.read();
            }
        }
        if (c < 0) {
            throw new InputException("the PPM is cut off in its header");
        }
        return c;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c >= '\t' && c <= '\r';
    }
}
