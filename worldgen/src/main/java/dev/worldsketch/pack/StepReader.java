package dev.worldsketch.pack;

import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Material;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Placing;
import dev.worldsketch.internal.pack.Shape;
import dev.worldsketch.internal.pack.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the steps of one landmark. */
final class StepReader {
    static final List<String> ACTION_KEYS = List.of(
            "fill",
            "block",
            "wall",
            "liquid",
            "decor",
            "plants",
            "object",
            "count",
            "needs",
            "properties",
            "entrance",
            "sealed");
    static final List<String> GROUP_KEYS = List.of("steps", "oneOf", "use", "prefab");

    private static final int MAX_OBJECTS = 64;
    private static final int MAX_NESTED_PARTS = 8;

    /** What a reward needs besides walking, climbing and swimming. */
    private enum Need {
        DIGGING,
        FLIGHT
    }

    private final QuantityReader numbers = new QuantityReader();
    private final ShapeReader shapes = new ShapeReader(numbers);
    private final LandmarkNames names;
    private final Map<String, Json> parts;
    /** One that is empty if the landmark has none. */
    private final List<Map<String, Short>> palettes;

    private final Problems problems;
    private final List<String> partsInUse = new ArrayList<>();

    StepReader(LandmarkNames names, Map<String, Json> parts, List<Landmark.Palette> palettes, Problems problems) {
        this.names = names;
        this.parts = parts;
        this.palettes = palettes.isEmpty()
                ? List.of(Map.of())
                : palettes.stream().map(Landmark.Palette::tiles).toList();
        this.problems = problems;
    }

    /** The landmark itself is the outermost group. */
    Step drawing(Json landmark) {
        Json placing = landmark.withMembers(Stream.of("vars", "scale")
                .flatMap(key -> landmark.find(key).stream())
                .toList());
        return new Step.Group(shapes.placing(placing), steps(landmark.get("steps"), false), false);
    }

    /** @param oneOf whether only one of them is drawn, so that none may use another's shapes */
    private List<Step> steps(Json list, boolean oneOf) {
        if (list.items().isEmpty()) throw list.error("'" + list.name() + "' needs at least one step");
        int named = numbers.shapeNames.size();
        List<Step> steps = new ArrayList<>();
        for (Json step : list.items()) {
            steps.add(numbers.scoped(() -> step(step)));
            if (oneOf)
                numbers.shapeNames.subList(named, numbers.shapeNames.size()).clear();
        }
        numbers.shapeNames.subList(named, numbers.shapeNames.size()).clear();
        return List.copyOf(steps);
    }

    private Step step(Json json) {
        if (GROUP_KEYS.stream().allMatch(key -> json.find(key).isEmpty())) {
            List<String> others =
                    Stream.concat(ACTION_KEYS.stream(), GROUP_KEYS.stream()).toList();
            int outer = numbers.variables.size();
            Shape shape = shapes.read(json, others);
            // The actions are done once, to all the copies together.
            numbers.variables.subList(outer, numbers.variables.size()).clear();
            List<Action> actions = actions(json);
            if (actions.isEmpty() && shape.name().isEmpty())
                throw json.error("this step does nothing; give it a 'name', or one of: fill, block, wall, liquid,"
                        + " decor, plants, object, entrance, sealed");
            return new Step.Draw(shape, actions);
        }
        Json content = ShapeReader.theOne(json, GROUP_KEYS);
        json.allowing(Stream.concat(Stream.of(content.name()), ShapeReader.PLACING_KEYS.stream())
                .toArray(String[]::new));
        Placing placing = shapes.placing(json);
        return switch (Text.fold(content.name())) {
            case "use" -> new Step.Group(placing, part(content), false);
            case "prefab" -> names.stamp(placing, content);
            case "oneof" -> new Step.Group(placing, steps(content, true), true);
            default -> new Step.Group(placing, steps(content, false), false);
        };
    }

