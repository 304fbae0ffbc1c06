package dev.worldsketch.internal.wfc;

/** How likely each legal choice is. Every weight must be above 0: only rules forbid. */
public interface Weights {
    float of(int cell, int state);

    /** A factor for choosing {@code state} when {@code neighbour} is already decided in that direction. */
    default float beside(int state, int direction, int neighbour) {
        return 1;
    }
}
