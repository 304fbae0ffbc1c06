package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.RoomGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the room templates that one graph uses, each once, into that structure's glyphs. */
final class RoomTemplateReader {
    static final String SECTION = "roomTemplates";
    static final List<String> KEYS = List.of("model", "roles", "weight", "legend", "width", "height");

    private static final int MAX_SIDE = 128;
    /** Keys of the models that concern a whole structure, and mean nothing for one room. */
    private static final List<String> NOT_FOR_ROOMS = List.of("sunk", "sealed", "objects");

    private final List<Json> entries;
    private final GlyphReader glyphs;
    private final RoomMaps maps;
    private final Problems problems;
    private final Map<String, Optional<RoomGraph.Template>> read = new HashMap<>();

    RoomTemplateReader(Json root, GlyphReader glyphs, RoomMaps maps, Problems problems) {
        entries = PlansReader.entries(root, SECTION);
        this.glyphs = glyphs;
        this.maps = maps;
        this.problems = problems;
    }

    /** The items of a list, which may be written as its only item or left out. */
    static List<Json> oneOrMore(Json owner, String key) {
        return owner.find(key)
                .map(value -> value.isList() ? value.items() : List.of(value))
                .orElse(List.of());
    }

    /** Those that a room names, or else all that are for its role. */
    List<RoomGraph.Template> of(Json room, String role) {
        List<Json> chosen =
                oneOrMore(room, "template").stream().map(this::named).toList();
        if (chosen.isEmpty())
            chosen = entries.stream()
                    .filter(entry -> rolesOf(entry).anyMatch(role::equals))
                    .toList();
        if (chosen.isEmpty())
            throw room.error("no room template is for the role of '" + room.name() + "': "
                    + Suggestions.unknown(
                            "role",
                            role,
                            entries.stream()
                                    .flatMap(RoomTemplateReader::rolesOf)
                                    .distinct()
                                    .toList())
                    + " A room may also name its 'template'");
        return chosen.stream()
                .flatMap(entry -> read.computeIfAbsent(entry.name(), unread -> template(entry)).stream())
                .toList();
    }

    private static Stream<String> rolesOf(Json entry) {
        return oneOrMore(entry, "roles").stream().map(role -> Text.fold(role.text()));
    }

    private Json named(Json name) {
        return entries.stream()
                .filter(entry -> Text.same(entry.name(), name.text()))
                .findFirst()
                .orElseThrow(() -> name.error(Suggestions.unknown(
                        "room template",
                        name.text(),
                        entries.stream().map(Json::name).toList())));
    }

    private Optional<RoomGraph.Template> template(Json json) {
        DesignReader.Kind kind = json.get("model")
                .choice(List.of(
                        DesignReader.Kind.PREFAB,
                        DesignReader.Kind.TILED,
                        DesignReader.Kind.LEARNED,
                        DesignReader.Kind.OVERLAPPING));
        PlansReader.allowSinceModel(
                json,
                Stream.concat(KEYS.stream(), DesignReader.keys(kind).stream())
                        .filter(key -> !NOT_FOR_ROOMS.contains(key))
                        .toList(),
                kind,
                problems);
        GlyphReader own = glyphs.withLegendOf(json);
        double weight = json.number("weight", 1, 0.001, 1e6);
        if (kind == DesignReader.Kind.PREFAB)
            return new PrefabReader(json, own, maps)
                    .read()
                    .map(prefabs -> new RoomGraph.Template(
                            json.name(),
                            weight,
                            PlansReader.spanOf(prefabs, Prefab::width),
                            PlansReader.spanOf(prefabs, Prefab::height),
                            prefabs));
        Blueprint.Modules modules = (Blueprint.Modules)
                new DesignReader(json, own, Blueprint.Place.UNDERGROUND, problems, List.of()).read(kind);
        if (modules.looks().stream()
                .flatMap(List::stream)
                .flatMapToInt(look -> Arrays.stream(look.pixels()))
                .anyMatch(own::isLiquid)) throw PlansReader.liquidError(json);
        Range width = PlansReader.range(json, "width", 24, 4, MAX_SIDE);
        Range height = PlansReader.range(json, "height", modules.face(0).height(), 1, MAX_SIDE);
        PlansReader.checkModules(json, modules, width, height);
        return Optional.of(new RoomGraph.Template(json.name(), weight, width, height, modules));
    }
}
