package org.rk.dsi.core.importing.paste;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rk.dsi.core.text.Words;

/** Keeps the new side of a unified diff, of the files in it that describe a panel. */
final class Patch {
    private static final Pattern HEADER =
            Pattern.compile("@@ -(\\d{1,9})(?:,\\d{1,9})? \\+\\d{1,9}(?:,(\\d{1,9}))? @@ ?(.*)");
    private static final Pattern ADDED_CODE = Pattern.compile("\\+(?!\\+).*([;{,\\[]|\\h\\p{XDigit}{2})\\h*+");
    private static final Pattern OF_PANEL = Pattern.compile(TreeSigns.OF_PANEL);
    private static final int FEWEST_ADDED = 3;

    private Patch() {}

    static void keepNewSide(List<String> lines, int firstLine, Repairs repairs) {
        Map<String, List<Hunk>> files = hunksOf(lines, firstLine);
        if (files.isEmpty()) {
            withoutHeaders(lines, firstLine, repairs);
            return;
        }
        List<String> kept = chosen(files);
        Collections.fill(lines, "");
        for (String name : kept) {
            List<Hunk> hunks = files.getOrDefault(name, List.of());
            boolean isTree = isTree(name, hunks);
            for (Hunk hunk : hunks) {
                int header = hunk.headerLine() - firstLine;
                List<String> text = hunk.standingAlone(isTree, repairs);
                Collections.copy(lines.subList(header, header + text.size()), text);
                repairs.mended(hunk.headerLine(), "read the text as it is after the patch");
            }
        }
        List<String> others = files.keySet().stream()
                .filter(name -> !kept.contains(name) && (TreeSigns.isTreeFile(name) || TreeSigns.isCFile(name)))
                .map(Words::quoted)
                .toList();
        if (!others.isEmpty()) {
            repairs.skipped(lines.size() + firstLine, "left out the patch's changes to " + Words.and(others));
        }
    }

    /** Trees if one holds a panel, else drivers, else whatever there is. */
    private static List<String> chosen(Map<String, List<Hunk>> files) {
        Predicate<String> isTree = name -> isTree(name, files.getOrDefault(name, List.of()));
        boolean hasPanel = files.entrySet().stream()
                .anyMatch(file -> isTree.test(file.getKey())
                        && OF_PANEL.matcher(textOf(file.getValue())).find());
        Predicate<String> isNewSource = name -> TreeSigns.isCFile(name)
                && files.getOrDefault(name, List.of()).get(0).isWholeFile();
        List<Predicate<String>> choices =
                List.of(name -> hasPanel && isTree.test(name), isNewSource, TreeSigns::isCFile, isTree, name -> true);
        return choices.stream()
                .map(choice -> files.keySet().stream().filter(choice).toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** A binding's example is no board. */
    private static boolean isTree(String name, List<Hunk> hunks) {
        return !name.endsWith(".yaml") && !name.contains("Documentation/") && TreeSigns.isTree(name, textOf(hunks));
    }

    private static String textOf(List<Hunk> hunks) {
        return String.join(
                "\n", hunks.stream().flatMap(hunk -> hunk.lines().stream()).toList());
    }

    /** A page may have eaten the blank before a line of context, or the author may have edited a hunk by hand. */
    private static Map<String, List<Hunk>> hunksOf(List<String> lines, int firstLine) {
        Map<String, List<Hunk>> files = new LinkedHashMap<>();
        String name = "";
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            name = line.startsWith("+++ ")
                    ? line.substring(4)
                            .replaceFirst("^b/", "")
                            .replaceFirst("\t.*", "")
                            .strip()
                    : name;
            Matcher header = line.startsWith("@@") ? HEADER.matcher(line) : null;
            if (header == null || !header.matches()) {
                continue;
            }
            int headerLine = at + firstLine;
            int left = header.group(2) == null ? 1 : Integer.parseInt(header.group(2));
            List<String> newSide = new ArrayList<>();
            while (at + 1 < lines.size() && continuesHunk(lines, at + 1, left > 0)) {
                String next = lines.get(++at);
                boolean isOld = next.startsWith("-") || next.startsWith("\\");
                newSide.add(isOld ? "" : newSideOf(next));
                left -= isOld ? 0 : 1;
            }
            files.computeIfAbsent(name, any -> new ArrayList<>())
                    .add(new Hunk(headerLine, header.group(3), header.group(1).equals("0"), newSide));
        }
        return files;
    }

    private static boolean continuesHunk(List<String> lines, int at, boolean linesAreDue) {
        String line = lines.get(at);
        boolean startsFile = line.startsWith("diff ")
                || line.startsWith("Index: ")
                || line.startsWith("--- ")
                        && at + 1 < lines.size()
                        && lines.get(at + 1).startsWith("+++ ");
        return !startsFile
                && !line.startsWith("@@")
                && !line.stripTrailing().equals("--")
                && (linesAreDue || line.startsWith("+") || line.startsWith("-"));
    }

    private static String newSideOf(String line) {
        return line.startsWith("+") || line.startsWith(" ") ? line.substring(1) : line;
    }

    /** Guides show a change with its signs alone. */
    private static void withoutHeaders(List<String> lines, int firstLine, Repairs repairs) {
        if (lines.stream().filter(line -> line.startsWith("+")).count() < FEWEST_ADDED
                || Mask.of(String.join("\n", lines))
                                .lines()
                                .filter(line -> line.startsWith("+")
                                        && ADDED_CODE.matcher(line).matches())
                                .count()
                        < FEWEST_ADDED) {
            return;
        }
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.startsWith("+") || line.startsWith("-") || line.startsWith("@@") || line.startsWith("diff ")) {
                lines.set(at, line.startsWith("+") && !line.startsWith("+++") ? line.substring(1) : "");
                repairs.mended(at + firstLine, "read the text as it is after the patch");
            }
        }
    }
}
