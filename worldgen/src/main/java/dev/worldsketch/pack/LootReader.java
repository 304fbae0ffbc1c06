package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Spelling;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Condition;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Rewards;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads loot.json, merged over the parents'. */
final class LootReader {
    static final List<String> KEYS =
            List.of("$schema", "version", "items", "tables", "containers", "relics", "danger", "markers", "clues");
    static final List<String> DANGER_KEYS = List.of("biomes", "places", "rooms");
    static final List<String> MARKER_KEYS =
            LootNames.withConditionKeys("type", "on", "harmful", "chance", "count", PropertiesJson.KEY);
    static final List<String> CLUE_KEYS = LootNames.withConditionKeys("tile", "objects", "radius", "density");

    private static final String CHEST = "chest";
    private static final String TREASURE = "treasure";
    /** The generator and the play screen act on these, so a marker cannot be one. */
    private static final Set<String> RESERVED_TYPES = Set.of("spawn", CHEST, "key", "door", TREASURE);

    private static final int MAX_RULES = 256;
    private static final int MAX_GROUP = 16;
    private static final int MAX_RADIUS = 64;
    private static final int USUAL_RADIUS = 16;
    private static final double USUAL_DENSITY = 0.25;

    /** @param items by folded name, in the file's order */
    record Read(Map<String, Item> items, Rewards rewards) {}

    private final Json root;
    private final Legend legend;
    private final LootNames names;
    private final Problems problems;

    /** @param file null if no pack of the stack has one. If it has no tables, it lies over those of the default pack */
    LootReader(@Nullable Json file, Legend legend, Lineage lineage, Problems problems) {
        root = file == null ? standIn() : file.find("tables").isEmpty() ? file.over(standIn()) : file;
        this.legend = legend;
        this.problems = problems;
        names = new LootNames(legend, lineage, problems);
    }

    private static Json standIn() {
        PackFiles files = StreamFiles.shipped("default").orElseThrow();
        Json file = Json.parse(files.read(PackFormat.LOOT).orElseThrow(), files.describe(PackFormat.LOOT), -1);
        return file.withMembers(file.members().stream()
                .filter(section -> !List.of("markers", "clues").contains(section.name()))
                .toList());
    }

    /**
     * Whether a loot.json in a version 1 pack is of this format. Release 0.1.0 did not read the file, so a game may keep
     * data of its own under that name.
     */
    static boolean isOfThisFormat(byte[] bytes) {
        try {
            Json file = Json.parse(bytes);
            if (file.find("version").filter(version -> version.number() >= 2).isPresent()) return true;
            return hasOnly(file, KEYS)
                    && Map.of("items", ItemReader.KEYS, "tables", TableReader.KEYS, "markers", MARKER_KEYS)
                            .entrySet()
                            .stream()
                            .allMatch(section -> PlansReader.entries(file, section.getKey()).stream()
                                    .allMatch(entry -> entry.isNull() || hasOnly(entry, section.getValue())));
        } catch (BadInputException ofAnotherShape) {
            return Text.fold(Text.decode(bytes)).matches("(?s).*\"version\"\\s*:\\s*\"?2\\b.*");
        }
    }

    private static boolean hasOnly(Json object, List<String> keys) {
        return object.members().stream()
                .allMatch(member -> keys.stream().anyMatch(key -> Spelling.same(key, member.name())));
    }

    Read read() {
        problems.allow(root, KEYS);
        Map<String, Item> items = new LinkedHashMap<>();
        for (Item item : each("items", ItemReader.KEYS, json -> Optional.of(ItemReader.read(json, icon(json)))))
            items.put(Text.fold(item.name()), item);
        Map<String, Rewards.Table> tables = new TableReader(root, names, problems).read();
        Map<String, String> containers = new HashMap<>();
        for (Json type : members(root, "containers"))
            problems.check(() -> containers.put(Text.fold(type.name()), table(type)));
        if (tables.containsKey(CHEST)) containers.putIfAbsent(CHEST, CHEST);
        containers.putIfAbsent(TREASURE, containers.getOrDefault(CHEST, ""));
        Rewards rewards = new Rewards(
                tables,
                Map.copyOf(containers),
                problems.optional(root, "relics", this::table, ""),
                danger(),
                limited("markers", each("markers", MARKER_KEYS, json -> Optional.of(marker(json)))),
                limited("clues", each("clues", CLUE_KEYS, this::clue)));
        if (!containers.containsKey(CHEST))
            problems.warn(root, "chests are empty; add a table named 'chest', or name one for them under 'containers'");
        return new Read(Collections.unmodifiableMap(items), rewards);
    }

