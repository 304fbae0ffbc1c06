package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Resample;
import java.util.function.IntBinaryOperator;

/** An opaque picture of any size, read a pixel at a time as 0xRRGGBB. Row 0 is the top. */
record Picture(int width, int height, IntBinaryOperator rgbAt) {
    /** Four pixels for each cell of the finest grid that is looked for. */
    private static final int MAX_SAMPLED_SIDE = 1024;

    /** An ordered dither repeats within this many pixels. */
    private static final int MAX_BLOCK = 4;

    static Picture of(Raster raster) {
        return new Picture(raster.width(), raster.height(), raster::at);
    }

    int at(int x, int y) {
        return rgbAt.applyAsInt(x, y);
    }

    /** Every nth pixel, so that no new colour is made. */
    Raster sampled() {
        return reduced(rgbAt);
    }

    /** As large as {@link #sampled}, of block means. Every nth pixel of an ordered dither would be of one colour. */
    Raster averaged() {
        int side = Math.min(Math.min(MAX_BLOCK, step()), Math.min(width, height));
        if (side == 1) return sampled();
        int[] block = new int[side * side];
        return reduced((x, y) -> {
            int left = Math.min(x, width - side);
            int top = Math.min(y, height - side);
            for (int i = 0; i < block.length; i++) block[i] = at(left + i % side, top + i / side);
            return Channels.mean(block);
        });
    }

    private int step() {
        return (Math.max(width, height) + MAX_SAMPLED_SIDE - 1) / MAX_SAMPLED_SIDE;
    }

    private Raster reduced(IntBinaryOperator colourAt) {
        int columns = Math.max(1, width / step());
        int rows = Math.max(1, height / step());
        return Raster.of(
                columns,
                rows,
                cell -> colourAt.applyAsInt(
                        Resample.nearest(cell % columns, columns, width),
                        Resample.nearest(cell / columns, rows, height)));
    }
}
