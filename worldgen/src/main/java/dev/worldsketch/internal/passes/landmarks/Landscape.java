package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Sealed;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.List;

/** The world's terrain as the landmarks pass sees and changes it. */
final class Landscape {
    /** What is left alone round a structure or the spawn. */
    private static final int SPAWN_CLEARING = 10;

    private static final int STRUCTURE_CLEARING = 4;
    private static final int STRIDE = 16;
    private static final int[][] FLOWS = {{-1, 0}, {1, 0}, {0, -1}};

    final TileRect bounds;
    final Mask ground;
    final Mask solid;
    final Mask wet;
    final Mask hazards;
    final Mask sea;
    final Mask buried;
    final short[] liquids;
    /** What no landmark may change: structures, drawn tunnels, the spawn, and the rock that closes the world. */
    final Mask locked;

    final List<Tile> tiles;
    final List<BiomeTraits> traits;
    final Body body;

    private final Mask structures;
    private final Mask sealed;
    private final byte[] biomes;
    private final Legend legend;
    private final Content content;

    Landscape(PassContext context) {
        bounds = new TileRect(0, 0, context.width(), context.height());
        ground = context.edit(Layers.GROUND);
        solid = context.edit(Layers.SOLID);
        wet = context.edit(Layers.SETTLED_LIQUID);
        hazards = context.edit(Layers.HAZARDS);
        liquids = context.edit(Layers.LIQUIDS);
        biomes = context.edit(Layers.BIOMES);
        buried = context.edit(Layers.BURIED);
        sea = context.read(Layers.SEA);
        structures = context.read(Layers.STRUCTURES);
        sealed = context.edit(Sealed.TILES);
        legend = context.pack().legend();
        tiles = legend.tiles();
        traits = context.biomeTraits();
        content = context.pack().internals(PackData.class).content();
        body = Body.of(context);
        locked = structures
                .copy()
                .or(context.read(Layers.ENTRANCES))
                .spread(STRUCTURE_CLEARING)
                .or(context.read(Layers.DRAWN_TUNNELS))
                .or(hazards.copy().andNot(wet))
                .or(Masks.rim(bounds.width(), bounds.height(), FeatherPass.RIM));
        for (WorldObject object : context.read(Layers.OBJECTS))
            Masks.disc(locked, object.x(), object.y(), SPAWN_CLEARING, true);
    }

    int index(int x, int y) {
        return y * bounds.width() + x;
    }

    /** That of the nearest tile of the world. */
    int biomeAt(int x, int y) {
        return biomes[
                index(Math.max(0, Math.min(bounds.width() - 1, x)), Math.max(0, Math.min(bounds.height() - 1, y)))];
    }

    /** Counts the biomes of every so many tiles of a row, as {@link #biomeAt} gives them. Returns the next column. */
    int tally(int x0, int x1, int y, int step, int[] counts) {
        int row = index(0, Math.max(0, Math.min(bounds.height() - 1, y)));
        int last = bounds.width() - 1;
        int x = x0;
        for (; x < x1; x += step) counts[biomes[row + (x < 0 ? 0 : x > last ? last : x)]]++;
        return x;
    }

    /** The biome of a tile if it is land, or else the pack's ordinary land. */
    int landAt(int x, int y) {
        int biome = biomeAt(x, y);
        return legend.biomes().get(biome).kind() == Biome.Kind.LAND ? biome : content.ordinaryLand();
    }

    boolean harms(short liquid) {
        return tiles.get(liquid).liquidTraits().harmful();
    }

    /** The first tile above the ground: over a point that is in the ground, or under one that is not. */
    int surfaceNear(int x, int y) {
        return Surface.near(ground, x, y);
    }

    /** Some surface near a point, found in long strides that may pass over a thin island or gap. */
    int someSurfaceNear(int x, int y) {
        int level = y;
        while (ground.get(x, level) && ground.get(x, level + STRIDE)) level += STRIDE;
        while (level >= STRIDE && !ground.get(x, level) && !ground.get(x, level - STRIDE)) level -= STRIDE;
        return surfaceNear(x, level);
    }

    int aboveLiquid(int x, int y) {
        return Surface.above(wet, x, y);
    }

    /** Copies a landmark's terrain into the world, and locks it against later landmarks. */
    void commit(Imprint imprint) {
        Site site = imprint.site;
        Stencil taken = Stencil.cutFrom(locked, imprint.bounds).remove(imprint.locked);
        if (!taken.isEmpty()) imprint.cede(taken);

        imprint.raised.writeTo(ground, true);
        imprint.lowered.writeTo(ground, false);
        imprint.raised.writeTo(buried, false);
        if (buried.get(site.x(), site.y())) imprint.lowered.writeTo(buried, true);
        setBiome(imprint.raised, site.biome());
        setBiome(imprint.lowered, content.ordinaryAir());
        if (site.kind().habitat().place() == Blueprint.Place.SEAFLOOR)
            setBiome(
                    imprint.lowered.copy().retain(imprint.wet), biomeAt(site.x(), aboveLiquid(site.x(), site.y()) - 1));

        imprint.shaped.copy().remove(imprint.solid).writeTo(solid, false);
        imprint.shaped.copy().retain(imprint.solid).writeTo(solid, true);
        commitLiquids(imprint);
        // Where it has a back wall it is indoors, so passages count it among the caves.
        imprint.indoors.writeTo(buried, true);
        imprint.sealed.writeTo(sealed, true);
        imprint.touched.writeTo(locked, true);
    }

    private void commitLiquids(Imprint imprint) {
        Stencil wetBefore = Stencil.cutFrom(wet, Rects.grown(imprint.bounds, 1).intersection(bounds));
        Stencil shores = new Stencil(wetBefore.bounds);
        if (!wetBefore.isEmpty()) {
            setLiquid(wetBefore.copy().retain(imprint.shaped), (short) 0);
            shores.add(wetBefore.retain(imprint.shaped.grown(1)).remove(imprint.shaped));
        }
        for (Coats.Patch pool : imprint.liquids) {
            Stencil area = pool.area();
            setLiquid(area, pool.tile());
            Stencil enclosed = area.copy();
            for (int[] flow : FLOWS) enclosed.retain(area.moved(-flow[0], -flow[1]));
            shores.add(area.copy().remove(enclosed));
        }
        shores.forEach(this::dam);
    }

    private void setBiome(Stencil tiles, int biome) {
        tiles.forEachRun((x0, x1, y) -> Arrays.fill(biomes, index(x0, y), index(x1, y), (byte) biome));
    }

    private void setLiquid(Stencil area, short liquid) {
        area.fill(liquids, bounds.width(), liquid);
        area.writeTo(wet, liquid != 0);
        area.writeTo(hazards, harms(liquid));
    }

    /** Turns a tile of liquid to rock if it could flow, or if it touches another liquid. */
    private void dam(int x, int y) {
        if (!wet.get(x, y) || structures.get(x, y)) return;
        for (int[] flow : FLOWS) {
            int toX = x + flow[0];
            int toY = y + flow[1];
            if (bounds.contains(toX, toY) && !solid.get(toX, toY) && liquids[index(toX, toY)] != liquids[index(x, y)]) {
                solid.set(x, y, true);
                setLiquid(Stencil.full(new TileRect(x, y, 1, 1)), (short) 0);
                return;
            }
        }
    }
}
