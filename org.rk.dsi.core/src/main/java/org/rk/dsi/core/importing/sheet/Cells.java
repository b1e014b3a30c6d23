package org.rk.dsi.core.importing.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.source.Notes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** Reads the numbers in a sheet's cells. One sheet writes all its bare bytes in one base. */
final class Cells {
    private static final Pattern BYTE =
            Pattern.compile("(?i)(?:0x|\\$|&h)(\\p{XDigit}{1,8})|r?(\\p{XDigit}{1,3})h|(\\p{XDigit}{1,3})(?:\\.0)?");
    private static final Pattern RUN = Pattern.compile("(?:\\p{XDigit}{2}){2,}+");
    private static final Pattern GAP = Pattern.compile("[\\h\\v,;]++");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:0x(\\p{XDigit}{1,6})|(\\d{1,9}(?:[.,]\\d{1,6})?(?:E\\+0?[0-4])?))\\h*+(ms|[uµμ]s|s|毫秒|微秒)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    /** How a byte with no mark of its base is read; null where it cannot be told. */
    private final @Nullable Integer bareRadix;

    /** Takes every cell that may hold bytes. */
    Cells(List<String> cells, Place header, Notes notes) {
        List<String> words = cells.stream()
                .filter(Cells::isBytes)
                .flatMap(GAP::splitAsStream)
                .toList();
        List<String> bare = words.stream()
                .filter(word -> word.matches("\\p{XDigit}++(\\.0)?"))
                .toList();
        boolean hasLetters = bare.stream().anyMatch(word -> word.matches(".*[a-fA-F].*"));
        boolean hasHundreds = bare.stream().anyMatch(word -> word.matches("[12]\\d\\d(\\.0)?"));
        if (hasLetters || bare.isEmpty()) {
            bareRadix = 16;
        } else if (bare.size() < words.size()) {
            bareRadix = null;
        } else {
            bareRadix = hasHundreds ? 10 : 16;
            notes.warning(
                    header,
                    hasHundreds
                            ? "no byte has 0x or a letter, and some have three digits, so all are read as decimal"
                            : "no byte has 0x or a letter; all are read as hex");
        }
    }

    static String plain(String cell) {
        StringBuilder narrow = new StringBuilder();
        cell.chars().forEach(c -> narrow.append(Words.halfWidth((char) c)));
        return narrow.toString()
                .replaceAll("[\\h\\u200B\\uFEFF]", " ")
                .strip()
                .replaceAll("^'|^=?\"(.*)\"$", "$1")
                .strip();
    }

    static boolean isBytes(String cell) {
        return !cell.isEmpty()
                && GAP.splitAsStream(cell)
                        .allMatch(word -> BYTE.matcher(word).matches()
                                || RUN.matcher(word).matches());
    }

    /** Refuses anything but bytes. */
    List<Integer> bytes(String cell, Place place) {
        List<Integer> bytes = new ArrayList<>();
        for (String word : GAP.split(cell)) {
            Matcher one = BYTE.matcher(word);
            if (one.matches()) {
                bytes.add(value(one, place));
            } else if (RUN.matcher(word).matches() && Objects.equals(bareRadix, 16)) {
                for (byte value : HexFormat.of().parseHex(word)) {
                    bytes.add(value & 0xFF);
                }
            } else if (!word.isEmpty()) {
                throw place.refusal(Words.quoted(word) + " is not a byte");
            }
        }
        return bytes;
    }

    private int value(Matcher one, Place place) {
        String marked = one.group(1) != null ? one.group(1) : one.group(2);
        if (marked == null && bareRadix == null && !one.group(3).matches("0*+\\d?")) {
            throw place.refusal(Words.quoted(one.group())
                    + " could be hex or decimal, because other bytes are marked as hex and it is not;"
                    + " write it in hex with 0x");
        }
        long value = marked != null
                ? Long.parseLong(marked, 16)
                : Long.parseLong(one.group(3), Objects.requireNonNullElse(bareRadix, 16));
        if (value > 0xFF) {
            throw place.refusal(Words.quoted(one.group()) + " is too large for a byte");
        }
        return (int) value;
    }

    /** The unit counts where the cell has none of its own. Refuses anything but a time. */
    static long nanos(String cell, String usualUnit, Place place) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()) {
            throw place.refusal(Words.quoted(cell) + " is not a time, such as 120 or 120 ms");
        } else if (time.group(2) != null && THOUSANDS.matcher(time.group(2)).matches()) {
            throw place.refusal("the separator in " + Words.quoted(cell)
                    + " could mark thousands or decimals; write the time without it");
        }
        BigDecimal amount = time.group(1) != null
                ? BigDecimal.valueOf(Long.parseLong(time.group(1), 16))
                : new BigDecimal(time.group(2).replace(',', '.'));
        String unit = Objects.requireNonNullElse(time.group(3), usualUnit).toLowerCase(Locale.ROOT);
        return amount.movePointRight(unit.equals("s") ? 9 : unit.matches("ms|毫秒") ? 6 : 3)
                .longValue();
    }
}
