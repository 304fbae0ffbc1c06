package dev.worldsketch.internal.wfc;

import java.util.Arrays;

/** Weights that are the same in every cell, so that the solver can sum them eight states at a time. */
public class StateWeights implements Weights {
    private final float[] weights;
    /** For each value of each byte of a set of states: the sum of their weights, then of the squares. */
    private final float[] sums;

    public StateWeights(double[] relative) {
        double most = Arrays.stream(relative).max().orElse(1);
        weights = new float[relative.length];
        sums = new float[(weights.length + 7) / 8 * 512];
        for (int state = 0; state < weights.length; state++) {
            // Scaled so that no square leaves the range of a float.
            float weight = (float) Math.max(1e-15, relative[state] / most);
            weights[state] = weight;
            int bit = 1 << state % 8;
            for (int at = state / 8 * 512, lower = 0; lower < bit; lower++, at += 2) {
                sums[at + 2 * bit] = sums[at] + weight;
                sums[at + 2 * bit + 1] = sums[at + 1] + weight * weight;
            }
        }
    }

    @Override
    public final float of(int cell, int state) {
        return weights[state];
    }

    /** The chance that two weighted draws from a set of states differ. */
    final float giniImpurity(long[] sets, int at, int words) {
        float sum = 0;
        float squares = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = sets[at + word]; bits != 0; ) {
                int shift = Long.numberOfTrailingZeros(bits) & 56;
                int row = (word * 64 + shift) * 64 + 2 * (int) (bits >>> shift & 255);
                sum += sums[row];
                squares += sums[row + 1];
                bits &= ~(255L << shift);
            }
        }
        return 1 - squares / (sum * sum);
    }
}
