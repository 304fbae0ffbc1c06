package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.world.TileRect;
import java.util.List;

/**
 * One landmark with its numbers rolled, before it has a site. Its positions count from its origin.
 *
 * @param extent the box that its steps cover
 */
record Instance(Landmark kind, long seed, double scale, TileRect extent) {
    /** @throws WorkLimit.Exceeded if it asks for too much */
    static Instance roll(Landmark kind, long seed, double scale) {
        WorkLimit limit = new WorkLimit();
        TileRect[] extent = {Rects.NONE};
        StepWalk.Visitor measure = new StepWalk.Visitor() {
            @Override
            public void draw(Figure figure, List<Action> actions, Scope scope) {
                extent[0] = Rects.union(extent[0], figure.bounds);
            }

            @Override
            public void stamp(Prefab prefab, TileRect place, List<List<Glyph>> glyphs) {
                extent[0] = Rects.union(extent[0], limit.count(place));
            }
        };
        new StepWalk(new Tracer(limit, null), measure).walk(kind.drawing(), scopeOf(kind, seed, scale));
        return new Instance(kind, seed, scale, limit.count(extent[0]));
    }

    /** The same at another size. Its extent is worked out by proportion, which is right to within a tile or two. */
    Instance scaled(double factor) {
        TileRect box = Outlines.around(
                extent.x() * factor, extent.y() * factor, extent.right() * factor, extent.top() * factor);
        return factor == 1 ? this : new Instance(kind, seed, scale * factor, Rects.grown(box, 1));
    }

    Scope scope() {
        return scopeOf(kind, seed, scale);
    }

    private static Scope scopeOf(Landmark kind, long seed, double scale) {
        return new Scope(seed, new Frame(0, 0, 0, scale, kind.mirror() ? new Rng(seed).sign() : 1));
    }
}
