package org.rk.dsi.dsl.driver;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rk.dsi.core.model.Comments;

/** Lays out C as the kernel's style asks, and keeps the user's text inside its comments. */
final class CLayout {
    private static final int WIDTH = 80;
    private static final int TAB = 8;

    /** Controls, spaces of any kind, and marks that reorder text, of which the compiler warns. */
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}\\p{Cs}]+");

    private CLayout() {}

    static String text(Iterable<? extends CharSequence> lines) {
        return String.join("\n", lines);
    }

    /** A comment at some depth, on one line if it fits; nothing for no text. */
    static List<String> comment(int tabs, List<String> text) {
        String indent = "\t".repeat(tabs);
        List<String> lines = commentLines(tabs, text);
        if (lines.size() == 1 && width(indent + "/*" + lines.get(0) + " */") <= WIDTH) {
            return List.of(indent + "/*" + lines.get(0) + " */");
        }
        List<String> block = new ArrayList<>();
        if (!lines.isEmpty()) {
            block.add(indent + "/*");
            lines.forEach(line -> block.add(indent + " *" + line));
            block.add(indent + " */");
        }
        return block;
    }

    /** What follows the star on each line of a block comment. */
    static List<String> commentLines(int tabs, List<String> text) {
        int room = WIDTH - tabs * TAB - " *".length();
        List<String> lines = new ArrayList<>();
        for (String raw : text) {
            StringBuilder line = new StringBuilder();
            for (String word : harmless(raw).split(" ")) {
                for (String piece : pieces(word, room - 2)) {
                    if (!line.isEmpty() && width(line + " " + piece) > room) {
                        lines.add(ended(line));
                        line.setLength(0);
                    }
                    line.append(' ').append(piece);
                }
            }
            if (!line.isEmpty()) {
                lines.add(ended(line));
            }
        }
        return lines;
    }

    /** Statements with their comments, which stay beside the first line where they fit. */
    static List<String> commented(int tabs, List<String> code, Comments comments) {
        List<String> beside = commentLines(tabs, comments.beside());
        String joined = code.size() == 1 && beside.size() == 1 ? code.get(0) + " /*" + beside.get(0) + " */" : "";
        boolean fits = !joined.isEmpty() && width(joined) <= WIDTH + 20;
        List<String> lines = new ArrayList<>(comment(tabs, fits ? comments.above() : comments.all()));
        lines.addAll(fits ? List.of(joined) : code);
        return lines;
    }

    /** A call or declaration whose arguments go on under the opening parenthesis. The head has its own indent. */
    static List<String> call(String head, List<String> arguments, String tail) {
        return filled(head + "(", arguments, ",", ")" + tail);
    }

    static String callText(String head, String tail, String... arguments) {
        return String.join("\n", call(head, List.of(arguments), tail));
    }

    /** Items with a mark after each but the last, as many on a line as fit, each line starting under the first. */
    static List<String> filled(String head, List<String> items, String mark, String tail) {
        int column = width(head);
        String indent = "\t".repeat(column / TAB) + " ".repeat(column % TAB);
        List<String> lines = new ArrayList<>();
        String line = head;
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i < items.size() - 1 ? mark : tail);
            if (i > 0 && width(line + " " + item) > WIDTH) {
                lines.add(line);
                line = indent + item;
            } else {
                line += (i > 0 ? " " : "") + item;
            }
        }
        lines.add(items.isEmpty() ? line + tail : line);
        return lines;
    }

    /** The lines of a macro, each but the last with its backslash in one column. */
    static String continued(String... lines) {
        List<String> all = String.join("\n", lines).lines().toList();
        int column = all.stream().mapToInt(CLayout::width).max().orElse(0) / TAB + 1;
        StringBuilder text = new StringBuilder();
        for (String line : all.subList(0, all.size() - 1)) {
            text.append(line).append("\t".repeat(column - width(line) / TAB)).append("\\\n");
        }
        return text + all.get(all.size() - 1);
    }

    /** A body's lines with no blank one at either end or after another. */
    static String body(List<String> lines) {
        return String.join("\n", lines).replaceAll("\n{3,}", "\n\n").replaceAll("^\n+|\n+$", "");
    }

    /** A second licence tag would count as the file's own. */
    private static String harmless(String text) {
        return BLANKS.matcher(text.replace("SPDX-License-Identifier:", "SPDX license identifier:"))
                .replaceAll(" ")
                .strip()
                .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?\\?)(?=/)", " ");
    }

    /** A backslash at the end would join the next line to this one. */
    private static String ended(StringBuilder line) {
        return line.charAt(line.length() - 1) == '\\' ? line + "." : line.toString();
    }

    private static List<String> pieces(String word, int room) {
        List<String> pieces = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        word.codePoints().mapToObj(Character::toString).forEach(letter -> {
            if (width(piece + letter) > room) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
            piece.append(letter);
        });
        if (!piece.isEmpty()) {
            pieces.add(piece.toString());
        }
        return pieces;
    }

    /** In bytes, as checkpatch counts. Tabs stand only at the start. */
    private static int width(String line) {
        int tabs = (int) line.chars().takeWhile(letter -> letter == '\t').count();
        return line.getBytes(StandardCharsets.UTF_8).length + tabs * (TAB - 1);
    }
}
