package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.world.TileRect;

/**
 * Where an instance has its origin in the world.
 *
 * @param biome the land that it stands in, on or over
 */
record Site(Instance instance, int x, int y, int biome, boolean pinned) {
    Landmark kind() {
        return instance.kind();
    }

    TileRect bounds() {
        return Rects.moved(instance.extent(), x, y);
    }
}
