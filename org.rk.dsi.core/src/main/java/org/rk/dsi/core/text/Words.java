package org.rk.dsi.core.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Helps to word messages. */
public final class Words {
    private Words() {}

    /** As in {@code a, b or c}. */
    public static String or(Collection<?> items) {
        return join(items, " or ");
    }

    /** As in {@code a, b and c}. */
    public static String and(Collection<?> items) {
        return join(items, " and ");
    }

    /** As in {@code 1 lane} or {@code 4 lanes}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** As in {@code line 3} or {@code lines 3 to 9}. */
    public static String lines(int first, int last) {
        return first == last ? "line " + first : "lines " + first + " to " + last;
    }

    /** Text from a file in quotes, cut short and with nothing that a terminal would act on. */
    public static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** The text with one replacement character for each control character other than a tab. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < shown.length(); i++) {
            if (Character.isISOControl(shown.charAt(i)) && shown.charAt(i) != '\t') {
                shown.setCharAt(i, '\uFFFD');
            }
        }
        return shown.toString();
    }

    /** The ASCII character for a full-width one; any other stays. */
    public static char halfWidth(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    /** The candidate that a word is most likely a slip for, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String best = null;
        int least = (word.length() + 2) / 3 + 1;
        for (String candidate : word.length() > 100 ? List.<String>of() : candidates) {
            int distance = distance(fold(word), fold(candidate));
            if (distance < least && distance < candidate.length()) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    public static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static String join(Collection<?> items, String beforeLast) {
        List<String> words = items.stream().map(String::valueOf).toList();
        if (words.size() < 2) {
            return String.join("", words);
        }
        return String.join(", ", words.subList(0, words.size() - 1)) + beforeLast + words.get(words.size() - 1);
    }
}
