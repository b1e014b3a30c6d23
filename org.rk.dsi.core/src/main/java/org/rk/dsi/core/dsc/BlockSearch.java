package org.rk.dsi.core.dsc;

import static org.rk.dsi.core.dsc.CodecSetup.GROUP;
import static org.rk.dsi.core.dsc.LineStore.MARGIN;

/**
 * Decides from the line above which groups copy an earlier block of their own line. Only a group under an edge can,
 * so the costly comparison runs on demand, and smooth areas skip it.
 */
final class BlockSearch {
    static final int NONE = 0;

    private static final int NEAREST = 3;
    private static final int FARTHEST = 10;
    /** The first three groups have no vote, and three votes in a row are needed. */
    private static final int FIRST_GROUP = 5;
    /** How many pixels to its left a group's choice looks: two groups vote with it, each on the two before as well. */
    private static final int REACH = 4 * GROUP + FARTHEST;

    private static final int COST_BITS = 6;
    private static final int MAX_GROUP_COST = 511;

    private final long[] above;
    private final long midPixel;
    private final long edgeStrength;
    private final int costShift;
    private final long costMask;
    private final int fullGroups;
    /** For the last four groups, the cost of each distance. */
    private final int[] costs = new int[4 * 16];

    private final int[] votes;
    private int nextToCost;
    private int nextToVote;

    BlockSearch(CodecSetup setup, LineStore lines) {
        above = lines.above;
        midPixel = setup.midPixel;
        edgeStrength = (32 << setup.depth - 8) * Lanes.ONE;
        costShift = setup.depth - COST_BITS;
        costMask = midPixel - (midPixel >>> COST_BITS);
        fullGroups = setup.sliceWidth / GROUP;
        votes = new int[setup.pps.blockPrediction() ? fullGroups : 0];
    }

    /**
     * Fills in how many pixels to the left each group's block lies, or {@link #NONE}, for the groups that look at a run of
     * pixels in the line above.
     */
    void search(int[] distances, int from, int to) {
        nextToCost = 0;
        nextToVote = 0;
        int end = Math.min(votes.length, (to + REACH) / GROUP + 1);
        for (int group = Math.max(FIRST_GROUP, from / GROUP); group < end; group++) {
            distances[group] = hasEdge(MARGIN + GROUP * group) ? agreedDistance(group) : NONE;
        }
    }

    private boolean hasEdge(int at) {
        long first = above[at] - above[at - 1];
        long second = above[at + 1] - above[at];
        long third = above[at + 2] - above[at + 1];
        long limit = edgeStrength + Lanes.SIGN;
        long calm = limit - first & limit + first & limit - second & limit + second & limit - third & limit + third;
        return (calm & Lanes.SIGN) != Lanes.SIGN;
    }

    private int agreedDistance(int group) {
        for (int voter = Math.max(nextToVote, group - 2); voter <= group; voter++) {
            votes[voter] = vote(voter);
        }
        nextToVote = group + 1;
        return votes[group - 2] == NONE || votes[group - 1] == NONE ? NONE : votes[group];
    }

    /** The distance that best matches this group and the two before it, if it beats the neighbouring pixel. */
    private int vote(int group) {
        for (int costed = Math.max(nextToCost, group - 2); costed <= group; costed++) {
            cost(costed);
        }
        nextToCost = group + 1;
        int best = windowCost(group, 1) << 4 | NONE;
        for (int distance = NEAREST; distance <= FARTHEST; distance++) {
            best = Math.min(best, windowCost(group, distance) << 4 | distance);
        }
        return best & 15;
    }

    private int windowCost(int group, int distance) {
        return costs[slot(group, distance)] + costs[slot(group - 1, distance)] + costs[slot(group - 2, distance)] >> 3;
    }

    private void cost(int group) {
        int at = MARGIN + GROUP * group;
        long first = above[at];
        long second = above[at + 1];
        long third = above[at + 2];
        long toSecond = first;
        long toThird = second;
        for (int distance = 1; distance <= FARTHEST; distance++) {
            long toFirst = at - distance < MARGIN ? midPixel : above[at - distance];
            long sum = pixelCost(first, toFirst) + pixelCost(second, toSecond) + pixelCost(third, toThird);
            // Luma is one bit narrower, so doubling it lets all three drop the same low bits.
            costs[slot(group, distance)] = Math.min(Lanes.sum(sum) + Lanes.get(sum, 0) >> costShift, MAX_GROUP_COST);
            toThird = toSecond;
            toSecond = toFirst;
        }
    }

    /** The top seven bits of each component's difference, saturated at six, and left where they are. */
    private long pixelCost(long pixel, long candidate) {
        long difference = Lanes.distance(pixel, candidate);
        long large = difference & midPixel;
        return (difference | large - (large >>> COST_BITS)) & costMask;
    }

    private static int slot(int group, int distance) {
        return (group & 3) << 4 | distance;
    }
}
