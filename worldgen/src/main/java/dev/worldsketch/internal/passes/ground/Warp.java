package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.NoiseField;
import org.jspecify.annotations.Nullable;

/**
 * Domain warping: each tile samples the biome map at its own position, displaced by noise so that the map's grid does not
 * show. The displacement is so smooth that it is computed only at the corners of small patches. Most patches then sample
 * one value throughout, and need no work for each tile.
 */
final class Warp {
    /** Of a patch, in tiles. */
    static final int SIDE = 8;
    /** The usual and the greatest displacement, in cells. */
    private static final float DISPLACEMENT = 0.42f;

    private static final float MAX_DISPLACEMENT = 1.2f;

    /** The largest tongues, in tiles of a default world. */
    private static final double TONGUE_LENGTH = 170;

    private static final double TONGUE_BREADTH = 100;
    private static final int TONGUE_OCTAVES = 4;
    private static final double TONGUE_PERSISTENCE = 0.75;

    private final Projection projection;
    private final NoiseField across;
    private final NoiseField up;

    private final @Nullable Tongues tongues;

    /** A further displacement, long in its own direction and narrow across it, of about {@code reach} cells. */
    private record Tongues(NoiseField across, NoiseField up, Field reach) {}

    Warp(Projection projection, long seed) {
        this(projection, NoiseField.of(seed, 120.0 / SIDE, 96.0 / SIDE, 2), null);
    }

    private Warp(Projection projection, NoiseField across, @Nullable Tongues tongues) {
        this.projection = projection;
        this.across = across;
        this.tongues = tongues;
        up = across.variant(1, 1, 1, 2);
    }

    /** This warp with tongues at several scales. It folds over in places, which leaves outliers beyond a border. */
    Warp interlocking(long seed, double scale, Field reach) {
        double length = Math.max(2, TONGUE_LENGTH * scale / SIDE);
        double breadth = Math.max(2, TONGUE_BREADTH * scale / SIDE);
        NoiseField sideways =
                NoiseField.of(seed, length, breadth, TONGUE_OCTAVES).withFalloff(TONGUE_PERSISTENCE, 2);
        NoiseField upright = sideways.variant(1, breadth / length, length / breadth, TONGUE_OCTAVES);
        return new Warp(projection, across, new Tongues(sideways, upright, reach));
    }

    /** The patches over the columns from {@code x0}, a multiple of {@link #SIDE}, up to {@code x1}. */
    Patches patches(int x0, int x1) {
        return new Patches(x0, x1);
    }

    /** A line of corners: the position that each samples, in cells. */
    record Corners(float[] xs, float[] ys) {}

    /** One row of patches at a time, for one thread. Patch {@code i} lies between corners {@code i} and {@code i + 1}. */
    final class Patches {
        final int count;
        Corners low;
        Corners high;

        private final float[] straight;
        private final NoiseField.Rows acrossRows;
        private final NoiseField.Rows upRows;
        private final NoiseField.@Nullable Rows sideways;
        private final NoiseField.@Nullable Rows upright;
        private int highY = -1;

        private Patches(int x0, int x1) {
            count = (x1 - x0 + SIDE - 1) / SIDE;
            int first = x0 / SIDE;
            int end = first + count + 1;
            acrossRows = across.rows(first, end);
            upRows = up.rows(first, end);
            sideways = tongues == null ? null : tongues.across.rows(first, end);
            upright = tongues == null ? null : tongues.up.rows(first, end);
            straight = new float[count + 1];
            for (int i = 0; i <= count; i++) straight[i] = projection.cellX(x0 + i * SIDE);
            low = new Corners(new float[count + 1], new float[count + 1]);
            high = new Corners(new float[count + 1], new float[count + 1]);
        }

        /** Chooses the patches whose bottom is at {@code y}, a multiple of {@link #SIDE}. */
        void moveTo(int y) {
            if (highY != y) advanceTo(y);
            advanceTo(y + SIDE);
        }

        private void advanceTo(int y) {
            Corners next = low;
            low = high;
            high = next;
            highY = y;
            float[] noiseX = acrossRows.row(y / SIDE);
            float[] noiseY = upRows.row(y / SIDE);
            float cellY = projection.cellY(y);
            for (int i = 0; i <= count; i++) {
                next.xs[i] = straight[i] + displacement(noiseX[i]);
                next.ys[i] = cellY + displacement(noiseY[i]);
            }
            if (tongues == null || sideways == null || upright == null) return;
            float[] tongueX = sideways.row(y / SIDE);
            float[] tongueY = upright.row(y / SIDE);
            for (int i = 0; i <= count; i++) {
                float reach = tongues.reach.at(straight[i], cellY);
                next.xs[i] += reach * tongueX[i];
                next.ys[i] += reach * tongueY[i];
            }
        }

        /** The position that a corner's column samples, so many tiles above the patches' bottom. */
        float cellX(int corner, int rise) {
            return between(low.xs[corner], high.xs[corner], rise);
        }

        float cellY(int corner, int rise) {
            return between(low.ys[corner], high.ys[corner], rise);
        }
    }

    /** The value so many tiles along a patch's side. */
    static float between(float from, float to, int tiles) {
        return from + (to - from) * (tiles * (1f / SIDE));
    }

    private static float displacement(float noise) {
        float cells = noise * DISPLACEMENT;
        return cells > MAX_DISPLACEMENT ? MAX_DISPLACEMENT : cells < -MAX_DISPLACEMENT ? -MAX_DISPLACEMENT : cells;
    }
}
