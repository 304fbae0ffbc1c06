package dev.worldsketch.internal.passes.biomes;

import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Weights;

/**
 * How likely each biome is in each cell of the map. The weight falls with the distance from where the biome was drawn
 * (a signed distance transform), and is multiplied by how much of the biome lies on the cell's row, column and
 * diagonals. Both are read through a domain warp that differs by seed. A choice is also weighted by how often the
 * sketch shows the biome beside the neighbours that are already decided.
 */
final class SketchWeights implements Weights {
    /** The wavelength of the warp, in cells of the sketch. */
    private static final double WARP_SCALE = 5;

    /** In cells of the map. */
    private static final double MIN_WARP_WAVELENGTH = 8;

    private static final int WARP_OCTAVES = 3;

    /** The width of the band along a border where both biomes are likely, in cells of the map, at freedom 0. */
    private static final double BORDER_WIDTH = 0.35;

    private static final double BORDER_WIDTH_PER_FREEDOM = 0.8;

    /** The warp's usual amplitude is one cell of the sketch, but at least this many cells of the map. */
    private static final double USUAL_AMPLITUDE_IN_MAP_CELLS = 1.6;

    /** The bounds of the amplitude, in cells of the sketch, before it is scaled by freedom. */
    private static final double MIN_AMPLITUDE = 0.55;

    private static final double MAX_AMPLITUDE = 5;

    /** Amplitude times border density is about the share of cells that change biome. These are its bounds. */
    private static final double MIN_MOVED_SHARE = 0.1;

    private static final double MAX_MOVED_SHARE = 0.27;

    /** Keeps a sketch of one colour from dividing by 0. */
    private static final double MIN_BORDER_DENSITY = 1e-3;

    /** Caps the distance, so that its sixth power stays within a float. */
    private static final float MAX_DISTANCE = 200;

    /** How much a neighbour that the sketch often shows on a side adds to {@link #UNSEEN_NEIGHBOUR}. */
    private static final double SEEN_NEIGHBOUR = 0.3;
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
        double warpAmplitude = warpAmplitude(freedom, Math.min(cellWidth, cellHeight));
        Noise warp = Noise.of(
                seed,
                Math.max(MIN_WARP_WAVELENGTH, cellWidth * WARP_SCALE),
                Math.max(MIN_WARP_WAVELENGTH, cellHeight * WARP_SCALE),
                WARP_OCTAVES);
        NoiseRows across = warp.rows(0, map.width());
        NoiseRows up = warp.variant(1, 1, 1, WARP_OCTAVES).rows(0, map.width());
        float[] xs = new float[map.cells()];
        float[] ys = new float[map.cells()];
        for (int y = 0, cell = 0; y < map.height(); y++) {
            float[] dx = across.row(y);
            float[] dy = up.row(y);
            for (int x = 0; x < map.width(); x++, cell++) {
                xs[cell] = (float)
                        Math.max(0, Math.min(guide.width() - 1, (x + 0.5) / cellWidth - 0.5 + warpAmplitude * dx[x]));
                ys[cell] = (float)
                        Math.max(0, Math.min(guide.height() - 1, (y + 0.5) / cellHeight - 0.5 + warpAmplitude * dy[x]));
            }
        }

        float steepness =
                (float) (Math.sqrt(cellWidth * cellHeight) / (BORDER_WIDTH + BORDER_WIDTH_PER_FREEDOM * freedom));
        jobs.forEach(states, state -> weights[state] = weigh(state, xs, ys, steepness));
    }

    /**
     * How far the warp moves a border, in cells of the sketch. It is smaller for a sketch with many borders, which
     * would lose its detail, and larger for one with few, which would otherwise look the same with every seed.
     */
    private double warpAmplitude(double freedom, double cellSize) {
        double density = rules.borderDensity() + MIN_BORDER_DENSITY;
        double usual = Math.max(1, USUAL_AMPLITUDE_IN_MAP_CELLS / cellSize);
        double raised = Math.max(usual, Math.min(MAX_AMPLITUDE, MIN_MOVED_SHARE / density));
        double steady = Math.max(MIN_AMPLITUDE, Math.min(raised, MAX_MOVED_SHARE / density));
        // The fifth power adds almost nothing until freedom is near 1.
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

    /** Grows with the depth inside a biome. Outside it falls fast but never to 0, so that any rule can be met. */
    private static float nearness(float distance) {
        float far = 1 + Math.abs(distance);
        if (far > MAX_DISTANCE) far = MAX_DISTANCE;
        float squared = far * far;
        return distance >= 0 ? squared : 1 / (squared * squared * squared);
    }

    private float affinity(int state, int direction, int neighbour) {
        if (state == neighbour) return 1;
        double rarer = Math.max(1, Math.min(rules.area(state), rules.area(neighbour)));
        return UNSEEN_NEIGHBOUR
                + (float) (SEEN_NEIGHBOUR * Math.sqrt(rules.neighbours(state, direction, neighbour) / rarer));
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
