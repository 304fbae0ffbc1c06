package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Invents the backdrop above or below a drawing. The outermost layer goes on, and closes over whatever else the edge
 * cut through: a mountain gets its peak, and a pocket its floor. Row 0 of a strip is the edge, and later rows lie further
 * out.
 */
final class CapStrip {
    /** How quickly a border starts to close, in cells for each row. */
    private static final double SLOWEST = 0.4;

    private static final double FASTEST = 1.2;

    /** How much quicker it gets with each row, at most. This rounds the shape off. */
    private static final double MOST_CURVE = 0.35;

    private CapStrip() {}

    static InkGrid draw(DrawingRules rules, byte[] edge, boolean up, int length, long seed) {
        int width = edge.length;
        InkGrid strip = new InkGrid(width, length + 1);
        double[] rank = ranks(rules, edge, up);
        for (int y = 0; y <= length; y++) System.arraycopy(edge, 0, strip.cells(), y * width, width);
        if (up) endSeas(rules, strip, rank);
        byte[] first = Arrays.copyOfRange(strip.cells(), width, 2 * width);
        // Inner layers spread first, so that outer ones cover them.
        List<Integer> borders = IntStream.range(1, width)
                .filter(x -> first[x] != first[x - 1])
                .boxed()
                .sorted(Comparator.comparingDouble(x -> Math.max(rank[first[x]], rank[first[x - 1]])))
                .toList();
        for (int border : borders) {
            int way = rank[first[border]] > rank[first[border - 1]] ? -1 : 1;
            int start = way < 0 ? border : border - 1;
            Rng rng = new Rng(Hash.derive(seed, border));
            double pace = rng.within(SLOWEST, FASTEST);
            double curve = rng.within(0, MOST_CURVE);
            for (int y = 1; y <= length; y++) {
                double reach = pace * y + curve * y * y / 2;
                for (int step = 1; step <= reach + 0.5 && strip.contains(start + way * step, y); step++) {
                    int x = start + way * step;
                    if (rank[first[x]] >= rank[first[start]]) break;
                    strip.set(x, y, first[start]);
                }
            }
        }
        return strip;
    }

    /** Higher for an ink that lies further out. The sky is outermost above, and below too if the land floats in it. */
    private static double[] ranks(DrawingRules rules, byte[] edge, boolean up) {
        long air = IntStream.range(0, edge.length)
                .filter(x -> rules.kind(edge[x]) == Biome.Kind.AIR)
                .count();
        double beyond = rules.drawing.height();
        double[] rank = new double[rules.inks()];
        for (int ink = 0; ink < rank.length; ink++) {
            rank[ink] = up ? rules.meanHeight(ink) : -rules.meanHeight(ink);
            if (rules.kind(ink) == Biome.Kind.AIR) rank[ink] += up || 2 * air > edge.length ? beyond : -beyond;
        }
        return rank;
    }

    /** A sea that reaches the top of a drawing with a sky has its surface there. */
    private static void endSeas(DrawingRules rules, InkGrid strip, double[] rank) {
        int sky = InkGrid.winner(rank.clone());
        for (int cell = strip.width(); cell < strip.cells().length; cell++) {
            int ink = strip.cells()[cell];
            if (rules.isSeaSurface(ink, sky) && rules.adjacency.allows(ink, Grid.UP, sky))
                strip.cells()[cell] = (byte) sky;
        }
    }
}
