package org.rk.dsi.core.importing.paste;

import java.util.regex.Pattern;

/** Blanks the sentences that stand between the nodes of a tree, where a post has no fences. */
final class Prose {
    private static final Pattern CODE = Pattern.compile(
            "[#/&{}\\]].*|\\w++\\h*+\\(.*|[\\w,-]++\\h*+=.*|\\p{XDigit}{2}\\h\\p{XDigit}{2}\\b.*|.*[;{}\\[<=；｛｝]");
    /** A label or a macro may have a line to itself. */
    private static final Pattern NAME_ALONE = Pattern.compile("(?!https?:)\\w++:|[A-Z][A-Z\\d]*+_[A-Z\\d_]++");

    private static final int LONGEST_LINE = 2000;

    private Prose() {}

    static String blank(Masked masked, Repairs repairs) {
        String code = masked.code();
        char[] blanked = masked.text().toCharArray();
        int open = 0;
        boolean inValue = false;
        int number = 1;
        for (int start = 0; start < code.length(); number++) {
            int end = Mask.lineEnd(code, start);
            if (open <= 0 && !inValue && isSentence(code.substring(start, end).strip()) && !continuesCode(code, end)) {
                repairs.mended(number, "skipped the sentences around its nodes");
                Mask.fill(blanked, start, end, ' ');
            } else {
                for (int at = start; at < end; at++) {
                    char c = Cut.signAt(code, at);
                    open += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
                    inValue = c == '=' || inValue && c != ';';
                }
            }
            start = end + 1;
        }
        return new String(blanked);
    }

    private static boolean isSentence(String line) {
        return !line.isEmpty()
                && line.length() < LONGEST_LINE
                && !CODE.matcher(line).matches()
                && !NAME_ALONE.matcher(line).matches();
    }

    /** Whether the next line starts with the sign that follows a name. */
    private static boolean continuesCode(String code, int lineEnd) {
        int next = lineEnd;
        while (next < code.length() && code.charAt(next) <= ' ') {
            next++;
        }
        return next < code.length() && "{=;".indexOf(code.charAt(next)) >= 0;
    }
}
