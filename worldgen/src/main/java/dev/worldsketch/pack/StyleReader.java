package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.internal.pack.Openings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads how a biome is built, turning tile names into ids and checking that each tile is of a fitting kind. */
final class StyleReader {
    static final List<String> BIOME_KEYS = List.of(
            ("like colour kind roughness turf soil soilDepth rock strata wall lining largeClumps smallClumps dots ores "
                            + "caves liquid wetness ponds crystals crystalShare decor properties "
                            + "onlyIfDrawn hollow formations backColumns conduits skyline entrance regionalRock deepRock backdrop")
                    .split(" ", -1));
    static final List<String> ORE_KEYS = List.of("tile", "below", "share");
    static final List<String> CAVE_KEYS = List.of("amount", "round", "flat", "tall", "jagged", "worms", "halls");
    static final List<String> DECOR_KEYS = List.of("on", "tile", "crown", "shape", "chance", "size");
    static final List<String> ROLE_KEYS =
            List.of("crust", "treasure", "treasureBed", "treasureMarker", "geodeShell", "rope", "platform");

    private static final int MAX_DECOR_SIZE = 64;
    private static final short NONE = 0;
    private static final BiomeStyle.CaveShape USUAL_CAVES = new BiomeStyle.CaveShape(1, 1, 0, 0, 0, 1, 0.5);

    private final Legend legend;
    private final Problems problems;

    StyleReader(Legend legend, Problems problems) {
        this.legend = legend;
        this.problems = problems;
    }

    BiomeStyle read(Json biome, Biome.Kind kind) {
        problems.allow(biome, BIOME_KEYS);
        if (kind == Biome.Kind.SEA) problems.check(() -> biome.get("liquid"));
        return new BiomeStyle(
                number(biome, "roughness", 0.3, 2),
                kind == Biome.Kind.AIR
                        ? new BiomeStyle.Materials(NONE, NONE, 0, NONE, NONE, NONE, NONE, NONE, NONE, NONE)
                        : materials(biome),
                problems.each(biome, "ores", this::ore),
                problems.optional(biome, "caves", this::caves, USUAL_CAVES),
                new BiomeStyle.Liquid(
                        problems.optional(biome, "liquid", name -> tile(name, Tile.Kind.WATER, Tile.Kind.LAVA), NONE),
                        number(biome, "wetness", 1, 5),
                        number(biome, "ponds", 0, 5)),
                new BiomeStyle.Crystals(
                        problems.each(biome, "crystals", name -> tile(name, Tile.Kind.BLOCK)),
                        number(biome, "crystalShare", 1, 10)),
                problems.each(biome, "decor", this::decor),
                openings(biome, kind),
                new GeologyReader(problems)
                        .read(biome, block(biome, "regionalRock", NONE), block(biome, "deepRock", NONE)));
    }

    private Openings openings(Json biome, Biome.Kind kind) {
        boolean hollow = problems.optional(biome, "hollow", Json::flag, false);
        boolean conduits = problems.optional(biome, "conduits", Json::flag, false);
        if (hollow && kind != Biome.Kind.LAND)
            problems.error(biome.get("hollow").error("only a biome of kind land can be 'hollow'"));
        // A biome inherits 'conduits' by 'like', and may then be dry or of another kind.
        boolean fills = conduits
                && !hollow
                && kind == Biome.Kind.LAND
                && biome.find("liquid").isPresent();
        return new Openings(
                hollow,
                number(biome, "formations", Openings.NONE.formations(), 3),
                problems.optional(biome, "backColumns", name -> tile(name, Tile.Kind.WALL), NONE),
                fills);
    }

    Content.Roles roles(Json roles) {
        problems.allow(roles, ROLE_KEYS);
        return new Content.Roles(
                required(roles, "crust", Tile.Kind.BLOCK),
                required(roles, "treasure", Tile.Kind.BLOCK),
                required(roles, "treasureBed", Tile.Kind.BLOCK),
                required(roles, "treasureMarker", Tile.Kind.DECOR),
                required(roles, "geodeShell", Tile.Kind.BLOCK),
                required(roles, "rope", Tile.Kind.DECOR),
                required(roles, "platform", Tile.Kind.PLATFORM));
    }

