package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.content.BiomeStyle;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.content.Decor;
import dev.worldsketch.internal.text.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads how a biome is built, turning tile names into ids and checking that each tile is of a fitting kind. */
final class StyleReader {
    private static final int MAX_DECOR_SIZE = 64;
    private static final short NONE = 0;

    private final Legend legend;

    StyleReader(Legend legend) {
        this.legend = legend;
    }

    BiomeStyle read(Json biome) {
        biome.allowing(
                "colour",
                "kind",
                "roughness",
                "turf",
                "soil",
                "soilDepth",
                "rock",
                "strata",
                "wall",
                "lining",
                "largeClumps",
                "smallClumps",
                "dots",
                "ores",
                "caves",
                "liquid",
                "wetness",
                "ponds",
                "crystals",
                "crystalShare",
                "decor");
        Biome.Kind kind = legend.biomes().get(legend.biomeId(biome.name())).kind();
        Optional<Json> liquid = kind == Biome.Kind.SEA ? Optional.of(biome.get("liquid")) : biome.find("liquid");
        return new BiomeStyle(
                biome.number("roughness", 0.3, 0, 2),
                kind == Biome.Kind.AIR
                        ? new BiomeStyle.Materials(NONE, NONE, 0, NONE, NONE, NONE, NONE, NONE, NONE, NONE)
                        : materials(biome),
                biome.list("ores").stream().map(this::ore).toList(),
                biome.find("caves").map(StyleReader::caves).orElse(new BiomeStyle.CaveShape(1, 1, 0, 0, 0, 1, 0.5)),
                new BiomeStyle.Liquid(
                        liquid.map(name -> tile(name, Tile.Kind.WATER, Tile.Kind.LAVA))
                                .orElse(NONE),
                        biome.number("wetness", 1, 0, 5),
                        biome.number("ponds", 0, 0, 5)),
                new BiomeStyle.Crystals(
                        biome.list("crystals").stream().map(this::block).toList(),
                        biome.number("crystalShare", 1, 0, 10)),
                biome.list("decor").stream().map(this::decor).toList());
    }

    Content.Roles roles(Json roles) {
        roles.allowing("crust", "treasure", "treasureBed", "treasureMarker", "geodeShell", "rope", "platform");
        return new Content.Roles(
                block(roles.get("crust")),
                block(roles.get("treasure")),
                block(roles.get("treasureBed")),
                tile(roles.get("treasureMarker"), Tile.Kind.DECOR),
                block(roles.get("geodeShell")),
                tile(roles.get("rope"), Tile.Kind.DECOR),
                tile(roles.get("platform"), Tile.Kind.PLATFORM));
    }

    private BiomeStyle.Materials materials(Json biome) {
        short rock = block(biome.get("rock"));
        short soil = block(biome, "soil", rock);
        return new BiomeStyle.Materials(
                block(biome, "turf", soil),
                soil,
                biome.find("soilDepth").map(depth -> depth.whole(0, 64)).orElse(8),
                rock,
                block(biome, "strata", NONE),
                block(biome, "largeClumps", NONE),
                block(biome, "smallClumps", NONE),
                block(biome, "dots", NONE),
                block(biome, "lining", NONE),
                tile(biome.get("wall"), Tile.Kind.WALL));
    }

    private BiomeStyle.Ore ore(Json ore) {
        ore.allowing("tile", "below", "share");
        return new BiomeStyle.Ore(block(ore.get("tile")), ore.number("below", 0, 0, 1), ore.number("share", 1, 0, 10));
    }

    private static BiomeStyle.CaveShape caves(Json caves) {
        caves.allowing("amount", "round", "flat", "tall", "jagged", "worms", "halls");
        return new BiomeStyle.CaveShape(
                caves.number("amount", 1, 0, 2),
                caves.number("round", 0, 0, 3),
                caves.number("flat", 0, 0, 3),
                caves.number("tall", 0, 0, 3),
                caves.number("jagged", 0, 0, 3),
                caves.number("worms", 0, 0, 3),
                caves.number("halls", 0, 0, 3));
    }

    private Decor decor(Json decor) {
        decor.allowing("on", "tile", "crown", "shape", "chance", "size");
        List<Json> size = decor.list("size");
        if (!size.isEmpty() && size.size() != 2)
            throw decor.error("'size' must be two numbers, the least and the greatest");
        int minSize = size.isEmpty() ? 1 : size.get(0).whole(1, MAX_DECOR_SIZE);
        short tile = tile(decor.get("tile"), Tile.Kind.DECOR);
        return new Decor(
                decor.get("on").choice(Decor.Place.class),
                decor.find("shape")
                        .map(shape -> shape.choice(Decor.Shape.class))
                        .orElse(Decor.Shape.SINGLE),
                tile,
                decor.find("crown").map(crown -> tile(crown, Tile.Kind.DECOR)).orElse(tile),
                decor.get("chance").number(0, 1),
                minSize,
                size.isEmpty() ? 1 : size.get(1).whole(minSize, MAX_DECOR_SIZE));
    }

    private short block(Json biome, String key, short fallback) {
        return biome.find(key).map(this::block).orElse(fallback);
    }

    private short block(Json name) {
        return tile(name, Tile.Kind.BLOCK);
    }

    private short tile(Json name, Tile.Kind... kinds) {
        String text = name.text();
        int id;
        try {
            id = legend.tileId(text);
        } catch (BadInputException unknown) {
            throw name.error(String.valueOf(unknown.getMessage()));
        }
        if (!List.of(kinds).contains(legend.tiles().get(id).kind())) {
            throw name.error("'" + name.name() + "' needs a tile of kind "
                    + Stream.of(kinds).map(Json::word).collect(Collectors.joining(" or ")) + ", which '" + text
                    + "' is not");
        }
        return (short) id;
    }
}
