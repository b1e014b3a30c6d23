package org.rk.dsi.core.sim.wave;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A value change dump of one-bit wires, which is all that sigrok reads. Changes may be added in any order; each
 * {@link #flush} writes those before a time, in order.
 */
public final class VcdFile {
    /** A wire's level at a time, and at later times if it can advance. */
    abstract static class Change implements Comparable<Change> {
        final int wire;
        long picos;
        char level;
        /** Settles which of two changes at one time is written first. */
        long order;

        Change(int wire, long picos, char level) {
            this.wire = wire;
            this.picos = picos;
            this.level = level;
        }

        /** Moves on to the next change; false if there is none. */
        abstract boolean advance();

        @Override
        public final int compareTo(Change other) {
            return picos == other.picos ? Long.compare(order, other.order) : Long.compare(picos, other.picos);
        }
    }

    /** Changes of one wire that were set in the order of time. They share a place in the queue, which stays short. */
    private static final class Run extends Change {
        /** For each later change its time, and then its order with its level in the low byte. */
        private long[] later = new long[8];

        private int size;
        private int next;
        private long lastPicos;
        private boolean ended;

        Run(int wire, long picos, char level) {
            super(wire, picos, level);
            lastPicos = picos;
        }

        boolean takes(long at) {
            return !ended && at >= lastPicos && size < LONGEST_RUN;
        }

        void append(long at, char newLevel, long newOrder) {
            if (size == later.length) {
                later = Arrays.copyOf(later, 4 * size);
            }
            later[size++] = at;
            later[size++] = newOrder << Byte.SIZE | newLevel;
            lastPicos = at;
        }

        @Override
        boolean advance() {
            ended = next == size;
            if (!ended) {
                picos = later[next++];
                level = (char) (later[next] & 0xFF);
                order = later[next++] >> Byte.SIZE;
            }
            return !ended;
        }
    }

    /** A run keeps what it has written, so one that never ended would grow with every frame. */
    private static final int LONGEST_RUN = 1 << 13;

    private static final int BUFFER_CHARS = 1 << 15;

    private final OutputStream out;
    private final long tickPicos;
    private final StringBuilder text = new StringBuilder();
    private final List<String> names = new ArrayList<>();
    private final List<String> codes = new ArrayList<>();
    private final StringBuilder levels = new StringBuilder();
    private final PriorityQueue<Change> pending = new PriorityQueue<>();
    private final List<@Nullable Run> latestRuns = new ArrayList<>();
    private long added;
    private long flushedPicos;
    private long lastTick;

    /** The tick is 10, 100 or 1000 ps. */
    public VcdFile(OutputStream out, long tickPicos) {
        this.out = out;
        this.tickPicos = tickPicos;
    }

    /** Declares a wire, before {@link #begin}, and gives its number. */
    public int wire(String name, char initial) {
        names.add(identifier(name));
        levels.append(initial);
        latestRuns.add(null);
        codes.add(code(codes.size()));
        return names.size() - 1;
    }

    public void begin(String scope) {
        text.append("$version rkdsi $end\n$timescale ")
                .append(tickPicos == 1000 ? "1 ns" : tickPicos + " ps")
                .append(" $end\n$scope module ")
                .append(identifier(scope))
                .append(" $end\n");
        for (int wire = 0; wire < names.size(); wire++) {
            text.append("$var wire 1 " + codes.get(wire) + " " + names.get(wire) + " $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n#0\n");
        for (int wire = 0; wire < names.size(); wire++) {
            text.append(levels.charAt(wire)).append(codes.get(wire)).append('\n');
        }
    }

    public void set(int wire, long picos, char level) {
        Run run = latestRuns.get(wire);
        if (run != null && run.takes(picos)) {
            run.append(picos, level, added++);
        } else {
            run = new Run(wire, picos, level);
            add(run);
            latestRuns.set(wire, run);
        }
    }

    public void set(int wire, long picos, boolean high) {
        set(wire, picos, level(high));
    }

    void add(Change change) {
        if (change.picos < flushedPicos) {
            throw new IllegalStateException(names.get(change.wire) + " changes in the part that is already written");
        }
        change.order = added++;
        pending.add(change);
    }

    public void flush(long beforePicos) throws IOException {
        while (!pending.isEmpty() && pending.element().picos < beforePicos) {
            Change change = pending.remove();
            write(change);
            if (change.advance()) {
                pending.add(change);
            }
        }
        flushedPicos = Math.max(flushedPicos, beforePicos);
    }

    /** Ends with a time stamp, without which viewers hide the last levels. */
    public void end(long picos) throws IOException {
        flush(picos);
        stamp(picos);
        drain();
    }

    public static char level(boolean high) {
        return high ? '1' : '0';
    }

    private void write(Change change) throws IOException {
        if (levels.charAt(change.wire) != change.level) {
            levels.setCharAt(change.wire, change.level);
            stamp(change.picos);
            text.append(change.level).append(codes.get(change.wire)).append('\n');
        }
        if (text.length() > BUFFER_CHARS) {
            drain();
        }
    }

    private void stamp(long picos) {
        long tick = (picos + tickPicos / 2) / tickPicos;
        if (tick > lastTick) {
            lastTick = tick;
            text.append('#').append(tick).append('\n');
        }
    }

    private void drain() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
        text.setLength(0);
    }

    /** Letters only, since some readers trip over a code that starts with # or $. */
    private static String code(int wire) {
        String letter = String.valueOf((char) ('A' + wire % 26));
        return wire < 26 ? letter : code(wire / 26 - 1) + letter;
    }

    private static String identifier(String name) {
        return name.replaceAll("[^A-Za-z0-9_]", "_");
    }
}
