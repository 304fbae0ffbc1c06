package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;

/** The layers that building changes, a tile at a time. Tiles outside the world are ignored. */
final class Terrain {
    private static final int[][] FLOWS = {{-1, 0}, {1, 0}, {0, -1}};

    final int width;
    final int height;
    final Mask ground;
    final Mask solid;
    final Mask wet;
    final Mask hazards;
    final Mask structures;
    final Legend legend;

    private final byte[] biomes;
    private final short[] liquids;

    Terrain(PassContext context) {
        width = context.width();
        height = context.height();
        legend = context.pack().legend();
        ground = context.edit(Layers.GROUND);
        solid = context.edit(Layers.SOLID);
        wet = context.edit(Layers.SETTLED_LIQUID);
        hazards = context.edit(Layers.HAZARDS);
        structures = context.edit(Layers.STRUCTURES);
        biomes = context.edit(Layers.BIOMES);
        liquids = context.edit(Layers.LIQUIDS);
    }

    boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    /** That of the nearest tile of the world. */
    int biomeAt(int x, int y) {
        return biomes[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    boolean isLand(int biome) {
        return legend.biomes().get(biome).kind() == Biome.Kind.LAND;
    }

    short liquidAt(int x, int y) {
        return contains(x, y) ? liquids[y * width + x] : 0;
    }

    /** The first tile above the ground: over a point that is in the ground, or under one that is not. */
    int surfaceNear(int x, int y) {
        return Surface.near(ground, x, y);
    }

    /** The first tile from a height up that holds no liquid. */
    int aboveLiquid(int x, int y) {
        return Surface.above(wet, x, y);
    }

    /** Sets what a tile holds, unless it belongs to a structure. */
    void set(int x, int y, boolean isSolid, short liquid) {
        if (!structures.get(x, y)) write(x, y, isSolid, liquid);
    }

    /** Makes a tile dry rock or air, even if it belongs to a structure. */
    void overwrite(int x, int y, boolean isSolid) {
        write(x, y, isSolid, (short) 0);
    }

    private void write(int x, int y, boolean isSolid, short liquid) {
        if (!contains(x, y)) return;
        Tile tile = legend.tiles().get(liquid);
        solid.set(x, y, isSolid);
        liquids[y * width + x] = liquid;
        wet.set(x, y, tile.liquid());
        hazards.set(x, y, tile.liquidTraits().harmful());
    }

    void fill(int x, int y) {
        set(x, y, true, (short) 0);
    }

    /** Makes a tile air, or a liquid. The rock that closes the world's sides and bottom stays. */
    void hollow(int x, int y, short liquid) {
        boolean rim = x < FeatherPass.RIM || x >= width - FeatherPass.RIM || y < FeatherPass.RIM;
        if (!rim || !solid.get(x, y)) set(x, y, false, liquid);
    }

    /** Turns sky or sea into solid ground of a biome. Caves stay as they are. */
    void raise(int x, int y, int biome) {
        if (!contains(x, y) || ground.get(x, y) || structures.get(x, y)) return;
        fill(x, y);
        ground.set(x, y, true);
        biomes[y * width + x] = (byte) biome;
    }

    /** Turns a tile into sky or sea. */
    void cut(int x, int y, int biome, short liquid) {
        if (!contains(x, y) || structures.get(x, y)) return;
        set(x, y, false, liquid);
        if (ground.get(x, y)) biomes[y * width + x] = (byte) biome;
        ground.set(x, y, false);
    }

    /**
     * Puts rock wherever liquid in or beside an area could flow, or water meets lava. The rock takes the place of the air,
     * or of the liquid if the air is a structure's.
     */
    void dam(TileRect area) {
        for (int y = area.y() - 1; y <= area.top(); y++) {
            for (int x = area.x() - 1; x <= area.right(); x++) {
                for (int[] flow : FLOWS) {
                    int toX = x + flow[0];
                    int toY = y + flow[1];
                    if (!wet.get(x, y) || !contains(toX, toY) || solid.get(toX, toY)) continue;
                    if (wet.get(toX, toY) && hazards.get(x, y) == hazards.get(toX, toY)) continue;
                    if (structures.get(toX, toY)) fill(x, y);
                    else fill(toX, toY);
                }
            }
        }
    }
}
