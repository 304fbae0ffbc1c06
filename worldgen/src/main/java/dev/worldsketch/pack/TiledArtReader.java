package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.pack.TilesetFile;
import dev.worldsketch.internal.tiled.TerrainCases;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.WangSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an {@code art} that names one tile or one terrain of a TSX. */
final class TiledArtReader {
    /** One tile belongs to its art more than any tile of a terrain does. */
    private static final int WHOLE_SHARE = WangSet.WangTile.PARTS + 1;

    private static final int MOST_LISTED = 40;

    /** A colour of a Wang set, counted from 1. One without a name goes by that of its set. */
    private record Terrain(WangSet set, int number) {
        WangSet.Colour colour() {
            return set.colours().get(number - 1);
        }

        String name() {
            return colour().name().isEmpty() ? set.name() : colour().name();
        }
    }

    private final Json art;
    private final String path;
    private final TilesetFile source;
    private final Tileset tileset;

    TiledArtReader(Json art, PackLayer author) {
        this.art = art.allowing("tileset", "tile", "terrain", "wangset", "alone");
        Json named = art.get("tileset");
        path = TiledFiles.resolve("", named.text());
        source = named.locating(() -> author.tileset(path));
        tileset = source.tileset();
    }

    TiledArt read(String owner, int colour) {
        Optional<Json> tile = art.find("tile");
        if (tile.isPresent() == art.find("terrain").isPresent()) {
            throw art.error("'art' needs either 'tile' or 'terrain'. In " + path + ", " + tileIds() + ", and "
                    + listed("terrain", terrains(tileset.wangSets()), Terrain::name));
        }
        if (tile.isEmpty()) return terrain(art.get("terrain"), owner, colour);
        for (String key : List.of("wangset", "alone")) {
            if (art.find(key).isPresent()) throw art.get(key).error("'" + key + "' goes with 'terrain', not 'tile'");
        }
        int id = tileId(tile.get());
        return new TiledArt(
                source,
                List.of(only(id)),
                Map.of(id, WHOLE_SHARE),
                tileset.tile(id).properties(),
                owner,
                colour);
    }

    private static List<TerrainCases.Choice> only(int id) {
        return List.of(new TerrainCases.Choice(id, 0, 1));
    }

    /** Where several Wang sets have a terrain of the name, the first of the most complete is taken. */
    private TiledArt terrain(Json name, String owner, int colour) {
        List<WangSet> sets = art.find("wangset")
                .map(set -> named(set, "Wang set", tileset.wangSets(), WangSet::name))
                .orElse(tileset.wangSets());
        Terrain terrain = named(name, "terrain", terrains(sets), Terrain::name).stream()
                .reduce((best, next) ->
                        casesOf(next).exactCases() > casesOf(best).exactCases() ? next : best)
                .orElseThrow();
        TerrainCases table = casesOf(terrain);
        Map<Integer, Integer> shares = table.sharesByTile();
        if (shares.values().stream().allMatch(share -> share == 0))
            throw name.error("no tile of " + path + " has the terrain '" + terrain.name()
                    + "'; paint it on the tiles with Tiled's terrain editor");
        List<List<TerrainCases.Choice>> cases = new ArrayList<>(table.byNeighbours());
        art.find("alone").map(this::tileId).ifPresent(id -> {
            shares.put(id, WangSet.WangTile.PARTS);
            for (int mask = 0; mask < cases.size(); mask++) {
                if (table.wantedParts(mask) == 0) cases.set(mask, only(id));
            }
        });
        CustomProperties properties = tileset.tile(terrain.colour().tile())
                .properties()
                .withAll(terrain.colour().properties());
        return new TiledArt(source, List.copyOf(cases), Map.copyOf(shares), properties, owner, colour);
    }

    private TerrainCases casesOf(Terrain terrain) {
        return new TerrainCases(tileset, terrain.set, terrain.number);
    }

    private static List<Terrain> terrains(List<WangSet> sets) {
        return sets.stream()
                .flatMap(set ->
                        IntStream.rangeClosed(1, set.colours().size()).mapToObj(number -> new Terrain(set, number)))
                .toList();
    }

    /** Those with exactly this name, or else with the same letters in another case. */
    private <T> List<T> named(Json name, String what, List<T> known, Function<T, String> nameOf) {
        String typed = name.text();
        List<T> found = known.stream()
                .filter(each -> Text.same(nameOf.apply(each), typed))
                .toList();
        if (found.isEmpty()) {
            throw name.error(path + " has no " + what + " '" + typed + "'; "
                    + Suggestions.nearest(typed, known.stream().map(nameOf).toList())
                            .map(nearest -> "did you mean '" + nearest + "'? In that file ")
                            .orElse("")
                    + listed(what, known, nameOf));
        }
        List<T> exact =
                found.stream().filter(each -> nameOf.apply(each).equals(typed)).toList();
        return exact.isEmpty() ? found : exact;
    }

    private static <T> String listed(String what, List<T> known, Function<T, String> nameOf) {
        if (known.isEmpty()) return "there is no " + what + ": add one in Tiled, or name one 'tile'";
        return "the " + what + "s are " + shortList(known.stream().map(each -> "'" + nameOf.apply(each) + "'"));
    }

    private static String shortList(Stream<String> choices) {
        List<String> all = choices.distinct().toList();
        return String.join(", ", all.subList(0, Math.min(MOST_LISTED, all.size())))
                + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
    }

    private int tileId(Json value) {
        double id = value.number();
        if (id != Math.rint(id) || !tileset.has((int) id))
            throw value.error(path + " has no tile " + Text.number(id) + "; " + tileIds());
        return (int) id;
    }

    private String tileIds() {
        if (tileset.idRange() == 0) return "there are no tiles";
        return "the tile ids are "
                + (tileset.ids().count() == tileset.idRange()
                        ? "0 to " + (tileset.idRange() - 1)
                        : shortList(tileset.ids().mapToObj(Integer::toString)));
    }
}
