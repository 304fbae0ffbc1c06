package dev.worldsketch.pack;

import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.JsonText;
import dev.worldsketch.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tiles and biomes as JSON, in the one form that packs and saves share. Not API. */
public final class LegendJson {
    private LegendJson() {}

    public static Legend read(Json root) {
        List<Tile> tiles = new ArrayList<>(List.of(Tile.EMPTY));
        root.get("tiles").members().forEach(tile -> tiles.add(readTile(tile)));
        return new Legend(
                tiles,
                root.get("biomes").members().stream().map(LegendJson::readBiome).toList());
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
        return JsonText.object("tiles", tiles, "biomes", biomes);
    }

    private static Tile readTile(Json tile) {
        tile.allowing("kind", "colour", "light", "climbable", "prize", "joins");
        return new Tile(
                tile.name(),
                tile.get("kind").choice(Tile.Kind.class),
                tile.get("colour").colour(),
                tile.find("light").map(Json::colour).orElse(0),
                tile.find("climbable").map(Json::flag).orElse(false),
                tile.find("prize").map(Json::text).orElse(""),
                tile.find("joins").map(Json::text).orElse(tile.name()));
    }

    private static Biome readBiome(Json biome) {
        return new Biome(
                biome.name(),
                biome.find("kind").map(kind -> kind.choice(Biome.Kind.class)).orElse(Biome.Kind.LAND),
                biome.get("colour").colour());
    }
}
