package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;
import java.util.Arrays;
import java.util.List;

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
    final Stencil wet;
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
        wet = Stencil.cutFrom(land.wet, inWorld).moved(-site.x(), -site.y());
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

    /** Shared, so copy it before changing it. */
    Stencil where(Shape.Terrain terrain) {
        return switch (terrain) {
            case SOLID -> solid;
            case OPEN -> Stencil.full(bounds).remove(solid);
            case GROUND -> ground;
            case SKY -> Stencil.full(bounds).remove(ground);
            case LIQUID -> wet;
        };
    }

    /** The part of a shape that steps may change. */
    Stencil editable(Stencil shape) {
        return shape.copyIn(shape.bounds.intersection(bounds)).remove(locked);
    }

    /** Sets the tiles of a shape in one of the canvas's arrays. */
    void paint(short[] layer, Stencil shape, short tile) {
        shape.forEachRun((x0, x1, y) -> Arrays.fill(layer, index(x0, y), index(x1, y), tile));
        touched.add(shape);
    }

    /** A block of 0 is the biome's own, or none. */
    void setBlocks(Stencil shape, boolean isSolid, short block) {
        shape.forEachRun((x0, x1, y) -> {
            int from = index(x0, y);
            int to = index(x1, y);
            Arrays.fill(blocks, from, to, block);
            Arrays.fill(liquids, from, to, (short) 0);
            Arrays.fill(decor, from, to, (short) 0);
        });
        if (isSolid) solid.add(shape);
        else solid.remove(shape);
        wet.remove(shape);
        sealed.remove(shape);
        poured.remove(shape);
        shaped.add(shape);
        touched.add(shape);
        if (isSolid || sea == 0) return;
        Stencil flooded = shape.copyIn(Rects.below(shape.bounds, seaLevel));
        paint(liquids, flooded, sea);
        wet.add(flooded);
    }

    void fill(Stencil wanted, Action.Fill fill) {
        if (fill == Action.Fill.LAND) {
            setBlocks(wanted, true, (short) 0);
            ground.add(wanted);
            return;
        }
        // Digging the empty sky changes nothing, and must not stretch the landmark's region.
        Stencil shape =
                ground.copyIn(wanted.bounds).add(solid).add(touched).add(sealed).retain(wanted);
        setBlocks(shape, false, (short) 0);
        if (fill == Action.Fill.AIR) return;
        paint(walls, shape, (short) 0);
        ground.remove(shape);
    }

    /** Fills the open tiles of a shape as far as they hold liquid. Natural caves that would drain it are plugged. */
    void pour(Stencil shape, short liquid) {
        Stencil pool = shape.copy().remove(solid);
        TileRect around = Rects.grown(pool.bounds, BANK);
        Stencil bank = new Stencil(around, pool.copyIn(around).mask.spread(BANK, BANK, BANK, 0)).remove(pool);
        if (liquid != 0) setBlocks(editable(bank).retain(ground).remove(solid).remove(shaped), true, (short) 0);
        setLiquid(pool, liquid);
        settle();
    }

    void setLiquid(Stencil shape, short liquid) {
        paint(liquids, shape, liquid);
        for (Stencil filled : List.of(wet, poured)) {
            if (liquid == 0) filled.remove(shape);
            else filled.add(shape);
        }
        shaped.add(shape);
    }

    /** Drains each row of poured liquid that could flow down or sideways, from the bottom up. */
    void settle() {
        poured.forEachRun((x0, x1, y) -> {
            boolean held = holds(x0 - 1, y) && holds(x1, y);
            for (int x = x0; held && x < x1; x++) held = holds(x, y - 1);
            if (held) return;
            poured.setRun(x0, x1, y, false);
            wet.setRun(x0, x1, y, false);
            Arrays.fill(liquids, index(x0, y), index(x1, y), (short) 0);
        });
    }

    private boolean holds(int x, int y) {
        return solid.get(x, y) || wet.get(x, y);
    }
}
