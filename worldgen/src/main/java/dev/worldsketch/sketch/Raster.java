package dev.worldsketch.sketch;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.math.Resample;
import java.util.function.IntBinaryOperator;

/** Opaque colours (0xRRGGBB), row by row from the top left. */
record Raster(int width, int height, int[] colours) {
    /** Four pixels for each cell of the finest grid that is looked for. */
    private static final int MAX_SIDE = 1024;

    /** What is mostly transparent becomes white, which means unpainted. */
    static Raster sampled(int width, int height, IntBinaryOperator argbAt) {
        if (width < 1 || height < 1) throw new BadInputException("the picture has no pixels");
        int step = (Math.max(width, height) + MAX_SIDE - 1) / MAX_SIDE;
        int columns = Math.max(1, width / step);
        int rows = Math.max(1, height / step);
        int[] colours = new int[columns * rows];
        for (int at = 0; at < colours.length; at++) {
            int argb = argbAt.applyAsInt(
                    Resample.nearest(at % columns, columns, width), Resample.nearest(at / columns, rows, height));
            colours[at] = argb >>> 24 < 128 ? Palette.WHITE : argb & 0xFFFFFF;
        }
        return new Raster(columns, rows, colours);
    }

    /** Beyond the edge, the edge goes on. */
    int at(int x, int y) {
        return colours[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    int longSide() {
        return Math.max(width, height);
    }
}
