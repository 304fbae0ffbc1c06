package dev.worldsketch.internal.wfc;

/** How likely each legal choice is. Every weight must be above 0: only rules forbid. */
public interface Weights {
    float of(int cell, int state);

    /** Sets {@code into[state]} for the first {@code count} states. Override it where the states of a cell share work. */
    default void ofAll(int cell, int[] states, int count, float[] into) {
        for (int i = 0; i < count; i++) into[states[i]] = of(cell, states[i]);
    }

    /** A factor for choosing {@code state} when {@code neighbour} is already decided in that direction. */
    default float beside(int state, int direction, int neighbour) {
        return 1;
    }
}
