package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.WorldObject;

/** Connected pieces of a mask of positions. */
public final class Reach {
    private Reach() {}

    static Mask largest(Mask positions) {
        Runs runs = new Runs(positions);
        int[] regions = runs.regions();
        int[] areas = runs.areas(regions);
        int best = 0;
        for (int region = 1; region < areas.length; region++) {
            if (areas[region] > areas[best]) best = region;
        }
        int largest = best;
        return runs.paint(new Mask(positions.width(), positions.height()), true, run -> regions[run] == largest);
    }

    /** The piece that holds a position; empty if none does. */
    public static Mask from(Mask positions, int x, int y) {
        Runs runs = new Runs(positions);
        int[] regions = runs.regions();
        int start = runs.at(x, y);
        return runs.paint(
                new Mask(positions.width(), positions.height()),
                true,
                run -> start >= 0 && regions[run] == regions[start]);
    }

    /** Whether a body at one of these positions has a foot in a tile. */
    static boolean touches(Mask positions, int x, int y) {
        // The first two columns only, so that a body of the usual width reaches whatever a wider one does.
        return positions.get(x, y) || positions.get(x - 1, y);
    }

    /** The tiles that a door fills: its own, and those above it up to the lintel. */
    public static int doorHeight(Mask obstacles, int x, int y) {
        int height = 0;
        while (height < WorldObject.MAX_DOOR_HEIGHT && !obstacles.get(x, y + height)) height++;
        return height;
    }
}
