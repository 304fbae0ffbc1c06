package dev.worldsketch.internal.grid;

import java.util.function.IntPredicate;

/**
 * For each cell of a grid, the nearest of some chosen cells and the distance to it. Two sweeps hand each cell its
 * neighbours' nearest (Danielsson's method), which is right to within half a cell.
 */
public final class DistanceTransform {
    private static final int NONE = -20_000;

    private final int width;
    private final int height;
    private final short[] sourceX;
    private final short[] sourceY;
    private final int[] squared;

    public DistanceTransform(int width, int height, IntPredicate chosen) {
        this.width = width;
        this.height = height;
        sourceX = new short[width * height];
        sourceY = new short[width * height];
        squared = new int[width * height];
        for (int y = 0; y < height; y++) start(y, chosen);

        for (int y = 0; y < height; y++) sweep(y, y - 1);
        for (int y = height - 1; y >= 0; y--) sweep(y, y + 1);
    }

    /** The nearest chosen cell, or -1 if none was chosen. */
    public int source(int cell) {
        return sourceX[cell] == NONE ? -1 : sourceY[cell] * width + sourceX[cell];
    }

    /** In cells; far larger than any grid if none was chosen. */
    public float distance(int cell) {
        return (float) Math.sqrt(squared[cell]);
    }

    /** The distance to the border of a shape, in cells, positive inside it. */
    public static float[] signedDistance(int width, int height, IntPredicate inside) {
        DistanceTransform in = new DistanceTransform(width, height, inside);
        DistanceTransform out = new DistanceTransform(width, height, inside.negate());
        float[] distance = new float[width * height];
        for (int cell = 0; cell < distance.length; cell++) {
            distance[cell] = in.squared[cell] == 0 ? out.distance(cell) - 0.5f : 0.5f - in.distance(cell);
        }
        return distance;
    }

    private void start(int y, IntPredicate chosen) {
        for (int x = 0, cell = y * width; x < width; x++, cell++) {
            boolean source = chosen.test(cell);
            sourceX[cell] = (short) (source ? x : NONE);
            sourceY[cell] = (short) (source ? y : NONE);
            squared[cell] = source ? 0 : NONE * NONE;
        }
    }

    private void sweep(int y, int doneRow) {
        if (doneRow >= 0 && doneRow < height) offer(y, 0, width, 1, (doneRow - y) * width);
        offer(y, 1, width, 1, -1);
        offer(y, width - 2, -1, -1, 1);
    }

    /** Offers each cell of a row, from one column on towards another, the source of the neighbour that lies so many cells on. */
    private void offer(int y, int from, int end, int step, int neighbour) {
        short[] xs = sourceX;
        short[] ys = sourceY;
        int[] least = squared;
        for (int x = from, cell = y * width + from; x != end; x += step, cell += step) {
            int dx = xs[cell + neighbour] - x;
            int dy = ys[cell + neighbour] - y;
            if (dx * dx + dy * dy < least[cell]) {
                least[cell] = dx * dx + dy * dy;
                xs[cell] = (short) (x + dx);
                ys[cell] = (short) (y + dy);
            }
        }
    }
}
