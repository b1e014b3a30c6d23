package org.rk.dsi.dsl.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rk.dsi.core.io.InputException;
import org.rk.dsi.dsl.diff.Side.Row;

/** Pairs the packets of two lists: first those with the same bytes and, between those, the ones with the same opcode. */
final class StepAlignment {
    /** Aligning unlike lists takes time by the square. Real ones have up to 1000 packets. */
    static final int MOST_PACKETS = 10_000;

    /** Indices from 0; -1 on the side that lacks the packet. */
    record Pair(int left, int right) {}

    private StepAlignment() {}

    static List<Pair> of(List<Row> left, List<Row> right) {
        if (Math.max(left.size(), right.size()) > MOST_PACKETS) {
            throw new InputException("a list of steps has more than " + MOST_PACKETS
                    + " packets, which is the most that diff can compare");
        }
        List<Pair> pairs = new ArrayList<>();
        align(left, right, new Pair(0, 0), List.of(Row::key, Row::opcode), pairs);
        return pairs;
    }

    private static void align(
            List<Row> left, List<Row> right, Pair start, List<Function<Row, String>> keys, List<Pair> out) {
        if (keys.isEmpty()) {
            IntStream.range(0, left.size()).forEach(at -> out.add(new Pair(start.left + at, -1)));
            IntStream.range(0, right.size()).forEach(at -> out.add(new Pair(-1, start.right + at)));
            return;
        }
        int l = 0;
        int r = 0;
        for (int[] gap : gaps(
                left.stream().map(keys.get(0)).toList(),
                right.stream().map(keys.get(0)).toList())) {
            while (l < gap[0]) {
                out.add(new Pair(start.left + l++, start.right + r++));
            }
            align(
                    left.subList(l, gap[1]),
                    right.subList(r, gap[2]),
                    new Pair(start.left + l, start.right + r),
                    keys.subList(1, keys.size()),
                    out);
            l = gap[1];
            r = gap[2];
        }
        while (l < left.size()) {
            out.add(new Pair(start.left + l++, start.right + r++));
        }
    }

    /** Each stretch that differs, as its start and end on the left and its end on the right. Neighbours are joined. */
    private static List<int[]> gaps(List<String> left, List<String> right) {
        List<int[]> gaps = new ArrayList<>();
        int shift = 0;
        for (AbstractDelta<String> delta :
                DiffUtils.diff(left, right, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = from + delta.getSource().size();
            shift += delta.getTarget().size() - delta.getSource().size();
            if (!gaps.isEmpty() && gaps.get(gaps.size() - 1)[1] >= from) {
                int[] last = gaps.get(gaps.size() - 1);
                last[1] = Math.max(last[1], to);
                last[2] = last[1] + shift;
            } else {
                gaps.add(new int[] {from, to, to + shift});
            }
        }
        return gaps;
    }
}
