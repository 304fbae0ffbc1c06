package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Siting;
import dev.worldsketch.internal.pack.SteeredModel;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads structures.json, merged over the parents'. */
final class PlansReader {
    static final List<String> KEYS =
            List.of("$schema", "version", "materials", "legend", "structures", RoomTemplateReader.SECTION, "objects");
    static final List<String> COMMON_KEYS =
            List.of("model", "place", "count", "exactly", "biomes", "depth", "distance", "legend", "lode");
    /** What a prefab has no use for, since its drawing decides them. */
    static final List<String> SOLVED_KEYS = List.of("width", "height", "entrances", "wayIn");

    static final List<String> OBJECT_KEYS =
            List.of("colour", "tile", "count", "on", "biomes", "region", "links", PropertiesJson.KEY);
    static final List<String> LINK_KEYS = List.of("object", "count", "distance");

    private static final int MAX_ENTRIES = 256;

    private final Json root;
    private final Legend legend;
    private final Json biomes;
    private final Lineage lineage;
    private final Problems problems;
    private final List<String> objectNames;
    private final RoomMaps maps;

    /** @param biomes those of pack.json */
    PlansReader(Json root, Legend legend, Json biomes, Lineage lineage, Fingerprint fingerprint, Problems problems) {
        maps = new RoomMaps(legend, lineage, fingerprint, problems);
        this.lineage = lineage;
        this.root = root;
        this.legend = legend;
        this.biomes = biomes;
        this.problems = problems;
        objectNames = entries(root, "objects").stream().map(Json::name).toList();
    }

    static List<Json> entries(Json object, String key) {
        List<Json> entries = object.find(key).map(Json::members).orElse(List.of());
        if (entries.size() > MAX_ENTRIES)
            throw object.get(key).error("'" + key + "' may have at most " + MAX_ENTRIES + " entries");
        return entries;
    }

    /** The legend with a plain square of decor for each object that has a colour and no tile. */
    static Legend withObjectTiles(Legend legend, Json root) {
        List<Tile> tiles = new ArrayList<>(legend.tiles());
        for (Json object : entries(root, "objects")) {
            if (object.find("tile").isPresent()
                    || object.find("colour").isEmpty()
                    || tiles.stream().anyMatch(tile -> Text.same(tile.name(), object.name()))) continue;
            tiles.add(new Tile(
                    object.name(), Tile.Kind.DECOR, object.get("colour").colour(), 0, false, "", object.name()));
        }
        return new Legend(tiles, legend.biomes(), legend.pack());
    }

    Plans read() {
        problems.allow(root, KEYS);
        for (Json set : entries(root, "materials")) {
            if (!Text.same(set.name(), "default")) problems.check(() -> biome(set, set.name()));
        }
        List<Blueprint> structures = new ArrayList<>();
        for (Json structure : entries(root, "structures"))
            problems.check(() -> structure(structure).ifPresent(structures::add));
        List<ObjectRule> objects = new ArrayList<>();
        for (Json object : entries(root, "objects")) problems.check(() -> objects.add(object(object)));
        return new Plans(List.copyOf(structures), List.copyOf(objects));
    }

