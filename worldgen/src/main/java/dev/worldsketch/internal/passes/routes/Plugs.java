package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;

/** Tells whether a new block could cut a cave in two, by looking only at the tiles near it. For one thread. */
final class Plugs {
    /** How far a way round a new block is looked for. */
    private static final int DETOUR = 14;

    private final Mask open;
    private final Body body;
    /** The positions where the body would fit, in a square with the block at ({@link #DETOUR}, {@link #DETOUR}). */
    private final long[] fits;

    private final long[] reached = new long[2 * DETOUR + 1];

    Plugs(Mask open, Body body) {
        this.open = open;
        this.body = body;
        fits = new long[2 * DETOUR + body.height()];
    }

    /** Whether a block in an open tile would part positions that are joined. */
    boolean wouldPlug(int x, int y) {
        load(x, y, DETOUR - body.height(), DETOUR + 2);
        if (isSimple()) return false;
        load(x, y, 0, 2 * DETOUR);
        return !hasDetour();
    }

    private void load(int x, int y, int firstRow, int endRow) {
        for (int row = firstRow; row < endRow + body.height() - 1; row++) {
            long clear = Rows.bits(open, x - DETOUR, y - DETOUR + row) & Rows.span(0, 2 * DETOUR);
            fits[row] = Rows.runsOf(row == DETOUR ? clear & ~(1L << DETOUR) : clear, body.width());
        }
        for (int row = firstRow; row < endRow; row++) {
            for (int above = 1; above < body.height(); above++) fits[row] &= fits[row + above];
        }
    }

    /** Whether the open positions round those that the block takes away form one arc: the simple point test of digital topology. */
    private boolean isSimple() {
        int left = DETOUR - body.width();
        int right = DETOUR + 1;
        int bottom = DETOUR - body.height();
        int top = DETOUR + 1;
        long side = Rows.span(left + 1, body.width());
        long under = fits[bottom];
        long over = fits[top];
        int arcs = Long.bitCount(under & side & ~((under & side) << 1))
                + Long.bitCount(over & side & ~((over & side) << 1));
        for (int row = bottom + 1; row < top; row++) {
            long starts = row == bottom + 1 ? fits[row] : fits[row] & ~fits[row - 1];
            arcs += (int) ((starts >>> left & 1) + (starts >>> right & 1));
        }
        // The arcs of two sides are one if the corner between them is open.
        long lowCorners = under & fits[bottom + 1];
        long highCorners = over & fits[top - 1];
        for (long joins : new long[] {
            (lowCorners & under >>> 1) >>> left,
            (lowCorners & under << 1) >>> right,
            (highCorners & over >>> 1) >>> left,
            (highCorners & over << 1) >>> right
        }) arcs -= (int) (joins & 1);
        return arcs <= 1;
    }

    /** Whether the open positions round the block are still joined to each other close by: a flood fill, a row to a word. */
    private boolean hasDetour() {
        long ring = Rows.span(DETOUR - body.width(), body.width() + 2);
        Arrays.fill(reached, 0);
        int first = DETOUR - body.height();
        while (first <= DETOUR && (fits[first] & ring) == 0) first++;
        reached[first] = Long.lowestOneBit(fits[first] & ring);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int row = 1; row < 2 * DETOUR; row++) grew |= flood(row);
            for (int row = 2 * DETOUR - 2; row > 0; row--) grew |= flood(row);
            if (reachesAll(first, ring)) return true;
        }
        return false;
    }

    /** Whether more of a row was reached. */
    private boolean flood(int row) {
        long was = reached[row];
        long seeds = fits[row] & (was << 1 | was >>> 1 | reached[row - 1] | reached[row + 1]) & ~was;
        if (seeds == 0) return false;
        reached[row] = Rows.fillLeft(Rows.fillRight(seeds | was, fits[row]), fits[row]);
        return true;
    }

    private boolean reachesAll(int firstRow, long ring) {
        for (int row = firstRow; row <= DETOUR + 1; row++) {
            if ((fits[row] & ring & ~reached[row]) != 0) return false;
        }
        return true;
    }
}
