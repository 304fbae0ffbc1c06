package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Resample;
import java.util.function.IntBinaryOperator;

/** An opaque picture of any size, read a pixel at a time as 0xRRGGBB. Row 0 is the top. */
record Picture(int width, int height, IntBinaryOperator rgbAt) {
    /** Four pixels for each cell of the finest grid that is looked for. */
    private static final int MAX_SAMPLED_SIDE = 1024;

    int at(int x, int y) {
        return rgbAt.applyAsInt(x, y);
    }

    /** Every nth pixel, so that no new colour is made. */
    Raster sampled() {
        int step = (Math.max(width, height) + MAX_SAMPLED_SIDE - 1) / MAX_SAMPLED_SIDE;
        int columns = Math.max(1, width / step);
        int rows = Math.max(1, height / step);
        return Raster.of(
                columns,
                rows,
                cell -> at(
                        Resample.nearest(cell % columns, columns, width),
                        Resample.nearest(cell / columns, rows, height)));
    }
}
