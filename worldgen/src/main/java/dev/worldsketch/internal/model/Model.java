package dev.worldsketch.internal.model;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Rules;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Numbered states with their rules, weights and looks. A model never changes, so threads may share one. */
public interface Model {
    /** More states than this would take the solver minutes and gigabytes. */
    int MAX_STATES = 4096;

    Rules rules();

    Weights weights();

    /** A state as a user knows it: a whole pattern, or a tile in its orientation. */
    Bitmap picture(int state);

    /** What a state puts in its own cell of the output: a pixel of a pattern, or the whole of a tile. */
    default Bitmap face(int state) {
        return picture(state);
    }

    String name(int state);

    /** The cells to solve for an output of this many faces across and up. */
    default Grid grid(int width, int height, boolean periodic) {
        return new Grid(width, height, periodic);
    }

    /** What each cell may be before anything is decided; null for a cell that may be anything. */
    default IntFunction<@Nullable BitSet> start(Grid grid) {
        return cell -> null;
    }

    /** The output for a solved grid. */
    default Bitmap draw(Grid grid, int[] states) {
        int across = picture(0).width();
        int up = picture(0).height();
        return Bitmap.of(
                grid.width() * across,
                grid.height() * up,
                (x, y) -> picture(states[y / up * grid.width() + x / across]).at(x % across, y % up));
    }

    /** What a user might change when there is no solution. */
    String remedy();

    default int states() {
        return rules().states();
    }

    /** The states that pass a test. */
    default BitSet statesWhere(IntPredicate test) {
        BitSet states = new BitSet();
        for (int state = 0; state < states(); state++) states.set(state, test.test(state));
        return states;
    }

    /** A solver that holds the starting constraints and has decided nothing. */
    default Solver solver(Grid grid, Weights weights, long seed) {
        Solver solver = new Solver(grid, rules(), weights, Solver.Order.LOWEST_ENTROPY, seed);
        solver.limit(start(grid));
        return solver;
    }

    /** Each state that can have no neighbour on some side, as a phrase that names both. */
    default List<String> deadEnds() {
        List<String> sides = List.of("to its right", "above it", "to its left", "below it");
        List<String> found = new ArrayList<>();
        for (int state = 0; state < states(); state++) {
            StringJoiner bare = new StringJoiner(" or ");
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                if (!rules().hasNeighbour(state, direction)) bare.add(sides.get(direction));
            }
            if (bare.length() > 0) found.add(name(state) + " has no neighbour " + bare);
        }
        return found;
    }
}