    private BiomeStyle.Materials materials(Json biome) {
        short rock = required(biome, "rock", Tile.Kind.BLOCK);
        short soil = block(biome, "soil", rock);
        return new BiomeStyle.Materials(
                block(biome, "turf", soil),
                soil,
                problems.optional(biome, "soilDepth", depth -> depth.whole(0, 64), 8),
                rock,
                block(biome, "strata", NONE),
                block(biome, "largeClumps", NONE),
                block(biome, "smallClumps", NONE),
                block(biome, "dots", NONE),
                block(biome, "lining", NONE),
                required(biome, "wall", Tile.Kind.WALL));
    }

    private BiomeStyle.Ore ore(Json ore) {
        problems.allow(ore, ORE_KEYS);
        return new BiomeStyle.Ore(
                required(ore, "tile", Tile.Kind.BLOCK), number(ore, "below", 0, 1), number(ore, "share", 1, 10));
    }

    private BiomeStyle.CaveShape caves(Json caves) {
        problems.allow(caves, CAVE_KEYS);
        // With no shape named there would be nothing to carve.
        boolean shaped =
                CAVE_KEYS.stream().skip(1).anyMatch(key -> caves.find(key).isPresent());
        return new BiomeStyle.CaveShape(
                number(caves, "amount", 1, 2),
                number(caves, "round", shaped ? 0 : USUAL_CAVES.round(), 3),
                number(caves, "flat", 0, 3),
                number(caves, "tall", 0, 3),
                number(caves, "jagged", 0, 3),
                number(caves, "worms", shaped ? 0 : USUAL_CAVES.worms(), 3),
                number(caves, "halls", shaped ? 0 : USUAL_CAVES.halls(), 3));
    }

    Decor decor(Json decor) {
        problems.allow(decor, DECOR_KEYS);
        short tile = required(decor, "tile", Tile.Kind.DECOR);
        List<Integer> size = problems.optional(decor, "size", StyleReader::size, List.of(1, 1));
        return new Decor(
                problems.attempt(() -> decor.get("on").choice(Decor.Place.class), Decor.Place.FLOOR),
                problems.optional(decor, "shape", shape -> shape.choice(Decor.Shape.class), Decor.Shape.SINGLE),
                tile,
                problems.optional(decor, "crown", crown -> tile(crown, Tile.Kind.DECOR), tile),
                decor.get("chance").number(0, 1),
                size.get(0),
                size.get(1));
    }

    private static List<Integer> size(Json size) {
        if (size.items().size() != 2) throw size.error("'size' must be two numbers, the least and the greatest");
        int least = size.items().get(0).whole(1, MAX_DECOR_SIZE);
        return List.of(least, size.items().get(1).whole(least, MAX_DECOR_SIZE));
    }

    private double number(Json object, String key, double fallback, double max) {
        return problems.optional(object, key, value -> value.number(0, max), fallback);
    }

    private short block(Json biome, String key, short fallback) {
        return problems.optional(biome, key, name -> tile(name, Tile.Kind.BLOCK), fallback);
    }

    private short required(Json object, String key, Tile.Kind kind) {
        return problems.attempt(() -> tile(object.get(key), kind), NONE);
    }

    private List<String> namesOf(Tile.Kind... kinds) {
        return legend.tiles().stream()
                .filter(tile -> List.of(kinds).contains(tile.kind()))
                .map(Tile::name)
                .toList();
    }

    private short tile(Json name, Tile.Kind... kinds) {
        String text = name.text();
        if (legend.tiles().stream().noneMatch(tile -> Text.same(tile.name(), text)))
            throw name.error(Suggestions.unknown("tile", text, namesOf(kinds)));
        int id = legend.tileId(text);
        Tile.Kind kind = legend.tiles().get(id).kind();
        boolean reportedAlready = id != NONE && kind == Tile.Kind.EMPTY;
        if (!reportedAlready && !List.of(kinds).contains(kind)) {
            throw name.error("'" + name.name() + "' needs a tile of kind "
                    + Stream.of(kinds).map(Json::word).collect(Collectors.joining(" or ")) + ", but '" + text
                    + "' is of kind " + Json.word(kind));
        }
        return (short) id;
    }
}
