package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.NoiseField;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Domain warping: each tile samples the biome map at its own position, displaced by noise so that the map's grid does not
 * show. The displacement is so smooth that it is computed only at the corners of small patches. Most patches then sample
 * one value throughout, and need no work for each tile.
 */
final class Warp {
    private static final int SIDE = 8;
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

    /** Goes through a block, whose left and bottom are multiples of 8, with one {@link Patch} that it moves. */
    void forEachPatch(int x0, int y0, int x1, int y1, Consumer<Patch> visitor) {
        int corners = (x1 - x0 + SIDE - 1) / SIDE + 1;
        NoiseField.Rows acrossRows = across.rows(x0 / SIDE, x0 / SIDE + corners);
        NoiseField.Rows upRows = up.rows(x0 / SIDE, x0 / SIDE + corners);
        NoiseField.Rows sideways = tongues == null ? null : tongues.across.rows(x0 / SIDE, x0 / SIDE + corners);
        NoiseField.Rows upright = tongues == null ? null : tongues.up.rows(x0 / SIDE, x0 / SIDE + corners);
        float[] straight = new float[corners];
        for (int i = 0; i < corners; i++) straight[i] = projection.cellX(x0 + i * SIDE);
        Patch patch = new Patch(corners);
        for (int y = y0 - SIDE; y < y1; y += SIDE) {
            System.arraycopy(patch.highXs, 0, patch.lowXs, 0, corners);
            System.arraycopy(patch.highYs, 0, patch.lowYs, 0, corners);
            float[] noiseX = acrossRows.row(y / SIDE + 1);
            float[] noiseY = upRows.row(y / SIDE + 1);
            float cellY = projection.cellY(y + SIDE);
            for (int i = 0; i < corners; i++)
                patch.highXs[i] =
                        straight[i] + Math.max(-MAX_DISPLACEMENT, Math.min(MAX_DISPLACEMENT, noiseX[i] * DISPLACEMENT));
            for (int i = 0; i < corners; i++)
                patch.highYs[i] =
                        cellY + Math.max(-MAX_DISPLACEMENT, Math.min(MAX_DISPLACEMENT, noiseY[i] * DISPLACEMENT));
            if (tongues != null && sideways != null && upright != null) {
                float[] tongueX = sideways.row(y / SIDE + 1);
                float[] tongueY = upright.row(y / SIDE + 1);
                for (int i = 0; i < corners; i++) {
                    float reach = tongues.reach.at(straight[i], cellY);
                    patch.highXs[i] += reach * tongueX[i];
                    patch.highYs[i] += reach * tongueY[i];
                }
            }
            for (int i = 0; y >= y0 && i < corners - 1; i++) {
                patch.place(i, x0 + i * SIDE, y, x1, y1);
                visitor.accept(patch);
            }
        }
    }

    /** The tiles from (x0, y0) up to (x1, y1), with the bounds of the positions that they sample, in cells. */
    static final class Patch {
        int x0;
        int y0;
        int x1;
        int y1;
        float minX;
        float maxX;
        float minY;
        float maxY;

        private final float[] lowXs;
        private final float[] lowYs;
        private final float[] highXs;
        private final float[] highYs;
        private int corner;
        private float startX;
        private float startY;
        private float stepX;
        private float stepY;

        private Patch(int corners) {
            lowXs = new float[corners];
            lowYs = new float[corners];
            highXs = new float[corners];
            highYs = new float[corners];
        }

        private void place(int i, int x, int y, int blockRight, int blockTop) {
            corner = i;
            x0 = x;
            y0 = y;
            x1 = Math.min(blockRight, x + SIDE);
            y1 = Math.min(blockTop, y + SIDE);
            minX = Math.min(Math.min(lowXs[i], highXs[i]), Math.min(lowXs[i + 1], highXs[i + 1]));
            maxX = Math.max(Math.max(lowXs[i], highXs[i]), Math.max(lowXs[i + 1], highXs[i + 1]));
            minY = Math.min(Math.min(lowYs[i], highYs[i]), Math.min(lowYs[i + 1], highYs[i + 1]));
            maxY = Math.max(Math.max(lowYs[i], highYs[i]), Math.max(lowYs[i + 1], highYs[i + 1]));
        }

        /** Chooses the row that {@link #cellX} and {@link #cellY} describe. */
        void moveTo(int y) {
            float share = (float) (y - y0) / SIDE;
            startX = lowXs[corner] + (highXs[corner] - lowXs[corner]) * share;
            startY = lowYs[corner] + (highYs[corner] - lowYs[corner]) * share;
            stepX = (lowXs[corner + 1] + (highXs[corner + 1] - lowXs[corner + 1]) * share - startX) / SIDE;
            stepY = (lowYs[corner + 1] + (highYs[corner + 1] - lowYs[corner + 1]) * share - startY) / SIDE;
        }

        /** For the tile at this offset from the patch's left. */
        float cellX(int offset) {
            return startX + stepX * offset;
        }

        float cellY(int offset) {
            return startY + stepY * offset;
        }
    }
}
