package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Rng;

/**
 * A random walk over a backdrop's columns, in the manner of video textures (Schödl and others, 2000). It reads a short
 * stretch in either direction at a random pace, and then jumps to a column with the same layers. It prefers columns
 * that it has seldom read. A turn part of the way up a hill or across a lake makes a smaller one.
 */
final class ColumnWalk {
    /** The lengths of a stretch, as shares of the drawing's scale. */
    private static final double SHORTEST_STRETCH = 0.1;

    private static final double LONGEST_STRETCH = 0.26;

    /** The greatest pace in columns for each step, and the inverse of the least. */
    private static final double FASTEST = 1.5;

    /** A turn just after a layer began would leave a sliver of it, so jumps wait for this many steps. */
    private static final int SETTLING_STEPS = 3;

    /** The weights of turning on the spot, which mirrors, and of going straight on, which copies. A jump has 1. */
    private static final double TURN_WEIGHT = 0.3;

    private static final double STRAIGHT_WEIGHT = 0.12;

    private final Columns columns;
    private final double scale;
    private final int last;
    private final Rng rng;
    private final int[] visits;
    private double position;
    private double pace;
    private boolean justJumped;
    private int stepsLeft;
    private int stepsInLayers;

    /** Starts at the drawing's first or last column, heading out of it. */
    ColumnWalk(Columns columns, double scale, boolean rightwards, long seed) {
        this.columns = columns;
        this.scale = scale;
        last = columns.backdrop.width() - 1;
        rng = new Rng(seed);
        visits = new int[last + 1];
        position = rightwards ? last : 0;
        pace = rightwards ? 1 : -1;
        // What lies next to the join has just been seen.
        for (int x = 0; x <= last; x++) visits[x] = Math.abs(x - position) < LONGEST_STRETCH * scale ? 1 : 0;
    }

    /** In columns, where whole numbers are centres. */
    double position() {
        return position;
    }

    int column() {
        return (int) Math.round(position);
    }

    /** Jumps if it is time to, and returns whether it did. */
    boolean jumpIfDue() {
        boolean atEnd = position + pace < 0 || position + pace > last;
        boolean settled = stepsInLayers >= SETTLING_STEPS || -stepsLeft > SHORTEST_STRETCH * scale;
        if (!atEnd && !(stepsLeft <= 0 && settled)) return false;
        int from = column();
        int direction = pace > 0 ? -1 : 1;
        int target = from;
        double total = 0;
        for (int x = 0; x <= last; x++) {
            if (!columns.areAlike(from, x)) continue;
            for (int way = -1; way <= 1; way += 2) {
                double weight = novelty(x, way);
                if (Math.abs(x - from) <= SETTLING_STEPS) weight *= way * pace > 0 ? STRAIGHT_WEIGHT : TURN_WEIGHT;
                total += weight;
                if (weight == 0 || rng.unit() * total >= weight) continue;
                target = x;
                direction = way;
            }
        }
        position = target;
        justJumped = true;
        pace = direction * StrictMath.pow(FASTEST, rng.within(-1, 1));
        stepsLeft = (int) Math.ceil(scale * rng.within(SHORTEST_STRETCH, LONGEST_STRETCH));
        return true;
    }

    /** Higher where the columns ahead have been read less, and 0 where the drawing is about to end. */
    private double novelty(int from, int way) {
        int ahead = Math.min((int) Math.ceil(LONGEST_STRETCH * scale), way > 0 ? last - from : from);
        if (ahead < Math.max(1, Math.min(SETTLING_STEPS, last / 2))) return 0;
        double read = 0;
        for (int step = 1; step <= ahead; step++) read += visits[from + way * step];
        double familiarity = 1 + read / ahead;
        return ahead / (familiarity * familiarity * familiarity * familiarity);
    }

    void step() {
        int before = column();
        // Setting off at half pace hides the jump, and rounds off a turn.
        position = Math.max(0, Math.min(last, position + (justJumped ? pace / 2 : pace)));
        justJumped = false;
        for (int x = Math.min(before, column()); x <= Math.max(before, column()); x++) {
            if (x != before) visits[x]++;
        }
        stepsInLayers = columns.haveSameLayers(before, column()) ? stepsInLayers + 1 : 0;
        stepsLeft--;
    }
}
