package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weights for mending a map: a biome is likelier the nearer it was before any edit. Solving an area again reads the map
 * through a warp that fades out at the area's edge, so its borders move but still meet those outside.
 */
final class MapWeights implements Weights {
    /** How far the warp moves a border, in cells: at an area's edge, more for each cell further in, and at the most. */
    private static final float EDGE_DISPLACEMENT = 0.5f;

    private static final float DISPLACEMENT_PER_CELL = 1.4f;
    private static final float MAX_DISPLACEMENT = 9;
    private static final int WAVELENGTH = 9;

    /** A biome's weight doubles this many times for each cell of depth, up to {@link #MAX_DEPTH} either way. */
    private static final int DOUBLINGS_PER_CELL = 5;

    private static final int MAX_DEPTH = 10;
    private static final int MAX_DOUBLINGS = DOUBLINGS_PER_CELL * MAX_DEPTH;

    /** A weight of e moves a biome's borders out by this many cells. */
    private static final int CELLS_PER_LOG_WEIGHT = 2;

    private static final double MIN_WEIGHT = 1e-3;

    /** This many levels of painted weight move a border by one cell. */
    private static final double LEVELS_PER_CELL = 14;

    private static final float[] NOT_COMPUTED = {};

    private final Board board;
    private final int width;
    private final int height;
    private final float[][] distances;
    private final int[] readFrom;
    private final int[] standIns;
    private final float[] powersOfTwo = new float[2 * MAX_DOUBLINGS + 1];

    /** For each tile, its own name and those of its families: all that a player can give it a weight by. */
    private final List<List<String>> weightNames;

    /** For each tile, how many cells the player's weights move its borders everywhere. */
    private final double[] shifts;

    /** For each tile, the maps of painted weight that move its borders further. */
    private final Bitmap[][] paintedLevels;

    private boolean shiftsAreStale = true;
    private int[] baseTiles;

    /** @param standIns as {@link BiomeTileRules#standIns} */
    MapWeights(Board board, int[] baseTiles, int[] standIns) {
        this.board = board;
        this.standIns = standIns;
        this.baseTiles = baseTiles;
        width = board.width();
        height = board.height();
        distances = new float[board.kit().tiles().size()][0];
        readFrom = IntStream.range(0, baseTiles.length).toArray();
        for (int i = 0; i < powersOfTwo.length; i++) powersOfTwo[i] = Math.scalb(1f, i - MAX_DOUBLINGS);
        weightNames = IntStream.range(0, standIns.length)
                .mapToObj(tile -> weightNames(board.kit(), tile))
                .toList();
        shifts = new double[standIns.length];
        paintedLevels = new Bitmap[standIns.length][0];
    }

    /** A cell's tile before any edit. */
    int baseTile(int cell) {
        return baseTiles[cell];
    }

    void setBaseTiles(int[] tiles) {
        for (int cell = 0; cell < tiles.length; cell++) {
            if (tiles[cell] == baseTiles[cell]) continue;
            distances[tiles[cell]] = NOT_COMPUTED;
            distances[baseTiles[cell]] = NOT_COMPUTED;
        }
        baseTiles = tiles;
        Arrays.setAll(readFrom, cell -> cell);
    }

    /** Before each edit, which may change the board's weights. */
    void forgetShifts() {
        shiftsAreStale = true;
    }

    /** Returns what restores the warp to what it is now. */
    Runnable saveWarp() {
        int[] saved = readFrom.clone();
        return () -> System.arraycopy(saved, 0, readFrom, 0, saved.length);
    }

    /** Warps an area, or if {@code straight} removes its warp. Returns what undoes that. */
    Runnable warp(Patch area, long seed, boolean straight) {
        Runnable undo = saveWarp();
        int[] inside = area.values(width, height);
        DistanceTransform edge = new DistanceTransform(width, height, cell -> inside[cell] == Patch.OUTSIDE);
        area.forEach(width, height, (cell, value) -> {
            float displacement = straight
                    ? 0
                    : Math.min(MAX_DISPLACEMENT, EDGE_DISPLACEMENT + DISPLACEMENT_PER_CELL * edge.distance(cell));
            int x = cell % width;
            int y = cell / width;
            readFrom[cell] =
                    Math.max(0, Math.min(height - 1, y + Math.round(displacement * valueNoise(seed, x, y)))) * width
                            + Math.max(0, Math.min(width - 1, x + Math.round(displacement * valueNoise(~seed, x, y))));
        });
        return undo;
    }

    /** Value noise from -1 to 1, which unlike {@link Noise} can be asked for a few scattered cells. */
    private static float valueNoise(long seed, int x, int y) {
        int column = x / WAVELENGTH;
        int row = y / WAVELENGTH;
        float across = (float) (x % WAVELENGTH) / WAVELENGTH;
        float up = (float) (y % WAVELENGTH) / WAVELENGTH;
        float below = Hash.unit(seed, column, row) * (1 - across) + Hash.unit(seed, column + 1, row) * across;
        float above = Hash.unit(seed, column, row + 1) * (1 - across) + Hash.unit(seed, column + 1, row + 1) * across;
        return 2 * (below * (1 - up) + above * up) - 1;
    }

    /** In cells from the biome's border before any edit, and positive inside it. */
    float depth(int cell, int tile) {
        if (distances[tile].length == 0)
            distances[tile] = DistanceTransform.signedDistance(width, height, at -> baseTiles[at] == tile);
        return distances[tile][readFrom[cell]];
    }

    @Override
    public float of(int cell, int tile) {
        if (shiftsAreStale) readShifts();
        return weight(cell, tile);
    }

    @Override
    public void ofAll(int cell, int[] tiles, int count, float[] into) {
        if (shiftsAreStale) readShifts();
        for (int i = 0; i < count; i++) into[tiles[i]] = weight(cell, tiles[i]);
    }

    private float weight(int cell, int tile) {
        // The solver never chooses an undrawn biome, so its distance transform is not needed.
        if (standIns[tile] != tile) return Float.MIN_NORMAL;
        double shift = shifts[tile];
        for (Bitmap levels : paintedLevels[tile])
            shift += (levels.at(cell % width, cell / width) - Edit.NEUTRAL) / LEVELS_PER_CELL;
        double depth = depth(cell, tile) + shift;
        if (depth <= -MAX_DEPTH) return powersOfTwo[0];
        if (depth >= MAX_DEPTH) return powersOfTwo[2 * MAX_DOUBLINGS];
        return powersOfTwo[MAX_DOUBLINGS + (int) Math.round(DOUBLINGS_PER_CELL * depth)];
    }

    /** The player's weights move borders. As plain factors they would have no effect against weights this steep. */
    private void readShifts() {
        for (int tile = 0; tile < shifts.length; tile++) {
            if (standIns[tile] != tile) continue;
            List<String> names = weightNames.get(tile);
            shifts[tile] = names.stream()
                    .mapToDouble(
                            name -> StrictMath.log(Math.max(MIN_WEIGHT, board.weight(name))) * CELLS_PER_LOG_WEIGHT)
                    .sum();
            paintedLevels[tile] =
                    names.stream().filter(board::hasWeights).map(board::weights).toArray(Bitmap[]::new);
        }
        shiftsAreStale = false;
    }

    private static List<String> weightNames(Kit kit, int tile) {
        return Stream.concat(
                        Stream.of(kit.tiles().get(tile)),
                        kit.families().stream()
                                .map(Family::name)
                                .filter(name -> kit.tilesOf(name).get(tile)))
                .toList();
    }
}
