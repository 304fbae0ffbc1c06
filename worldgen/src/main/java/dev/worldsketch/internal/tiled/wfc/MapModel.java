package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model whose output is a Tiled map. Each cell of the output gets a <em>stack</em>: a gid for every layer, with its flip
 * flags. A state stands for one stack, or for a square of them in the overlapping model.
 */
public abstract class MapModel {
    final Model model;

    /** Gives an output its tile sets, tile size and layers. Its size and cells do not matter. */
    final TileMap style;

    final List<List<Integer>> stacks;
    final List<String> notes = new ArrayList<>();

    MapModel(Model model, TileMap style, List<List<Integer>> stacks) {
        this.model = model;
        this.style = style;
        this.stacks = List.copyOf(stacks);
    }

    /** Which of the {@link #stacks} a state puts this far right of and above its own cell. */
    abstract int stackAt(int state, int dx, int dy);

    /** The states that the solver may choose for a cell that is not kept. */
    abstract BitSet choosable();

    /** What a user might change when there is no solution. */
    abstract String remedy();

    /** The same states and rules for a board, with the pictures that a function gives for stacks. */
    public abstract Kit kit(Function<List<Integer>, Bitmap> art);

    /** A different name for each stack. They are added to {@code taken}. */
    final List<String> stackNames(Set<String> taken) {
        return stacks.stream()
                .map(stack -> TileMaps.unique(TileMaps.nameOf(stack, style.tilesets()), taken))
                .toList();
    }

    public final TileMap style() {
        return style;
    }

    public final int states() {
        return model.states();
    }

    public final int rules() {
        return model.rules().pairs();
    }

    public final List<String> notes() {
        return List.copyOf(notes);
    }

    /**
     * Solves an output.
     *
     * @param keep a map whose drawn cells the output must have, counted from the top left
     * @throws GenerationException with the reason, if no solution was found
     */
    public final TileMap solve(int width, int height, boolean periodic, long seed, @Nullable TileMap keep) {
        model.checkSize(width, height);
        if ((long) width
                        * height
                        * (style.layers().size()
                                + (keep == null ? 0 : keep.layers().size()))
                > TiledReader.MAX_CELLS)
            throw new BadInputException("with this many layers the output would have more than " + TiledReader.MAX_CELLS
                    + " cells; choose a smaller size");
        Grid grid = model.grid(width, height, periodic);
        KeptCells kept = keep == null ? null : new KeptCells(this, keep, width, height);
        Solver solver = model.solver(grid, model.weights(), seed);
        boolean rulesAlone = solver.status() == Solver.Status.IMPOSSIBLE;
        if (kept != null) solver.limit(kept.limits(grid));
        if (kept != null && !rulesAlone && solver.status() == Solver.Status.IMPOSSIBLE)
            throw new GenerationException(kept.conflict(grid));
        solver.useLargeBudget();
        Solver.Status status = solver.solve(() -> {});
        if (status != Solver.Status.SOLVED) {
            String output = (periodic ? "periodic " : "") + "map of " + width + "x" + height
                    + (kept == null || rulesAlone ? "" : " round the kept cells");
            throw new GenerationException(model.whyUnsolved(status, output) + "; " + remedy());
        }
        TileMap solved = toMap(grid, width, height, solver::stateAt);
        return kept == null ? solved : kept.withOtherLayers(solved);
    }

    /** The map of a board that was made from {@link #kit} for an output of this size. Undecided cells are empty. */
    public final TileMap toMap(Snapshot board, int width, int height) {
        return toMap(new Grid(board.width(), board.height(), false), width, height, board::tileAt);
    }

    private TileMap toMap(Grid grid, int width, int height, IntUnaryOperator stateAt) {
        int[][] gids = new int[style.layers().size()][width * height];
        for (int cell = 0; cell < width * height; cell++) {
            Place place = Place.of(grid, cell % width, height - 1 - cell / width);
            int state = stateAt.applyAsInt(place.cell());
            if (state < 0) continue;
            List<Integer> stack = stacks.get(stackAt(state, place.dx(), place.dy()));
            for (int layer = 0; layer < gids.length; layer++) gids[layer][cell] = stack.get(layer);
        }
        return TileMaps.like(
                style,
                width,
                height,
                style.tilesets(),
                IntStream.range(0, gids.length)
                        .mapToObj(layer -> TileMaps.like(style.layers().get(layer), gids[layer]))
                        .toList());
    }

    /** The solver's cell that decides a cell of the output. The last rows and columns lie inside other cells' patterns. */
    record Place(int cell, int dx, int dy) {
        static Place of(Grid grid, int x, int y) {
            int column = Math.min(x, grid.width() - 1);
            int row = Math.min(y, grid.height() - 1);
            return new Place(row * grid.width() + column, x - column, y - row);
        }
    }
}
