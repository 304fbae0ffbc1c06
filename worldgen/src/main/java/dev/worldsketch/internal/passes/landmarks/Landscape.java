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
    private static final int[][] FLOWS = {{-1, 0}, {1, 0}, {0, -1}};

    final TileRect bounds;
    final Mask ground;
    final Mask solid;
    final Mask wet;
    final Mask sea;
    final Mask buried;
    final short[] liquids;
    /** What no landmark may change: structures, drawn tunnels, the spawn, and the rock that closes the world. */
    final Mask locked;

    final List<Tile> tiles;
    final List<BiomeTraits> traits;
    final Body body;

    private final Mask hazards;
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

    int aboveLiquid(int x, int y) {
        return Surface.above(wet, x, y);
    }

    /** Copies a landmark's terrain into the world, and locks it against later landmarks. */
    void commit(Imprint imprint) {
        Site site = imprint.site;
        Stencil taken = own(locked, site);
        imprint.touched.remove(taken);
        Stencil shaped = imprint.shaped.remove(taken);

        Stencil raised = shaped.copy().retain(imprint.ground).remove(own(ground, site));
        Stencil lowered = shaped.copy().remove(imprint.ground).retain(own(ground, site));
        own(ground, site).add(raised).remove(lowered);
        own(buried, site).remove(raised);
        if (buried.get(site.x(), site.y())) own(buried, site).add(lowered);
        setBiome(raised, site, site.biome());
        setBiome(lowered, site, content.ordinaryAir());
        if (site.kind().habitat().place() == Blueprint.Place.SEAFLOOR)
            setBiome(lowered.retain(imprint.wet), site, biomeAt(site.x(), aboveLiquid(site.x(), site.y()) - 1));

        own(solid, site).remove(shaped).add(shaped.copy().retain(imprint.solid));
        shaped.copy()
                .retain(own(wet, site))
                .remove(imprint.wet)
                .moved(site.x(), site.y())
                .forEach((x, y) -> setLiquid(x, y, (short) 0));
        imprint.liquids.forEachIn(shaped, (x0, x1, y, liquid) -> {
            for (int x = x0; x < x1; x++) setLiquid(site.x() + x, site.y() + y, liquid);
        });
        shaped.grown(1).retain(own(wet, site)).moved(site.x(), site.y()).forEach(this::dam);
        // Where it has a back wall it is indoors, so passages count it among the caves.
        Stencil indoors = own(buried, site);
        imprint.walls.forEachIn(imprint.touched.copy().remove(own(ground, site)), (x0, x1, y, wall) -> {
            if (wall != Canvas.CLEARED) indoors.setRun(x0, x1, y, true);
        });
        own(sealed, site).add(imprint.sealed.remove(taken));
        taken.add(imprint.touched);
    }

    /** A view of a mask of the world in a site's own coordinates. */
    private static Stencil own(Mask world, Site site) {
        return Stencil.of(world).moved(-site.x(), -site.y());
    }

    private void setBiome(Stencil tiles, Site site, int biome) {
        tiles.moved(site.x(), site.y())
                .forEachRun((x0, x1, y) -> Arrays.fill(biomes, index(x0, y), index(x1, y), (byte) biome));
    }

    private void setLiquid(int x, int y, short liquid) {
        if (liquids[index(x, y)] == liquid) return;
        liquids[index(x, y)] = liquid;
        wet.set(x, y, liquid != 0);
        hazards.set(x, y, harms(liquid));
    }

    /** Turns a tile of liquid to rock if it could flow, or if it touches another liquid. */
    private void dam(int x, int y) {
        if (!wet.get(x, y) || structures.get(x, y)) return;
        for (int[] flow : FLOWS) {
            int toX = x + flow[0];
            int toY = y + flow[1];
            if (bounds.contains(toX, toY) && !solid.get(toX, toY) && liquids[index(toX, toY)] != liquids[index(x, y)]) {
                solid.set(x, y, true);
                setLiquid(x, y, (short) 0);
                return;
            }
        }
    }
}
