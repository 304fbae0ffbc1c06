package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the numbers in a world's layers stand for: a tile's or biome's id is its place in these lists.
 *
 * @param pack the name of the pack that they came from, or empty
 */
public record Legend(List<Tile> tiles, List<Biome> biomes, String pack) {
    static final int MAX_TILES = 4096;

    /** The most biomes that a legend may have, so that an id fits in a byte. */
    public static final int MAX_BIOMES = 120;

    public Legend {
        tiles = List.copyOf(tiles);
        biomes = List.copyOf(biomes);
        if (tiles.size() > MAX_TILES || biomes.size() > MAX_BIOMES) {
            throw new BadInputException("at most " + MAX_TILES + " tiles and " + MAX_BIOMES + " biomes are allowed");
        }
    }

    /** A legend that names no pack. */
    public Legend(List<Tile> tiles, List<Biome> biomes) {
        this(tiles, biomes, "");
    }

    /** Like {@link #biomeId}, for a name that may be unknown. */
    public OptionalInt findBiome(String name) {
        return IntStream.range(0, biomes.size())
                .filter(id -> Text.same(biomes.get(id).name(), name))
                .findFirst();
    }

    /** The id of the tile with this name in any letter case. */
    public int tileId(String name) {
        return indexOf("error.unknown.tile", name, tiles, Tile::name);
    }

    /** The id of the biome with this name in any letter case. */
    public int biomeId(String name) {
        return indexOf("error.unknown.biome", name, biomes, Biome::name);
    }

    private static <T> int indexOf(String kindKey, String name, List<T> all, Function<T, String> nameOf) {
        // Most names are spelled as they were declared, and comparing those is far quicker.
        for (int id = 0; id < all.size(); id++) {
            if (nameOf.apply(all.get(id)).equals(name)) return id;
        }
        for (int id = 0; id < all.size(); id++) {
            if (Text.same(nameOf.apply(all.get(id)), name)) return id;
        }
        throw new BadInputException(Suggestions.unknown(
                Message.message(kindKey), name, all.stream().map(nameOf).toList()));
    }
}
