package dev.worldsketch.internal.wfc;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which states may stand next to which, in each direction. */
public final class AdjacencyRules {
    private final int states;
    private final int words;
    /** A bitset of states for each direction and state. */
    final long[] allowed;

    /** Built at the first solve, and shared by all that follow until a rule is added. */
    private volatile @Nullable Supports supports;

    /** Starts with nothing allowed. */
    public AdjacencyRules(int states) {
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
        if (supports != null) supports = null;
        allowed[offset(state, direction) + (neighbour >> 6)] |= 1L << neighbour;
        allowed[offset(neighbour, Grid.opposite(direction)) + (state >> 6)] |= 1L << state;
    }

    public boolean allows(int state, int direction, int neighbour) {
        return (allowed[offset(state, direction) + (neighbour >> 6)] >>> neighbour & 1) != 0;
    }

    /** Whether anything at all may stand in that direction from {@code state}. */
    public boolean hasNeighbour(int state, int direction) {
        int from = offset(state, direction);
        return Arrays.stream(allowed, from, from + words).anyMatch(word -> word != 0);
    }

    /** How many pairs may stand side by side or one above the other. */
    public int pairs() {
        return Arrays.stream(allowed).mapToInt(Long::bitCount).sum() / 2;
    }

    Supports supports() {
        Supports built = supports;
        if (built == null) {
            built = new Supports(this);
            supports = built;
        }
        return built;
    }

    int offset(int state, int direction) {
        return (direction * states + state) * words;
    }
}
