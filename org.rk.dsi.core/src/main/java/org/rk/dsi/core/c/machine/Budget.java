package org.rk.dsi.core.c.machine;

import org.rk.dsi.core.source.Place;

/** The work and memory that the code of one file may use. Past either, the file is refused. */
public final class Budget {
    private static final int STEPS_A_RUN = 3_000_000;
    private static final int STEPS_IN_ALL = 12_000_000;
    private static final int BYTES_A_RUN = 8 << 20;
    private static final int LARGEST_OBJECT = 1 << 20;
    private static final int OVERHEAD = 16;
    private static final int BYTES_A_STEP = 16;
    private static final int DEEPEST = 500;

    private Place place;
    private long steps;
    private long stepsOfRun;
    private long bytes;
    private int depth;

    public Budget(Place file) {
        this.place = file;
    }

    /** The memory of the run before is free by now. */
    void startRun() {
        stepsOfRun = 0;
        bytes = 0;
        depth = 0;
    }

    /** Of what is being evaluated. */
    Place place() {
        return place;
    }

    void enter(Place at) {
        place = at;
        spend(1);
        if (++depth > DEEPEST) {
            throw at.overLimit(
                    "calls and expressions are nested more than " + DEEPEST + " deep; check that this recursion ends");
        }
    }

    void returnTo(Place at) {
        place = at;
    }

    void leave() {
        depth--;
    }

    void spend(long count) {
        steps += count;
        stepsOfRun += count;
        if (stepsOfRun > STEPS_A_RUN || steps > STEPS_IN_ALL) {
            throw place.overLimit(
                    "the code is still running after " + (steps > STEPS_IN_ALL ? STEPS_IN_ALL : STEPS_A_RUN)
                            + " steps, which is rkdsi's limit; check that this loop ends");
        }
    }

    void touch(long size) {
        spend(size / BYTES_A_STEP);
    }

    int checkedSize(long size) {
        if (size < 0 || size > LARGEST_OBJECT) {
            throw place.overLimit("this object is larger than " + LARGEST_OBJECT + " bytes, which is rkdsi's limit");
        }
        return (int) size;
    }

    void allocate(int size) {
        bytes += size + OVERHEAD;
        if (bytes > BYTES_A_RUN) {
            throw place.overLimit(
                    "the code uses more than " + (BYTES_A_RUN >> 20) + " MiB of memory, which is rkdsi's limit");
        }
    }
}
