package dev.worldsketch.internal.grid;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.pass.Mask;
import java.util.BitSet;

/**
 * Finds which of the discs spaced along a line could still add a tile to a mask. Long strokes mostly cross what is
 * already painted, and scanning the line's rows once is far cheaper than painting every disc. The answer errs only
 * towards painting, so the mask comes out the same as if all were painted.
 */
public final class DiscSweep {
    /** Far more than rounding can move a disc, and far less than a tile. */
    private static final double TOLERANCE = 1e-4;

    private static final int BAND = 16;

    private final Mask mask;
    private final double radius;
    private final BitSet needed = new BitSet();
    /** For each band of rows, the columns known to be set in all of them. Made on demand. */
    private final long[][] fullColumns;

    /**
     * @param mask no tile of it may be cleared while this is in use
     * @param radius that of the largest disc that will be painted
     */
    public DiscSweep(Mask mask, double radius) {
        this.mask = mask;
        fullColumns = new long[(mask.height() + BAND - 1) / BAND][];
        this.radius = radius + TOLERANCE;
    }

    /**
     * Those steps from 0 to {@code steps}, spaced evenly from (x, y) to (x + dx, y + dy), whose disc may cover a tile that is
     * not set. The next call overwrites the result.
     */
    public BitSet stepsNeeded(double x, double y, double dx, double dy, int steps) {
        needed.clear();
        double length = Math.sqrt(dx * dx + dy * dy);
        // Shifted by half a tile, so that whole coordinates are the centres of tiles. A point may face any way.
        Line line = length == 0
                ? new Line(x - 0.5, y - 0.5, 1, 0, steps / TOLERANCE, steps)
                : new Line(x - 0.5, y - 0.5, dx / length, dy / length, steps / length, steps);
        int left = Math.max(0, (int) Math.ceil(line.x + Math.min(0, dx) - radius));
        int right = Math.min(mask.width() - 1, (int) Math.floor(line.x + Math.max(0, dx) + radius));
        int bottom = Math.max(0, (int) Math.ceil(line.y + Math.min(0, dy) - radius));
        int top = Math.min(mask.height() - 1, (int) Math.floor(line.y + Math.max(0, dy) + radius));
        boolean level = Math.abs(dy) < 1;
        double slope = level ? 0 : dx / dy;
        double halfWidth = level ? mask.width() + Math.abs(line.x) : radius * length / Math.abs(dy);
        Strip strip = new Strip(line, slope, halfWidth, left, right);
        for (int row = bottom; row <= top; row = (row / BAND + 1) * BAND)
            scanBand(strip, row, Math.min(top, row / BAND * BAND + BAND - 1));
        return needed;
    }

    /** A start, and a direction of length 1. */
    private record Line(double x, double y, double unitX, double unitY, double stepsPerTile, int steps) {}

    /** The tiles that discs along a line can reach, row by row. Casts round towards 0, which can only widen it. */
    private record Strip(Line line, double slope, double halfWidth, int left, int right) {
        int first(int row) {
            return Math.max(left, (int) (line.x + slope * (row - line.y) - halfWidth));
        }

        int last(int row) {
            return Math.min(right, (int) (line.x + slope * (row - line.y) + halfWidth));
        }
    }

    /** Both rows are included, and lie in one band. */
    private void scanBand(Strip strip, int bottom, int top) {
        int first = Math.min(strip.first(bottom), strip.first(top));
        int last = Math.max(strip.last(bottom), strip.last(top));
        if (first > last) return;
        int band = bottom / BAND;
        if (fullColumns[band] == null) fullColumns[band] = new long[(mask.width() + Long.SIZE - 1) / Long.SIZE];
        long[] full = fullColumns[band];
        for (int x = first & -Long.SIZE; x <= last; x += Long.SIZE) {
            if ((~full[x / Long.SIZE] & columnsBetween(x, first, last)) == 0) continue;
            long setInAll = -1L;
            for (int row = band * BAND; row < Math.min(mask.height(), (band + 1) * BAND); row++) {
                long word = mask.word(x, row);
                setInAll &= word;
                if (word != -1L && row >= bottom && row <= top)
                    scanWord(strip.line, ~word & columnsBetween(x, strip.first(row), strip.last(row)), x, row);
            }
            full[x / Long.SIZE] = setInAll;
        }
    }

    /** The bits of the word at {@code x} that stand for the columns from first to last, both included. */
    private static long columnsBetween(int x, int first, int last) {
        if (last < x || first >= x + Long.SIZE) return 0;
        return (first > x ? -1L << first : -1L) & (last - x < Long.SIZE ? -1L >>> ~last : -1L);
    }

    private void scanWord(Line line, long unset, int x, int row) {
        for (long bits = unset; bits != 0; ) {
            // Adding the lowest bit carries through its run, and so clears the run.
            long rest = bits & (bits + Long.lowestOneBit(bits));
            int start = x + Bits.lowest(bits);
            markStepsNear(line, start, start + Long.bitCount(bits ^ rest) - 1, row);
            bits = rest;
        }
    }

    private void markStepsNear(Line line, int first, int last, int row) {
        double up = row - line.y;
        double firstAside = (first - line.x) * line.unitY - up * line.unitX;
        double lastAside = firstAside + (last - first) * line.unitY;
        double squaredAside =
                firstAside * lastAside <= 0 ? 0 : Math.min(firstAside * firstAside, lastAside * lastAside);
        if (squaredAside > radius * radius) return;
        double halfChord = Math.sqrt(radius * radius - squaredAside) + TOLERANCE;
        double firstAlong = (first - line.x) * line.unitX + up * line.unitY;
        double lastAlong = firstAlong + (last - first) * line.unitX;
        int from = Math.max(0, (int) Math.ceil((Math.min(firstAlong, lastAlong) - halfChord) * line.stepsPerTile));
        int to = Math.min(
                line.steps, (int) Math.floor((Math.max(firstAlong, lastAlong) + halfChord) * line.stepsPerTile));
        if (from <= to) needed.set(from, to + 1);
    }
}
