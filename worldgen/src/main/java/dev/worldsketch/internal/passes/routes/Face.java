package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.passes.shared.Body;

/**
 * The rock face round one climb, a row to a word, and the positions in it from which the top could be reached at all.
 * Columns count from {@link #left} and rows from the foot of the climb.
 */
final class Face {
    /** The column of the climb. */
    static final int MIDDLE = 28;

    /** How far a stair may stray to each side. With the widest body and the tiles beside it, that fills a word. */
    static final int REACH = 26;

    /** The rows kept under the foot of the climb. */
    private static final int UNDER = 2;

    final int left;
    final int height;
    final int goal;

    private final Body body;
    private final int bottom;
    private final long[] solid;
    private final long[] open;
    private final long[] cuttable;
    private final long[] bearing;
    private final long[] fillable;
    /** The positions whose tiles are all open or may be cut. */
    private final long[] passable;

    private final long[] hopeful;

    Face(Rock rock, Body body, Climb climb) {
        this.body = body;
        left = climb.x() - MIDDLE;
        bottom = climb.from();
        height = climb.height();
        goal = MIDDLE + climb.side();
        int rows = UNDER + height + body.height();
        solid = new long[rows];
        open = new long[rows];
        cuttable = new long[rows];
        bearing = new long[rows];
        fillable = new long[rows];
        passable = new long[height + 1];
        hopeful = new long[height + 1];
        for (int row = 0; row < rows; row++) {
            int y = bottom - UNDER + row;
            solid[row] = Rows.bits(rock.solid, left, y);
            open[row] = Rows.bits(rock.open, left, y);
            cuttable[row] = solid[row] & ~Rows.bits(rock.uncuttable, left, y);
            bearing[row] = solid[row] | Rows.bits(rock.platforms, left, y);
            // The stair may use the climb's own shaft, above the body at its last hold.
            long own = row - UNDER >= body.height() ? Rows.span(MIDDLE, body.width()) : 0;
            fillable[row] = open[row] & ~Rows.bits(rock.unfillable, left, y) & (own | ~Rows.bits(rock.shafts, left, y));
        }
    }

    long solid(int row) {
        return solid[row + UNDER];
    }

    long open(int row) {
        return open[row + UNDER];
    }

    /** The blocks and platforms. */
    long bearing(int row) {
        return bearing[row + UNDER];
    }

    long fillable(int row) {
        return fillable[row + UNDER];
    }

    long passable(int row) {
        return passable[row];
    }

    /** No stair leads to the top from any other position of a row. */
    long hopeful(int row) {
        return hopeful[row];
    }

    /** Forbids a block in a tile of the world. */
    void banFill(int x, int y) {
        fillable[y - bottom + UNDER] &= ~(1L << (x - left));
    }

    /** Forbids cutting what is worth digging up. That takes a look at each tile, so it waits until a stair has met some. */
    void keepPrizes(Rock rock) {
        for (int row = 0; row < cuttable.length; row++) {
            for (long rest = cuttable[row]; rest != 0; rest &= rest - 1) {
                if (rock.isPrize(left + Bits.lowest(rest), bottom - UNDER + row))
                    cuttable[row] &= ~Long.lowestOneBit(rest);
            }
        }
    }

    /**
     * Works out the hopeful positions, from the top down, by the moves of {@link StairSearch} without its rule that a
     * stair must keep out of its own way. Returns whether the foot of the climb is one.
     */
    boolean survey() {
        for (int row = height; row >= 0; row--) {
            long clear = -1L;
            for (int part = row + UNDER; part < row + UNDER + body.height(); part++)
                clear &= open[part] | cuttable[part];
            passable[row] = Rows.runsOf(clear, body.width()) & Rows.span(MIDDLE - REACH, 2 * REACH + 1);
            long takeOffs = row == height ? 1L << goal : 0;
            long column = -1L;
            for (int to = row + 1; to <= Math.min(height, row + body.rise()); to++) {
                column &= passable[to];
                long footing = bearing(to - 1) | fillable(to - 1);
                takeOffs |=
                        column & ((hopeful[to] & footing >>> (body.width() - 1)) >>> 1 | (hopeful[to] & footing) << 1);
            }
            hopeful[row] = walkedFrom(takeOffs & passable[row], row);
        }
        return (hopeful[0] >>> MIDDLE & 1) != 0;
    }

    /** The positions from which a level walk leads to one of these. */
    private long walkedFrom(long ends, int row) {
        if (ends == 0) return 0;
        long borne = ~Rows.runsOf(~bearing(row - 1), body.width());
        long enteredFromLeft = borne | fillable(row - 1) >>> (body.width() - 1);
        long enteredFromRight = borne | fillable(row - 1);
        return Rows.fillLeft(ends, passable[row] & enteredFromLeft >>> 1)
                | Rows.fillRight(ends, passable[row] & enteredFromRight << 1);
    }
}
