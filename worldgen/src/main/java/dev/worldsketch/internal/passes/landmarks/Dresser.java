package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.passes.decor.Garden;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/** Lays landmarks' tiles in the world. No two landmarks share a tile, so several can be laid at once. */
final class Dresser {
    /**
     * @param own the tiles that are now the landmark's own
     * @param decorate lays its decor and grows its plants. These may reach into another landmark, so this must not run beside other work
     */
    record Dressed(Stencil own, Runnable decorate) {}

    private final TileRect world;
    private final Mask solids;
    private final Mask liquids;
    private final Mask dangers;
    private final short[] blocks;
    private final short[] walls;
    private final short[] decor;

    Dresser(PassContext context) {
        world = new TileRect(0, 0, context.width(), context.height());
        solids = context.read(Layers.SOLID);
        liquids = context.read(Layers.SETTLED_LIQUID);
        dangers = context.read(Layers.HAZARDS);
        blocks = context.edit(Layers.BLOCKS);
        walls = context.edit(Layers.WALLS);
        decor = context.edit(Layers.DECOR);
    }

    Dressed lay(Drawing drawing) {
        Imprint imprint = drawing.imprint();
        Stencil solid = Stencil.cutFrom(solids, imprint.bounds);
        Stencil wet = Stencil.cutFrom(liquids, imprint.bounds);
        Stencil hazards = Stencil.cutFrom(dangers, imprint.bounds);
        // Blocks are not laid where a passage has been dug since, a pocket filled, or the rock replaced by liquid.
        Stencil changed = solid.copy()
                .remove(imprint.solid)
                .add(imprint.solid.copy().remove(solid))
                .add(imprint.solid.copy().retain(wet));
        Stencil built = new Stencil(imprint.bounds);
        for (Coats.Patch patch : imprint.blocks) {
            Stencil area = patch.area().copy().remove(changed);
            area.fill(blocks, world.width(), patch.tile());
            built.add(area);
        }
        // The biome's plants would grow on the landmark's floors and ceilings.
        Stencil own = built.copyIn(Rects.grown(imprint.bounds, 1).intersection(world))
                .add(built.moved(0, 1))
                .add(built.moved(0, -1));
        for (Coats.Patch patch : imprint.walls) {
            patch.area().fill(walls, world.width(), patch.tile() == Canvas.CLEARED ? 0 : patch.tile());
            own.add(patch.area());
        }
        Stencil barred = hazards.copy().remove(imprint.wet).add(solid).add(built);
        List<Runnable> later = new ArrayList<>();
        for (Coats.Patch patch : imprint.decor) {
            Stencil area = patch.area().copy().remove(barred);
            if (patch.tile() != Canvas.CLEARED) later.add(() -> decorate(area, patch.tile()));
            own.add(area);
        }
        if (!drawing.beds().isEmpty()) later.add(sowing(drawing, solid, wet, hazards.add(imprint.locked)));
        return new Dressed(own, () -> later.forEach(Runnable::run));
    }

    /** The decor of earlier passes is kept. */
    private void decorate(Stencil area, short tile) {
        area.forEachRun((x0, x1, y) -> {
            for (int at = y * world.width() + x0, end = at + x1 - x0; at < end; at++) {
                if (decor[at] == 0) decor[at] = tile;
            }
        });
    }

    private Runnable sowing(Drawing drawing, Stencil solid, Stencil wet, Stencil barren) {
        Imprint imprint = drawing.imprint();
        TileRect window = imprint.bounds;
        Mask solidMask = solid.toMask();
        Mask wetMask = wet.toMask();
        Mask barrenMask = barren.toMask();
        List<Mask> beds = new ArrayList<>();
        for (Drawing.Bed bed : drawing.beds())
            beds.add(imprint.inWorld(bed.area()).copyIn(window).toMask());
        return () -> {
            int start = window.y() * world.width() + window.x();
            short[] copy = new short[window.width() * window.height()];
            for (int row = 0; row < window.height(); row++)
                System.arraycopy(decor, start + row * world.width(), copy, row * window.width(), window.width());
            Garden garden = new Garden(copy, solidMask, wetMask, barrenMask);
            for (int each = 0; each < beds.size(); each++) {
                Drawing.Bed bed = drawing.beds().get(each);
                garden.sow(beds.get(each), bed.plants(), bed.seed());
            }
            for (int row = 0; row < window.height(); row++)
                System.arraycopy(copy, row * window.width(), decor, start + row * world.width(), window.width());
        };
    }
}
