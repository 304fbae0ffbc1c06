package dev.worldsketch.internal.passes.landmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One layer of a canvas, as the shapes that were painted on it in turn. Most of what a landmark paints is covered by its
 * later steps, so tiles are worked out only at the end, from the top coat down.
 */
final class Coats {
    /** Where one tile shows. */
    record Patch(short tile, Stencil area) {}

    /** One tile, or several that each take a band of a grain's values: up to their level, and the last all the rest. */
    record Paint(short[] tiles, int[] levels, @Nullable Grain grain) {
        static Paint of(short tile) {
            return new Paint(new short[] {tile}, new int[0], null);
        }

        /** Shares out a shape, which it takes over. */
        List<Patch> split(Stencil shape) {
            List<Patch> patches = new ArrayList<>();
            Stencil rest = shape;
            for (int i = 0; grain != null && i < levels.length; i++) {
                Stencil above = grain.above(rest, levels[i]);
                patches.add(new Patch(tiles[i], rest.remove(above)));
                rest = above;
            }
            patches.add(new Patch(tiles[levels.length], rest));
            return patches;
        }
    }

    private record Coat(Stencil shape, Paint paint) {}

    private final List<Coat> coats = new ArrayList<>();

    /** The shape must not be changed afterwards. */
    void add(Stencil shape, Paint paint) {
        if (!coats.isEmpty() || paint.grain != null || paint.tiles[0] != 0) coats.add(new Coat(shape, paint));
    }

    /** Where each tile other than 0 shows within an area, which it takes over. */
    List<Patch> patchesIn(Stencil uncovered) {
        Map<Short, Stencil> byTile = new TreeMap<>();
        for (int i = coats.size() - 1; i >= 0; i--) {
            Coat coat = coats.get(i);
            if (coat.paint.grain != null || coat.paint.tiles[0] != 0) {
                for (Patch patch : coat.paint.split(coat.shape.copy().retain(uncovered))) {
                    if (patch.tile != 0)
                        byTile.computeIfAbsent(patch.tile, tile -> new Stencil(uncovered.bounds))
                                .add(patch.area);
                }
            }
            uncovered.remove(coat.shape);
        }
        List<Patch> patches = new ArrayList<>();
        byTile.forEach((tile, area) -> patches.add(new Patch(tile, area.cropped())));
        return patches;
    }
}
