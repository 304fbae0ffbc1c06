package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.math.Borders;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Holds invented land to the drawing's adjacency rules. The solver gets the cells round each broken rule, weighted
 * towards what was proposed there, and a wider area if those have no solution.
 */
final class AdjacencySolve {
    /** How far round a broken rule cells are reopened, in each try. */
    private static final int[] RADII = {1, 2, 4, 12};

    /** The weight of an ink for each neighbour that has it, and of any other. The proposed ink has 1. */
    private static final float NEIGHBOUR_WEIGHT = 1e-4f;

    private static final float STRAY_WEIGHT = 1e-8f;

    private static final int STEPS_PER_CELL = 2;
    private static final int SPARE_STEPS = 2000;

    private AdjacencySolve() {}

    /**
     * Changes the proposal in place, and returns false if the solver found no answer.
     *
     * @param kept the cells that may not change
     */
    static boolean solve(AdjacencyRules rules, InkGrid proposal, BitSet kept, long seed) {
        BitSet broken = brokenCells(rules, proposal);
        if (broken.isEmpty()) return true;
        Grid grid = new Grid(proposal.width(), proposal.height(), false);
        DistanceTransform toBroken = new DistanceTransform(grid.width(), grid.height(), broken::get);
        BitSet[] only = new BitSet[rules.states()];
        for (int ink = 0; ink < only.length; ink++) {
            only[ink] = new BitSet();
            only[ink].set(ink);
        }
        byte[] cells = proposal.cells();
        Weights weights = (cell, ink) -> weight(proposal, cell, ink);
        for (int radius : RADII) {
            Solver solver = new Solver(grid, rules, weights, Solver.Order.LOWEST_ENTROPY, seed);
            solver.limit(cell -> kept.get(cell) || toBroken.distance(cell) > radius ? only[cells[cell]] : null);
            if (solver.status() == Solver.Status.IMPOSSIBLE) continue;
            // Most of the grid is fixed, so the solver's own budget, which goes by the grid's size, is far too large.
            long open = Arrays.stream(solver.states()).filter(ink -> ink < 0).count();
            long steps = STEPS_PER_CELL * open + SPARE_STEPS;
            while (solver.step() == Solver.Status.RUNNING && steps > 0) steps--;
            if (solver.status() == Solver.Status.IMPOSSIBLE) continue;
            if (solver.status() != Solver.Status.SOLVED) return false;
            for (int cell = 0; cell < cells.length; cell++) cells[cell] = (byte) solver.stateAt(cell);
            return true;
        }
        return false;
    }

    private static float weight(InkGrid proposal, int cell, int ink) {
        if (proposal.cells()[cell] == ink) return 1;
        float weight = STRAY_WEIGHT;
        for (int other : proposal.neighbours(cell)) {
            if (proposal.cells()[other] == ink) weight += NEIGHBOUR_WEIGHT;
        }
        return weight;
    }

    private static BitSet brokenCells(AdjacencyRules rules, InkGrid grid) {
        BitSet broken = new BitSet();
        byte[] cells = grid.cells();
        Borders.forEach(cells.length, grid.width(), (one, other) -> {
            int first = Math.min(one, other);
            int second = Math.max(one, other);
            if (rules.allows(cells[first], second - first == grid.width() ? Grid.UP : Grid.RIGHT, cells[second]))
                return;
            broken.set(one);
            broken.set(other);
        });
        return broken;
    }
}
