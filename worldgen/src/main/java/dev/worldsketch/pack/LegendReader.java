package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads what a pack's tiles and biomes are, apart from how they are used. */
final class LegendReader {
    /** Stands in for a colour that has been reported as wrong. */
    static final int UNREADABLE = -1;

    static final List<String> TILE_KEYS = List.of(
            "like",
            "kind",
            "colour",
            "light",
            "climbable",
            "prize",
            "joins",
            "art",
            LiquidReader.KEY,
            PropertiesJson.KEY);

    private LegendReader() {}

    static Legend read(Json root, String pack, Problems problems) {
        List<Tile> tiles = new ArrayList<>(List.of(Tile.EMPTY));
        entries(root.get("tiles"), Legend.MAX_TILES - 1, problems).forEach(tile -> tiles.add(readTile(tile, problems)));
        Legend legend = new Legend(
                tiles,
                entries(root.get("biomes"), Legend.MAX_BIOMES, problems).stream()
                        .map(biome -> readBiome(biome, problems))
                        .toList(),
                pack);
        return LiquidReader.withTraits(legend, root.get("tiles"), problems);
    }

    private static List<Json> entries(Json section, int most, Problems problems) {
        if (section.members().size() > most)
            throw section.error(
                    "there are " + section.members().size() + " " + section.name() + ", and the limit is " + most);
        for (Json entry : section.members()) problems.check(entry::printableName);
        return section.members();
    }

    private static Tile readTile(Json tile, Problems problems) {
        problems.allow(tile, TILE_KEYS);
        if (Text.same(tile.name(), Tile.EMPTY.name()))
            problems.error(tile.error("the name 'empty' is taken; choose another"));
        return new Tile(
                tile.name(),
                problems.attempt(() -> kind(tile.get("kind")), Tile.Kind.EMPTY),
                problems.attempt(() -> tile.get("colour").colour(), UNREADABLE),
                problems.optional(tile, "light", Json::colour, 0),
                problems.optional(tile, "climbable", Json::flag, false),
                problems.optional(tile, "prize", Json::text, ""),
                problems.optional(tile, "joins", Json::text, tile.name()),
                properties(tile, problems));
    }

    private static Tile.Kind kind(Json word) {
        return word.choice(Stream.of(Tile.Kind.values())
                .filter(kind -> kind != Tile.Kind.EMPTY)
                .toList());
    }

    private static Biome readBiome(Json biome, Problems problems) {
        return new Biome(
                biome.name(),
                problems.optional(biome, "kind", kind -> kind.choice(Biome.Kind.class), Biome.Kind.LAND),
                problems.attempt(() -> biome.get("colour").colour(), UNREADABLE),
                properties(biome, problems),
                problems.optional(biome, "onlyIfDrawn", Json::flag, false));
    }

    private static CustomProperties properties(Json entry, Problems problems) {
        return problems.attempt(() -> PropertiesJson.readFrom(entry), CustomProperties.EMPTY);
    }
}
