package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/**
 * A landmark that has been drawn, with what must wait until the passages are dug. Positions count from its origin.
 *
 * @param entrances the places that passages must reach
 */
record Drawing(Imprint imprint, List<Bed> beds, List<Reward> rewards, List<Frame.Point> entrances) {
    /** An area to grow plants in. */
    record Bed(Stencil area, List<Decor> plants, long seed) {}

    /** @param standing whether it needs a floor, rather than keeping the exact place that a prefab gave it */
    record Reward(WorldObject object, boolean standing) {
        boolean needsRoute() {
            return object.properties().find(LandmarkPass.NEEDS).isEmpty();
        }
    }
}
