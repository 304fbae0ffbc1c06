package dev.worldsketch.internal.grid;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A mask as its unbroken horizontal runs, numbered row by row from the bottom left. Caves have some forty tiles for
 * each run, so work on runs is that much quicker than a flood fill.
 */
public final class Runs {
    /** Is told of a run, and of one in the row below that it rests on. */
    public interface Contact {
        void between(int run, int below);
    }

    private final int[] firstOfRow;
    /** Start and end of each run. */
    private final short[] edges;

    private final short[] rows;

    /** The first index after {@code from} with another value, or {@code to}. */
    public static int endOfEqual(byte[] values, int from, int to) {
        int first = values[from];
        int end = from + 1;
        // Most runs are long, so four values share a branch.
        while (end + 4 <= to
                && ((values[end] ^ first)
                                | (values[end + 1] ^ first)
                                | (values[end + 2] ^ first)
                                | (values[end + 3] ^ first))
                        == 0) end += 4;
        while (end < to && values[end] == first) end++;
        return end;
    }

    /** The same for tiles. */
    public static int endOfEqual(short[] values, int from, int to) {
        int first = values[from];
        int end = from + 1;
        while (end + 4 <= to
                && ((values[end] ^ first)
                                | (values[end + 1] ^ first)
                                | (values[end + 2] ^ first)
                                | (values[end + 3] ^ first))
                        == 0) end += 4;
        while (end < to && values[end] == first) end++;
        return end;
    }

    public Runs(Mask mask) {
        this(mask, true, 0, mask.height());
    }

    /** The runs of one value in the rows from {@code y0} up to {@code y1}. Other rows have none. */
    public Runs(Mask mask, boolean value, int y0, int y1) {
        long flip = value ? 0 : -1L;
        firstOfRow = new int[mask.height() + 1];
        for (int y = y0; y < y1; y++) firstOfRow[y + 1] = firstOfRow[y] + countRuns(mask, flip, y);
        Arrays.fill(firstOfRow, y1, firstOfRow.length, firstOfRow[y1]);
        rows = new short[firstOfRow[y1]];
        edges = new short[2 * rows.length];
        for (int y = y0; y < y1; y++) {
            if (first(y) < first(y + 1)) findEdges(mask, flip, y);
        }
    }

    private static int countRuns(Mask mask, long flip, int y) {
        int starts = 0;
        long before = 0;
        for (int x = 0, width = mask.width(); x < width; x += 64) {
            long word = flipped(mask, flip, x, y);
            if (word != 0) starts += Long.bitCount(word & ~(word << 1 | before));
            before = word >>> 63;
        }
        return starts;
    }

    private static long flipped(Mask mask, long flip, int x, int y) {
        return mask.word(x, y) ^ (x + 64 > mask.width() ? flip >>> -mask.width() : flip);
    }

    /** A tile that differs from the one before it starts or ends a run, in turn. */
    private void findEdges(Mask mask, long flip, int y) {
        int edge = 2 * first(y);
        long before = 0;
        for (int x = 0; x < mask.width(); x += 64) {
            long word = flipped(mask, flip, x, y);
            for (long changes = word ^ (word << 1 | before); changes != 0; changes &= changes - 1)
                edges[edge++] = (short) (x + Bits.lowest(changes));
            before = word >>> 63;
        }
        if (before != 0) edges[edge] = (short) mask.width();
        Arrays.fill(rows, first(y), first(y + 1), (short) y);
    }

    public int count() {
        return rows.length;
    }

    /** The first run of a row. The row's runs end at the first of the next, which is defined for the top row too. */
    public int first(int y) {
        return firstOfRow[y];
    }

    public int start(int run) {
        return edges[2 * run];
    }

    /** One past its last tile. */
    public int end(int run) {
        return edges[2 * run + 1];
    }

    public int y(int run) {
        return rows[run];
    }

    public int length(int run) {
        return end(run) - start(run);
    }

    /** How many of a run's tiles are set in a mask. */
    public int overlap(int run, Mask mask) {
        return Masks.countInRow(mask, start(run), end(run), y(run));
    }

    /** The run that holds a tile, or -1. */
    public int at(int x, int y) {
        if (y < 0 || y >= firstOfRow.length - 1) return -1;
        for (int low = first(y), high = first(y + 1) - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            if (x < start(middle)) high = middle - 1;
            else if (x >= end(middle)) low = middle + 1;
            else return middle;
        }
        return -1;
    }

    public void forEachContact(int y, Contact contact) {
        if (y == 0) return;
        for (int run = first(y), below = first(y - 1); run < first(y + 1) && below < first(y); ) {
            if (start(run) < end(below) && start(below) < end(run)) contact.between(run, below);
            if (end(run) < end(below)) run++;
            else below++;
        }
    }

    /** For each run, the first run of the connected region that it is part of. */
    public int[] regions() {
        UnionFind partition = new UnionFind(count());
        for (int y = 1; y < firstOfRow.length - 1; y++) joinToRowBelow(y, partition);
        return partition.roots();
    }

    /** {@link #forEachContact} without a call for each contact, which is most of the cost of finding regions. */
    public void joinToRowBelow(int y, UnionFind partition) {
        int rowStart = first(y);
        int rowEnd = first(y + 1);
        for (int run = rowStart, below = first(Math.max(0, y - 1)); run < rowEnd && below < rowStart; ) {
            if (start(run) < end(below) && start(below) < end(run)) partition.join(run, below);
            int runEndsFirst = (end(run) - end(below)) >>> 31;
            run += runEndsFirst;
            below += 1 - runEndsFirst;
        }
    }

    /** The number of tiles in each region, under the region's first run. */
    public int[] areas(int[] regions) {
        int[] areas = new int[count()];
        for (int run = 0; run < count(); run++) areas[regions[run]] += length(run);
        return areas;
    }

    /** Sets the tiles of the chosen runs in a mask. */
    public Mask paint(Mask mask, boolean value, IntPredicate chosen) {
        for (int run = 0; run < count(); run++) {
            if (chosen.test(run)) mask.setRun(start(run), end(run), y(run), value);
        }
        return mask;
    }
}
