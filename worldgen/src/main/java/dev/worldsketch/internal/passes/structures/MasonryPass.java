package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;

/** Lays the structures' bricks, back walls and furniture over the natural materials. */
public final class MasonryPass extends Pass implements Unseeded {
    public MasonryPass() {
        super(builder("masonry", "Laying bricks")
                .reads(StructurePass.LAYOUTS)
                .edits(Layers.BLOCKS, Layers.WALLS, Layers.DECOR));
    }

    @Override
    public void run(PassContext context) {
        short[] blocks = context.edit(Layers.BLOCKS);
        short[] walls = context.edit(Layers.WALLS);
        short[] decor = context.edit(Layers.DECOR);
        int width = context.width();
        for (Layout layout : context.read(StructurePass.LAYOUTS)) {
            layout.where(glyph -> true).forEach((x, y) -> {
                Glyph glyph = layout.at(x, y);
                int tile = (layout.bottom() + y) * width + layout.left() + x;
                if (glyph.block() != 0) blocks[tile] = glyph.block();
                if (glyph.wall() != 0) walls[tile] = glyph.wall();
                if (glyph.decor() != 0 && decor[tile] == 0 && layout.shows(x, y)) decor[tile] = glyph.decor();
            });
        }
    }
}
