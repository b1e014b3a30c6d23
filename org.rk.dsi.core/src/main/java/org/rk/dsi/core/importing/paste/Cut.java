package org.rk.dsi.core.importing.paste;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rk.dsi.core.text.Words;

/**
 * The end of a text that stops in the middle of its code.
 *
 * @param closed the text up to its last whole value, and then the brackets that it lacks
 */
record Cut(int line, String closed) {
    private static final Pattern CONDITIONAL = Pattern.compile("#\\h*+(if|el|endif)");
    private static final Pattern BYTES = Pattern.compile("(?:\\s*+(?:\\p{XDigit}{2})++(?!\\w))*+");

    /** An open brace; that of a C initialiser needs no semicolon inside another. */
    private record Brace(int offset, boolean isInitialiser) {}

    static String close(Masked masked, boolean isTree, Repairs repairs) {
        String text = masked.text();
        // A last brace at the margin shows that one is missing further up, which the reader reports.
        String code = masked.code().stripTrailing();
        Optional<Cut> cut = code.endsWith("\n};") || code.endsWith("\n}") ? Optional.empty() : of(text, isTree);
        cut.ifPresent(found -> repairs.lost(
                found.line,
                "the text ends here in the middle of the code, so the rest is missing from the"
                        + " import; get the complete file"));
        return cut.map(Cut::closed).orElse(text);
    }

    /** Empty if all is closed, and also if the branches of a conditional make that impossible to tell. */
    static Optional<Cut> of(String text, boolean isTree) {
        String masked = Mask.of(text);
        int comment = masked.indexOf("/*");
        String code = (comment < 0 ? masked : masked.substring(0, comment)).stripTrailing();
        List<Brace> open = new ArrayList<>();
        Deque<Integer> conditionals = new ArrayDeque<>();
        Matcher conditional = CONDITIONAL.matcher(code);
        int statement = 0;
        char before = ' ';
        for (int at = 0; at < code.length(); at++) {
            char c = signAt(code, at);
            if (c == '#' && conditional.region(at, code.length()).lookingAt()) {
                if (conditional.group(1).equals("if")) {
                    conditionals.push(open.size());
                } else if (conditionals.isEmpty()
                        || open.size()
                                != (conditional.group(1).equals("el") ? conditionals.element() : conditionals.pop())) {
                    return Optional.empty();
                }
            } else if (c == '{') {
                open.add(new Brace(at, before == '=' || !open.isEmpty() && open.get(open.size() - 1).isInitialiser));
            } else if (c == '}' && !open.isEmpty()) {
                open.remove(open.size() - 1);
            }
            statement = c == '{' || c == '}' || c == ';' ? at + 1 : statement;
            before = c > ' ' ? c : before;
        }
        boolean inList = isTree && code.lastIndexOf('[') > Math.max(statement, code.lastIndexOf(']'));
        if (open.isEmpty() && !inList) {
            return Optional.empty();
        }
        String closed = isTree ? closeTree(text, code, statement, open.size()) : closeC(text, code, statement, open);
        int line = Repairs.lineAt(text, text.stripTrailing().length());
        return Optional.of(new Cut(line, closed + "\n#endif".repeat(conditionals.size())));
    }

    /** As the lexer takes it. */
    static char signAt(String code, int offset) {
        return Words.halfWidth(code.charAt(offset));
    }

    private static String closeTree(String text, String code, int statement, int nodes) {
        String closers = " };".repeat(nodes);
        int list = code.lastIndexOf('[');
        int string = code.lastIndexOf("_\"");
        if (list > statement) {
            Matcher bytes = BYTES.matcher(code).region(list + 1, code.length());
            int end = bytes.lookingAt() ? bytes.end() : list + 1;
            int lastLine = code.lastIndexOf('\n', end - 1);
            boolean endsInPacket = lastLine > list && !isWholePacket(code.substring(lastLine, end));
            return text.substring(0, endsInPacket ? lastLine + 1 : end) + " ];" + closers;
        } else if (string > statement && code.indexOf('=', statement) >= 0) {
            return text.substring(0, string + 2) + ";" + closers;
        }
        return upTo(text, code, statement) + (statement > 0 && code.charAt(statement - 1) == '}' ? ";" : "") + closers;
    }

    /** With the header of Rockchip, Unisoc or Qualcomm, each of which ends in the length. */
    private static boolean isWholePacket(String line) {
        byte[] bytes = HexFormat.of().parseHex(line.replaceAll("\\s", ""));
        return IntStream.of(3, 4, 7)
                .anyMatch(header -> bytes.length > header && bytes.length == header + (bytes[header - 1] & 0xFF));
    }

    /** Half a row of a table would be a wrong command, so it goes. */
    private static String closeC(String text, String code, int statement, List<Brace> open) {
        int blocks = (int) open.stream().filter(brace -> !brace.isInitialiser).count();
        String closers = " }".repeat(blocks);
        if (blocks == open.size()) {
            return upTo(text, code, statement) + closers;
        }
        int end = open.size() > blocks + 1 ? open.get(blocks + 1).offset : code.length();
        int table = open.get(blocks).offset + 1;
        int comma = code.lastIndexOf(',', end - 1);
        int row = code.lastIndexOf('}', end - 1);
        return upTo(text, code, Math.max(table, (row > table ? row : comma) + 1)) + " };" + closers;
    }

    /** With the directives that stand after the offset, as each was counted. */
    private static String upTo(String text, String code, int offset) {
        Matcher conditional = CONDITIONAL.matcher(code).region(offset, code.length());
        int end = offset;
        while (conditional.find()) {
            end = Mask.lineEnd(text, conditional.end());
        }
        return text.substring(0, end) + (end > offset ? "\n" : "");
    }
}
