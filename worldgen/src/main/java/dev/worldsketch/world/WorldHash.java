package dev.worldsketch.world;

import dev.worldsketch.internal.io.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Two different CRCs side by side: 64 bits, and quick even before the JIT has warmed up. */
final class WorldHash {
    private final CRC32 high = new CRC32();
    private final Checksum low = Crc32c.fastest();

    private WorldHash() {}

    static String of(World world) {
        WorldHash hash = new WorldHash();
        short[] tiles = new short[world.width()];
        byte[] biomes = new byte[world.width()];
        ByteBuffer bytes = ByteBuffer.allocate(2 * tiles.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < world.height(); y++) {
            for (TileLayer layer : TileLayer.values()) {
                world.copyRow(layer, y, tiles);
                bytes.asShortBuffer().put(tiles);
                hash.add(bytes.array());
            }
            world.copyBiomeRow(y, biomes);
            hash.add(biomes);
        }
        hash.add(world.biomeMap().ids());
        for (WorldObject object : world.objects()) {
            hash.add((object.type() + " " + object.x() + " " + object.y() + object.details() + "\n")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return hash.digits();
    }

    static String of(BiomeMap map) {
        WorldHash hash = new WorldHash();
        hash.add(map.ids());
        return hash.digits();
    }

    private String digits() {
        return Text.hex(high.getValue() << 32 | low.getValue(), 16);
    }

    private void add(byte[] bytes) {
        high.update(bytes);
        low.update(bytes, 0, bytes.length);
    }
}
