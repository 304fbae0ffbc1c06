package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.stream.IntStream;

/** The open tiles that lie straight on the ground under the sky. */
public final class Surface {
    private Surface() {}

    /** Those on solid ground and out of any liquid or hazard. */
    public static Mask dry(PassContext context) {
        Mask solid = context.read(Layers.SOLID);
        return Masks.restingOn(
                context.read(Layers.GROUND)
                        .copy()
                        .or(solid)
                        .or(context.read(Layers.SETTLED_LIQUID))
                        .or(context.read(Layers.HAZARDS))
                        .invert(),
                solid);
    }

    /** The first tile above the ground: over a point that is in the ground, or under one that is not. */
    public static int near(Mask ground, int x, int y) {
        int level = above(ground, x, y);
        while (level > 0 && !ground.get(x, level - 1)) level--;
        return level;
    }

    /** The first tile from a height up that is not in a mask. */
    public static int above(Mask mask, int x, int y) {
        int level = y;
        while (mask.get(x, level)) level++;
        return level;
    }

    /** A mask's tiles as {@code y * width + x}. */
    public static int[] tilesOf(Mask mask) {
        IntStream.Builder tiles = IntStream.builder();
        mask.forEach((x, y) -> tiles.add(y * mask.width() + x));
        return tiles.build().toArray();
    }
}
