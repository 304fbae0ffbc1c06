package dev.worldsketch.internal.wfc;

/** Which states may stand next to which, in each direction. */
public final class Rules {
    private final int states;
    private final int words;
    /** A bitset of states for each direction and state. */
    final long[] allowed;

    /** Starts with nothing allowed. */
    public Rules(int states) {
        this.states = states;
        words = (states + 63) / 64;
        allowed = new long[Grid.DIRECTIONS * states * words];
    }

    public int states() {
        return states;
    }

    int words() {
        return words;
    }

    /** Lets {@code neighbour} stand in that direction from {@code state}, and so the reverse. */
    public void allow(int state, int direction, int neighbour) {
        allowed[offset(state, direction) + (neighbour >> 6)] |= 1L << neighbour;
        allowed[offset(neighbour, Grid.opposite(direction)) + (state >> 6)] |= 1L << state;
    }

    public boolean allows(int state, int direction, int neighbour) {
        return (allowed[offset(state, direction) + (neighbour >> 6)] >>> neighbour & 1) != 0;
    }

    int offset(int state, int direction) {
        return (direction * states + state) * words;
    }
}
