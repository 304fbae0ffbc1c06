package dev.worldsketch.internal.wfc;

import java.util.Arrays;

/**
 * Computes the supports for arc consistency: given a cell's domain, the states that may stand on each side of it. This
 * is the solver's hot loop. Up to 640 states it looks up eight states at a time in a table (the method of Four
 * Russians). With more, that table would outgrow the caches, so it ORs the sparse rows of each state instead.
 */
final class Supports {
    private static final int MAX_WORDS_IN_TABLE = 10;
    /** Checking after a lost state takes about as long as joining this many. */
    private static final int COST_OF_A_LOSS = 12;

    private final int words;
    /** The length of one answer, which has word {@code w} of direction {@code d} at {@code w * DIRECTIONS + d}. */
    private final int span;
    /** An answer for each value of each byte of a set of states; empty if there are too many states. */
    private final long[] table;
    /** Otherwise, for each state, a run of the words of its answer that are not 0, and where each belongs. */
    private final int[] runs;

    private final long[] masks;
    private final int[] places;

    Supports(AdjacencyRules rules) {
        words = rules.words();
        span = words * Grid.DIRECTIONS;
        boolean tabled = words <= MAX_WORDS_IN_TABLE;
        table = new long[tabled ? (rules.states() + 7) / 8 * 256 * span : 0];
        runs = new int[tabled ? 0 : rules.states() + 1];
        int filled = tabled
                ? 0
                : (int) Arrays.stream(rules.allowed).filter(word -> word != 0).count();
        masks = new long[filled];
        places = new int[filled];
        for (int state = 0; state < rules.states(); state++) {
            if (tabled) tabulate(rules, state);
            else list(rules, state);
        }
    }

    private long word(AdjacencyRules rules, int state, int place) {
        return rules.allowed[rules.offset(state, place % Grid.DIRECTIONS) + place / Grid.DIRECTIONS];
    }

    private void tabulate(AdjacencyRules rules, int state) {
        int bit = 1 << state % 8;
        int first = state / 8 * 256 * span;
        for (int place = 0; place < span; place++) {
            long own = word(rules, state, place);
            for (int at = first + place, lower = 0; lower < bit; lower++, at += span)
                table[at + bit * span] = table[at] | own;
        }
    }

    private void list(AdjacencyRules rules, int state) {
        int end = runs[state];
        for (int place = 0; place < span; place++) {
            if (word(rules, state, place) == 0) continue;
            masks[end] = word(rules, state, place);
            places[end++] = place;
        }
        runs[state + 1] = end;
    }

    /** Fills {@code answer} for the set of states at {@code at}. {@code scratch} needs eight places a word. */
    void gather(long[] sets, int at, long[] answer, int[] scratch) {
        if (!tabled()) {
            join(sets, at, answer);
            return;
        }
        int rows = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = sets[at + word]; bits != 0; ) {
                int shift = Long.numberOfTrailingZeros(bits) & 56;
                scratch[rows++] = ((word * 64 + shift) * 32 + (int) (bits >>> shift & 255)) * span;
                bits &= ~(255L << shift);
            }
        }
        for (int place = 0; place < span; place += Grid.DIRECTIONS) {
            long right = 0;
            long up = 0;
            long left = 0;
            long down = 0;
            for (int row = 0; row < rows; row++) {
                int from = scratch[row] + place;
                right |= table[from + Grid.RIGHT];
                up |= table[from + Grid.UP];
                left |= table[from + Grid.LEFT];
                down |= table[from + Grid.DOWN];
            }
            answer[place + Grid.RIGHT] = right;
            answer[place + Grid.UP] = up;
            answer[place + Grid.LEFT] = left;
            answer[place + Grid.DOWN] = down;
        }
    }

    boolean tabled() {
        return table.length > 0;
    }

    /**
     * Like {@link #gather}, but quicker if few states were lost since the neighbours were last narrowed: it looks only at
     * what those states allowed, and leaves the rest of the answer set. Only without a table.
     */
    void gatherAfterLoss(long[] sets, long[] lost, int at, long[] answer) {
        int kept = 0;
        int gone = 0;
        for (int word = 0; word < words; word++) {
            kept += Long.bitCount(sets[at + word]);
            gone += Long.bitCount(lost[at + word]);
        }
        if (kept < COST_OF_A_LOSS * gone) {
            join(sets, at, answer);
            return;
        }
        join(lost, at, answer);
        for (int place = 0; place < span; place++) {
            long allowed = -1;
            int back = Grid.opposite(place % Grid.DIRECTIONS);
            for (long toCheck = answer[place]; toCheck != 0; toCheck &= toCheck - 1) {
                int state = place / Grid.DIRECTIONS * 64 + Long.numberOfTrailingZeros(toCheck);
                if (!hasSupport(state, back, sets, at)) allowed ^= Long.lowestOneBit(toCheck);
            }
            answer[place] = allowed;
        }
    }

    private boolean hasSupport(int state, int direction, long[] sets, int at) {
        for (int i = runs[state]; i < runs[state + 1]; i++) {
            if ((places[i] & 3) == direction && (masks[i] & sets[at + (places[i] >> 2)]) != 0) return true;
        }
        return false;
    }

    private void join(long[] sets, int at, long[] answer) {
        Arrays.fill(answer, 0);
        for (int word = 0; word < words; word++) {
            // The runs of consecutive states adjoin, so a stretch of set bits is one loop.
            for (long bits = sets[at + word]; bits != 0; ) {
                long carried = bits + Long.lowestOneBit(bits);
                int end = runs[word * 64 + Long.numberOfTrailingZeros(carried)];
                for (int i = runs[word * 64 + Long.numberOfTrailingZeros(bits)]; i < end; i++)
                    answer[places[i]] |= masks[i];
                bits &= carried;
            }
        }
    }
}
