package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.pack.Band;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Guesses what the unpainted cells of a drawing mean, as a guide for the solver. Above the skyline is sky. Below it,
 * what is drawn spreads a little, and the rest is the pack's ordinary world. A small hole takes what is round it.
 */
final class BlankFill {
    /** A drawn mass this wide, as a share of the page, is the ground or the sky rather than a dab. */
    private static final double WIDE = 0.35;

    private static final double LARGEST_HOLE = 0.08;
    /** How far drawn land spreads, as a share of the page's height. */
    private static final double HALO = 0.07;

    /** A sea whose top is further under the surface than this, as a share of the page, is meant to be underground. */
    private static final double DEEPEST_OPEN_SEA = 0.3;

    /** The slope of the land beside an open sea, in cells up for each cell across. */
    private static final float SHORE_SLOPE = 0.6f;

    /** The slope of a hill that covers a hollow. */
    private static final float HILL_SLOPE = 0.8f;

    /** How far the borders between the bands wave, as a share of the ground's depth. */
    private static final double BAND_WAVINESS = 0.025;

    /** The height of the hills where no ground is drawn, as a share of the page. */
    private static final double HILL_HEIGHT = 0.03;

    private final Drawing drawing;
    private final List<Biome> biomes;
    private final Content content;
    private final List<Band> bands;
    private final long seed;
    private final int width;
    private final int height;

    BlankFill(Drawing drawing, Pack pack, long seed) {
        this.drawing = drawing;
        this.seed = seed;
        biomes = pack.legend().biomes();
        content = pack.internals(PackData.class).content();
        bands = content.ordinaryWorld();
        width = drawing.width();
        height = drawing.height();
    }

    Drawing fill() {
        byte[] cells = drawing.cells();
        float[] skyline = skyline();
        lowerToSeas(skyline);
        raiseOverHollows(skyline);
        float[] waves = Noise.of(Hash.derive(seed, 1), width / 5.0 + 2, 2, 2).line(width);
        boolean[] holes = holes();
        DistanceTransform drawn =
                new DistanceTransform(width, height, cell -> cells[cell] != Drawing.BLANK && !isHollow(cell));
        DistanceTransform land = new DistanceTransform(width, height, cell -> is(cell, Biome.Kind.LAND));
        byte[] filled = cells.clone();
        for (int cell = 0; cell < filled.length; cell++) {
            if (cells[cell] != Drawing.BLANK) continue;
            int x = cell % width;
            int row = cell / width;
            float y = row + 0.5f;
            if (holes[cell] && drawn.source(cell) >= 0) {
                filled[cell] = cells[drawn.source(cell)];
            } else if (y > skyline[x]) {
                filled[cell] = (byte) bands.get(0).biome();
            } else if (land.distance(cell) <= HALO * height) {
                filled[cell] = cells[land.source(cell)];
            } else {
                filled[cell] = bandAt(1 - y / skyline[x] + BAND_WAVINESS * waves[x]);
            }
        }
        return new Drawing(width, height, filled);
    }

    /** A sea drawn near the surface with nothing above it lies open to the sky, and the land slopes down to it. */
    private void lowerToSeas(float[] skyline) {
        int[] tops = new int[width];
        for (int cell = 0; cell < width * height; cell++) {
            if (is(cell, Biome.Kind.SEA) || is(cell, Biome.Kind.LAND)) tops[cell % width] = cell / width + 1;
        }
        float[] before = skyline.clone();
        for (int x = 0; x < width; x++) {
            if (tops[x] == 0
                    || !is((tops[x] - 1) * width + x, Biome.Kind.SEA)
                    || before[x] - tops[x] > DEEPEST_OPEN_SEA * height) continue;
            for (int other = 0; other < width; other++) {
                float slope = tops[x] + Math.abs(other - x) * SHORE_SLOPE;
                skyline[other] = Math.min(skyline[other], Math.max(slope, Math.min(before[other], tops[other])));
            }
        }
    }

    /** A hollow is underground, so a hill covers one that was drawn too high. */
    private void raiseOverHollows(float[] skyline) {
        float[] roof = new float[width];
        for (int cell = 0; cell < width * height; cell++) {
            int top = cell / width + 1;
            if (isHollow(cell)) roof[cell % width] = top + (float) Math.max(1, HALO * height);
        }
        for (int x = 1; x < width; x++) roof[x] = Math.max(roof[x], roof[x - 1] - HILL_SLOPE);
        for (int x = width - 2; x >= 0; x--) roof[x] = Math.max(roof[x], roof[x + 1] - HILL_SLOPE);
        for (int x = 0; x < width; x++) {
            if (roof[x] > 0) skyline[x] = Math.max(skyline[x], roof[x]);
        }
    }

