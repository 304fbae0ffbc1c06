package dev.worldsketch.board;

import dev.worldsketch.internal.wfc.Domains;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the fewest of the cells cleared round a stroke that must stay reopened: a minimum correction set, by the
 * implicit hitting set method. It collects conflicts (sets of cells that cannot all be restored) and reopens a cheapest
 * {@link HittingSet} of them, until all other cells can be restored.
 *
 * <p>The search is bounded by work and not by time, so it gives the same result on every machine. If the budget runs
 * out the result is still minimal (no reopened cell could have stayed), though a smaller set may exist.
 */
final class MinimalReopening {
    /** How many restorations may be tried. With more than 64 tiles, each counts as the square of a domain's words. */
    private static final int BUDGET = 6000;

    private final Domains options;
    private final int width;
    private final int[] places;
    private final long[][] tiles;
    private final int[] costs;
    private final int costPerTry;
    private int budget = BUDGET;

    /** @param cellStates what each of the {@code places} held; those that should stay by preference come first */
    MinimalReopening(Cells cells, int[] places, int[] cellStates) {
        this.places = places;
        options = cells.options;
        width = cells.grid.width();
        tiles = Arrays.stream(cellStates)
                .mapToObj(cellState -> cells.kit.hierarchy.sets[cells.node(cellState)])
                .toArray(long[][]::new);
        // Reopening one painted cell costs more than reopening all of the solver's cells.
        costs = Arrays.stream(cellStates)
                .map(cellState -> cells.paintedPart(cellState) == 0 ? 1 : cellStates.length)
                .toArray();
        int words = cells.kit.hierarchy.sets[0].length;
        costPerTry = words * words;
    }

    /** The indices of the places to reopen. The domains are left as they were. */
    BitSet fewest() {
        BitSet forced = new BitSet();
        long[] left = new long[tiles.length == 0 ? 0 : tiles[0].length];
        for (int index = 0; index < places.length; index++) {
            options.copy(places[index], left);
            forced.set(index, !BitSet.valueOf(left).intersects(BitSet.valueOf(tiles[index])));
        }
        int[] candidates = IntStream.range(0, places.length)
                .filter(index -> !forced.get(index))
                .toArray();
        BitSet best = search(candidates);
        best.or(forced);
        return best;
    }

    private BitSet search(int[] candidates) {
        List<BitSet> conflicts = new ArrayList<>();
        BitSet rejected = restoreInOrder(candidates, new BitSet());
        BitSet best = rejected;
        for (BitSet deferred = new BitSet(); budget > 0; ) {
            int known = conflicts.size();
            for (int index = rejected.nextSetBit(0); index >= 0 && budget > 0; index = rejected.nextSetBit(index + 1)) {
                if (!deferred.get(index)) conflicts.add(conflict(index, candidates, rejected, deferred));
            }
            if (conflicts.size() == known) break;
            deferred = HittingSet.cheapest(conflicts, costs);
            budget -= conflicts.size();
            if (HittingSet.cost(deferred, costs) >= HittingSet.cost(best, costs)) break;
            rejected = restoreInOrder(candidates, deferred);
            if (HittingSet.cost(rejected, costs) < HittingSet.cost(best, costs)) best = rejected;
        }
        return best;
    }

    private boolean fits(int index) {
        budget -= costPerTry;
        return options.narrow(places[index], tiles[index]);
    }

    /** Tries to restore every candidate, the deferred ones last, and returns those that were rejected. */
    private BitSet restoreInOrder(int[] candidates, BitSet deferred) {
        BitSet rejected = new BitSet();
        for (int index : candidates) {
            if (!deferred.get(index) && !fits(index)) rejected.set(index);
        }
        deferred.stream().filter(index -> !fits(index)).forEach(rejected::set);
        options.undoNarrowing();
        return rejected;
    }

    /**
     * A minimal conflict that contains a rejected cell, by insertion: restore the conflict so far and then the other
     * cells, nearest first, and add the first that fails. Repeat until the conflict fails by itself.
     */
    private BitSet conflict(int rejectedCell, int[] candidates, BitSet rejected, BitSet deferred) {
        int[] nearest = Arrays.stream(candidates)
                .filter(index -> !rejected.get(index) && !deferred.get(index))
                .mapToLong(index -> (long) distance(places[index], places[rejectedCell]) << 32 | index)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
        budget -= nearest.length / 8;
        BitSet conflict = new BitSet();
        conflict.set(rejectedCell);
        while (conflict.stream().allMatch(this::fits)) {
            int at = 0;
            while (fits(nearest[at])) at++;
            conflict.set(nearest[at]);
            options.undoNarrowing();
        }
        options.undoNarrowing();
        return conflict;
    }

    private int distance(int cell, int other) {
        return Math.abs(cell % width - other % width) + Math.abs(cell / width - other / width);
    }
}
