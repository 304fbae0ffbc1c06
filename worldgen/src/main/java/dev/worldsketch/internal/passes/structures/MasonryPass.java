package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Lays the structures' bricks, back walls and furniture over the natural materials. */
public final class MasonryPass extends Pass implements Unseeded {
    public MasonryPass() {
        super(builder("masonry", "Laying bricks")
                .reads(StructurePass.LAYOUTS, Layers.PROTECTED)
                .edits(Layers.BLOCKS, Layers.WALLS, Layers.DECOR));
    }

    @Override
    public void run(PassContext context) {
        short[] blocks = context.edit(Layers.BLOCKS);
        short[] walls = context.edit(Layers.WALLS);
        short[] decor = context.edit(Layers.DECOR);
        int width = context.width();
        for (Layout layout : context.read(StructurePass.LAYOUTS)) {
            if (layout.site.blueprint().isPrefab()) {
                layPrefab(context, layout);
                continue;
            }
            BackWalls backWalls = new BackWalls(layout);
            layout.where(glyph -> true).forEach((x, y) -> {
                Glyph glyph = layout.at(x, y);
                int tile = (layout.bottom() + y) * width + layout.left() + x;
                if (glyph.block() != 0) blocks[tile] = glyph.block();
                short wall = backWalls.at(x, y);
                if (wall != 0) walls[tile] = wall;
                if (glyph.decor() != 0 && decor[tile] == 0 && layout.shows(x, y)) decor[tile] = glyph.decor();
            });
            layDrawn(context, layout, layout.prefabCells);
            for (Layout.Fitting fitting : layout.wayIn) {
                Glyph glyph = fitting.glyph();
                int tile = fitting.y() * width + fitting.x();
                if (glyph.block() != 0) blocks[tile] = glyph.block();
                if (glyph.wall() != 0) walls[tile] = glyph.wall();
                if (decor[tile] == 0 && layout.shows(glyph, fitting.x(), fitting.y())) decor[tile] = glyph.decor();
            }
        }
    }

    /** A drawn cell replaces every layer. Only a cell of "terrain" keeps the rock and the wall that it does not name. */
    private static void layDrawn(PassContext context, Layout layout, Mask cells) {
        short[] blocks = context.edit(Layers.BLOCKS);
        short[] walls = context.edit(Layers.WALLS);
        short[] decor = context.edit(Layers.DECOR);
        cells.forEach((x, y) -> {
            Glyph glyph = layout.at(x, y);
            int tile = tileAt(context, layout, x, y);
            boolean natural = glyph.solid() && glyph.block() == 0;
            if (!natural) blocks[tile] = glyph.block();
            if (!natural || glyph.wall() != 0) walls[tile] = glyph.wall();
            decor[tile] = layout.shows(x, y) ? glyph.decor() : 0;
        });
    }

    private static int tileAt(PassContext context, Layout layout, int x, int y) {
        return (layout.bottom() + y) * context.width() + layout.left() + x;
    }

    private static void layPrefab(PassContext context, Layout layout) {
        short[] walls = context.edit(Layers.WALLS);
        layDrawn(context, layout, layout.where(glyph -> true));
        layOutside(
                context, layout, layout.linings, true, commonest(layout, glyph -> glyph.solid() ? glyph.block() : 0));
        short wall = commonest(layout, Glyph::wall);
        layout.vestibules.forEach((x, y) -> {
            if (!context.read(Layers.PROTECTED).get(layout.left() + x, layout.bottom() + y))
                walls[tileAt(context, layout, x, y)] = wall;
        });
        short platform =
                context.pack().internals(PackData.class).content().roles().platform();
        layOutside(context, layout, layout.planks, false, platform);
    }

    /** The tile that is drawn most in the lower half, where no roof is; or 0. */
    private static short commonest(Layout layout, ToIntFunction<Glyph> tileOf) {
        Map<Integer, Integer> uses = new TreeMap<>();
        layout.where(glyph -> tileOf.applyAsInt(glyph) != 0).forEach((x, y) -> {
            if (2 * y <= layout.height) uses.merge(tileOf.applyAsInt(layout.at(x, y)), 1, Integer::sum);
        });
        return uses.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> entry.getKey().shortValue())
                .orElse((short) 0);
    }

    /** Lays a block on those of some tiles that are still solid, or still open. */
    private static void layOutside(PassContext context, Layout layout, Mask tiles, boolean solid, short block) {
        short[] blocks = context.edit(Layers.BLOCKS);
        TileRect world = new TileRect(0, 0, context.width(), context.height());
        tiles.forEach((column, row) -> {
            int x = layout.left() + column;
            int y = layout.bottom() + row;
            if (block == 0
                    || !world.contains(x, y)
                    || context.read(Layers.PROTECTED).get(x, y)) return;
            if ((blocks[y * context.width() + x] != 0) == solid) blocks[y * context.width() + x] = block;
        });
    }
}
