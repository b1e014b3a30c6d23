package org.rk.dsi.core.evidence.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.core.text.Words;

/** Streams a capture line by line. Noise on a serial line is no reason to refuse it, so no byte is an error. */
public final class TextLines {
    /** In characters, which are bytes in all but UTF-16. */
    public static final long MAX_SIZE = 256L << 20;

    /** A longer line is handed on in pieces. */
    private static final int MAX_LINE = 1 << 14;

    private static final int SAMPLE = 512;
    private static final char ESCAPE = 0x1B;
    /** Also as pagers and syslog spell the escape character, and with that character lost. */
    private static final Pattern TERMINAL_CODE = Pattern.compile("(?:\\e|\\^\\[|#033)\\[[0-?]{0,40}+[ -/]?+[@-~]"
            + "|\\e][^\\a\\e]{0,200}+(?:\\a|\\e\\\\)|\\e[()][0-B]|\\e[=>78]|\\[(?:[01];)?+(?:0|3\\d)m");

    private TextLines() {}

    /** Blank lines are left out. Throws {@link InputException} past {@link #MAX_SIZE}. */
    public static void read(String file, InputStream bytes, Consumer<Line> each) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(SAMPLE);
        Charset charset = charsetOf(in.readNBytes(SAMPLE));
        in.reset();
        read(file, new InputStreamReader(in, charset), each);
    }

    public static void read(String file, Reader in, Consumer<Line> each) throws IOException {
        char[] buffer = new char[1 << 16];
        char[] line = new char[MAX_LINE];
        int length = 0;
        int number = 1;
        long size = 0;
        char before = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            if (size > MAX_SIZE) {
                throw tooLarge(file);
            }
            for (int i = 0; i < count; i++) {
                char c = buffer[i];
                boolean breaks = c == '\n' || c == '\r';
                if (length > 0 && (breaks || length == MAX_LINE)) {
                    emit(file, number, new String(line, 0, length), each);
                    length = 0;
                }
                if (breaks) {
                    number += c == '\n' && before == '\r' ? 0 : 1;
                } else if (c == '\b') {
                    length = Math.max(0, length - 1);
                } else if (c != 0 && c != '\uFEFF') {
                    line[length++] = c == '\u00A0' || c == '\u3000' ? ' ' : c;
                }
                before = c;
            }
        }
        emit(file, number, new String(line, 0, length), each);
    }

    public static InputException tooLarge(String file) {
        return new InputException(Words.printable(file) + ": the file is larger than " + (MAX_SIZE >> 20)
                + " MiB, which is rkdsi's limit for a log or dump; give only its end, for example from"
                + " 'tail -c 50M'");
    }

    private static void emit(String file, int number, String raw, Consumer<Line> each) {
        String text = withoutCodes(raw);
        if (!text.isBlank()) {
            each.accept(new Line(file, number, text));
        }
    }

    /** The pattern is tried only where a code may start, since a search would take most of the time of a run. */
    private static String withoutCodes(String raw) {
        if (raw.indexOf(ESCAPE) < 0 && !raw.contains("[0m") && !raw.contains("[0;")) {
            return raw;
        }
        Matcher code = TERMINAL_CODE.matcher(raw);
        StringBuilder text = new StringBuilder(raw.length());
        int at = 0;
        while (at < raw.length()) {
            char c = raw.charAt(at);
            if ((c == ESCAPE || c == '[' || c == '^' || c == '#')
                    && code.region(at, raw.length()).lookingAt()) {
                at = code.end();
            } else {
                text.append(c);
                at++;
            }
        }
        return text.toString();
    }

    /** A serial capture may start with zeros, so UTF-16 without its mark must have them in every other byte. */
    private static Charset charsetOf(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i + 1 < start.length; i += 2) {
            zeros[0] += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
            zeros[1] += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
        }
        int mark = start.length < 2 ? 0 : (start[0] & 0xFF) << 8 | start[1] & 0xFF;
        if (mark == 0xFFFE && zeros[1] > 0 || zeros[1] > start.length / 3) {
            return StandardCharsets.UTF_16LE;
        } else if (mark == 0xFEFF && zeros[0] > 0 || zeros[0] > start.length / 3) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }
}
