package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.COMPONENTS;

import java.util.Arrays;

/** Chooses each group's QP from the sizes of earlier groups. What is decided after group n codes group n + 2. */
final class RateControl {
    private static final int PANIC_LEVEL = -172;
    private static final int NEARLY_EMPTY = 192;
    private static final int TOO_EMPTY_TO_RAISE = 64;
    /** Thresholds are multiples of 64 bits, so a table of that pitch finds the range. */
    private static final int THRESHOLD_SHIFT = 6;

    /** What holds while the buffer's level is in one of the PPS's ranges. */
    private record Range(int minQp, int maxQp, int budgetOffset) {}

    private final RateBuffer buffer;
    private final boolean version12;
    private final int depth;
    private final int modelSize;
    private final int edgeFactor;
    private final int limitWhenRising;
    private final int limitWhenFalling;
    private final int slackAbove;
    private final int slackBelow;
    private final int highestQp;
    private final Range[] rangeByLevel = new Range[257];

    private int qp;
    private int nextQp;
    /** The buffer's level, in steps of the table. */
    private int level;

    private int previousIdealBits;
    private boolean saving;
    /** How much the QP rises with each group while bits are saved. */
    private int savingStep;

    private int midpointGroups;

    RateControl(CodecSetup setup, RateBuffer buffer) {
        Pps pps = setup.pps;
        this.buffer = buffer;
        version12 = setup.version12;
        depth = setup.depth;
        modelSize = pps.get(PpsField.RC_MODEL_SIZE);
        edgeFactor = pps.get(PpsField.RC_EDGE_FACTOR);
        limitWhenRising = pps.get(PpsField.RC_QUANT_INCR_LIMIT0);
        limitWhenFalling = pps.get(PpsField.RC_QUANT_INCR_LIMIT1);
        slackAbove = pps.get(PpsField.RC_TGT_OFFSET_HI);
        slackBelow = pps.get(PpsField.RC_TGT_OFFSET_LO);
        highestQp = pps.get(PpsField.RANGE_MAX_QP, PpsField.RANGES - 1);
        for (int i = 0; i < PpsField.RANGES; i++) {
            int first = i == 0 ? 0 : (pps.get(PpsField.RC_BUF_THRESH, i - 1) >> THRESHOLD_SHIFT) + 1;
            Range range = new Range(
                    pps.get(PpsField.RANGE_MIN_QP, i),
                    pps.get(PpsField.RANGE_MAX_QP, i),
                    pps.get(PpsField.RANGE_BPG_OFFSET, i));
            Arrays.fill(rangeByLevel, first, rangeByLevel.length, range);
        }
    }

    void startSlice() {
        qp = 0;
        nextQp = 0;
        level = 0;
        previousIdealBits = 0;
        stopSaving();
    }

    /** The QP of the group that is being coded. */
    int qp() {
        return qp;
    }

    /** Lowers the QP for a flat group that follows, unless the buffer is in trouble. */
    void flatten(boolean veryFlat) {
        if (qp >= highestQp) {
            return;
        }
        boolean fully = veryFlat && qp >= Flatness.lowestQpWithKind(depth);
        int veryFlatQp = 1 + 2 * (depth - 8);
        nextQp = fully ? veryFlatQp : Math.max(0, nextQp - Flatness.QP_STEP);
        if (version12) {
            qp = fully ? veryFlatQp : Math.max(0, qp - Flatness.QP_STEP);
        }
    }

    void stopSaving() {
        saving = false;
        savingStep = 0;
        midpointGroups = 0;
    }

    /** DSC 1.2 saves bits through content that prediction cannot follow. */
    void updateSaving(boolean fromHistory, boolean allMidpoint, int activity) {
        if (fromHistory) {
            saving = true;
        } else if (allMidpoint) {
            if (++midpointGroups >= 2) {
                saving = true;
                savingStep = 2;
            }
        } else if (qp + activity < 2 * depth - 1) {
            stopSaving();
        }
    }

    /** The ideal size is what the group would have taken had every size been predicted exactly. */
    void endGroup(int codedBits, int idealBits, int pixels) {
        buffer.addGroup(codedBits, pixels);
        Range range = rangeByLevel[level];
        int target = Math.max(0, buffer.budget(pixels) + range.budgetOffset);
        int chosen = version12
                ? choose12(range, codedBits, idealBits, target)
                : choose11(range, codedBits, idealBits, target);
        qp = nextQp;
        nextQp = buffer.level() > PANIC_LEVEL ? highestQp : chosen;
        previousIdealBits = idealBits;
        int pitches = buffer.scaledLevel() + modelSize + (1 << THRESHOLD_SHIFT) - 1 >> THRESHOLD_SHIFT;
        level = Math.max(0, Math.min(pitches, rangeByLevel.length - 1));
    }

    private int choose11(Range range, int codedBits, int idealBits, int target) {
        if (idealBits == COMPONENTS) {
            return Math.max(nextQp - 1, range.minQp / 2);
        }
        if (Math.max(codedBits, idealBits) < target - slackBelow) {
            return Math.max(nextQp - 1, range.minQp);
        }
        return raisedIfOver(range, codedBits, idealBits, target, range.maxQp);
    }

    private int choose12(Range range, int codedBits, int idealBits, int target) {
        int min = range.minQp;
        int max = range.maxQp;
        int wanted;
        if (buffer.fullness() < NEARLY_EMPTY) {
            wanted = min;
        } else if (saving) {
            max = Math.min(max + 1, Quantizer.maxQp(depth));
            wanted = nextQp + savingStep;
        } else if (idealBits == COMPONENTS) {
            min = Math.max(0, min - 4);
            wanted = nextQp - 1;
        } else if (idealBits < target - slackBelow) {
            wanted = nextQp - 1;
        } else {
            wanted = raisedIfOver(range, codedBits, idealBits, target, Integer.MAX_VALUE);
        }
        // The order matters only in a range whose minimum is above its maximum.
        return wanted > max ? max : Math.max(wanted, min);
    }

    private int raisedIfOver(Range range, int codedBits, int idealBits, int target, int ceiling) {
        if (codedBits <= target + slackAbove || buffer.fullness() < TOO_EMPTY_TO_RAISE) {
            return nextQp;
        }
        int base = Math.max(nextQp, range.minQp);
        // A sudden jump in size is an edge, which is worth its bits.
        boolean steady = 2 * idealBits < previousIdealBits * edgeFactor;
        boolean raise = base < qp ? base < limitWhenFalling : steady && (base == qp || base < limitWhenRising);
        return raise ? Math.min(base + (codedBits - target >> 1), ceiling) : base;
    }
}
