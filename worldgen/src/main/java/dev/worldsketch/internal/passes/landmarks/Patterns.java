package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;

/** The filters that roughen a shape or keep a pattern of it. Each returns a new stencil. */
final class Patterns {
    /** Noise seldom passes two standard deviations. A warp is cut off there. */
    private static final int NOISE_PEAK = 2 * Grain.UNIT;

    private static final double FADE_GRAIN = 3;
    private static final int FADE_RINGS = 4;
    private static final int SPECK_ROWS = 128;
    /** For each ring of a fade from the outside in, the specks that it keeps: a pattern one word wide. */
    private static final long[][] SPECKS = specks();

    private Patterns() {}

    private static long[][] specks() {
        Grain grain = new Grain(0, FADE_GRAIN, FADE_GRAIN);
        long[][] specks = new long[FADE_RINGS][SPECK_ROWS];
        for (int ring = 0; ring < FADE_RINGS; ring++) {
            long[] rows = specks[ring];
            grain.above(
                            Stencil.full(new TileRect(0, 0, Long.SIZE, SPECK_ROWS)),
                            Grain.levelExceededBy((ring + 1.0) / (FADE_RINGS + 1)))
                    .forEachRun((x0, x1, y) -> rows[y] |= -1L << x0 & -1L >>> -x1);
        }
        return specks;
    }

    static Stencil warped(Stencil tiles, Shape.Warp warp, Scope scope, int reach) {
        Grain grain = new Grain(scope, -1, warp.size());
        double gain = scope.tiles(warp.amount()) / NOISE_PEAK;
        short[] shifts = new short[1 << Byte.SIZE];
        for (int noise = Byte.MIN_VALUE; noise <= Byte.MAX_VALUE; noise++) {
            double shift = Math.max(-NOISE_PEAK, Math.min(NOISE_PEAK, noise)) * gain;
            shifts[noise & 0xFF] = (short) (shift + (shift < 0 ? -0.5 : 0.5));
        }
        // Only tiles near the outline can change.
        Stencil core = tiles.grown(-reach);
        return tiles.grown(reach)
                .remove(core)
                .retain((x, y) -> {
                    int texel = grain.texel(x, y);
                    return tiles.get(x + shifts[Grain.first(texel) & 0xFF], y + shifts[Grain.second(texel) & 0xFF]);
                })
                .add(core);
    }

    static Stencil speckled(Stencil tiles, Shape.Speckle speckle, Scope scope) {
        double share = speckle.share().in(scope);
        Grain grain = new Grain(scope, speckle.veins() ? -3 : -4, speckle.size());
        if (!speckle.veins()) return grain.above(tiles, Grain.levelExceededBy(share));
        return grain.between(tiles, Grain.levelExceededBy((1 + share) / 2), Grain.levelExceededBy((1 - share) / 2));
    }

    /** Peels the shape a ring at a time, and keeps more of each ring than of the last. */
    static Stencil faded(Stencil tiles, int depth, Scope scope) {
        if (depth == 0) return tiles;
        int rings = Math.min(depth, FADE_RINGS);
        int offset = (int) (scope.random(-5) * SPECK_ROWS);
        Stencil kept = new Stencil(tiles.bounds);
        Stencil inner = tiles;
        for (int ring = 0; ring < rings; ring++) {
            long[] specks = SPECKS[(2 * ring + 1) * FADE_RINGS / (2 * rings)];
            kept.add(inner.copyIn(tiles.bounds).retainPattern(specks, offset));
            inner = inner.grown(depth * ring / rings - depth * (ring + 1) / rings);
        }
        return kept.add(inner);
    }

    static Stencil cells(Stencil tiles, Shape.Cells cells, Scope scope) {
        double width = Math.max(2, scope.tiles(cells.size().x()));
        double height = Math.max(2, scope.tiles(cells.size().y()));
        Lattice lattice = new Lattice(
                scope.seed(-6), cells.jitter().in(scope), cells.share().in(scope));
        double margin = scope.tiles(cells.gap()) / (width + height);
        double left = scope.frame.x() - 0.5;
        double bottom = scope.frame.y() - 0.5;
        return tiles.copy().retain((x, y) -> lattice.isInCell((x - left) / width, (y - bottom) / height, margin));
    }

    /** Points one unit apart on a hexagonal lattice, each moved at random. */
    private static final class Lattice {
        private static final double ROW_HEIGHT = 0.866;
        private static final int NEAR = 9;
        /** No two points whose cells touch are further apart. */
        private static final double MOST_APART = 2.2;

        private final long seed;
        private final double jitter;
        private final double share;
        private final double[] xs = new double[NEAR];
        private final double[] ys = new double[NEAR];
        private final double[] distances = new double[NEAR];
        private final boolean[] kept = new boolean[NEAR];
        private long loadedColumn = Long.MIN_VALUE;
        private long loadedRow;

        Lattice(long seed, double jitter, double share) {
            this.seed = seed;
            this.jitter = jitter;
            this.share = share;
        }

        /** Whether a place is at least a margin from the borders of its cell. */
        boolean isInCell(double x, double y, double margin) {
            load(Outlines.nearest(x - 0.25), Outlines.nearest(y / ROW_HEIGHT));
            int nearest = 0;
            double own = Double.MAX_VALUE;
            for (int i = 0; i < NEAR; i++) {
                distances[i] = squared(i, x, y);
                if (distances[i] >= own) continue;
                own = distances[i];
                nearest = i;
            }
            for (int i = 0; i < NEAR; i++) {
                double lead = distances[i] - own;
                if (lead < 2 * margin * MOST_APART
                        && lead * lead < 4 * margin * margin * squared(i, xs[nearest], ys[nearest])) return false;
            }
            return kept[nearest];
        }

        private double squared(int point, double x, double y) {
            return (xs[point] - x) * (xs[point] - x) + (ys[point] - y) * (ys[point] - y);
        }

        private void load(int middleColumn, int middleRow) {
            if (middleColumn == loadedColumn && middleRow == loadedRow) return;
            loadedColumn = middleColumn;
            loadedRow = middleRow;
            for (int i = 0; i < NEAR; i++) {
                int column = middleColumn + i % 3 - 1;
                int row = middleRow + i / 3 - 1;
                Rng rng = new Rng(Hash.at(seed, column, row));
                xs[i] = column + (row & 1) * 0.5 + jitter * rng.within(-0.4, 0.4);
                ys[i] = row * ROW_HEIGHT + jitter * rng.within(-0.4, 0.4);
                kept[i] = rng.chance(share);
            }
        }
    }
}
