package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.NoiseField;
import java.util.function.Consumer;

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

    private final Projection projection;
    private final NoiseField across;
    private final NoiseField up;

    Warp(Projection projection, long seed) {
        this.projection = projection;
        across = NoiseField.of(seed, 120.0 / SIDE, 96.0 / SIDE, 2);
        up = across.variant(1, 1, 1, 2);
    }

    /** Goes through a block, whose left and bottom are multiples of 8, with one {@link Patch} that it moves. */
    void forEachPatch(int x0, int y0, int x1, int y1, Consumer<Patch> visitor) {
        int corners = (x1 - x0 + SIDE - 1) / SIDE + 1;
        NoiseField.Rows acrossRows = across.rows(x0 / SIDE, x0 / SIDE + corners);
        NoiseField.Rows upRows = up.rows(x0 / SIDE, x0 / SIDE + corners);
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
            minX = Math.min(lowXs[i], highXs[i]);
            maxX = Math.max(lowXs[i + 1], highXs[i + 1]);
            minY = Math.min(lowYs[i], lowYs[i + 1]);
            maxY = Math.max(highYs[i], highYs[i + 1]);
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
