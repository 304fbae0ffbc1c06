package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.world.TileRect;
import java.util.List;

/**
 * Where an instance has its origin in the world.
 *
 * @param biome the land that it stands in, on or over
 */
record Site(Instance instance, int x, int y, int biome, boolean pinned) {
    /** Tiles between the boxes of two landmarks. */
    static final int GAP = 10;

    Landmark kind() {
        return instance.kind();
    }

    TileRect bounds() {
        return Rects.moved(instance.extent(), x, y);
    }

    boolean isClearOf(List<Site> others) {
        TileRect spaced = Rects.grown(bounds(), GAP);
        for (Site other : others) {
            if (spaced.overlaps(other.bounds())) return false;
        }
        return true;
    }
}
