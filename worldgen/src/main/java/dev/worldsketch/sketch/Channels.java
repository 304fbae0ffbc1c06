package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on the red, green and blue of colours, one channel at a time. A channel is known by its bit shift. */
final class Channels {
    static final int BLUE = 0;
    static final int GREEN = 8;
    static final int RED = 16;

    /** Among pairs of paints that explain a blend about equally well, this weight favours the nearer paint. */
    private static final double NEARNESS = 0.125;

    private Channels() {}

    static int get(int rgb, int channel) {
        return rgb >> channel & 0xFF;
    }

    /** The colour with these values, rounded and clamped. */
    static int colour(IntToDoubleFunction valueOfChannel) {
        int rgb = 0;
        for (int channel = BLUE; channel <= RED; channel += GREEN)
            rgb |= (int) Math.max(0, Math.min(255, Math.round(valueOfChannel.applyAsDouble(channel)))) << channel;
        return rgb;
    }

    static int mean(int[] colours) {
        return colour(channel -> {
            long sum = 0;
            for (int rgb : colours) sum += get(rgb, channel);
            return (double) sum / colours.length;
        });
    }

    /** In each channel, the value that a share of the colours lies below. */
    static int quantile(int[] colours, double share) {
        return colour(channel -> {
            int[] counts = new int[256];
            for (int rgb : colours) counts[get(rgb, channel)]++;
            int value = 0;
            for (int below = counts[0]; below <= (int) (share * (colours.length - 1)); below += counts[value]) value++;
            return value;
        });
    }

    /** Of the two paints that a colour is most likely a mix of, the one that it has more of. */
    static int nearerEnd(int colour, int[] near) {
        int best = near[0];
        double least = Double.MAX_VALUE;
        for (int one : near) {
            double away = Rgb.distance(colour, one);
            for (int other : near) {
                double misfit = Rgb.distanceToMix(colour, one, other) + NEARNESS * away;
                if (misfit < least && away <= Rgb.distance(colour, other)) {
                    least = misfit;
                    best = one;
                }
            }
        }
        return best;
    }

    /** Each cell as the weighted mean of the square round it. Where all weights are 0, the colour is black. */
    static Raster blurred(Raster raster, int radius, IntToDoubleFunction weightOfCell) {
        float[] weights = boxMean(raster, radius, weightOfCell);
        float[][] sums = new float[RED + 1][];
        for (int shift = BLUE; shift <= RED; shift += GREEN) {
            int channel = shift;
            sums[channel] =
                    boxMean(raster, radius, cell -> weightOfCell.applyAsDouble(cell) * get(raster.at(cell), channel));
        }
        return raster.map(cell -> colour(channel -> sums[channel][cell] / Math.max(1e-6, weights[cell])));
    }

    /** A box filter, by a summed-area table. The square is cut off at the raster's edges. */
    static float[] boxMean(Raster grid, int radius, IntToDoubleFunction valueOfCell) {
        int stride = grid.width() + 1;
        double[] table = new double[stride * (grid.height() + 1)];
        for (int y = 0; y < grid.height(); y++) {
            double row = 0;
            for (int x = 0; x < grid.width(); x++) {
                row += valueOfCell.applyAsDouble(y * grid.width() + x);
                table[(y + 1) * stride + x + 1] = table[y * stride + x + 1] + row;
            }
        }
        float[] means = new float[grid.size()];
        for (int y = 0; y < grid.height(); y++) {
            int top = Math.max(0, y - radius);
            int bottom = Math.min(grid.height(), y + radius + 1);
            for (int x = 0; x < grid.width(); x++) {
                int left = Math.max(0, x - radius);
                int right = Math.min(grid.width(), x + radius + 1);
                double sum = table[bottom * stride + right]
                        - table[bottom * stride + left]
                        - table[top * stride + right]
                        + table[top * stride + left];
                means[y * grid.width() + x] = (float) (sum / ((bottom - top) * (right - left)));
            }
        }
        return means;
    }
}
