package org.rk.dsi.dsl.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rk.dsi.core.model.Bytes;
import org.rk.dsi.core.text.Figures;
import org.rk.dsi.core.text.Words;
import org.rk.dsi.dsl.diff.Side.Row;
import org.rk.dsi.dsl.diff.StepAlignment.Pair;

/** What differs between two sides, as text. */
public final class Comparison {
    private static final int CONTEXT = 2;
    private static final int BYTES_A_LINE = 24;
    private static final int INDENT = 20;

    private final Side left;
    private final Side right;
    private final boolean everything;
    private final List<String> lines = new ArrayList<>();
    private final List<String> same = new ArrayList<>();
    private final List<String> onlyLeft = new ArrayList<>();
    private final List<String> onlyRight = new ArrayList<>();
    private int differences;

    /** Everything is whether equal settings and packets are shown too. */
    public Comparison(Side left, Side right, boolean everything) {
        this.left = left;
        this.right = right;
        this.everything = everything;
        lines.add("--- " + Words.printable(left.title()));
        lines.add("+++ " + Words.printable(right.title()));
        List<String> timelines = List.of(Side.POWER_ON, Side.POWER_OFF);
        timelines.forEach(heading -> CoursePair.spellOut(heading, left, right));
        Side.TABLES.forEach(heading -> compare(heading, left.tables(), right.tables(), this::table));
        timelines.forEach(heading -> compare(heading, left.lists(), right.lists(), this::list));
        onlyLeft.addAll(left.unmatched());
        onlyRight.addAll(right.unmatched());
        summarise();
    }

    public boolean differs() {
        return differences > 0;
    }

    public List<String> lines() {
        return lines;
    }

    private <T> void compare(
            String heading, Map<String, T> first, Map<String, T> second, BiFunction<T, T, List<String>> body) {
        T one = first.get(heading);
        T other = second.get(heading);
        if (one != null && other != null) {
            int before = differences;
            List<String> text = body.apply(one, other);
            if (differences == before) {
                same.add(heading
                        + (one instanceof List<?> rows ? " (" + Words.count(rows.size(), unitOf(rows)) + ")" : ""));
            }
            if (!text.isEmpty()) {
                lines.add("");
                lines.add(heading);
                lines.addAll(text);
            }
        } else if (one != null || other != null) {
            (one != null ? onlyLeft : onlyRight).add(heading);
        }
    }

    /** A setting that one side lacks follows from another that differs, such as the interface. */
    private List<String> table(Map<String, String> first, Map<String, String> second) {
        List<String> text = new ArrayList<>();
        first.forEach((name, value) -> {
            String other = second.get(name);
            boolean differs = other != null && !value.equals(other);
            differences += differs ? 1 : 0;
            if (differs || everything && other != null) {
                text.add(String.format(
                        Locale.ROOT,
                        "%s %-27s %s",
                        differs ? "!" : " ",
                        name,
                        value + (differs ? "  ->  " + other : "")));
            }
        });
        return text;
    }

    private List<String> list(List<Row> first, List<Row> second) {
        List<Pair> pairs = StepAlignment.of(first, second);
        boolean[] differs = new boolean[pairs.size()];
        for (int at = 0; at < differs.length; at++) {
            Pair pair = pairs.get(at);
            differs[at] = pair.left() < 0
                    || pair.right() < 0
                    || !first.get(pair.left()).isSameOnWire(second.get(pair.right()));
            differences += differs[at] ? 1 : 0;
        }
        List<String> text = new ArrayList<>();
        String unit = unitOf(Stream.concat(first.stream(), second.stream()).toList());
        int hidden = 0;
        for (int at = 0; at < differs.length; at++) {
            if (everything
                    || IntStream.range(Math.max(0, at - CONTEXT), Math.min(differs.length, at + CONTEXT + 1))
                            .anyMatch(near -> differs[near])) {
                addHidden(hidden, unit, text);
                hidden = 0;
                addPair(pairs.get(at), first, second, differs[at], text);
            } else {
                hidden++;
            }
        }
        addHidden(text.isEmpty() ? 0 : hidden, unit, text);
        return text;
    }

    private static String unitOf(List<?> rows) {
        return rows.stream().allMatch(each -> each instanceof Row row && row.isPacket()) ? "packet" : "step";
    }

    private static void addHidden(int count, String unit, List<String> text) {
        if (count > 0) {
            text.add("   ... " + Words.count(count, "equal " + unit));
        }
    }

    private static void addPair(Pair pair, List<Row> first, List<Row> second, boolean differs, List<String> text) {
        if (!differs) {
            addRow(' ', pair, first.get(pair.left()), null, text);
            return;
        }
        if (pair.left() >= 0) {
            addRow('-', new Pair(pair.left(), -1), first.get(pair.left()), null, text);
        }
        if (pair.right() >= 0) {
            addRow(
                    '+',
                    new Pair(-1, pair.right()),
                    second.get(pair.right()),
                    pair.left() < 0 ? null : first.get(pair.left()),
                    text);
        }
    }

    /** Carets stand under the bytes that differ from those of the packet before. */
    private static void addRow(char sign, Pair numbers, Row row, @Nullable Row before, List<String> text) {
        String head = String.format(
                Locale.ROOT, "%c %4s %4s %-7s ", sign, number(numbers.left()), number(numbers.right()), row.kind());
        Bytes bytes = row.bytes();
        for (int from = 0; from == 0 || from < bytes.size(); from += BYTES_A_LINE) {
            int to = Math.min(bytes.size(), from + BYTES_A_LINE);
            String tail = to < bytes.size()
                    ? ""
                    : (row.waitNanos() == 0 ? "" : "  wait " + Figures.time(row.waitNanos()))
                            + (row.name().isEmpty() ? "" : "  // " + row.name());
            String start = from == 0 ? head : sign + " ".repeat(Math.max(INDENT, head.length()) - 1);
            text.add((start + bytes.from(from).resized(to - from) + tail).stripTrailing());
            String carets = IntStream.range(from, to)
                    .mapToObj(at -> before != null
                                    && (at >= before.bytes().size()
                                            || before.bytes().get(at) != bytes.get(at))
                            ? "^^ "
                            : "   ")
                    .collect(Collectors.joining());
            if (!carets.isBlank()) {
                text.add((" ".repeat(start.length()) + carets).stripTrailing());
            }
        }
    }

    private static String number(int index) {
        return index < 0 ? "" : String.valueOf(index + 1);
    }

    private void summarise() {
        lines.add("");
        lines.add(differences == 0 ? "No difference." : Words.count(differences, "difference") + ".");
        if (!same.isEmpty()) {
            lines.add("Equal: " + String.join(", ", same) + ".");
        }
        addUncompared(onlyLeft, left);
        addUncompared(onlyRight, right);
    }

    private void addUncompared(List<String> headings, Side owner) {
        if (!headings.isEmpty()) {
            lines.add("Not compared, because only the " + (owner == left ? "first" : "second") + " has them: "
                    + String.join(", ", headings) + ".");
        }
    }
}
