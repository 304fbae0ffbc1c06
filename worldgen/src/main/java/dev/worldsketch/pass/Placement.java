package dev.worldsketch.pass;

import dev.worldsketch.Size;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.sketch.Mark;

/**
 * Finds the tile under a point of a {@link Mark}. That is not a plain scaling: a sketch with no sky is squeezed to make
 * room for one.
 *
 * @since 0.2.0
 */
public final class Placement {
    private final Projection projection;

    /** The pass must read {@link Layers#BIOME_MAP}. */
    public Placement(PassContext context) {
        projection = Projection.of(
                context.read(Layers.BIOME_MAP), new Size(context.width(), context.height()), context::get);
    }

    /** The column of the point's tile. */
    public int x(Mark.Point point) {
        return Math.min(projection.width() - 1, (int) (point.x() * projection.width()));
    }

    /** The row of the point's tile. */
    public int y(Mark.Point point) {
        return Math.min(projection.height() - 1, projection.firstY(point.y() * projection.rows()));
    }
}
