package dev.worldsketch.pack;

import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.JsonText;
import dev.worldsketch.internal.text.Problems;
import dev.worldsketch.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tiles and biomes as JSON, in the one form that packs and saves share. Not API. */
public final class LegendJson {
    /** Stands in for a colour that has been reported as wrong. */
    static final int UNREADABLE = -1;

    static final List<String> TILE_KEYS =
            List.of("like", "kind", "colour", "light", "climbable", "prize", "joins", "art");
    private static final int LONGEST_NAME = 100;

    private LegendJson() {}

    public static Legend read(Json root) {
        Problems problems = new Problems();
        List<Legend> read = new ArrayList<>();
        problems.gather(
                () -> read.add(read(root, root.find("pack").map(Json::text).orElse(""), problems)));
        problems.throwIfErrors();
        return read.get(0);
    }

    static Legend read(Json root, String pack, Problems problems) {
        List<Tile> tiles = new ArrayList<>(List.of(Tile.EMPTY));
        entries(root.get("tiles"), Legend.MAX_TILES - 1, problems).forEach(tile -> tiles.add(readTile(tile, problems)));
        return new Legend(
                tiles,
                entries(root.get("biomes"), Legend.MAX_BIOMES, problems).stream()
                        .map(biome -> readBiome(biome, problems))
                        .toList(),
                pack);
    }

    private static List<Json> entries(Json section, int most, Problems problems) {
        if (section.members().size() > most)
            throw section.error(
                    "there are " + section.members().size() + " " + section.name() + ", and the limit is " + most);
        for (Json entry : section.members()) {
            String name = entry.name();
            if (name.isBlank()
                    || name.length() > LONGEST_NAME
                    || !name.codePoints().allMatch(LegendJson::isPrintable))
                problems.error(
                        entry.error("a name must have 1 to " + LONGEST_NAME + " characters, all of them printable"));
        }
        return section.members();
    }

    private static boolean isPrintable(int letter) {
        return !Character.isISOControl(letter)
                && Character.getType(letter) != Character.SURROGATE
                && letter != 0xFFFE
                && letter != 0xFFFF;
    }

    public static Map<String, Object> write(Legend legend) {
        Map<String, Object> tiles = new LinkedHashMap<>();
        for (Tile tile : legend.tiles().subList(1, legend.tiles().size())) {
            tiles.put(
                    tile.name(),
                    JsonText.object(
                            "kind",
                            Json.word(tile.kind()),
                            "colour",
                            Text.colour(tile.colour()),
                            "light",
                            Text.colour(tile.light()),
                            "climbable",
                            tile.climbable(),
                            "prize",
                            tile.prize(),
                            "joins",
                            tile.joins()));
        }
        Map<String, Object> biomes = new LinkedHashMap<>();
        for (Biome biome : legend.biomes()) {
            biomes.put(
                    biome.name(),
                    JsonText.object("kind", Json.word(biome.kind()), "colour", Text.colour(biome.colour())));
        }
        return JsonText.object("pack", legend.pack(), "tiles", tiles, "biomes", biomes);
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
                problems.optional(tile, "joins", Json::text, tile.name()));
    }

    private static Tile.Kind kind(Json word) {
        Tile.Kind kind = word.choice(Tile.Kind.class);
        if (kind == Tile.Kind.EMPTY) throw word.error("a tile cannot be of kind 'empty'; did you mean 'decor'?");
        return kind;
    }

    private static Biome readBiome(Json biome, Problems problems) {
        return new Biome(
                biome.name(),
                problems.optional(biome, "kind", kind -> kind.choice(Biome.Kind.class), Biome.Kind.LAND),
                problems.attempt(() -> biome.get("colour").colour(), UNREADABLE));
    }
}
