package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Weights;

/**
 * How likely each biome is in each cell of the map: its distance to the nearest cell drawn in it, times its spread
 * along four axes, both read through a smooth warp that differs by seed; and how often it lies beside its neighbours.
 */
final class SketchWeights implements Weights {
    /** The wavelength of the warp, in cells of the sketch. */
    private static final double WARP_SCALE = 5;
    /** The least that a line with none of a biome, or a neighbour never seen on that side, multiplies by. */
    private static final float UNSEEN_LINE = 0.7f;

    private static final float UNSEEN_NEIGHBOUR = 0.12f;

    private final SketchRules rules;
    private final int states;
    /** By state, then cell. */
    private final float[][] weights;

    private final float[] affinity;

    SketchWeights(SketchRules rules, Grid map, double freedom, long seed, BiomeSolve.Jobs jobs) {
        this.rules = rules;
        states = rules.states();
        weights = new float[states][];
        affinity = new float[Grid.DIRECTIONS * states * states];
        for (int i = 0; i < affinity.length; i++)
            affinity[i] = affinity(i % states, i / states / states, i / states % states);
        Drawing guide = rules.guide;
        double cellWidth = (double) map.width() / guide.width();
        double cellHeight = (double) map.height() / guide.height();
        double sway = sway(freedom, Math.min(cellWidth, cellHeight));
        Noise warp = Noise.of(seed, Math.max(8, cellWidth * WARP_SCALE), Math.max(8, cellHeight * WARP_SCALE), 3);
        NoiseRows across = warp.rows(0, map.width());
        NoiseRows up = warp.variant(1, 1, 1, 3).rows(0, map.width());
        float[] xs = new float[map.cells()];
        float[] ys = new float[map.cells()];
        for (int y = 0, cell = 0; y < map.height(); y++) {
            float[] dx = across.row(y);
            float[] dy = up.row(y);
            for (int x = 0; x < map.width(); x++, cell++) {
                xs[cell] = (float) Math.max(0, Math.min(guide.width() - 1, (x + 0.5) / cellWidth - 0.5 + sway * dx[x]));
                ys[cell] =
                        (float) Math.max(0, Math.min(guide.height() - 1, (y + 0.5) / cellHeight - 0.5 + sway * dy[x]));
            }
        }
        // The band in which the solver is in doubt is about a cell of the map wide, and widens with freedom.
        float steepness = (float) (Math.sqrt(cellWidth * cellHeight) / (0.35 + 0.8 * freedom));
        jobs.forEach(states, state -> weights[state] = weigh(state, xs, ys, steepness));
    }

    /**
     * How far the warp moves a border, in cells of the sketch. A busy sketch has more border to lose, so it sways less;
     * one with hardly any sways more, or every seed would look the same.
     */
    private double sway(double freedom, double cellSize) {
        double density = rules.borderDensity() + 1e-3;
        double usual = Math.max(1, 1.6 / cellSize);
        double steady = Math.max(0.55, Math.min(Math.max(usual, Math.min(5, 0.1 / density)), 0.27 / density));
        return freedom * steady + 2 * usual * freedom * freedom * freedom * freedom * freedom;
    }

    private float[] weigh(int state, float[] xs, float[] ys, float steepness) {
        Drawing guide = rules.guide;
        float[] signed =
                DistanceTransform.signedDistance(guide.width(), guide.height(), cell -> rules.stateAt(cell) == state);
        Field distance = new Field(guide.width(), guide.height(), signed);
        Field spread = Field.of(guide.width(), guide.height(), cell -> 1);
        for (SketchRules.Axis axis : SketchRules.Axis.values()) {
            float[] lines = rules.spread(state, axis);
            for (int y = 0, cell = 0; y < guide.height(); y++) {
                for (int x = 0; x < guide.width(); x++, cell++)
                    spread.values()[cell] *= UNSEEN_LINE + (1 - UNSEEN_LINE) * lines[rules.lineOf(axis, x, y)];
            }
        }
        float[] ofCell = new float[xs.length];
        for (int cell = 0; cell < xs.length; cell++) {
            float nearness = nearness(distance.at(xs[cell], ys[cell]) * steepness);
            int row = (int) (ys[cell] + 0.5f);
            ofCell[cell] = nearness * spread.values()[row * guide.width() + (int) (xs[cell] + 0.5f)];
        }
        return ofCell;
    }

    /** Rises without end inside a biome, and falls fast outside it but never to 0, so that any rule can be met. */
    private static float nearness(float distance) {
        float far = 1 + Math.abs(distance);
        if (far > 200) far = 200;
        float squared = far * far;
        return distance >= 0 ? squared : 1 / (squared * squared * squared);
    }

    private float affinity(int state, int direction, int neighbour) {
        if (state == neighbour) return 1;
        double rarer = Math.max(1, Math.min(rules.area(state), rules.area(neighbour)));
        return UNSEEN_NEIGHBOUR + (float) (0.3 * Math.sqrt(rules.neighbours(state, direction, neighbour) / rarer));
    }

    @Override
    public float of(int cell, int state) {
        return weights[state][cell];
    }

    @Override
    public float beside(int state, int direction, int neighbour) {
        return affinity[(direction * states + neighbour) * states + state];
    }
}
