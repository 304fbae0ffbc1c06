package dev.worldsketch.board;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.noise.CellularChoice;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses a cell's tile: down its family a level at a time, by the weights of the edges and those painted there. */
final class FamilyChooser {
    /** What each level of painted weight multiplies by: twice as much every twelve levels. */
    private static final double[] FACTORS = IntStream.range(0, 256)
            .mapToDouble(level -> StrictMath.pow(2, (level - Edit.NEUTRAL) / 12.0))
            .toArray();

    /**
     * Raised weight also adds this share of the likeliest tile's weight. A factor alone could not make a very rare tile
     * appear.
     */
    private static final double RARE_TILE_BOOST = 1 / 16.0;

    private final Cells cells;
    private final Hierarchy hierarchy;
    private final CellularChoice cellularChoice;
    private final double[][] memberWeights;
    private final double[] factors;
    private final double[] painted;
    private final double[] scores;
    private final Map<Integer, Bitmap> maps;

    FamilyChooser(Cells cells, long seed) {
        this.cells = cells;
        cellularChoice = new CellularChoice(seed, cells.kit.grain);
        hierarchy = cells.kit.hierarchy;
        Tuning tuning = cells.tuning();
        maps = tuning.maps();
        memberWeights = new double[hierarchy.names.size()][];
        for (int node = 0; node < memberWeights.length; node++) {
            memberWeights[node] = hierarchy.weights[node].clone();
            for (int i = 0; i < memberWeights[node].length; i++)
                memberWeights[node][i] = Math.max(
                        1e-12,
                        tuning.memberWeights()
                                .getOrDefault(Tuning.edge(node, hierarchy.children[node][i]), memberWeights[node][i]));
        }
        factors = new double[hierarchy.tiles];
        Arrays.fill(factors, 1);
        tuning.weights().forEach((node, weight) -> scale(factors, node, weight));
        painted = new double[hierarchy.tiles];
        Arrays.fill(painted, 1);
        scores = new double[memberWeights.length];
    }

    private void scale(double[] values, int node, double factor) {
        long[] set = hierarchy.sets[node];
        for (int tile = next(set, set, 0); tile >= 0; tile = next(set, set, tile + 1)) values[tile] *= factor;
    }

    /** The first tile from {@code from} on that is in both sets, or -1. */
    private static int next(long[] one, long[] other, int from) {
        for (int word = from >> 6; word < one.length; word++) {
            long bits = one[word] & other[word] & (word == from >> 6 ? -1L << from : -1L);
            if (bits != 0) return word * 64 + Long.numberOfTrailingZeros(bits);
        }
        return -1;
    }

    /**
     * A path that goes on from {@code path} to one of the options.
     *
     * @param odds for each option, its weight in this cell times its affinity to the decided neighbours
     */
    int choose(int cell, int path, long[] options, float[] odds, Weights weights, Rng rng) {
        if (!maps.isEmpty()) {
            Arrays.fill(painted, 1);
            int width = cells.grid.width();
            maps.forEach((node, levels) -> scale(painted, node, FACTORS[levels.at(cell % width, cell / width)]));
        }
        int node = startNode(path, options);
        if (node < 0) return cells.paths.extend(0, chooseWithoutFamily(cell, options, odds, rng));
        int walked = path;
        while (node >= hierarchy.tiles) {
            int[] children = hierarchy.children[node];
            for (int i = 0; i < children.length; i++) {
                long[] set = hierarchy.sets[children[i]];
                double sum = 0;
                int count = 0;
                for (int tile = next(set, options, 0); tile >= 0; tile = next(set, options, tile + 1), count++)
                    sum += Math.max(1e-30, factors[tile] * painted[tile] * odds[tile] / weights.of(cell, tile));
                scores[i] = count == 0 ? 0 : memberWeights[node][i] * sum / count;
            }
            node = children[draw(children.length, cell, node, rng)];
            walked = cells.paths.extend(walked, node);
        }
        return walked;
    }

    /** Chooses a path down the families for a cell whose tile was forced by propagation. */
    int pathTo(int cell, int path, int tile, Rng rng) {
        int node = startNode(path, hierarchy.sets[tile]);
        if (node < 0) return cells.paths.extend(0, tile);
        int walked = path;
        while (node >= hierarchy.tiles) {
            int[] children = hierarchy.children[node];
            for (int i = 0; i < children.length; i++)
                scores[i] = hierarchy.holds(children[i], tile) ? memberWeights[node][i] : 0;
            node = children[draw(children.length, cell, node, rng)];
            walked = cells.paths.extend(walked, node);
        }
        return walked;
    }

    private int startNode(int path, long[] options) {
        if (path != 0) return cells.paths.node(path);
        int root = cells.kit.root;
        return root >= hierarchy.tiles && next(hierarchy.sets[root], options, 0) >= 0 ? root : -1;
    }

    private int chooseWithoutFamily(int cell, long[] options, float[] odds, Rng rng) {
        Arrays.fill(scores, 0, hierarchy.tiles, 0);
        double most = 0;
        for (int tile = next(options, options, 0); tile >= 0; tile = next(options, options, tile + 1))
            most = Math.max(most, odds[tile]);
        for (int tile = next(options, options, 0); tile >= 0; tile = next(options, options, tile + 1))
            scores[tile] = Math.max(
                    Double.MIN_NORMAL,
                    factors[tile]
                            * (odds[tile] * painted[tile] + most * RARE_TILE_BOOST * Math.max(0, painted[tile] - 1)));
        return draw(hierarchy.tiles, cell, -1, rng);
    }

    private int draw(int count, int cell, int node, Rng rng) {
        // The salt leaves out the paint-only tiles, so that adding a biome to a pack changes no existing map.
        if (cellularChoice.grain() > 1)
            return cellularChoice.choose(
                    cell % cells.grid.width(),
                    cell / cells.grid.width(),
                    node < 0 ? node : node - cells.paintOnlyTiles,
                    scores,
                    count);
        double left = 0;
        for (int i = 0; i < count; i++) left += scores[i];
        left *= rng.unit();
        int chosen = 0;
        for (int i = 0; i < count && left >= 0; i++) {
            if (scores[i] > 0) chosen = i;
            left -= scores[i];
        }
        return chosen;
    }
}
