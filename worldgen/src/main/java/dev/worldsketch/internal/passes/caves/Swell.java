package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.math.Rng;

/** The share by which a tunnel is wider than usual at each step of its brush: a damped random walk between two bounds. */
final class Swell {
    static final double MIN = -0.15;
    static final double MAX = 0.35;

    private static final double DAMPING = 0.92;
    private static final double MAX_CHANGE = 0.12;
    /** Walks from the two bounds have nearly always met within so many steps. */
    private static final int MEMORY = 192;

    private final Rng rng;
    private long step = -1;
    private double value;

    Swell(Rng rng) {
        this.rng = rng;
    }

    /**
     * The swell at a step, counted from 0, that is not before the last one asked for. A long gap is skipped by coupling from
     * the past (Propp and Wilson): if the walks from both bounds meet, every walk between them ends at that same value.
     */
    double at(long wanted) {
        if (wanted - step > 2 * MEMORY) {
            double low = walk(MIN, wanted - MEMORY, wanted);
            value = low == walk(MAX, wanted - MEMORY, wanted) ? low : walk(value, step, wanted);
        } else {
            value = walk(value, step, wanted);
        }
        step = wanted;
        return value;
    }

    private double walk(double start, long from, long to) {
        Rng changes = rng.skipping(from + 1);
        double swell = start;
        for (long done = from; done < to; done++) {
            swell = DAMPING * swell + changes.within(-MAX_CHANGE, MAX_CHANGE);
            // Math.min and Math.max are slower here, since each step waits for the last.
            if (swell < MIN) swell = MIN;
            if (swell > MAX) swell = MAX;
        }
        return swell;
    }
}
