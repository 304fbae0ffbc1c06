package dev.worldsketch.board;

import dev.worldsketch.internal.wfc.Domains;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the fewest of the cells lifted round a stroke that must give way. It collects clashes, sets of cells that cannot
 * all go back, and takes the cheapest set with a cell of each, until the rest do go back. The search is bounded by work
 * and not by time, so that it ends the same everywhere; what it has by then holds no cell that could have stayed.
 */
final class MinimalReopening {
    /** How many cells may be tried, times the square of the words that a cell's options take. */
    private static final int BUDGET = 6000;

    private final Domains options;
    private final int width;
    private final int[] places;
    private final long[][] tiles;
    private final int[] costs;
    private final int price;
    private int budget = BUDGET;

    /** @param marks what each of the {@code places} held; those that should stay by preference come first */
    MinimalReopening(Cells cells, int[] places, int[] marks) {
        this.places = places;
        options = cells.options;
        width = cells.grid.width();
        tiles = Arrays.stream(marks)
                .mapToObj(mark -> cells.kit.hierarchy.sets[cells.node(mark)])
                .toArray(long[][]::new);
        // All that the solver chose is worth less than one cell that a person painted.
        costs = Arrays.stream(marks)
                .map(mark -> cells.wish(mark) == 0 ? 1 : marks.length)
                .toArray();
        int words = cells.kit.hierarchy.sets[0].length;
        price = words * words;
    }

    /** The indices of the places that give way. The options are left as they were. */
    BitSet fewest() {
        BitSet doomed = new BitSet();
        long[] left = new long[tiles.length == 0 ? 0 : tiles[0].length];
        for (int index = 0; index < places.length; index++) {
            options.copy(places[index], left);
            doomed.set(index, !BitSet.valueOf(left).intersects(BitSet.valueOf(tiles[index])));
        }
        int[] hopeful = IntStream.range(0, places.length)
                .filter(index -> !doomed.get(index))
                .toArray();
        BitSet best = search(hopeful);
        best.or(doomed);
        return best;
    }

    private BitSet search(int[] hopeful) {
        List<BitSet> clashes = new ArrayList<>();
        BitSet lost = putBack(hopeful, new BitSet());
        BitSet best = lost;
        for (BitSet last = new BitSet(); budget > 0; ) {
            int known = clashes.size();
            for (int index = lost.nextSetBit(0); index >= 0 && budget > 0; index = lost.nextSetBit(index + 1)) {
                if (!last.get(index)) clashes.add(clash(index, hopeful, lost, last));
            }
            if (clashes.size() == known) break;
            last = HittingSet.cheapest(clashes, costs);
            budget -= clashes.size();
            if (HittingSet.cost(last, costs) >= HittingSet.cost(best, costs)) break;
            lost = putBack(hopeful, last);
            if (HittingSet.cost(lost, costs) < HittingSet.cost(best, costs)) best = lost;
        }
        return best;
    }

    private boolean fits(int index) {
        budget -= price;
        return options.narrow(places[index], tiles[index]);
    }

    /** Those that find no room when all are tried in order, some of them last. */
    private BitSet putBack(int[] hopeful, BitSet last) {
        BitSet lost = new BitSet();
        for (int index : hopeful) {
            if (!last.get(index) && !fits(index)) lost.set(index);
        }
        last.stream().filter(index -> !fits(index)).forEach(lost::set);
        options.takeBack();
        return lost;
    }

    /** A lost cell and a few of those that took its room. Each that fails after the clash so far belongs to it. */
    private BitSet clash(int loser, int[] hopeful, BitSet lost, BitSet last) {
        int[] nearest = Arrays.stream(hopeful)
                .filter(index -> !lost.get(index) && !last.get(index))
                .mapToLong(index -> (long) distance(places[index], places[loser]) << 32 | index)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
        budget -= nearest.length / 8;
        BitSet clash = new BitSet();
        clash.set(loser);
        while (clash.stream().allMatch(this::fits)) {
            int at = 0;
            while (fits(nearest[at])) at++;
            clash.set(nearest[at]);
            options.takeBack();
        }
        options.takeBack();
        return clash;
    }

    private int distance(int cell, int other) {
        return Math.abs(cell % width - other % width) + Math.abs(cell / width - other / width);
    }
}
