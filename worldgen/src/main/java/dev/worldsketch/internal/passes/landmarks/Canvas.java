package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.world.TileRect;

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
    private static final Coats.Paint NOTHING = Coats.Paint.of((short) 0);

    final Site site;
    final TileRect bounds;
    final Stencil solid;
    final Stencil ground;
    final Stencil groundBefore;
    final Stencil wet;
    /** Tiles that steps must leave alone. */
    final Stencil locked;
    /** Tiles whose block or liquid a step has set. */
    final Stencil shaped;
    /** Those, and tiles that got only a wall or decor. */
    final Stencil touched;
    /** Tiles that passages must go round. */
    final Stencil sealed;

    final Coats blocks = new Coats();
    final Coats walls = new Coats();
    final Coats liquids = new Coats();
    final Coats decor = new Coats();

    private final Landscape land;
    /** Wet tiles among these do harm. */
    private final Stencil harmful;

    private final Stencil poured;
    /** What fills the space that a landmark on the sea floor digs, below this level. */
    private final short sea;

    private final int seaLevel;
    private boolean hasPoured;

    Canvas(Site site, Landscape land) {
        this.site = site;
        this.land = land;
        TileRect inWorld = Rects.grown(site.bounds(), MARGIN).intersection(land.bounds);
        bounds = Rects.moved(inWorld, -site.x(), -site.y());
        solid = Stencil.cutFrom(land.solid, inWorld).moved(-site.x(), -site.y());
        ground = Stencil.cutFrom(land.ground, inWorld).moved(-site.x(), -site.y());
        wet = Stencil.cutFrom(land.wet, inWorld).moved(-site.x(), -site.y());
        locked = Stencil.cutFrom(land.locked, inWorld).cropped().moved(-site.x(), -site.y());
        shaped = new Stencil(bounds);
        touched = new Stencil(bounds);
        sealed = new Stencil(bounds);
        poured = new Stencil(bounds);
        groundBefore = ground.copy();
        harmful = Stencil.cutFrom(land.hazards, inWorld).moved(-site.x(), -site.y());
        boolean submerged = site.kind().habitat().place() == Blueprint.Place.SEAFLOOR;
        sea = submerged ? land.liquids[land.index(site.x(), site.y())] : 0;
        seaLevel = submerged ? land.aboveLiquid(site.x(), site.y()) - site.y() : 0;
    }

    boolean harms(int x, int y) {
        return harmful.get(x, y) && wet.get(x, y);
    }

    /** A copy of the part of a shape that lies in a kind of terrain, or else of the part that does not. */
    Stencil clip(Stencil shape, Shape.Terrain terrain, boolean inside) {
        Stencil known = switch (terrain) {
            case SOLID, OPEN -> solid;
            case GROUND, SKY -> ground;
            case LIQUID -> wet;
        };
        boolean opposite = terrain == Shape.Terrain.OPEN || terrain == Shape.Terrain.SKY;
        return inside != opposite ? shape.copy().retain(known) : shape.copy().remove(known);
    }

    /** The part of a shape that steps may change, which may be the shape itself. */
    Stencil editable(Stencil shape) {
        if (bounds.contains(shape.bounds) && !shape.bounds.overlaps(locked.bounds)) return shape;
        return shape.copyIn(shape.bounds.intersection(bounds)).remove(locked);
    }

    /** Paints a shape on one of the canvas's layers. Here and below, the shape must not be changed afterwards. */
    void paint(Coats layer, Stencil shape, Coats.Paint paint) {
        layer.add(shape, paint);
        touched.add(shape);
    }

    /** A block of 0 is the biome's own, or none. */
    void setBlocks(Stencil shape, boolean isSolid, Coats.Paint block) {
        blocks.add(shape, block);
        decor.add(shape, NOTHING);
        if (isSolid) solid.add(shape);
        else solid.remove(shape);
        wet.remove(shape);
        sealed.remove(shape);
        if (hasPoured) poured.remove(shape);
        shaped.add(shape);
        touched.add(shape);
        if (isSolid || sea == 0) return;
        Stencil flooded = shape.copyIn(Rects.below(shape.bounds, seaLevel));
        wetWith(flooded, sea);
    }

    void fill(Stencil wanted, Action.Fill fill) {
        if (fill == Action.Fill.LAND) {
            setBlocks(wanted, true, NOTHING);
            ground.add(wanted);
            return;
        }
        // Digging the empty sky changes nothing, and must not stretch the landmark's region.
        Stencil shape =
                ground.copyIn(wanted.bounds).add(solid).add(touched).add(sealed).retain(wanted);
        setBlocks(shape, false, NOTHING);
        if (fill == Action.Fill.AIR) return;
        paint(walls, shape, NOTHING);
        ground.remove(shape);
    }

    /** Fills the open tiles of a shape as far as they hold liquid. Natural caves that would drain it are plugged. */
    void pour(Stencil shape, short liquid) {
        Stencil pool = shape.copy().remove(solid);
        Stencil bank = new Stencil(Rects.grown(pool.bounds, BANK));
        pool.forEachRun((x0, x1, y) -> {
            for (int row = y - BANK; row <= y; row++) bank.setRun(x0 - BANK, x1 + BANK, row, true);
        });
        bank.remove(pool);
        if (liquid != 0) setBlocks(editable(bank).retain(ground).remove(solid).remove(shaped), true, NOTHING);
        setLiquid(pool, liquid);
        settle();
    }

    void setLiquid(Stencil shape, short liquid) {
        if (liquid == 0) {
            wet.remove(shape);
            poured.remove(shape);
        } else {
            wetWith(shape, liquid);
            poured.add(shape);
            hasPoured = true;
        }
        shaped.add(shape);
        touched.add(shape);
    }

    private void wetWith(Stencil shape, short liquid) {
        liquids.add(shape, Coats.Paint.of(liquid));
        wet.add(shape);
        if (land.harms(liquid)) harmful.add(shape);
        else harmful.remove(shape);
    }

    /** Drains each row of poured liquid that could flow down or sideways, from the bottom up. */
    void settle() {
        if (!hasPoured) return;
        poured.forEachRun((x0, x1, y) -> {
            boolean held = holds(x0 - 1, y) && holds(x1, y);
            for (int x = x0; held && x < x1; x++) held = holds(x, y - 1);
            if (held) return;
            poured.setRun(x0, x1, y, false);
            wet.setRun(x0, x1, y, false);
        });
    }

    private boolean holds(int x, int y) {
        return solid.get(x, y) || wet.get(x, y);
    }
}
