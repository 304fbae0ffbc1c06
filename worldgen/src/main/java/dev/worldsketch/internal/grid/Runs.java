package dev.worldsketch.internal.grid;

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
    /** Start, end and row of each run. */
    private int[] runs = new int[3 * 1024];

    private int count;

    public Runs(Mask mask) {
        firstOfRow = new int[mask.height() + 1];
        for (int y = 0; y < mask.height(); y++) {
            for (int start = mask.next(0, y, true); start < mask.width(); ) {
                int end = mask.next(start, y, false);
                if (3 * count == runs.length) runs = Arrays.copyOf(runs, 2 * runs.length);
                runs[3 * count] = start;
                runs[3 * count + 1] = end;
                runs[3 * count++ + 2] = y;
                start = mask.next(end, y, true);
            }
            firstOfRow[y + 1] = count;
        }
    }

    public int count() {
        return count;
    }

    /** The first run of a row. The row's runs end at the first of the next, which is defined for the top row too. */
    public int first(int y) {
        return firstOfRow[y];
    }

    public int start(int run) {
        return runs[3 * run];
    }

    /** One past its last tile. */
    public int end(int run) {
        return runs[3 * run + 1];
    }

    public int y(int run) {
        return runs[3 * run + 2];
    }

    public int length(int run) {
        return end(run) - start(run);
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
        Partition partition = new Partition(count);
        for (int y = 1; y < firstOfRow.length - 1; y++) forEachContact(y, partition::join);
        int[] regions = new int[count];
        Arrays.setAll(regions, partition::find);
        return regions;
    }

    /** The number of tiles in each region, under the region's first run. */
    public int[] areas(int[] regions) {
        int[] areas = new int[count];
        for (int run = 0; run < count; run++) areas[regions[run]] += length(run);
        return areas;
    }

    /** Sets the tiles of the chosen runs in a mask. */
    public Mask paint(Mask mask, boolean value, IntPredicate chosen) {
        for (int run = 0; run < count; run++) {
            if (chosen.test(run)) mask.setRun(start(run), end(run), y(run), value);
        }
        return mask;
    }
}
