package dev.worldsketch.gdx.internal.play;

import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.stream.Stream;

/** A world that shares nothing that can change with another. */
public final class WorldCopy {
    private WorldCopy() {}

    public static World of(World world) {
        byte[] biomes = new byte[world.recipe().size().tiles()];
        byte[] row = new byte[world.width()];
        for (int y = 0; y < world.height(); y++) {
            world.copyBiomeRow(y, row);
            System.arraycopy(row, 0, biomes, y * row.length, row.length);
        }
        return new World(
                world.recipe(),
                world.legend(),
                world.biomeMap(),
                Stream.of(TileLayer.values()).map(layer -> tiles(world, layer)).toList(),
                biomes,
                world.objects());
    }

    /** One layer, row after row from the bottom. */
    public static short[] tiles(World world, TileLayer layer) {
        short[] tiles = new short[world.recipe().size().tiles()];
        short[] row = new short[world.width()];
        for (int y = 0; y < world.height(); y++) {
            world.copyRow(layer, y, row);
            System.arraycopy(row, 0, tiles, y * row.length, row.length);
        }
        return tiles;
    }
}
