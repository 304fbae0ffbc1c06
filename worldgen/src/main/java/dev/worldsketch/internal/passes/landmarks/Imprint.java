package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.world.TileRect;

/** What is kept of a finished {@link Canvas}, whose fields of the same names say what these are. */
final class Imprint {
    final Site site;
    final TileRect bounds;
    final Stencil solid;
    final Stencil ground;
    final Stencil wet;
    final Stencil locked;
    final Stencil shaped;
    final Stencil touched;
    final Stencil sealed;
    final TileRuns blocks;
    final TileRuns walls;
    final TileRuns liquids;
    final TileRuns decor;

    Imprint(Canvas canvas) {
        site = canvas.site;
        bounds = canvas.bounds;
        solid = canvas.solid;
        ground = canvas.ground;
        wet = canvas.wet;
        locked = canvas.locked;
        shaped = canvas.shaped;
        touched = canvas.touched;
        sealed = canvas.sealed;
        blocks = new TileRuns(canvas, canvas.blocks, shaped);
        walls = new TileRuns(canvas, canvas.walls, touched);
        liquids = new TileRuns(canvas, canvas.liquids, shaped.copy().retain(wet));
        decor = new TileRuns(canvas, canvas.decor, touched.copy().remove(solid));
    }
}
