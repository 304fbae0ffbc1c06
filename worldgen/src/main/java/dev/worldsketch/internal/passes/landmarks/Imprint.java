package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/**
 * What is kept of a finished {@link Canvas}, whose fields of the same names say what these are. Unlike the canvas it is in
 * the world's coordinates.
 */
final class Imprint {
    final Site site;
    final TileRect bounds;
    final Stencil solid;
    final Stencil wet;
    final Stencil locked;
    final Stencil shaped;
    final Stencil touched;
    final Stencil sealed;
    /** Tiles that have become ground, and that have ceased to be. */
    final Stencil raised;

    final Stencil lowered;
    /** Tiles above the ground that have a back wall. */
    final Stencil indoors;

    final List<Coats.Patch> blocks;
    final List<Coats.Patch> walls;
    final List<Coats.Patch> liquids;
    final List<Coats.Patch> decor;

    Imprint(Canvas canvas) {
        site = canvas.site;
        bounds = Rects.moved(canvas.bounds, site.x(), site.y());
        solid = inWorld(canvas.solid);
        wet = inWorld(canvas.wet);
        locked = inWorld(canvas.locked);
        shaped = inWorld(canvas.shaped);
        touched = inWorld(canvas.touched);
        sealed = inWorld(canvas.sealed.cropped());
        raised = inWorld(canvas.ground.copy().remove(canvas.groundBefore).cropped());
        lowered = inWorld(canvas.groundBefore.copy().remove(canvas.ground).cropped());
        blocks = inWorld(canvas.blocks, canvas.shaped.copy());
        walls = inWorld(canvas.walls, canvas.touched.copy());
        liquids = inWorld(canvas.liquids, canvas.shaped.copy().retain(canvas.wet));
        decor = inWorld(canvas.decor, canvas.touched.copy().remove(canvas.solid));
        Stencil walled = new Stencil(bounds);
        for (Coats.Patch wall : walls) {
            if (wall.tile() != Canvas.CLEARED) walled.add(wall.area());
        }
        indoors = walled.remove(inWorld(canvas.ground)).cropped();
    }

    Stencil inWorld(Stencil own) {
        return own.moved(site.x(), site.y());
    }

    private List<Coats.Patch> inWorld(Coats layer, Stencil within) {
        List<Coats.Patch> patches = new ArrayList<>();
        for (Coats.Patch patch : layer.patchesIn(within))
            patches.add(new Coats.Patch(patch.tile(), inWorld(patch.area())));
        return patches;
    }

    /** Gives up the tiles that another landmark has taken since the canvas was made. */
    void cede(Stencil taken) {
        for (Stencil tiles : List.of(shaped, touched, sealed, raised, lowered, indoors)) tiles.remove(taken);
        for (List<Coats.Patch> layer : List.of(blocks, walls, liquids, decor)) {
            for (Coats.Patch patch : layer) patch.area().remove(taken);
        }
    }
}
