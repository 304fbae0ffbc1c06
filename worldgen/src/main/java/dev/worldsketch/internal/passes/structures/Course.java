package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.world.TileRect;

/**
 * The line of a way in: a tunnel out from a gate, level at first and then at one slope, and perhaps a shaft from its end.
 *
 * @param gate in the world's tiles
 * @param slope the rows that it rises in {@link #RUN} columns
 * @param length of the tunnel, in columns
 * @param shaftHeight from the tunnel's floor to the surface; 0 for an adit
 */
record Course(Layout.Porch gate, Body body, int slope, int length, int shaftHeight) {
    static final int RUN = 4;
    private static final int PORCH = 4;

    /** The columns outside a gate that its porch takes up. */
    static int porchLength(Body body) {
        return PORCH + body.width();
    }

    Course withLength(int columns) {
        return new Course(gate, body, slope, columns, shaftHeight);
    }

    int x(int step) {
        return gate.x() + gate.side() * step;
    }

    /** The lowest open row of a column. */
    int floor(int step) {
        return gate.y() + Math.max(0, step - porchLength(body)) * slope / RUN;
    }

    /** The open tiles of a column, with room for the body to take the steps on either side. */
    TileRect column(int step) {
        int highest = Math.max(floor(step - body.width() + 1), floor(step + body.width() - 1));
        return new TileRect(x(step), floor(step), 1, highest - floor(step) + body.height() + 2);
    }

    /** So many columns past the tunnel's end, from the height of its floor. */
    TileRect past(int columns, int height) {
        return new TileRect(Math.min(x(length), x(length + columns - 1)), floor(length - 1), columns, height);
    }

    /** Wide enough for the body on either of two landings, which overlap in the middle. */
    TileRect shaft() {
        return past(2 * body.width() + 3, shaftHeight);
    }
}
