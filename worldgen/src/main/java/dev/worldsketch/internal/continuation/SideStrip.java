package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.noise.NoiseRows;

/**
 * Invents the backdrop beside a drawing. A {@link ColumnWalk} chooses the layers of each column, and domain warping
 * gives them new outlines. Column 0 of a strip is the drawing's edge, and later columns lie further out.
 */
final class SideStrip {
    /** How far the land rises and falls: for each cell of roughness, as a share of the drawing's scale. */
    private static final double LIFT_PER_ROUGHNESS = 0.028;

    /** The most that it does so, as a share of the height. */
    private static final double MOST_LIFT = 0.09;

    /** How far upright borders lean, as a share of the scale. */
    private static final double LEAN = 0.013;

    /** The width of one rise or lean, as a share of the scale. */
    private static final double WAVELENGTH = 0.35;

    /** Over about this share of the scale, the step between the two columns of a jump is evened out. */
    private static final double BLEND = 0.25;

    private final DrawingRules rules;
    private final Columns columns;
    private final long seed;
    private final int height;
    private final double scale;

    /** For each step of the walk, the column that it reads, and the height that each row reads there. */
    private final double[] sourceX;

    private final float[][] sourceY;

    SideStrip(DrawingRules rules, Columns columns, boolean rightwards, int length, long seed) {
        this.rules = rules;
        this.columns = columns;
        this.seed = seed;
        height = columns.backdrop.height();
        scale = rules.scale();
        // A border that leans reads a little past the strip's end.
        sourceX = new double[length + 2 + (int) (4 * LEAN * scale)];
        sourceY = new float[sourceX.length][height];
        follow(new ColumnWalk(columns, scale, rightwards, Hash.derive(seed, 1)));
    }

    /** The field is turned on its side, so that a row of it is a column of the strip whatever the strip's length. */
    private NoiseRows noise(int salt, double upright) {
        return Noise.of(Hash.derive(seed, salt), Math.max(2, upright), Math.max(2, WAVELENGTH * scale), 1)
                .rows(0, height);
    }

    private void follow(ColumnWalk walk) {
        double lift = Math.min(MOST_LIFT * height, LIFT_PER_ROUGHNESS * columns.roughness * scale);
        NoiseRows noise = noise(2, height);
        double[] offset = new double[height];
        float[] rise = noise.row(0).clone();
        sourceX[0] = walk.position();
        for (int y = 0; y < height; y++) {
            sourceY[0][y] = y;
            offset[y] = -lift * rise[y];
        }
        for (int x = 1; x < sourceX.length; x++) {
            int from = walk.column();
            if (walk.jumpIfDue()) {
                for (int y = 0; y < height; y++)
                    offset[y] = columns.matchingHeight(from, sourceY[x - 1][y], walk.column()) - y - lift * rise[y];
            }
            walk.step();
            rise = noise.row(x).clone();
            sourceX[x] = walk.position();
            for (int y = 0; y < height; y++) {
                offset[y] *= 1 - 1 / (1 + BLEND * scale);
                double slack = columns.slack(walk.column(), y);
                sourceY[x][y] = (float) (y + Math.max(-slack, Math.min(slack, lift * rise[y] + offset[y])));
            }
        }
    }

    /** The first columns of the strip, with the edge. */
    InkGrid draw(int length) {
        InkGrid strip = new InkGrid(length + 1, height);
        NoiseRows noise = noise(3, height / 2.0);
        double[] votes = new double[rules.inks()];
        for (int x = 0; x <= length; x++) {
            float[] lean = noise.row(x);
            double reach = LEAN * Math.min(scale, x / BLEND);
            for (int y = 0; y < height; y++) {
                double along = Math.max(0, Math.min(sourceX.length - 2, x + reach * lean[y]));
                int step = (int) along;
                columns.backdrop.vote(sourceX[step], sourceY[step][y], 1 - (along - step), votes);
                columns.backdrop.vote(sourceX[step + 1], sourceY[step + 1][y], along - step, votes);
                strip.set(x, y, InkGrid.winner(votes));
            }
        }
        return strip;
    }
}
