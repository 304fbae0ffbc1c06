package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the traits under a tile's "liquid" key. */
final class LiquidReader {
    static final String KEY = "liquid";
    static final List<String> KEYS =
            List.of("harm", "drag", "buoyancy", "flow", "opacity", "swimmable", "plants", "group", "crust", "meets");

    private final Legend legend;
    private final Problems problems;

    private LiquidReader(Legend legend, Problems problems) {
        this.legend = legend;
        this.problems = problems;
    }

    /** Traits name other tiles, so they are added once the whole legend is known. */
    static Legend withTraits(Legend legend, Json entries, Problems problems) {
        LiquidReader reader = new LiquidReader(legend, problems);
        List<Tile> tiles = new ArrayList<>(legend.tiles());
        List<Json> members = entries.members();
        for (int id = 1; id < tiles.size(); id++) {
            Tile tile = tiles.get(id);
            Optional<Json> written = PackFormat.member(members.get(id - 1), KEY);
            if (written.isEmpty() || tile.kind() == Tile.Kind.EMPTY) continue;
            LiquidTraits traits = problems.attempt(() -> reader.read(tile, written.get()), tile.liquidTraits());
            tiles.set(
                    id,
                    new Tile(
                            tile.name(),
                            tile.kind(),
                            tile.colour(),
                            tile.light(),
                            tile.climbable(),
                            tile.prize(),
                            tile.joins(),
                            tile.properties(),
                            traits));
        }
        Legend read = new Legend(tiles, legend.biomes(), legend.pack());
        for (int id = 1; id < tiles.size(); id++) {
            Tile tile = tiles.get(id);
            for (String other : tile.liquidTraits().meets().keySet()) {
                if (!tile.mixesWith(tiles.get(read.tileId(other)))) continue;
                problems.error(members.get(id - 1)
                        .get(KEY)
                        .error("'" + tile.name() + "' mixes with '" + other
                                + "', so no block forms between them; give one of them a 'group' of its own"));
            }
        }
        return read;
    }

    private LiquidTraits read(Tile tile, Json json) {
        if (!tile.liquid()) throw json.error("only a tile of kind 'water' or 'lava' can have 'liquid' traits");
        problems.allow(json, KEYS);
        LiquidTraits defaults = tile.liquidTraits();
        Map<String, String> meets = new HashMap<>();
        for (Json pair : json.find("meets").map(Json::members).orElse(List.of())) {
            Tile other = named(pair, pair.name());
            if (!other.liquid()) throw pair.error("'" + other.name() + "' is not a liquid");
            meets.put(other.name(), block(pair));
        }
        double harm = json.number("harm", defaults.harm(), 0, LiquidTraits.DEADLY);
        return new LiquidTraits(
                harm,
                json.number("drag", defaults.drag(), 1, 8),
                json.number("buoyancy", defaults.buoyancy(), 0, 2),
                json.number("flow", defaults.flow(), 0.01, 1),
                json.number("opacity", defaults.opacity(), 0, 1),
                json.find("swimmable").map(Json::flag).orElse(defaults.swimmable()),
                json.find("plants").map(Json::flag).orElse(defaults.plants() && harm == 0),
                json.find("group").map(Json::text).orElse(""),
                json.find("crust").map(this::block).orElse(""),
                meets);
    }

    private String block(Json name) {
        Tile tile = named(name, name.text());
        if (!tile.solid()) throw name.error("a crust must be a block, and '" + tile.name() + "' is not");
        return tile.name();
    }

    private Tile named(Json where, String name) {
        return legend.tiles().get(where.locating(() -> legend.tileId(name)));
    }
}
