package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;

/** The filters that roughen a shape or keep a pattern of it. Each returns a new stencil. */
final class Patterns {
    /** Noise has a standard deviation of 1, so it seldom passes this. A warp is cut off there. */
    private static final float NOISE_PEAK = 2;

    private static final double FADE_GRAIN = 3;

    private Patterns() {}

    /** Noise over a box, to be asked from the bottom row up. */
    static final class Grain {
        private final NoiseField.Rows rows;
        private final TileRect box;
        private float[] row = {};
        private int rowY = Integer.MIN_VALUE;

        Grain(long seed, double width, double height, int octaves, TileRect box) {
            this.box = box;
            rows = NoiseField.of(seed, Math.max(1.5, width), Math.max(1.5, height), octaves)
                    .rows(0, Math.max(1, box.width()));
        }

        Grain(Scope scope, int salt, Pair size, int octaves, TileRect box) {
            this(scope.seed(salt), scope.tiles(size.x()), scope.tiles(size.y()), octaves, box);
        }

        /** For each level, the tiles of the box where the noise is above it. */
        Stencil[] above(float... levels) {
            Stencil[] above = new Stencil[levels.length];
            Arrays.setAll(above, level -> new Stencil(box));
            for (int y = 0; y < box.height() && !box.isEmpty(); y++) {
                float[] values = rows.row(y);
                for (int i = 0; i < levels.length; i++) Masks.setAbove(above[i].mask, 0, y, values, levels[i]);
            }
            return above;
        }

        float at(int x, int y) {
            if (y != rowY) {
                row = rows.row(y - box.y());
                rowY = y;
            }
            return row[x - box.x()];
        }
    }

    static Stencil warped(Stencil tiles, Shape.Warp warp, Scope scope, int reach) {
        TileRect box = Rects.grown(tiles.bounds, reach);
        Grain across = new Grain(scope, -1, warp.size(), 2, box);
        Grain up = new Grain(scope, -2, warp.size(), 2, box);
        float gain = (float) scope.tiles(warp.amount()) / NOISE_PEAK;
        // Only tiles near the outline can change.
        Stencil core = tiles.grown(-reach - 1);
        Stencil band = new Stencil(box, tiles.copyIn(box).mask.spread(reach)).remove(core);
        return band.retain((x, y) -> tiles.get(x + shift(across.at(x, y), gain), y + shift(up.at(x, y), gain)))
                .add(core);
    }

    private static int shift(float noise, float gain) {
        return Math.round(Math.max(-NOISE_PEAK, Math.min(NOISE_PEAK, noise)) * gain);
    }

    static Stencil speckled(Stencil tiles, Shape.Speckle speckle, Scope scope) {
        double share = speckle.share().in(scope);
        Grain noise = new Grain(scope, speckle.veins() ? -3 : -4, speckle.size(), 2, tiles.bounds);
        float level = NoiseField.levelExceededBy(speckle.veins() ? (1 - share) / 2 : share);
        if (!speckle.veins()) return noise.above(level)[0].retain(tiles);
        Stencil[] above = noise.above(-level, level);
        return above[0].remove(above[1]).retain(tiles);
    }

    /** Peels the shape a ring at a time, and keeps more of each ring than of the last. */
    static Stencil faded(Stencil tiles, int depth, Scope scope) {
        if (depth == 0) return tiles;
        int rings = Math.min(depth, 4);
        float[] levels = new float[rings];
        for (int ring = 0; ring < rings; ring++) levels[ring] = NoiseField.levelExceededBy((ring + 1.0) / (rings + 1));
        Stencil[] specks = new Grain(scope.seed(-5), FADE_GRAIN, FADE_GRAIN, 1, tiles.bounds).above(levels);
        Stencil kept = new Stencil(tiles.bounds);
        Stencil inner = tiles;
        for (int ring = 0; ring < rings; ring++) {
            kept.add(specks[ring].retain(inner));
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
        return tiles.copy()
                .retain((x, y) -> lattice.isInCell(
                        (x + 0.5 - scope.frame.x()) / width, (y + 0.5 - scope.frame.y()) / height, margin));
    }

    /** Points one unit apart on a hexagonal lattice, each moved at random. */
    private static final class Lattice {
        private static final double ROW_HEIGHT = 0.866;
        private static final int NEAR = 9;

        private final long seed;
        private final double jitter;
        private final double share;
        private final double[] xs = new double[NEAR];
        private final double[] ys = new double[NEAR];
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
            load((int) Math.round(x - 0.25), (int) Math.round(y / ROW_HEIGHT));
            int nearest = 0;
            for (int i = 1; i < NEAR; i++) {
                if (squared(i, x, y) < squared(nearest, x, y)) nearest = i;
            }
            double own = squared(nearest, x, y);
            for (int i = 0; i < NEAR; i++) {
                double lead = squared(i, x, y) - own;
                if (lead * lead < 4 * margin * margin * squared(i, xs[nearest], ys[nearest])) return false;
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
