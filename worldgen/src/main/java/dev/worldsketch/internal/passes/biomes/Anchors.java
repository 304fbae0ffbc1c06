package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.Weights;
import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pins the surest cells of each drawn region before the solve, so that nothing drawn is lost. */
final class Anchors {
    /** The share of a region that is pinned at ordinary freedom. */
    private static final double USUAL_SHARE = 0.27;

    /** Below this freedom the pinned share rises, to the whole region at 0. */
    private static final double TRACING_FREEDOM = 0.2;

    /** The least share that is pinned of a biome that is only had by drawing it, since its shape is the point of it. */
    private static final double DELIBERATE_SHARE = 0.95;

    private Anchors() {}

    /** Returns how many regions got no cell, which happens only when the sketch is finer than the map. */
    static int pin(Solver solver, SketchRules rules, Weights weights, Grid map, double freedom, List<Biome> biomes) {
        Drawing drawn = rules.drawn;
        UnionFind regions = drawn.regions();
        int[] regionOf = new int[map.cells()];
        int[] area = new int[drawn.cells().length];
        for (int cell = 0; cell < regionOf.length; cell++) {
            regionOf[cell] =
                    regions.find(drawn.under(cell % map.width(), cell / map.width(), map.width(), map.height()));
            area[regionOf[cell]]++;
        }
        int[] end = new int[area.length];
        for (int region = 1; region < area.length; region++) end[region] = end[region - 1] + area[region - 1];
        // Grouped by region; the bits of a positive float sort as its value does.
        long[] ranked = new long[map.cells()];
        for (int cell = 0; cell < ranked.length; cell++) {
            ranked[end[regionOf[cell]]++] =
                    (long) Float.floatToRawIntBits(weights.of(cell, rules.stateAt(regionOf[cell]))) << 32 | cell;
        }
        long[] smallestFirst = IntStream.range(0, area.length)
                .filter(region -> area[region] > 0 && (freedom == 0 || drawn.cells()[region] != Drawing.BLANK))
                .mapToLong(region -> (long) area[region] << 32 | region)
                .sorted()
                .toArray();
        int lost = 0;
        for (long entry : smallestFirst) {
            int region = (int) entry;
            int from = end[region] - area[region];
            Arrays.sort(ranked, from, end[region]);
            int biome = drawn.cells()[region];
            double share = biome != Drawing.BLANK && biomes.get(biome).onlyIfDrawn()
                    ? Math.max(share(freedom), DELIBERATE_SHARE)
                    : share(freedom);
            int wanted = Math.max(1, (int) Math.ceil(share * area[region]));
            int pinned = 0;
            for (int rank = end[region] - 1; rank >= from && pinned < wanted; rank--) {
                int cell = (int) ranked[rank];
                int state =
                        rules.stateAt(drawn.under(cell % map.width(), cell / map.width(), map.width(), map.height()));
                if (solver.pin(cell, state)) pinned++;
            }
            if (pinned == 0) lost++;
        }
        return lost;
    }

    /** The share of a region to pin: all of it at freedom 0, {@link #USUAL_SHARE} up to 0.5, and none at 1. */
    private static double share(double freedom) {
        if (freedom < TRACING_FREEDOM) return 1 - (1 - USUAL_SHARE) * freedom / TRACING_FREEDOM;
        return USUAL_SHARE * Math.min(1, 2 * (1 - freedom));
    }
}