    private Optional<Blueprint> structure(Json json) {
        problems.check(json::printableName);
        DesignReader.Kind kind = json.get("model").choice(DesignReader.Kind.class);
        boolean drawn = kind == DesignReader.Kind.PREFAB;
        allowSinceModel(
                json,
                Stream.of(COMMON_KEYS, drawn ? List.<String>of() : SOLVED_KEYS, DesignReader.keys(kind))
                        .flatMap(List::stream)
                        .filter(key -> kind != DesignReader.Kind.GRAPH || !key.equals("entrances"))
                        .toList(),
                kind,
                problems);
        Blueprint.Place place = json.find("place")
                .map(word -> word.choice(Blueprint.Place.class))
                .orElse(Blueprint.Place.UNDERGROUND);
        if ((kind == DesignReader.Kind.LABYRINTH || kind == DesignReader.Kind.GRAPH)
                && place != Blueprint.Place.UNDERGROUND)
            throw json.get("place").error("a " + Json.word(kind) + " must be underground");
        // Read first, so that a fault in the pictures does not hide one here.
        List<Boolean> allowed = problems.attempt(() -> biomeFlags(json), List.of());
        Siting siting = new SitingReader(entries(root, "structures"), lineage, problems).read(json);
        GlyphReader glyphs = new GlyphReader(root, json, legend, biomes, objectNames);
        Range width;
        Range height;
        Blueprint.Design design;
        if (drawn) {
            Blueprint.Prefabs prefabs =
                    new PrefabReader(json, glyphs, maps).read().orElse(null);
            if (prefabs == null) return Optional.empty();
            width = spanOf(prefabs, Prefab::width);
            height = spanOf(prefabs, Prefab::height);
            design = prefabs;
        } else if (kind == DesignReader.Kind.GRAPH) {
            RoomTemplateReader templates = new RoomTemplateReader(root, glyphs, maps, problems);
            Blueprint.Graph graph = new GraphReader(json, glyphs, templates, objectNames, problems)
                    .read()
                    .orElse(null);
            if (graph == null) return Optional.empty();
            width = range(json, "width", GraphReader.side(graph.graph(), true), 8, Blueprint.MAX_SIDE);
            height = range(json, "height", GraphReader.side(graph.graph(), false), 4, Blueprint.MAX_SIDE);
            design = graph;
        } else {
            width = range(json, "width", 48, 8, Blueprint.MAX_SIDE);
            height = range(json, "height", 24, 4, Blueprint.MAX_SIDE);
            design = new DesignReader(json, glyphs, place, problems, objectNames).read(kind);
            if (glyphs.byBiome().get(0).stream().anyMatch(glyph -> glyph.liquid() != 0)) throw liquidError(json);
        }
        if (design instanceof Blueprint.Modules modules) checkModules(json, modules, width, height);
        int entrances = json.find("entrances")
                .map(count -> count.whole(1, 2))
                .orElse(kind == DesignReader.Kind.LABYRINTH ? 1 : 2);
        Workings workings =
                new WorkingsReader(json, glyphs, problems).read(place == Blueprint.Place.UNDERGROUND, !drawn);
        return Optional.of(new Blueprint(
                json.name(),
                place,
                json.number("count", 1, 0, 200),
                width,
                height,
                allowed,
                json.find("depth").map(depth -> Range.read(depth, 0, 100)).orElse(new Range(0, 100)),
                siting,
                new Blueprint.Gates(
                        entrances, glyphs.role('#', true), glyphs.role('.', false), glyphs.role('*', false)),
                workings,
                glyphs.byBiome(),
                design));
    }

    /** A prefab or a graph may take the place of an inherited entry of another model, whose keys then mean nothing. */
    static void allowSinceModel(Json json, List<String> keys, DesignReader.Kind kind, Problems problems) {
        boolean replaces = kind == DesignReader.Kind.PREFAB || kind == DesignReader.Kind.GRAPH;
        int modelLayer = replaces ? json.get("model").layer() : 0;
        problems.allow(
                json.withMembers(json.members().stream()
                        .filter(key -> key.layer() >= modelLayer)
                        .toList()),
                keys);
    }

    static BadInputException liquidError(Json json) {
        return json.error("'" + json.name() + "' draws with a 'liquid', which only a prefab may hold");
    }

    static void checkModules(Json json, Blueprint.Modules modules, Range width, Range height) {
        long cells = (long) (width.most() / modules.face(0).width())
                * (height.most() / modules.face(0).height());
        long most = Blueprint.mostModules(modules.model().states());
        if (cells > most)
            throw json.error("'" + json.name() + "' may have " + cells + " modules, and the limit with its "
                    + modules.model().states() + " states is " + most + "; make it smaller, or its modules larger");
        if (modules.model() instanceof SteeredModel steered)
            steered.flaw(
                            Blueprint.severalAlong(
                                    width.least(), modules.face(0).width()),
                            Blueprint.severalAlong(
                                    height.least(), modules.face(0).height()))
                    .ifPresent(flaw -> {
                        throw json.error("'" + json.name() + "' " + flaw);
                    });
    }

