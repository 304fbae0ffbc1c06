package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What a sketch says about its biomes. Here a biome is a state: its place, by name, among those in the sketch, so that
 * the order of a pack changes nothing.
 */
public final class SketchRules {
    /** The lines along which a biome's spread is counted. */
    public enum Axis {
        HEIGHT,
        WIDTH,
        RISING_DIAGONAL,
        FALLING_DIAGONAL
    }

    /** Blanks are filled at no less than this resolution, so that a tiny sketch still gets hills. */
    private static final int FILL_WIDTH = 64;

    private static final int FILL_HEIGHT = 32;

    /** What was drawn, with no more cells than the map. */
    final Drawing drawn;
    /** The same with its blanks filled. */
    final Drawing guide;

    private final int[] biomeOfState;
    private final int[] stateOfBiome = new int[Legend.MAX_BIOMES];
    private final BiomeAdjacency adjacency = BiomeAdjacency.none();
    private final int[][][] neighbours;
    private final float[][][] spreads;
    private final int[] areas;

    public SketchRules(Sketch sketch, Pack pack, int mapWidth, int mapHeight, long seed) {
        Drawing original = Drawing.of(sketch, pack.legend());
        drawn = fitted(original, mapWidth, mapHeight);
        guide = drawn.hasBlanks() ? new BlankFill(drawn, pack, seed).fill() : drawn;
        boolean[] present = new boolean[Legend.MAX_BIOMES];
        for (byte biome : guide.cells()) present[biome] = true;
        for (String name : sketch.biomes()) present[pack.legend().biomeId(name)] = true;
        biomeOfState = IntStream.range(0, present.length)
                .filter(biome -> present[biome])
                .boxed()
                .sorted(Comparator.comparing(
                        biome -> pack.legend().biomes().get(biome).name()))
                .mapToInt(Integer::intValue)
                .toArray();
        int states = biomeOfState.length;
        for (int state = 0; state < states; state++) stateOfBiome[biomeOfState[state]] = state;

        neighbours = new int[states][Grid.DIRECTIONS][states];
        areas = new int[states];
        spreads = new float[Axis.values().length][][];
        findContacts(original);
        for (Axis axis : Axis.values()) spreads[axis.ordinal()] = countSpread(axis);
    }

    private static Drawing fitted(Drawing original, int mapWidth, int mapHeight) {
        Drawing drawing = original;
        if (drawing.width() > mapWidth || drawing.height() > mapHeight) {
            drawing = drawing.shrunk(Math.min(drawing.width(), mapWidth), Math.min(drawing.height(), mapHeight));
        }
        if (!drawing.hasBlanks()) return drawing;
        int across = Math.max(1, Math.min(FILL_WIDTH, mapWidth) / drawing.width());
        int up = Math.max(1, Math.min(FILL_HEIGHT, mapHeight) / drawing.height());
        return drawing.resampled(drawing.width() * across, drawing.height() * up);
    }

    private void findContacts(Drawing original) {
        adjacency.learn(original.cells().length, original.width(), cell -> original.cells()[cell]);
        for (int biome : biomeOfState) adjacency.allow(biome, biome);
        int[] next = new Grid(guide.width(), guide.height(), false).neighbours();
        for (int cell = 0; cell < guide.cells().length; cell++) {
            areas[stateAt(cell)]++;
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
                int other = next[cell * Grid.DIRECTIONS + direction];
                if (other < 0) continue;
                neighbours[stateAt(cell)][direction][stateAt(other)]++;
                if (drawn.cells()[cell] == Drawing.BLANK) adjacency.allow(guide.cells()[cell], guide.cells()[other]);
            }
        }
    }

    private float[][] countSpread(Axis axis) {
        int lines = switch (axis) {
            case HEIGHT -> guide.height();
            case WIDTH -> guide.width();
            case RISING_DIAGONAL, FALLING_DIAGONAL -> guide.width() + guide.height() - 1;
        };
        float[][] spread = new float[states()][lines];
        for (int cell = 0; cell < guide.cells().length; cell++)
            spread[stateAt(cell)][lineOf(axis, cell % guide.width(), cell / guide.width())]++;
        for (float[] counts : spread) {
            // Each biome is scaled to its own peak, or a common biome would outweigh a rare one everywhere.
            float peak = 1;
            for (float count : counts) peak = Math.max(peak, count);
            for (int line = 0; line < lines; line++) counts[line] /= peak;
        }
        return spread;
    }

    int lineOf(Axis axis, int x, int y) {
        return switch (axis) {
            case HEIGHT -> y;
            case WIDTH -> x;
            case RISING_DIAGONAL -> x + guide.height() - 1 - y;
            case FALLING_DIAGONAL -> x + y;
        };
    }

    int stateAt(int guideCell) {
        return stateOfBiome[guide.cells()[guideCell]];
    }

    public int states() {
        return biomeOfState.length;
    }

    /** A state's biome id in the pack. */
    public int biomeOf(int state) {
        return biomeOfState[state];
    }

    /** Whether the hard rule lets two states share a side. */
    public boolean touches(int state, int other) {
        return adjacency.allows(biomeOf(state), biomeOf(other));
    }

    /** A copy of the hard rule, by biome id. */
    public BiomeAdjacency adjacency() {
        return adjacency.copy();
    }

    /** How often {@code other} lies in a direction from {@code state}. */
    public int neighbours(int state, int direction, int other) {
        return neighbours[state][direction][other];
    }

    public int area(int state) {
        return areas[state];
    }

    /** How much of a biome lies on each line, from 0 to 1 for its fullest line. */
    public float[] spread(int state, Axis axis) {
        return spreads[axis.ordinal()][state];
    }

    /** The share of pairs of neighbouring cells that differ, per cell: from 0 for one colour to 2 for static. */
    double borderDensity() {
        int borders = 0;
        for (int state = 0; state < states(); state++) {
            for (int other = 0; other < states(); other++) {
                if (other != state) borders += neighbours[state][Grid.RIGHT][other] + neighbours[state][Grid.UP][other];
            }
        }
        return (double) borders / guide.cells().length;
    }
}
