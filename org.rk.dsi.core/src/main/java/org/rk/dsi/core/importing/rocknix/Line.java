package org.rk.dsi.core.importing.rocknix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.source.Place;
import org.rk.dsi.core.text.Words;

/** One line of a description: a letter, then pairs such as {@code lanes=4}, then a comment. */
public record Line(Place place, String text) {
    private static final Pattern INTEGER =
            Pattern.compile("(-?)(?:0[xX](\\p{XDigit}{1,8})|0([0-7]{1,10})|([1-9]\\d{0,8}|0))");

    String code() {
        return text.replaceFirst("(?s)#.*", "").stripTrailing();
    }

    List<String> comment() {
        String comment =
                text.contains("#") ? text.substring(text.indexOf('#') + 1).strip() : "";
        return comment.lines().toList();
    }

    /** Of two pairs with one key, the later counts. Refuses a word that is none, and a key that is not known. */
    Map<String, String> pairs(String... known) {
        Map<String, String> pairs = new HashMap<>();
        for (String pair : code().substring(1).strip().split("\\s++")) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || !List.of(known).contains(parts[0])) {
                throw place.refusal(Words.quoted(pair) + " does not start with "
                        + Words.or(Stream.of(known).map(key -> key + "=").toList()));
            }
            pairs.put(parts[0], parts[1]);
        }
        return pairs;
    }

    /** In the notations of C, as the kernel reads options. Refuses more or fewer than are wanted. */
    List<Long> numbers(String key, @Nullable String value, int fewest, int most) {
        List<Long> numbers = new ArrayList<>();
        for (String word : value == null ? new String[0] : value.split(",")) {
            Matcher number = INTEGER.matcher(word);
            if (!number.matches() || !number.group(1).isEmpty() && !key.equals("size")) {
                throw place.refusal(Words.quoted(word) + " in " + key + "= is not a number");
            }
            numbers.add(Long.decode(word));
        }
        if (numbers.size() < fewest || numbers.size() > most) {
            throw place.refusal(key + "= has " + Words.count(numbers.size(), "number") + ", but must have "
                    + (fewest == most ? "" : fewest + " to ") + most);
        }
        return numbers;
    }

    long number(String key, @Nullable String value) {
        return numbers(key, value, 1, 1).get(0);
    }

    long hexNumber(String key, String value) {
        if (!value.matches("(0[xX])?\\p{XDigit}{1,6}")) {
            throw place.refusal(Words.quoted(value) + " in " + key + "= is not a number");
        }
        return Long.parseLong(value.replaceFirst("0[xX]", ""), 16);
    }

    Bytes bytes(String key, String value) {
        if (!value.matches("(?:\\p{XDigit}{2})*+")) {
            throw place.refusal(key + "= must be bytes of two hex digits each, with nothing between them");
        }
        return Bytes.copyOf(HexFormat.of().parseHex(value));
    }
}
