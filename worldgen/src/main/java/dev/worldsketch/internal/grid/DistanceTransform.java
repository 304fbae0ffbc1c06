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
        for (int y = 0, cell = 0; y < height; y++) {
            for (int x = 0; x < width; x++, cell++) {
                boolean source = chosen.test(cell);
                sourceX[cell] = (short) (source ? x : NONE);
                sourceY[cell] = (short) (source ? y : NONE);
                squared[cell] = source ? 0 : NONE * NONE;
            }
        }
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

    private void sweep(int y, int doneRow) {
        int row = y * width;
        if (doneRow >= 0 && doneRow < height) {
            for (int x = 0; x < width; x++) offer(x, y, doneRow * width + x);
        }
        for (int x = 1; x < width; x++) offer(x, y, row + x - 1);
        for (int x = width - 2; x >= 0; x--) offer(x, y, row + x + 1);
    }

    private void offer(int x, int y, int neighbour) {
        int cell = y * width + x;
        int dx = sourceX[neighbour] - x;
        int dy = sourceY[neighbour] - y;
        if (dx * dx + dy * dy < squared[cell]) {
            squared[cell] = dx * dx + dy * dy;
            sourceX[cell] = sourceX[neighbour];
            sourceY[cell] = sourceY[neighbour];
        }
    }
}
