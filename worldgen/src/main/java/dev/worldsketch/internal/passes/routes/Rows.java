package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.pass.Mask;

/** Parts of a mask's rows as the bits of a long, with the leftmost tile in the lowest bit. */
final class Rows {
    private Rows() {}

    /** The 64 tiles from any column. Those outside the mask are 0. */
    static long bits(Mask mask, int x, int y) {
        if (y < 0 || y >= mask.height()) return 0;
        int first = x & -Long.SIZE;
        long low = first >= 0 && first < mask.width() ? mask.word(first, y) >>> x : 0;
        int second = first + Long.SIZE;
        return first != x && second >= 0 && second < mask.width() ? low | mask.word(second, y) << -x : low;
    }

    /** So many bits, from 1 to 64, from this one up. */
    static long span(int first, int count) {
        return -1L >>> -count << first;
    }

    /** The bits that start a run of at least this length. */
    static long runsOf(long bits, int length) {
        long starts = bits;
        for (int shift = 1; shift < length; shift++) starts &= bits >>> shift;
        return starts;
    }

    /** Spreads bits towards the low end for as long as they enter allowed ones: a Kogge-Stone fill. */
    static long fillLeft(long bits, long allowed) {
        long filled = bits;
        long through = allowed;
        for (int step = 1; step < Long.SIZE; step *= 2) {
            filled |= through & filled >>> step;
            through &= through >>> step;
        }
        return filled;
    }

    /** The same towards the high end, where the carry of an addition does the spreading. */
    static long fillRight(long bits, long allowed) {
        long all = bits | allowed;
        return bits | (all & (all ^ (all + bits)));
    }
}