    static Range spanOf(Blueprint.Prefabs prefabs, ToIntFunction<Prefab> side) {
        IntSummaryStatistics sides = prefabs.choices().stream().mapToInt(side).summaryStatistics();
        return new Range(sides.getMin(), sides.getMax());
    }

    static Range range(Json json, String key, int fallback, int min, int max) {
        return json.find(key).map(range -> Range.read(range, min, max)).orElse(new Range(fallback, fallback));
    }

    /** Its id, or -1 for a biome that another pack of the stack has removed. */
    private int biome(Json where, String name) {
        if (biomes.find(name).isEmpty()
                && lineage.meantBy(where, PackFormat.MANIFEST, "biomes", name).isPresent()) return -1;
        return where.locating(() -> legend.biomeId(name));
    }

    private List<Boolean> biomeFlags(Json json) {
        Set<Integer> named = new HashSet<>();
        for (Json name : json.list("biomes")) named.add(biome(name, name.text()));
        return IntStream.range(0, legend.biomes().size())
                .mapToObj(
                        id -> named.isEmpty() ? legend.biomes().get(id).kind() == Biome.Kind.LAND : named.contains(id))
                .toList();
    }

    private ObjectRule object(Json json) {
        problems.check(json::printableName);
        problems.allow(json, OBJECT_KEYS);
        if (Text.same(json.name(), "spawn") || Text.same(json.name(), "treasure"))
            throw json.error("'" + json.name() + "' is placed by the generator itself; choose another name");
        if (json.find("tile").isEmpty()
                && legend.tiles().stream().noneMatch(tile -> Text.same(tile.name(), json.name())))
            throw json.error("object '" + json.name() + "' needs a 'colour' or a 'tile', as no tile has its name");
        String tileName = json.find("tile").map(Json::text).orElse(json.name());
        int tile = json.locating(() -> legend.tileId(tileName));
        if (legend.tiles().get(tile).kind() != Tile.Kind.DECOR)
            throw json.error("the tile '" + tileName + "' of an object must be decor");
        Set<Integer> on = new HashSet<>();
        for (Json name : json.list("on")) on.add(name.locating(() -> legend.tileId(name.text())));

        Range count = range(json, "count", 0, 0, 2000);
        if (Text.same(json.name(), "door") && count.most() > 0)
            throw json.get("count").error("a door stands only where a structure's legend puts it");
        return new ObjectRule(
                Text.fold(json.name()),
                (short) tile,
                count,
                IntStream.range(0, legend.tiles().size())
                        .mapToObj(id -> on.isEmpty() ? legend.tiles().get(id).solid() : on.contains(id))
                        .toList(),
                biomeFlags(json),
                region(json),
                problems.each(json, "links", this::link),
                PropertiesJson.readFrom(json));
    }

    static Bitmap region(Json json) {
        return json.find("region").map(DesignReader::region).orElse(Bitmap.of(1, 1, new int[] {1}));
    }

    /** The object that an entry asks to have placed. */
    static String placeable(Json json, List<String> known) {
        String name = json.get("object").text();
        if (known.stream().noneMatch(other -> Text.same(other, name)))
            throw json.error(Suggestions.unknown("object", name, known));
        if (Text.same(name, "door")) throw json.error("a door stands only where a structure's legend puts it");
        return name;
    }

    private ObjectRule.Link link(Json json) {
        problems.allow(json, LINK_KEYS);
        String name = placeable(json, objectNames);
        return new ObjectRule.Link(
                name,
                range(json, "count", 1, 0, 16),
                json.find("distance")
                        .map(distance -> Range.read(distance, 1, 256))
                        .orElse(new Range(1, 12)));
    }
}