    private List<Step> part(Json name) {
        String key = Text.fold(name.text());
        Json part = parts.get(key);
        if (part == null) throw names.unknownPart(name, parts.keySet());
        if (partsInUse.contains(key)) throw name.error("the part '" + name.text() + "' uses itself");
        if (partsInUse.size() == MAX_NESTED_PARTS)
            throw name.error("parts may use each other at most " + MAX_NESTED_PARTS + " deep");
        partsInUse.add(key);
        List<Step> steps = steps(part, false);
        partsInUse.remove(key);
        return steps;
    }

    private List<Action> actions(Json json) {
        List<Action> actions = new ArrayList<>();
        json.find("fill").ifPresent(fill -> actions.add(fill.choice(Action.Fill.class)));
        json.find("block").ifPresent(tile -> actions.add(lay(Action.Target.BLOCKS, tile)));
        json.find("wall").ifPresent(tile -> actions.add(lay(Action.Target.WALLS, tile)));
        json.find("liquid").ifPresent(tile -> actions.add(lay(Action.Target.LIQUIDS, tile)));
        json.find("decor").ifPresent(tile -> actions.add(lay(Action.Target.DECOR, tile)));
        json.find("plants")
                .ifPresent(list -> actions.add(new Action.Sow(palettes.stream()
                        .map(palette -> names.plants(list, palette, problems))
                        .toList())));
        ShapeReader.onlyWith(json, "object", "count", "needs", PropertiesJson.KEY);
        json.find("object")
                .ifPresent(type -> actions.add(new Action.Put(
                        names.object(json),
                        numbers.count(json, "count", 1, 0, MAX_OBJECTS),
                        json.find("needs")
                                .map(need -> Json.word(need.choice(Need.class)))
                                .orElse(""),
                        PropertiesJson.readFrom(json))));
        if (ShapeReader.flag(json, "entrance", false)) actions.add(new Action.Entrance());
        if (ShapeReader.flag(json, "sealed", false)) actions.add(new Action.Seal());
        return List.copyOf(actions);
    }

    private Action lay(Action.Target layer, Json json) {
        List<Material.Ingredient> ingredients = new ArrayList<>();
        if (!json.isObject()) {
            ingredients.add(new Material.Ingredient(source(layer, json, json.text()), 1));
            return new Action.Lay(layer, new Material(ingredients, Pair.ZERO, 0));
        }
        if (layer == Action.Target.LIQUIDS) throw json.error("a 'liquid' is one tile, not a mix");
        json.allowing("mix", "size").get("mix");
        for (Json tile : PlansReader.entries(json, "mix"))
            ingredients.add(new Material.Ingredient(source(layer, tile, tile.name()), tile.number(0.001, 1000)));
        if (ingredients.isEmpty()) throw json.error("'mix' needs at least one tile and its weight");
        return new Action.Lay(
                layer, new Material(List.copyOf(ingredients), numbers.grain(json, 5), numbers.salt(json)));
    }

    private Material.Source source(Action.Target layer, Json where, String name) {
        if (name.startsWith("$")) {
            for (Map<String, Short> palette : palettes)
                names.checkKind(where, LandmarkNames.fromPalette(where, name, palette), layer);
            return new Material.FromPalette(Text.fold(name.substring(1)));
        }
        if (name.startsWith("@")) {
            List<Material.FromBiome> choices = switch (layer) {
                case BLOCKS -> List.of(Material.FromBiome.ROCK, Material.FromBiome.SOIL, Material.FromBiome.TURF);
                case WALLS -> List.of(Material.FromBiome.WALL);
                case LIQUIDS -> List.of(Material.FromBiome.LIQUID);
                case DECOR -> List.of();
            };
            List<String> words =
                    choices.stream().map(choice -> "@" + Json.word(choice)).toList();
            if (words.contains(Text.fold(name))) return choices.get(words.indexOf(Text.fold(name)));
            throw where.error("'" + name + "' is not among the biome's " + Json.word(layer)
                    + (words.isEmpty() ? "" : "; use " + String.join(", ", words)));
        }
        if (Text.same(name, Tile.EMPTY.name())) return new Material.Fixed((short) 0);
        short tile = names.tile(where, name);
        names.checkKind(where, tile, layer);
        return new Material.Fixed(tile);
    }
}
