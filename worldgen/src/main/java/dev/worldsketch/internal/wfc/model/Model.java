package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.wfc.AdjacencyRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Numbered states with their rules, weights and looks. A model never changes, so threads may share one. */
public abstract class Model {
    /** More states than this would take the solver minutes and gigabytes. */
    public static final int MAX_STATES = 4096;

    /** The most cells of an output each way. */
    public static final int MAX_SIDE = 1024;

    private static final long MAX_CELLS_TIMES_STATES = 1L << 29;
    private static final int DEAD_ENDS_SHOWN = 3;

    private final List<Bitmap> pictures;
    private final AdjacencyRules rules;
    private final Weights weights;

    protected Model(List<Bitmap> pictures, AdjacencyRules rules, Weights weights) {
        this.pictures = List.copyOf(pictures);
        this.rules = rules;
        this.weights = weights;
    }

    public final AdjacencyRules rules() {
        return rules;
    }

    public final Weights weights() {
        return weights;
    }

    /** A state as a user knows it: a whole pattern, or a tile in its orientation. */
    public final Bitmap picture(int state) {
        return pictures.get(state);
    }

    /** What a state puts in its own cell of the output: a pixel of a pattern, or the whole of a tile. */
    public Bitmap face(int state) {
        return picture(state);
    }

    public abstract CharSequence name(int state);

    /** The cells to solve for an output of this many faces across and up. */
    public Grid grid(int width, int height, boolean periodic) {
        return new Grid(width, height, periodic);
    }

    /** What each cell may be before anything is decided; null for a cell that may be anything. */
    public IntFunction<@Nullable BitSet> start(Grid grid) {
        return cell -> null;
    }

    /** The output for a solved grid. */
    public Bitmap draw(Grid grid, int[] states) {
        int across = picture(0).width();
        int up = picture(0).height();
        return Bitmap.of(
                grid.width() * across,
                grid.height() * up,
                (x, y) -> picture(states[y / up * grid.width() + x / across]).at(x % across, y % up));
    }

    /** What a user might change when there is no solution. */
    public abstract Message remedy();

    public int states() {
        return rules().states();
    }

    /** The states that pass a test. */
    public BitSet statesWhere(IntPredicate test) {
        BitSet states = new BitSet();
        for (int state = 0; state < states(); state++) states.set(state, test.test(state));
        return states;
    }

    /** A solver that holds the starting constraints and has decided nothing. */
    public Solver solver(Grid grid, Weights weights, long seed) {
        Solver solver = new Solver(grid, rules(), weights, Solver.Order.LOWEST_ENTROPY, seed);
        solver.limit(start(grid));
        return solver;
    }

    /** Each state that can have no neighbour on some side, as a phrase that names both. */
    public List<Message> deadEnds() {
        List<Message> sides = List.of(
                message("error.model.right"),
                message("error.model.above"),
                message("error.model.left"),
                message("error.model.below"));
        List<Message> found = new ArrayList<>();
        for (int state = 0; state < states(); state++) {
            List<Message> bare = new ArrayList<>();
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                if (!rules().hasNeighbour(state, direction)) bare.add(sides.get(direction));
            }
            if (!bare.isEmpty()) found.add(message("error.model.deadEnd", name(state), Phrases.or(bare)));
        }
        return found;
    }

    /** Refuses an output that would take too much memory. */
    public final void checkSize(int across, int up) {
        if (across < 1 || up < 1 || across > MAX_SIDE || up > MAX_SIDE)
            throw new BadInputException(message("error.model.size", across, up, MAX_SIDE, MAX_SIDE));
        if ((long) across * up * states() > MAX_CELLS_TIMES_STATES)
            throw new BadInputException(
                    message("error.model.tooManyCells", states(), MAX_CELLS_TIMES_STATES / states()));
    }

    /** Why a solve failed, with the first dead ends. {@code output} is a phrase such as "output of 24x24". */
    public final String whyUnsolved(Solver.Status status, String output) {
        List<Message> deadEnds = deadEnds();
        return (status == Solver.Status.IMPOSSIBLE
                        ? "the rules allow no " + output
                        : "no " + output + " was found in time, and there may be none")
                + (deadEnds.isEmpty()
                        ? ""
                        : ": " + String.join(", ", deadEnds.subList(0, Math.min(DEAD_ENDS_SHOWN, deadEnds.size()))))
                + (deadEnds.size() > DEAD_ENDS_SHOWN
                        ? " and " + (deadEnds.size() - DEAD_ENDS_SHOWN) + " more lack one"
                        : "");
    }
}
