package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.grid.DistanceTransform;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A backdrop's columns as stacks of layers: which are alike, and how far each point may be moved up or down. */
final class Columns {
    /** A border that keeps one height over this share of the width was meant to be straight. */
    private static final double RULED_SHARE = 0.45;

    /** How far a point may move for each cell between it and the nearest level line. Below 1, it never crosses one. */
    private static final double SLACK_PER_CELL = 0.6;

    /** How far apart, as a share of the height, the same border may lie in two columns that are alike. */
    private static final double LARGEST_STEP = 0.2;

    /** Where neighbouring columns differ in more than this share of their cells, any column can follow any other. */
    private static final double NOISY_SHARE = 0.5;

    final InkGrid backdrop;

    /** How many cells differ from one column to the next, on average. */
    final double roughness;

    /** Columns with the same inks in the same order have the same number. */
    private final int[] stacks;

    /** For each column, the first row of each layer and then the height. */
    private final int[][] borders;

    private final DistanceTransform levelLines;

    Columns(DrawingRules rules, InkGrid backdrop) {
        this.backdrop = backdrop;
        int width = backdrop.width();
        stacks = new int[width];
        borders = new int[width][];
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        int[] bordersInRow = new int[backdrop.height() + 1];
        for (int x = 0; x < width; x++) {
            int column = x;
            borders[x] = IntStream.rangeClosed(0, backdrop.height())
                    .filter(y -> y % backdrop.height() == 0 || backdrop.at(column, y) != backdrop.at(column, y - 1))
                    .toArray();
            List<Integer> inks = Arrays.stream(borders[x])
                    .mapToObj(y -> backdrop.nearest(column, y))
                    .toList();
            stacks[x] = numbers.computeIfAbsent(inks, unseen -> numbers.size());
            for (int y : borders[x]) bordersInRow[y]++;
        }
        BitSet level = new BitSet();
        for (int x = 0; x < width; x++) {
            for (int y : borders[x]) {
                boolean sea = rules.isSeaSurface(backdrop.nearest(x, y - 1), backdrop.nearest(x, y));
                if (!sea && bordersInRow[y] < RULED_SHARE * width) continue;
                if (y > 0) level.set((y - 1) * width + x);
                level.set(y * width + x);
            }
        }
        levelLines = new DistanceTransform(width, backdrop.height(), level::get);
        byte[] cells = backdrop.cells();
        roughness = (double) IntStream.range(1, cells.length)
                        .filter(cell -> cell % width > 0 && cells[cell] != cells[cell - 1])
                        .count()
                / width;
    }

    /** How far the point may be moved up or down. It is 0 on seas' surfaces and ruled lines. */
    double slack(int x, int y) {
        return SLACK_PER_CELL * levelLines.distance(Math.min(y, backdrop.height() - 1) * backdrop.width() + x);
    }

    /** Whether the drawing is a texture with no layers. */
    boolean isNoisy() {
        return roughness > NOISY_SHARE * backdrop.height();
    }

    boolean haveSameLayers(int one, int other) {
        return stacks[one] == stacks[other];
    }

    /** Whether one column can take the other's place with no visible cut. */
    boolean areAlike(int one, int other) {
        if (!haveSameLayers(one, other)) return isNoisy();
        for (int layer = 0; layer < borders[one].length; layer++) {
            int y = borders[one][layer];
            if (Math.abs(y - borders[other][layer]) > Math.min(LARGEST_STEP * backdrop.height(), slack(other, y)))
                return false;
        }
        return true;
    }

    /** The height in the other column that is as far through the same layer. Whole numbers are centres of cells. */
    double matchingHeight(int one, double y, int other) {
        if (!haveSameLayers(one, other)) return y;
        int[] from = borders[one];
        int[] to = borders[other];
        int layer = 0;
        while (layer < from.length - 2 && from[layer + 1] < y + 0.5) layer++;
        double through = (y + 0.5 - from[layer]) / (from[layer + 1] - from[layer]);
        return to[layer] + through * (to[layer + 1] - to[layer]) - 0.5;
    }
}
