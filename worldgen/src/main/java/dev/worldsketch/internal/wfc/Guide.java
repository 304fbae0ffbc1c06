package dev.worldsketch.internal.wfc;

import dev.worldsketch.internal.math.Rng;

/** Steers a {@link Solver}: which cells go first, and what each becomes. */
public interface Guide {
    /** Whether a cell must be decided before all cells that are not urgent. */
    boolean isUrgent(int cell);

    /**
     * One of the states that a cell may still be.
     *
     * @param odds the solver's own weight for each of those states; the guide may overwrite them
     */
    int choose(int cell, long[] options, float[] odds, Rng rng);
}