    private List<Json> members(Json owner, String section) {
        return problems.optional(owner, section, Json::members, List.of());
    }

    private <T> List<T> each(String section, List<String> keys, Function<Json, Optional<T>> reader) {
        List<T> read = new ArrayList<>();
        for (Json entry : members(root, section)) {
            problems.allow(entry, keys);
            problems.check(() -> reader.apply(entry).ifPresent(read::add));
        }
        return List.copyOf(read);
    }

    private <T> List<T> limited(String section, List<T> rules) {
        if (rules.size() > MAX_RULES)
            problems.error(root.get(section)
                    .error("there are " + rules.size() + " " + section + ", and the limit is " + MAX_RULES));
        return rules;
    }

    private String icon(Json item) {
        return item.find("icon")
                .flatMap(names::tile)
                .map(id -> legend.tiles().get(id).name())
                .orElse("");
    }

    private String table(Json name) {
        return names.entry(root, "table", name, name.text())
                .map(table -> Text.fold(table.name()))
                .orElse("");
    }

    private Rewards.Danger danger() {
        Json danger = root.find("danger").orElse(root.withMembers(List.of()));
        problems.allow(danger, DANGER_KEYS);
        return new Rewards.Danger(
                scores(danger, "biomes", names::checkBiome),
                scores(danger, "places", names::checkPlace),
                scores(danger, "rooms", (where, anyRole) -> {}));
    }

    private Map<String, Integer> scores(Json danger, String section, BiConsumer<Json, String> checkName) {
        Map<String, Integer> scores = new HashMap<>();
        for (Json score : members(danger, section)) {
            problems.check(() -> {
                checkName.accept(score, score.name());
                scores.put(Text.fold(score.name()), score.whole(0, Rewards.SCALE));
            });
        }
        return Map.copyOf(scores);
    }

    private Rewards.Marker marker(Json json) {
        Json type = json.get("type");
        if (type.text().isBlank() || RESERVED_TYPES.contains(Text.fold(type.text())))
            throw type.error("a marker cannot be of the type '" + type.text()
                    + "'; choose a type of your game's own, such as 'enemy'");
        Rewards.Footing on =
                json.find("on").map(word -> word.choice(Rewards.Footing.class)).orElse(Rewards.Footing.FLOOR);
        boolean harmful = ShapeReader.flag(json, "harmful", false);
        if (harmful && on != Rewards.Footing.LIQUID)
            throw json.error("'harmful' chooses a liquid, so it needs \"on\": \"liquid\"");
        return new Rewards.Marker(
                json.printableName(),
                type.locating(() -> Text.printableName(type.text())),
                on,
                harmful,
                json.number("chance", 1, 0, 1),
                json.find("count").map(count -> Range.read(count, 0, MAX_GROUP)).orElse(new Range(1, 1)),
                names.condition(json),
                PropertiesJson.readFrom(json));
    }

    private Optional<Rewards.Clue> clue(Json json) {
        Set<String> objects = LootNames.words(json, "objects");
        Condition when = names.condition(json);
        if (objects.isEmpty()
                && when.places().isEmpty()
                && when.rooms().isEmpty()
                && when.in().stream().allMatch(Condition.Surroundings.WILD::equals))
            throw json.error("the clue '" + json.name() + "' hints at nothing; give it 'objects', 'places' or 'rooms'");
        int radius =
                json.find("radius").map(tiles -> tiles.whole(2, MAX_RADIUS)).orElse(USUAL_RADIUS);
        double density = json.number("density", USUAL_DENSITY, 0, 1);
        Json name = json.get("tile");
        Optional<Integer> tile = names.tile(name);
        if (tile.isPresent() && !legend.tiles().get(tile.get()).solid()) {
            if (names.isInherited(name)) return Optional.empty();
            throw name.error("a clue lies in the rock, so '" + name.text() + "' must be of kind block");
        }
        return tile.map(id -> new Rewards.Clue(json.name(), id.shortValue(), objects, radius, density, when));
    }
}
