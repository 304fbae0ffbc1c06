package dev.worldsketch.internal.continuation;

import dev.worldsketch.internal.grid.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A grid of inks, in rows from the bottom left. An ink is a number for a biome, a family or "unpainted". */
record InkGrid(int width, int height, byte[] cells) {
    InkGrid(int width, int height) {
        this(width, height, new byte[width * height]);
    }

    int at(int x, int y) {
        return cells[y * width + x];
    }

    /** The ink at a position, or at the nearest one on the grid. */
    int nearest(int x, int y) {
        return at(Math.max(0, Math.min(width - 1, x)), Math.max(0, Math.min(height - 1, y)));
    }

    void set(int x, int y, int ink) {
        cells[y * width + x] = (byte) ink;
    }

    boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    InkGrid copy() {
        return new InkGrid(width, height, cells.clone());
    }

    /** A copy of some rows. */
    InkGrid rows(int first, int count) {
        return new InkGrid(width, count, Arrays.copyOfRange(cells, first * width, (first + count) * width));
    }

    /** With rows for columns. */
    InkGrid transposed() {
        InkGrid turned = new InkGrid(/* width= */ height, /* height= */ width);
        for (int cell = 0; cell < cells.length; cell++) turned.set(cell / width, cell % width, cells[cell]);
        return turned;
    }

    /** The cells that share a side with a cell. */
    int[] neighbours(int cell) {
        int[] found = new int[4];
        int count = 0;
        if (cell % width > 0) found[count++] = cell - 1;
        if (cell % width < width - 1) found[count++] = cell + 1;
        if (cell >= width) found[count++] = cell - width;
        if (cell + width < cells.length) found[count++] = cell + width;
        return Arrays.copyOf(found, count);
    }

    /** The connected components of one ink each, as lists of cells in ascending order. */
    List<int[]> regions() {
        int[] roots = UnionFind.ofEqualCells(width, cells).roots();
        int[] sizes = new int[roots.length];
        for (int root : roots) sizes[root]++;
        int[][] members = new int[roots.length][];
        List<int[]> regions = new ArrayList<>();
        for (int cell = 0; cell < roots.length; cell++) {
            int root = roots[cell];
            if (root == cell) {
                members[root] = new int[sizes[root]];
                regions.add(members[root]);
            }
            members[root][members[root].length - sizes[root]--] = cell;
        }
        return regions;
    }

    /** For each ink, how many sides it shares with a region. */
    int[] contacts(int[] region, int inks) {
        int[] sides = new int[inks];
        for (int cell : region) {
            for (int other : neighbours(cell)) {
                if (Arrays.binarySearch(region, other) < 0) sides[cells[other]]++;
            }
        }
        return sides;
    }

    /** Adds the bilinear weights of the four cells round a point to their inks' votes. Whole numbers are centres. */
    void vote(double x, double y, double weight, double[] votes) {
        int left = (int) Math.floor(x);
        int bottom = (int) Math.floor(y);
        double across = x - left;
        double up = y - bottom;
        votes[nearest(left, bottom)] += weight * (1 - across) * (1 - up);
        votes[nearest(left + 1, bottom)] += weight * across * (1 - up);
        votes[nearest(left, bottom + 1)] += weight * (1 - across) * up;
        votes[nearest(left + 1, bottom + 1)] += weight * across * up;
    }

    /** The ink with the most votes. It clears the votes for the next cell. */
    static int winner(double[] votes) {
        int best = 0;
        for (int ink = 1; ink < votes.length; ink++) {
            if (votes[ink] > votes[best]) best = ink;
        }
        Arrays.fill(votes, 0);
        return best;
    }
}
