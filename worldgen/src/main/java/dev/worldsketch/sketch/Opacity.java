package dev.worldsketch.sketch;

import java.util.function.IntBinaryOperator;

/**
 * Decides which pixels are painted. A pixel counts in its full colour if it is at least half as opaque as the faintest
 * layer. The soft rim of a stroke is no layer, because each of its pixels has a more opaque one beside it.
 */
final class Opacity {
    private static final int HALF_OPAQUE = 128;
    /** 5%. Anything fainter is what an eraser left behind. */
    private static final int MIN_LAYER_ALPHA = 13;
    /** Of the picture. */
    private static final double MIN_LAYER_SHARE = 0.001;

    private Opacity() {}

    /** The picture with white, which means unpainted, for what is transparent. */
    static Picture flattened(int width, int height, IntBinaryOperator argbAt) {
        int threshold = threshold(new Picture(width, height, (x, y) -> argbAt.applyAsInt(x, y) >>> 24).sampled());
        return new Picture(width, height, (x, y) -> {
            int argb = argbAt.applyAsInt(x, y);
            return argb >>> 24 < threshold ? Palette.WHITE : argb & 0xFFFFFF;
        });
    }

    private static int threshold(Raster alphas) {
        int[] pixels = new int[HALF_OPAQUE];
        int[] peaks = new int[HALF_OPAQUE];
        int highest = 0;
        for (int pixel = 0; pixel < alphas.size(); pixel++) {
            int alpha = alphas.colours()[pixel];
            highest = Math.max(highest, alpha);
            if (alpha < MIN_LAYER_ALPHA || alpha >= HALF_OPAQUE) continue;
            pixels[alpha]++;
            if (alphas.allAround(pixel, other -> other <= alpha)) peaks[alpha]++;
        }
        for (int alpha = MIN_LAYER_ALPHA; alpha < HALF_OPAQUE; alpha++) {
            boolean layer = 2 * peaks[alpha] > pixels[alpha] && peaks[alpha] >= MIN_LAYER_SHARE * alphas.size();
            if (layer || alpha == highest) return (alpha + 1) / 2;
        }
        return HALF_OPAQUE;
    }
}
