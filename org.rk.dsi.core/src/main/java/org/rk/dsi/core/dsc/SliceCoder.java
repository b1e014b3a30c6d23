package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.COMPONENTS;
import static org.rk.dsi.core.dsc.CodecSetup.GROUP;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

import org.jspecify.annotations.Nullable;

/**
 * The state that encoder and decoder keep in step, and the walk through a slice. One instance codes any number of
 * slices, one after the other, and allocates nothing while it does.
 */
abstract class SliceCoder {
    private static final int HISTORY_IDEAL_BITS = GROUP * ColourHistory.INDEX_BITS + 1;

    final CodecSetup setup;
    final LineStore lines;
    final Predictor predictor;
    final ColourHistory history;
    final SizePredictor sizes;
    final Flatness flatness;
    final RateBuffer buffer;
    private final RateControl rate;

    /** Whether the last group came from the colour history. */
    boolean fromHistory;
    /** The sum, over the components of a predicted group, of the size of the largest residual. */
    int residualSizes;
    /** The lanes in which a predicted group used the midpoint. */
    long midpointLanes;

    private @Nullable String fault;
    private int line;

    SliceCoder(CodecSetup setup) {
        this.setup = setup;
        lines = new LineStore(setup);
        predictor = new Predictor(setup, lines);
        history = new ColourHistory(setup, lines);
        sizes = new SizePredictor();
        flatness = new Flatness(setup);
        buffer = new RateBuffer(setup);
        rate = new RateControl(setup, buffer);
    }

    abstract void startSlice(int slice);

    abstract void startLine(int left, int y);

    /** Codes the group at x, puts its reconstruction into the current line, and returns the bits that it took. */
    abstract int codeGroup(int x, int pixels, Quantizer quantizer);

    /** The line is now the one above, and still the current one. */
    abstract void endLine(int left, int y);

    abstract void endSlice(int slice);

    /** Returns the first thing that went wrong, or null. The slice is coded to its end either way. */
    final @Nullable String code(int slice) {
        fault = null;
        fromHistory = false;
        sizes.startSlice();
        flatness.startSlice();
        rate.startSlice();
        startSlice(slice);
        for (line = 0; line < setup.sliceHeight; line++) {
            predictor.startLine(line);
            history.startLine(line);
            buffer.startLine(line);
            int left = setup.left(slice);
            int y = setup.top(slice) + line;
            startLine(left, y);
            codeLine();
            lines.finish(line);
            endLine(left, y);
        }
        line--;
        endSlice(slice);
        return fault == null ? null : setup.describe(slice) + ", " + fault;
    }

    final void report(String problem) {
        if (fault == null) {
            fault = "line " + line + ": " + problem;
        }
    }

    private void codeLine() {
        for (int x = 0; x < setup.sliceWidth; x += GROUP) {
            int pixels = Math.min(GROUP, setup.sliceWidth - x);
            Quantizer quantizer = setup.quantizer(rate.qp());
            sizes.startGroup(quantizer);
            int bits = codeGroup(x, pixels, quantizer);
            boolean endsLine = x + GROUP >= setup.sliceWidth;
            if (!endsLine) {
                remember(MARGIN + x);
            }
            controlRate(bits, pixels, endsLine);
        }
    }

    private void remember(int at) {
        long[] current = lines.current;
        if (fromHistory) {
            history.promote(current[at]);
            history.promote(current[at + 1]);
            history.promote(current[at + 2]);
        } else {
            history.add(current[at]);
            history.add(current[at + 1]);
            history.add(current[at + 2]);
        }
    }

    private void controlRate(int bits, int pixels, boolean endsLine) {
        if (endsLine && setup.version12) {
            rate.flatten(true);
        } else if (flatness.isDue()) {
            rate.flatten(flatness.isVeryFlat());
        }
        if (setup.version12 && line > 0 && !flatness.isActive()) {
            rate.updateSaving(fromHistory, midpointLanes == Lanes.ALL, sizes.activity());
        } else {
            rate.stopSaving();
        }
        rate.endGroup(bits, fromHistory ? HISTORY_IDEAL_BITS : GROUP * residualSizes + COMPONENTS, pixels);
        flatness.endGroup();
        if (buffer.level() > 0) {
            report("the rate buffer overflows");
        } else if (buffer.fullness() < 0) {
            report("the rate buffer underflows");
        }
    }
}
