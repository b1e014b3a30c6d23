package org.rk.dsi.core.importing.paste;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The new side of one hunk of a patch.
 *
 * @param heading what the header names as the node or function around it
 * @param lines those after the header, with a blank one for each that was removed
 */
record Hunk(int headerLine, String heading, boolean isWholeFile, List<String> lines) {
    private static final Pattern STARTS_STATEMENT =
            Pattern.compile("\\h*+(\\}|#|/[*/\\w]|[\\w&/][\\w,@:.+&/\\h-]*+[={]|[\\w,-]++;).*");
    private static final Pattern BYTES = Pattern.compile("\\h*+\\p{XDigit}{2}(\\h|$|]).*");
    private static final Pattern BRACE_OR_SETTING = Pattern.compile("[{}]|" + TreeSigns.OF_PANEL);
    private static final String APPLY = "; apply the patch, and import the whole file";

    /** A line for the header and then the hunk's own, with what it lacks to be read by itself. */
    List<String> standingAlone(boolean isTree, Repairs repairs) {
        List<String> text = new ArrayList<>(lines);
        text.add(0, "");
        if (isWholeFile) {
            return text;
        } else if (!isTree) {
            repairs.lost(headerLine, "this hunk shows only a part of its file, so commands may be missing" + APPLY);
            return text;
        }
        boolean partial = blankTailOfValue(text);
        String code = Mask.of(String.join("\n", text));
        Deque<Boolean> describesPanel = new ArrayDeque<>(List.of(false));
        int entered = 0;
        for (Matcher found = BRACE_OR_SETTING.matcher(code); found.find(); ) {
            if (found.group().equals("{")) {
                describesPanel.push(false);
            } else if (!found.group().equals("}")) {
                describesPanel.pop();
                describesPanel.push(true);
            } else if (describesPanel.size() > 1) {
                describesPanel.pop();
            } else {
                entered++;
            }
        }
        if (partial || describesPanel.contains(true)) {
            repairs.lost(
                    headerLine,
                    "this hunk shows only a part of the panel's node, so settings or commands may be missing" + APPLY);
        } else {
            repairs.skipped(headerLine, "could not see the lines outside the patch's hunks");
        }
        text.set(0, openers(code, entered));
        String whole = String.join("\n", text);
        return Arrays.asList(Cut.of(whole, true).map(Cut::closed).orElse(whole).split("\n", -1));
    }

    /** Returns whether bytes were among the lines. */
    private static boolean blankTailOfValue(List<String> text) {
        boolean hadBytes = false;
        for (int at = 0;
                at < text.size() && !STARTS_STATEMENT.matcher(text.get(at)).matches();
                at++) {
            hadBytes |= BYTES.matcher(text.set(at, "")).matches();
        }
        return hadBytes;
    }

    /** Properties of a node whose name is not shown must not fall to the root. */
    private String openers(String code, int entered) {
        String first = code.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        boolean startsInside = entered > 0 || first.startsWith("\t") || first.startsWith(" ");
        if (!startsInside) {
            return "";
        }
        String unknown = "line-" + headerLine + " { ";
        boolean leavesOutermost = entered > 0 && code.contains("\n}");
        return (heading.matches("&\\w++\\h*+\\{\\h*+") ? heading + " " : unknown)
                + unknown.repeat(entered - (leavesOutermost ? 1 : 0));
    }
}
