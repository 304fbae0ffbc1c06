package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.wfc.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a drawing into its pockets and the backdrop behind them. A pocket is a small shape that lies wholly in one
 * kind of biome, such as an ore field in rock or an island in the sky.
 */
final class Pockets {
    /** As a share of the drawing's area. */
    private static final double LARGEST_POCKET = 0.07;

    /** A drawing with more than this share in pockets is a texture, and has no backdrop to speak of. */
    private static final double MOST_LIFTED = 0.3;

    /**
     * @param shape one more than the ink of each cell, and 0 outside the pocket, with an empty cell all round
     * @param row the height of its centre in the drawing
     * @param hosts the inks that it lay in
     * @param ink its only ink, or -1 if it has several
     */
    record Pocket(InkGrid shape, double row, BitSet hosts, int ink) {}

    final List<Pocket> all = new ArrayList<>();
    final InkGrid backdrop;

    Pockets(DrawingRules rules) {
        InkGrid drawing = rules.drawing;
        InkGrid lifted = new InkGrid(drawing.width(), drawing.height());
        InkGrid small = new InkGrid(drawing.width(), drawing.height());
        for (int[] region : drawing.regions()) {
            if (!isSmallAndInside(drawing, region)) continue;
            boolean enclosed = liesInOneKind(rules, region);
            for (int cell : region) {
                small.cells()[cell] = 1;
                if (enclosed) lifted.cells()[cell] = 1;
            }
        }
        // An island of several biomes is one pocket, though each of its parts touches both land and air.
        for (int[] group : small.regions()) {
            if (small.cells()[group[0]] == 0 || !isSmallAndInside(drawing, group) || !liesInOneKind(rules, group))
                continue;
            for (int cell : group) lifted.cells()[cell] = 1;
        }
        List<int[]> groups = lifted.regions().stream()
                .filter(group -> lifted.cells()[group[0]] == 1)
                .toList();
        backdrop = drawing.copy();
        if (groups.stream().mapToInt(group -> group.length).sum() > MOST_LIFTED * drawing.cells().length) return;
        paintOver(lifted);
        for (int[] group : groups) all.add(cutOut(drawing, group));
    }

    private static boolean isSmallAndInside(InkGrid drawing, int[] region) {
        return region.length <= LARGEST_POCKET * drawing.cells().length
                && Arrays.stream(region).allMatch(cell -> drawing.neighbours(cell).length == Grid.DIRECTIONS);
    }

    private static boolean liesInOneKind(DrawingRules rules, int[] region) {
        int[] contacts = rules.drawing.contacts(region, rules.inks());
        return IntStream.range(0, contacts.length)
                        .filter(ink -> contacts[ink] > 0)
                        .mapToObj(rules::kind)
                        .distinct()
                        .count()
                == 1;
    }

    /** Fills each gap in a row from its two ends, since layers run across. */
    private void paintOver(InkGrid lifted) {
        byte[] cells = backdrop.cells();
        for (int start = 0; start < cells.length; start++) {
            if (lifted.cells()[start] == 0) continue;
            int end = start;
            while (lifted.cells()[end] == 1) end++;
            Arrays.fill(cells, start, (start + end) / 2, cells[start - 1]);
            Arrays.fill(cells, (start + end) / 2, end, cells[end]);
            start = end;
        }
    }

    private Pocket cutOut(InkGrid drawing, int[] group) {
        int width = drawing.width();
        int left = Arrays.stream(group).map(cell -> cell % width).min().orElseThrow();
        int right = Arrays.stream(group).map(cell -> cell % width).max().orElseThrow();
        int bottom = group[0] / width;
        int top = group[group.length - 1] / width;
        InkGrid shape = new InkGrid(right - left + 3, top - bottom + 3);
        BitSet hosts = new BitSet();
        int ink = drawing.cells()[group[0]];
        for (int cell : group) {
            shape.set(cell % width - left + 1, cell / width - bottom + 1, drawing.cells()[cell] + 1);
            for (int other : drawing.neighbours(cell)) hosts.set(backdrop.cells()[other]);
            if (drawing.cells()[cell] != ink) ink = -1;
        }
        return new Pocket(shape, (bottom + top) / 2.0, hosts, ink);
    }
}
