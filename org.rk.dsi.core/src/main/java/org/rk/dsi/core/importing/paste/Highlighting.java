package org.rk.dsi.core.importing.paste;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes the blanks that a page's syntax highlighter leaves between the pieces that it coloured. */
final class Highlighting {
    private static final Pattern SPLIT_HEX =
            Pattern.compile("(?<![\\w.])0(?:( ++)[xX]|[xX]( ++))(?=\\p{XDigit}{2}(?!\\w))");
    /** From the start of a statement to the sign after its name. */
    private static final Pattern NAME = Pattern.compile("(?m)(?:^|(?<=[;{}]))\\h*+([\\w#][\\w,.#@+:\\h-]*+)(?=[={;])");

    private static final Pattern GAP_IN_NAME = Pattern.compile("(?<=[-,@#])\\h++(?=\\w)|(?<=\\w)\\h++(?=[-,@])");
    private static final Pattern STRING = Pattern.compile("\"_*+\"");
    private static final String DONE = "removed the spaces that a syntax highlighter put inside words";

    private Highlighting() {}

    static String undo(Masked masked, boolean isTree, Repairs repairs) {
        String text = masked.text();
        String code = masked.code();
        BitSet blanks = new BitSet();
        Matcher hex = SPLIT_HEX.matcher(Masked.hasAny(code, "0x ", "0X ", "0 x", "0 X", "0  x") ? code : "");
        while (hex.find()) {
            int gap = hex.start(1) >= 0 ? 1 : 2;
            blanks.set(hex.start(gap), hex.end(gap));
        }
        if (isTree) {
            markGapsInNames(code, blanks);
        }
        if (isTree && Masked.hasAny(text, "\" ", "\"\u00A0")) {
            markPadding(text, code, blanks);
        }
        if (blanks.isEmpty()) {
            return text;
        }
        repairs.mended(Repairs.lineAt(text, blanks.nextSetBit(0)), DONE);
        StringBuilder joined = new StringBuilder(text.length());
        for (int at = blanks.nextClearBit(0); at < text.length(); at = blanks.nextClearBit(at + 1)) {
            joined.append(text.charAt(at));
        }
        return joined.toString();
    }

    /** Only a line with a blank beside one of a name's signs is searched. */
    private static void markGapsInNames(String code, BitSet blanks) {
        Matcher name = NAME.matcher(code);
        Matcher gap = GAP_IN_NAME.matcher(code).useTransparentBounds(true);
        int at = 1;
        while (at < code.length() - 1) {
            char c = code.charAt(at);
            boolean isSign =
                    c == '-' || c == '@' || c == ',' && code.charAt(at - 1) != '"' && code.charAt(at - 1) != '>';
            if (isSign && isBlank(code.charAt(at - 1)) || (isSign || c == '#') && isBlank(code.charAt(at + 1))) {
                name.region(code.lastIndexOf('\n', at) + 1, Mask.lineEnd(code, at));
                while (name.find()) {
                    for (gap.region(name.start(1), name.end(1)); gap.find(); ) {
                        blanks.set(gap.start(), gap.end());
                    }
                }
                at = name.regionEnd();
            }
            at++;
        }
    }

    /** One padded string among clean ones is the author's own fault, and the kernel would see it. */
    private static void markPadding(String text, String code, BitSet blanks) {
        BitSet padding = new BitSet();
        int strings = 0;
        int padded = 0;
        for (Matcher string = STRING.matcher(code); string.find(); strings++) {
            int start = string.start() + 1;
            int end = string.end() - 1;
            while (start < end && isBlank(text.charAt(start))) {
                start++;
            }
            while (end > start && isBlank(text.charAt(end - 1))) {
                end--;
            }
            if (start > string.start() + 1 && end < string.end() - 1) {
                padding.set(string.start() + 1, start);
                padding.set(end, string.end() - 1);
                padded++;
            }
        }
        if (!blanks.isEmpty() || padded > 1 && 2 * padded > strings) {
            blanks.or(padding);
        }
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\u00A0';
    }
}
