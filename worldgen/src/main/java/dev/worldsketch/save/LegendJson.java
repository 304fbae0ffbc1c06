package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A saved world's tiles and biomes as JSON. It is apart from a pack's form, so that either can change alone. */
final class LegendJson {
    /** Each entry states its place, since a JSON tool may sort the keys, which would change every id. */
    private static final String PLACE = "place";

    private LegendJson() {}

    static Map<String, Object> write(Legend legend) {
        Map<String, Object> tiles = new LinkedHashMap<>();
        for (Tile tile : legend.tiles().subList(1, legend.tiles().size())) {
            Map<String, Object> entry = JsonText.object(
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
                    tile.joins());
            if (!tile.liquidTraits().equals(LiquidTraits.of(tile.kind())))
                entry.put("liquid", write(tile.liquidTraits()));
            put(tiles, tile.name(), PropertiesJson.addTo(entry, tile.properties()));
        }
        Map<String, Object> biomes = new LinkedHashMap<>();
        for (Biome biome : legend.biomes()) {
            Map<String, Object> entry =
                    JsonText.object("kind", Json.word(biome.kind()), "colour", Text.colour(biome.colour()));
            if (biome.onlyIfDrawn()) entry.put("onlyIfDrawn", true);
            put(biomes, biome.name(), PropertiesJson.addTo(entry, biome.properties()));
        }
        return JsonText.object("pack", legend.pack(), "tiles", tiles, "biomes", biomes);
    }

    private static Map<String, Object> write(LiquidTraits traits) {
        return JsonText.object(
                "harm", traits.harm(),
                "drag", traits.drag(),
                "buoyancy", traits.buoyancy(),
                "flow", traits.flow(),
                "opacity", traits.opacity(),
                "swimmable", traits.swimmable(),
                "plants", traits.plants(),
                "group", traits.group(),
                "crust", traits.crust(),
                "meets", traits.meets());
    }

    private static LiquidTraits traits(Json traits) {
        return new LiquidTraits(
                traits.get("harm").number(0, LiquidTraits.DEADLY),
                traits.get("drag").number(1, 8),
                traits.get("buoyancy").number(0, 2),
                traits.get("flow").number(0.01, 1),
                traits.get("opacity").number(0, 1),
                traits.get("swimmable").flag(),
                traits.get("plants").flag(),
                traits.get("group").text(),
                traits.get("crust").text(),
                traits.get("meets").members().stream()
                        .collect(Collectors.toMap(Json::name, Json::text, (first, last) -> last)));
    }

    private static void put(Map<String, Object> section, String name, Map<String, Object> entry) {
        entry.put(PLACE, section.size());
        // Ids go by place, so one entry in place of two would shift all that follow.
        if (section.put(Text.printableName(name), entry) != null)
            throw new BadInputException(message("error.save.sameName", name));
    }

    static Legend read(Json root) {
        return new Legend(
                Stream.concat(Stream.of(Tile.EMPTY), inOrder(root.get("tiles")).map(LegendJson::tile))
                        .toList(),
                inOrder(root.get("biomes")).map(LegendJson::biome).toList(),
                root.find("pack").map(Json::text).orElse(""));
    }

    /** Format 1 has no places, and relies on the order of the keys. */
    private static Stream<Json> inOrder(Json section) {
        return section.members().stream()
                .sorted(Comparator.comparingInt(entry -> entry.find(PLACE)
                        .map(place -> place.whole(0, Integer.MAX_VALUE))
                        .orElse(0)));
    }

    private static Tile tile(Json tile) {
        Tile.Kind kind = tile.get("kind").choice(Tile.Kind.class);
        return new Tile(
                tile.printableName(),
                kind,
                tile.get("colour").colour(),
                tile.find("light").map(Json::colour).orElse(0),
                tile.find("climbable").map(Json::flag).orElse(false),
                tile.find("prize").map(Json::text).orElse(""),
                tile.find("joins").map(Json::text).orElse(tile.name()),
                PropertiesJson.readFrom(tile),
                tile.find("liquid").map(LegendJson::traits).orElse(LiquidTraits.of(kind)));
    }

    private static Biome biome(Json biome) {
        return new Biome(
                biome.printableName(),
                biome.get("kind").choice(Biome.Kind.class),
                biome.get("colour").colour(),
                PropertiesJson.readFrom(biome),
                biome.find("onlyIfDrawn").map(Json::flag).orElse(false));
    }
}