    private boolean isHollow(int cell) {
        int biome = drawing.cells()[cell];
        return biome != Drawing.BLANK && content.style(biome).openings().hollow();
    }

    /** The ordinary world's land at a share of the way from the surface to the bottom. */
    private byte bandAt(double depth) {
        double surface = bands.get(0).to();
        int band = 1;
        while (band < bands.size() - 1 && bands.get(band).to() < surface + depth * (1 - surface)) band++;
        return (byte) bands.get(band).biome();
    }

    /** The small blank regions that do not reach the top of the page. */
    private boolean[] holes() {
        UnionFind regions = drawing.regions();
        int cells = drawing.cells().length;
        int[] area = new int[cells];
        for (int cell = 0; cell < cells; cell++) area[regions.find(cell)] += cell < cells - width ? 1 : height;
        for (int cell = cells - width; cell < cells; cell++) area[regions.find(cell)] = cells;
        boolean[] holes = new boolean[cells];
        for (int cell = 0; cell < cells; cell++) holes[cell] = area[regions.find(cell)] <= LARGEST_HOLE * cells;
        return holes;
    }

    /** The height of the ground in each column: as drawn, else under a drawn sky, else ordinary hills. */
    private float[] skyline() {
        // Lava along the bottom is the floor of the world and not its surface.
        int floor = bands.size() > 2 ? bands.get(bands.size() - 1).biome() : Drawing.BLANK;
        float[] skyline = edgeOfWideMasses(
                cell -> is(cell, Biome.Kind.SEA) || (is(cell, Biome.Kind.LAND) && drawing.cells()[cell] != floor),
                true);
        if (!bridgeGaps(skyline)) skyline = edgeOfWideMasses(cell -> is(cell, Biome.Kind.AIR), false);
        if (bridgeGaps(skyline)) return skyline;
        float[] hills = Noise.of(Hash.derive(seed, 2), width / 6.0 + 2, 2, 2).line(width);
        for (int x = 0; x < width; x++)
            skyline[x] = (float) (height * (1 - bands.get(0).to() + HILL_HEIGHT * hills[x]));
        return skyline;
    }

    /** In each column the top or bottom of the widest wide mass there, or -1. */
    private float[] edgeOfWideMasses(IntPredicate inMass, boolean top) {
        Mask mass = new Mask(width, height);
        for (int cell = 0; cell < width * height; cell++) mass.set(cell % width, cell / width, inMass.test(cell));
        // Spread by a cell, a stroke that goes on diagonally is one mass.
        Runs runs = new Runs(mass.copy().spread(0, 1, 0, 0));
        int[] regions = runs.regions();
        int[] left = new int[runs.count()];
        int[] right = new int[runs.count()];
        Arrays.fill(left, width);
        for (int run = 0; run < regions.length; run++) {
            left[regions[run]] = Math.min(left[regions[run]], runs.start(run));
            right[regions[run]] = Math.max(right[regions[run]], runs.end(run));
        }
        float[] edge = new float[width];
        int[] widest = new int[width];
        Arrays.fill(edge, -1);
        mass.forEach((x, y) -> {
            int region = regions[runs.at(x, y)];
            int span = right[region] - left[region];
            if (span < WIDE * width || span < widest[x] || (!top && span == widest[x])) return;
            widest[x] = span;
            edge[x] = top ? y + 1 : y;
        });
        return edge;
    }

    /** Joins the known heights with straight lines and carries the outer ones on. False if none is known. */
    private static boolean bridgeGaps(float[] heights) {
        int known = -1;
        for (int x = 0; x < heights.length; x++) {
            if (heights[x] < 0) continue;
            for (int gap = known + 1; gap < x; gap++) {
                heights[gap] = known < 0
                        ? heights[x]
                        : heights[known] + (heights[x] - heights[known]) * (gap - known) / (x - known);
            }
            known = x;
        }
        if (known >= 0) Arrays.fill(heights, known, heights.length, heights[known]);
        return known >= 0;
    }

    private boolean is(int cell, Biome.Kind kind) {
        return !isHollow(cell)
                && drawing.cells()[cell] != Drawing.BLANK
                && biomes.get(drawing.cells()[cell]).kind() == kind;
    }
}
