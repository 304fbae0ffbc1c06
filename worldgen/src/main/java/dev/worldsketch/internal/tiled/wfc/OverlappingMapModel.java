package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Kit;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The overlapping model on a map's cells. All its tile layers count together, and a flipped tile counts as another tile.
 * The map is read only as drawn, since mirroring it would put together tiles that were never meant to meet.
 */
public final class OverlappingMapModel extends MapModel {
    private final Samples samples;

    private OverlappingMapModel(TileMap map, Samples samples, List<List<Integer>> stacks) {
        super(new OverlappingModel(samples, "use a smaller pattern size, or a smaller map"), map, stacks);
        this.samples = samples;
    }

    /** The options are those of {@link Samples}. */
    public static OverlappingMapModel of(TileMap whole, int patternSize, boolean wrap, boolean ground) {
        Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
        TileMap map = cropped(whole, patternSize);
        Bitmap cells = Bitmap.of(map.width(), map.height(), (x, y) -> {
            int cell = (map.height() - 1 - y) * map.width() + x;
            List<Integer> stack = map.layers().stream()
                    .map(layer -> layer.gids()[cell] & (Tilesets.ID_BITS | Tilesets.FLIPS))
                    .toList();
            return numbers.computeIfAbsent(stack, unseen -> numbers.size());
        });
        Samples samples = new Samples(List.of(cells), patternSize, 1, wrap, ground, List.of());
        return new OverlappingMapModel(map, samples, List.copyOf(numbers.keySet()));
    }

    /**
     * The drawn part of a map, with up to {@code margin} empty cells round it. People draw in a corner of a large map, and
     * the blank rest would outweigh all other patterns.
     */
    public static TileMap cropped(TileMap map, int margin) {
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (TileMap.Layer layer : map.layers()) {
            for (int cell = 0; cell < layer.gids().length; cell++) {
                if (layer.gids()[cell] == 0) continue;
                columns.accept(cell % map.width());
                rows.accept(cell / map.width());
            }
        }
        if (rows.getCount() == 0)
            throw new BadInputException("this map has no tiles to learn from; draw some on a tile layer");
        int reach = Math.max(0, Math.min(margin, TiledReader.MAX_SIDE));
        int left = Math.max(0, columns.getMin() - reach);
        int top = Math.max(0, rows.getMin() - reach);
        int width = Math.min(map.width(), columns.getMax() + 1 + reach) - left;
        int height = Math.min(map.height(), rows.getMax() + 1 + reach) - top;
        List<TileMap.Layer> layers = map.layers().stream()
                .map(layer -> TileMaps.like(
                        layer,
                        IntStream.range(0, width * height)
                                .map(cell -> layer.gids()[(top + cell / width) * map.width() + left + cell % width])
                                .toArray()))
                .toList();
        return TileMaps.like(map, width, height, map.tilesets(), layers);
    }

    /**
     * Whether a map makes a poor sample unless it wraps. A square on its border may have nothing that can stand beyond it,
     * and then the squares beside it fail too. It is poor if that leaves under half of them usable on the output's middle
     * row and column.
     */
    public static boolean needsWrap(TileMap map, int patternSize, boolean ground, int width, int height) {
        if (Math.min(map.width(), map.height()) < patternSize) return true;
        Model model = of(map, patternSize, false, ground).model;
        model.checkSize(width, height);
        Grid grid = model.grid(width, height, false);
        Solver solver = model.solver(grid, model.weights(), 0);
        if (solver.status() == Solver.Status.IMPOSSIBLE) return true;
        int[] cross = IntStream.range(0, grid.cells())
                .filter(cell -> cell % grid.width() == grid.width() / 2 || cell / grid.width() == grid.height() / 2)
                .toArray();
        BitSet usable = model.statesWhere(state -> Arrays.stream(cross).anyMatch(cell -> solver.allows(cell, state)));
        return 2 * usable.cardinality() < model.states();
    }

    @Override
    int stackAt(int state, int dx, int dy) {
        return model.picture(state).at(dx, dy);
    }

    @Override
    BitSet choosable() {
        return model.statesWhere(state -> true);
    }

    @Override
    String remedy() {
        return "try a smaller pattern size or output, or a sample in which more squares recur";
    }

    @Override
    public Kit kit(Function<List<Integer>, Bitmap> art) {

        List<String> names = stackNames(new HashSet<>());
        List<Bitmap> pictures = stacks.stream().map(art).toList();
        return Kit.overlapping(samples, names::get, pictures::get);
    }
}
