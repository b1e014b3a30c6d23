package org.rk.dsi.core.importing.paste;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks the dots that stand for what an author left out. */
final class Elisions {
    private static final String DOTS = "(?:\\.(?: ?\\.){2,400}+|…++|[。·]{3,}+)";
    private static final String ROW = "^\\h*+[(\\[<]?(?:" + DOTS + "(?:\\h*+\\p{L}[\\p{L} ]{0,30}+" + DOTS
            + "?)?|snip(?=[>\\]]))[)\\]>]?[,;]?\\h*+$";
    /** A tree has no use for dots. In C they also end a list of parameters, and mark a range. */
    private static final Pattern IN_TREE = Pattern.compile("(?m)" + ROW.replace("[,;]?", "") + "|" + DOTS);

    private static final Pattern IN_CODE = Pattern.compile("(?m)" + ROW + "(?!\\s*+\\))");

    private Elisions() {}

    static String blank(Masked masked, boolean isTree, Repairs repairs) {
        String text = masked.text();
        String code = masked.code();
        if (!Masked.hasAny(code, "..", ". .", "…", "。", "·", "snip")) {
            return text;
        }
        boolean hasBraces = code.indexOf('{') >= 0;
        char[] blanked = text.toCharArray();
        int at = 0;
        int line = 1;
        int depth = 0;
        boolean inValue = false;
        for (Matcher dots = (isTree ? IN_TREE : IN_CODE).matcher(code); dots.find(); ) {
            if (!isTree && dots.group().strip().matches("\\.\\.\\.\\);?")) {
                continue;
            }
            for (; at < dots.start(); at++) {
                char c = code.charAt(at);
                line += c == '\n' ? 1 : 0;
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                inValue = c == '=' || inValue && c != ';' && c != '{';
            }
            if (isTree ? inValue : depth > 0 || !hasBraces) {
                repairs.lost(
                        line,
                        "these dots stand for " + (isTree ? "a part of a value" : "lines of code")
                                + " that the author left out, so the import is not complete; ask for the whole file");
            } else {
                repairs.skipped(line, "skipped lines of dots (the text that they stand for is missing)");
            }
            // The bracket after inline dots closes the value.
            boolean closesValue = inValue && dots.group().matches("[^(\\[<]*+[\\]>)]\\h*+");
            Mask.fill(
                    blanked,
                    dots.start(),
                    closesValue ? dots.start() + dots.group().stripTrailing().length() - 1 : dots.end(),
                    ' ');
        }
        return new String(blanked);
    }
}
