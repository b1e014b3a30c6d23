package org.rk.dsi.core.importing.paste;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/** Takes the blocks of code out of a post in Markdown or BBCode. */
final class Fences {
    private static final Pattern FENCE =
            Pattern.compile("(?i)\\h*+(`{3,}+[^`]{0,60}+|~~~(?!~)[\\w+ ]{0,20}+|\\[/?code(=\\w++)?])\\h*+");
    private static final Pattern COMMANDS = Pattern.compile("(0[xX]\\p{XDigit}{1,2}\\W{1,3}|\\b\\p{XDigit}{2} ){2}");
    private static final Pattern OF_PANEL = Pattern.compile(TreeSigns.OF_PANEL);
    /** Makers give the timing in words above their code. */
    private static final Pattern FIGURE = Pattern.compile("(?i)\\b([hv](fp|bp|sa|sync|spw)|lanes?)\\W{1,3}\\d");

    private static final int MOST_BLOCKS = 1000;

    private record Block(int firstLine, List<String> lines) {
        String text() {
            return String.join("\n", lines);
        }
    }

    private Fences() {}

    /** Each block, or the whole of a text that has none, goes through the cleaner with the number of its first line. */
    static void unwrap(List<String> lines, Repairs repairs, ObjIntConsumer<List<String>> cleaner) {
        List<Block> blocks = blocksOf(lines);
        if (blocks.isEmpty()) {
            cleaner.accept(lines, 1);
            return;
        }
        if (blocks.size() > MOST_BLOCKS) {
            throw repairs.refusal(
                    blocks.get(MOST_BLOCKS).firstLine,
                    "the text has more than " + MOST_BLOCKS + " code blocks, the most that rkdsi reads");
        }
        blocks.forEach(block -> cleaner.accept(block.lines, block.firstLine));
        List<Block> trees = blocks.stream()
                .filter(block -> TreeSigns.isTree("", block.text()))
                .toList();
        List<Block> panels = trees.stream()
                .filter(block -> OF_PANEL.matcher(block.text()).find())
                .toList();
        List<Block> code = blocks.stream()
                .filter(block ->
                        !trees.contains(block) && COMMANDS.matcher(block.text()).find())
                .toList();
        boolean isTree = !panels.isEmpty() || code.isEmpty() && !trees.isEmpty();
        List<Block> kept = isTree ? trees : code.isEmpty() ? blocks : definitionsAnd(code, blocks);
        report(kept, panels.size() > 1, isTree ? code : List.of(), repairs);
        lines.replaceAll(line -> !isTree && FIGURE.matcher(line).find() ? "// " + line : "");
        for (Block block : blocks) {
            List<String> content = kept.contains(block) ? block.lines : Collections.nCopies(block.lines.size(), "");
            Collections.copy(lines.subList(block.firstLine - 1, block.firstLine - 1 + content.size()), content);
        }
    }

    private static List<Block> definitionsAnd(List<Block> code, List<Block> all) {
        return all.stream()
                .filter(block -> code.contains(block)
                        || !TreeSigns.isTree("", block.text())
                                && block.lines.stream()
                                        .anyMatch(line -> line.contains("#define") || line.endsWith(";")))
                .toList();
    }

    private static void report(List<Block> kept, boolean mayDisagree, List<Block> otherCode, Repairs repairs) {
        int line = kept.get(0).firstLine;
        if (kept.size() == 1) {
            repairs.mended(line, "read only the code block that starts here");
        } else if (mayDisagree) {
            repairs.skipped(
                    line,
                    "read " + kept.size()
                            + " code blocks as one file (if a property is set twice, the later value is used)");
        } else {
            repairs.mended(line, "read " + kept.size() + " code blocks as one file");
        }
        if (!otherCode.isEmpty()) {
            repairs.skipped(
                    line, "left out the block at line " + otherCode.get(0).firstLine + ", which is not a device tree");
        }
    }

    /** A fence inside a comment is the code's own documentation. Marks in the middle of a line may be prose. */
    private static List<Block> blocksOf(List<String> lines) {
        List<Block> blocks = new ArrayList<>();
        if (!Masked.hasAny(String.join("", lines), "```", "~~~", "[code", "[CODE", "[/code", "[/CODE")) {
            return blocks;
        }
        String[] masked = Mask.of(String.join("\n", lines).replaceAll("(?<=\\S)(\\h?)/\\*", "$1  "))
                .split("\n", -1);
        int start = -1;
        for (int at = 0; at <= lines.size(); at++) {
            boolean isFence = at < lines.size() && FENCE.matcher(lines.get(at)).matches();
            if (start >= 0 && (isFence || at == lines.size())) {
                blocks.add(new Block(start + 1, new ArrayList<>(lines.subList(start, at))));
                // Whoever copied from inside a block took its closing fence alone.
                if (at == lines.size()
                        && blocks.size() == 1
                        && blocks.get(0).text().isBlank()) {
                    blocks.set(0, new Block(1, new ArrayList<>(lines.subList(0, start - 1))));
                }
                start = -1;
            } else if (isFence && !masked[at].isBlank()) {
                start = at + 1;
            }
        }
        return blocks;
    }
}
