package dev.worldsketch.internal.wfc.model;

import dev.worldsketch.internal.wfc.Weights;
import java.util.function.IntPredicate;

/** Steers open against solid states by a map, as Moller and Billeskov do. */
public final class DensityWeights implements Weights {
    /** Keeps every weight above 0, so that the map can never forbid what the rules need. */
    private static final float LEAST = 1e-7f;

    private final Weights base;
    private final float[] openness;
    private final float[] wanted;

    /** @param wanted for each cell, from 0 for solid to 1 for open */
    public DensityWeights(Model model, IntPredicate open, float[] wanted) {
        base = model.weights();
        this.wanted = wanted;
        openness = new float[model.states()];
        for (int state = 0; state < openness.length; state++) {
            int[] pixels = model.picture(state).pixels();
            int count = 0;
            for (int pixel : pixels) count += open.test(pixel) ? 1 : 0;
            openness[state] = (float) count / pixels.length;
        }
    }

    @Override
    public float of(int cell, int state) {
        float fit = (1 - wanted[cell]) * (1 - openness[state]) + wanted[cell] * openness[state];
        float fourth = fit * fit * fit * fit;
        return base.of(cell, state) * Math.max(LEAST, fourth * fourth);
    }

    @Override
    public float beside(int state, int direction, int neighbour) {
        return base.beside(state, direction, neighbour);
    }
}
