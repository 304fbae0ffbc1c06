package dev.worldsketch.internal.passes.routes;

/**
 * A rise that is too high to jump. The body fits all the way up its column.
 *
 * @param from the height of the last floor or other hold
 * @param to the height of the floor that it leads to
 * @param side where that floor is: to the left (-1), to the right (1) or straight above (0)
 * @param summit the height at which the whole climb ends, if this is one part of it
 */
record Climb(int x, int from, int to, int side, int summit) {
    Climb(int x, int from, int to, int side) {
        this(x, from, to, side, to);
    }

    Climb below(int height) {
        return new Climb(x, from, height, 0, summit);
    }

    Climb above(int height) {
        return new Climb(x, height, to, side, summit);
    }

    int height() {
        return to - from;
    }
}
