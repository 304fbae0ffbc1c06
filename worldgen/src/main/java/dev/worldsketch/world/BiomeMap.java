package dev.worldsketch.world;

import dev.worldsketch.pack.Biome;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The solved map: a biome in each cell of about 16 x 16 tiles. Row 0 is the bottom. Immutable. */
public final class BiomeMap {
    /** The width and height of a cell in tiles, before the map is stretched to fit the world. */
    public static final int CELL_SIZE = 16;

    private final int width;
    private final int height;
    private final List<Biome> biomes;
    private final byte[] ids;

    /** Takes each cell's place in {@code biomes}, row by row from the bottom left. */
    public BiomeMap(int width, int height, List<Biome> biomes, byte[] ids) {
        if (ids.length != width * height) throw new IllegalArgumentException("a biome map needs one id a cell");
        this.width = width;
        this.height = height;
        this.biomes = List.copyOf(biomes);
        this.ids = ids.clone();
    }

    /** How many cells span so many tiles. */
    public static int cellsFor(int tiles) {
        return (tiles + CELL_SIZE - 1) / CELL_SIZE;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** What the ids stand for. */
    public List<Biome> biomes() {
        return biomes;
    }

    /** The biome of a cell, which must be on the map. */
    public Biome biomeAt(int x, int y) {
        return biomes.get(ids[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)]);
    }

    /** A copy of every cell's biome id, row by row from the bottom left. */
    public byte[] ids() {
        return ids.clone();
    }

    /** Sixteen hex digits that sum up the map. */
    public String hash() {
        return WorldHash.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BiomeMap map
                && width == map.width
                && biomes.equals(map.biomes)
                && Arrays.equals(ids, map.ids);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, biomes, Arrays.hashCode(ids));
    }
}
