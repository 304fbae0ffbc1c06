package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;

/**
 * A copy of the terrain round one site, for its steps to draw on. Positions count from the site's origin. Each landmark
 * has its own, so that all can be drawn at once.
 */
final class Canvas {
    /** In {@link #walls} and {@link #decor}: the landmark wants no tile here. 0 leaves the choice to other passes. */
    static final short CLEARED = -1;
    /** How far what is scattered may reach beyond the measured extent. */
    private static final int MARGIN = 24;

    private static final int BANK = 2;

    final Site site;
    final TileRect bounds;
    final Stencil solid;
    final Stencil ground;
    /** Tiles that steps must leave alone. */
    final Stencil locked;
    /** Tiles whose block or liquid a step has set. */
    final Stencil shaped;
    /** Those, and tiles that got only a wall or decor. */
    final Stencil touched;
    /** Tiles that passages must go round. */
    final Stencil sealed;

    final short[] blocks;
    final short[] walls;
    final short[] liquids;
    final short[] decor;

    private final Stencil poured;
    /** What fills the space that a landmark on the sea floor digs, below this level. */
    private final short sea;

    private final int seaLevel;

    Canvas(Site site, Landscape land) {
        this.site = site;
        TileRect inWorld = Rects.grown(site.bounds(), MARGIN).intersection(land.bounds);
        bounds = Rects.moved(inWorld, -site.x(), -site.y());
        solid = Stencil.cutFrom(land.solid, inWorld).moved(-site.x(), -site.y());
        ground = Stencil.cutFrom(land.ground, inWorld).moved(-site.x(), -site.y());
        locked = Stencil.cutFrom(land.locked, inWorld).moved(-site.x(), -site.y());
        shaped = new Stencil(bounds);
        touched = new Stencil(bounds);
        sealed = new Stencil(bounds);
        poured = new Stencil(bounds);
        int tiles = bounds.width() * bounds.height();
        blocks = new short[tiles];
        walls = new short[tiles];
        liquids = new short[tiles];
        decor = new short[tiles];
        for (int row = 0; row < bounds.height(); row++)
            System.arraycopy(
                    land.liquids,
                    land.index(inWorld.x(), inWorld.y() + row),
                    liquids,
                    row * bounds.width(),
                    bounds.width());
        boolean submerged = site.kind().habitat().place() == Blueprint.Place.SEAFLOOR;
        sea = submerged ? land.liquids[land.index(site.x(), site.y())] : 0;
        seaLevel = submerged ? land.aboveLiquid(site.x(), site.y()) - site.y() : 0;
    }

    int index(int x, int y) {
        return (y - bounds.y()) * bounds.width() + x - bounds.x();
    }

    short liquidAt(int x, int y) {
        return bounds.contains(x, y) ? liquids[index(x, y)] : 0;
    }

    boolean is(Shape.Terrain terrain, int x, int y) {
        return switch (terrain) {
            case SOLID -> solid.get(x, y);
            case OPEN -> !solid.get(x, y);
            case GROUND -> ground.get(x, y);
            case SKY -> !ground.get(x, y);
            case LIQUID -> liquidAt(x, y) != 0;
        };
    }

    /** The part of a shape that steps may change. */
    Stencil editable(Stencil shape) {
        return shape.copyIn(shape.bounds.intersection(bounds))
                .retain((x, y) -> bounds.contains(x, y) && !locked.get(x, y));
    }

    /** @param block 0 for the biome's own, or for none */
    void setBlock(int x, int y, boolean isSolid, short block) {
        int tile = index(x, y);
        solid.set(x, y, isSolid);
        blocks[tile] = block;
        liquids[tile] = !isSolid && y < seaLevel ? sea : 0;
        decor[tile] = 0;
        sealed.set(x, y, false);
        poured.set(x, y, false);
        shaped.set(x, y, true);
    }

    void fill(Stencil shape, Action.Fill fill) {
        shape.forEach((x, y) -> {
            setBlock(x, y, fill == Action.Fill.LAND, (short) 0);
            if (fill == Action.Fill.SKY) walls[index(x, y)] = 0;
        });
        if (fill == Action.Fill.LAND) ground.add(shape);
        if (fill == Action.Fill.SKY) ground.remove(shape);
    }

    /** Fills the open tiles of a shape as far as they hold liquid. Natural caves that would drain it are plugged. */
    void pour(Stencil shape, short liquid) {
        Stencil pool = shape.copy().retain((x, y) -> !solid.get(x, y));
        TileRect around = Rects.grown(pool.bounds, BANK);
        Stencil bank = new Stencil(around, pool.copyIn(around).mask.spread(BANK, BANK, BANK, 0)).remove(pool);
        if (liquid != 0)
            editable(bank).forEach((x, y) -> {
                if (ground.get(x, y) && !solid.get(x, y) && !shaped.get(x, y)) setBlock(x, y, true, (short) 0);
            });
        pool.forEach((x, y) -> setLiquid(x, y, liquid));
        settle();
    }

    void setLiquid(int x, int y, short liquid) {
        liquids[index(x, y)] = liquid;
        poured.set(x, y, liquid != 0);
        shaped.set(x, y, true);
    }

    /** Drains each row of poured liquid that could flow down or sideways, from the bottom up. */
    void settle() {
        poured.forEachRun((x0, x1, y) -> {
            boolean held = holds(x0 - 1, y) && holds(x1, y);
            for (int x = x0; held && x < x1; x++) held = holds(x, y - 1);
            if (held) return;
            poured.setRun(x0, x1, y, false);
            Arrays.fill(liquids, index(x0, y), index(x1, y), (short) 0);
        });
    }

    private boolean holds(int x, int y) {
        return solid.get(x, y) || liquidAt(x, y) != 0;
    }
}
