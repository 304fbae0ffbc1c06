package dev.worldsketch.internal.grid;

/** A union-find (disjoint-set) structure over numbers. A set's root is its lowest member. */
public final class UnionFind {
    private final int[] parent;

    public UnionFind(int size) {
        parent = new int[size];
        for (int member = 0; member < size; member++) parent[member] = member;
    }

    /** Joins the cells of a grid that are side by side and hold the same value. */
    public static UnionFind ofEqualCells(int width, byte[] cells) {
        UnionFind regions = new UnionFind(cells.length);
        for (int row = 0; row < cells.length; row += width) {
            for (int cell = row; cell < row + width; cell++) {
                if (cell > row && cells[cell] == cells[cell - 1]) regions.join(cell, cell - 1);
                if (row > 0 && cells[cell] == cells[cell - width]) regions.join(cell, cell - width);
            }
        }
        return regions;
    }

    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** The root of every member's set. A parent is never higher than its member, so one sweep finds them all. */
    public int[] roots() {
        for (int member = 0; member < parent.length; member++) parent[member] = parent[parent[member]];
        return parent.clone();
    }

    public void join(int one, int other) {
        int a = find(one);
        int b = find(other);
        parent[Math.max(a, b)] = Math.min(a, b);
    }
}
