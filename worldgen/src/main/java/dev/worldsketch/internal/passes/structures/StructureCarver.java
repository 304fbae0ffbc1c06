package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/** Sets laid-out structures into the terrain: levels the surface, seals a shell round the buried, and dries both. */
final class StructureCarver {
    private static final int SHELL = 2;
    private static final int SLIVER = 6;

    final Mask built;
    final Mask porches;

    private final PassContext context;
    private final Body body;
    private final Mask solid;
    private final Mask ground;

    StructureCarver(PassContext context, Body body) {
        this.context = context;
        this.body = body;
        solid = context.edit(Layers.SOLID);
        ground = context.edit(Layers.GROUND);
        built = new Mask(context.width(), context.height());
        porches = new Mask(context.width(), context.height());
    }

    void build(Layout layout) {
        if (!layout.site.buried()) level(layout.site);
        carve(layout);
    }

    /** The same on ground that is level already. */
    void carve(Layout layout) {
        Mask own = layout.where(glyph -> true);
        Mask open = layout.where(glyph -> !glyph.solid());
        Mask outside = new Mask(layout.width, layout.height);
        if (layout.site.buried()) {
            own.or(Masks.grown(open, SHELL + 1));
            // Slivers of cave between its wings would be walled in for good.
            own.or(own.copy().spread(SLIVER).invert().spread(SLIVER).invert());
            // So would a cave that a loop of corridors goes round.
            own.or(Reach.from(own.copy().invert(), 0, 0).invert());
            for (Layout.Porch porch : layout.porches) clearPorch(porch, outside);
            outside.andNot(layout.where(glyph -> true));
            own.andNot(outside);
        } else {
            Masks.box(
                    own,
                    SiteFinder.MARGIN,
                    SiteFinder.MARGIN,
                    layout.site.width(),
                    Site.foundationDepth(layout.site.blueprint()),
                    true);
        }
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        Mask hazards = context.read(Layers.HAZARDS);
        // What is drained turns to rock, so the liquid that is left is still held.
        own.copy().or(outside).spread(SHELL).forEach((x, y) -> {
            if (!wet.get(layout.left() + x, layout.bottom() + y)
                    && !hazards.get(layout.left() + x, layout.bottom() + y)) return;
            solid.set(layout.left() + x, layout.bottom() + y, true);
            LiquidPass.drain(context, layout.left() + x, layout.bottom() + y);
        });
        paste(own, layout, built, true);
        paste(own, layout, solid, true);
        paste(open.or(outside), layout, solid, false);
        paste(outside, layout, porches, true);
        layout.where(glyph -> glyph.liquid() != 0)
                .forEach((x, y) -> new Terrain(context)
                        .set(
                                layout.left() + x,
                                layout.bottom() + y,
                                false,
                                layout.at(x, y).liquid()));
    }

    /** A small dome outside a gate, from which a passage can set out. */
    private void clearPorch(Layout.Porch porch, Mask outside) {
        int reach = Course.porchLength(body);
        for (int step = 0; step < reach; step++) {
            int rise = Math.min(2, Math.min(step, reach - 1 - step));
            Masks.box(outside, porch.x() + porch.side() * step, porch.y(), 1, body.height() + 1 + rise, true);
        }
    }

    private static void paste(Mask part, Layout layout, Mask world, boolean value) {
        for (int y = 0; y < part.height(); y++) {
            for (int start = part.next(0, y, true); start < part.width(); ) {
                int end = part.next(start, y, false);
                world.setRun(layout.left() + start, layout.left() + end, layout.bottom() + y, value);
                start = part.next(end, y, true);
            }
        }
    }

    /** Cuts and fills to the site's level, and eases back to the natural ground on each side. */
    private void level(Site site) {
        byte[] biomes = context.edit(Layers.BIOMES);
        int width = context.width();
        int level = site.y() + Site.foundationDepth(site.blueprint());
        for (int x = site.x() - SiteFinder.MARGIN; x < site.x() + site.width() + SiteFinder.MARGIN; x++) {
            int natural = SiteFinder.natural(ground, site, x);
            double out =
                    Math.max(0, Math.max(site.x() - 1 - x, x - site.x() - site.width())) / (double) SiteFinder.MARGIN;
            int top = (int) Math.round(level + (natural - level) * out * out * (3 - 2 * out));
            byte land = biomes[(natural - 1) * width + x];
            byte air = biomes[Math.min(context.height() - 1, natural) * width + x];
            for (int y = Math.min(natural, out == 0 ? site.y() : top); y < Math.max(natural, top); y++) {
                if (y >= Math.min(natural, top)) biomes[y * width + x] = y < top ? land : air;
                ground.set(x, y, y < top);
                solid.set(x, y, y < top);
            }
        }
    }
}
