package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads landmarks.json, merged over the parents'. */
final class LandmarkReader {
    static final List<String> KEYS = List.of("$schema", "version", "parts", "landmarks");
    static final List<String> LANDMARK_KEYS = List.of(
            "like",
            "label",
            "place",
            "biomes",
            "depth",
            "major",
            "weight",
            "chance",
            "footing",
            "uneven",
            "mirror",
            "scale",
            "vars",
            "palettes",
            "steps",
            PropertiesJson.KEY);

    private static final int USUAL_UNEVENNESS = 10;

    private final Json root;
    private final Legend legend;
    private final LandmarkNames names;
    private final Lineage lineage;
    private final Problems problems;

    LandmarkReader(Json root, Legend legend, Plans plans, Lineage lineage, Problems problems) {
        this.root = root;
        this.legend = legend;
        this.lineage = lineage;
        this.problems = problems;
        names = new LandmarkNames(legend, plans, lineage);
    }

    List<Landmark> read() {
        problems.allow(root, KEYS);
        PlansReader.entries(root, "parts").forEach(part -> problems.check(part::items));
        List<Landmark> landmarks = new ArrayList<>();
        for (Json entry : PlansReader.entries(root, "landmarks")) {
            names.lostToAnotherPack = false;
            try {
                landmarks.add(landmark(withLikes(entry, 0)));
            } catch (BadInputException bad) {
                if (!names.lostToAnotherPack) problems.error(bad);
                // Packs that are older than a built-in landmark have done nothing wrong.
                else if (!entry.isBuiltIn())
                    problems.warn(bad.getMessage() + ", so the landmark '" + entry.name() + "' is left out");
            }
        }
        return List.copyOf(landmarks);
    }

    /** An entry on top of the one that it is like, which its own pack may have removed. */
    private Json withLikes(Json entry, int depth) {
        Json like = entry.find("like").orElse(null);
        if (like == null) return entry;
        if (depth > Lineage.MAX_LIKES) throw like.error("'like' goes round in a cycle; give one of them its own steps");
        Map<String, Json> known = new LinkedHashMap<>();
        for (Lineage layer = lineage; layer != null; layer = layer.below)
            PackFormat.entries(layer.json(PackFormat.LANDMARKS), "landmarks").forEach(known::putIfAbsent);
        Json model = known.get(Text.fold(like.text()));
        if (model == null) throw like.error(Suggestions.unknown("landmark", like.text(), List.copyOf(known.keySet())));
        Json inherited = withLikes(model, depth + 1);
        List<Json> unlabelled = inherited.members().stream()
                .filter(member -> !Text.same(member.name(), "label"))
                .toList();
        return entry.over(inherited.withMembers(unlabelled).named(entry.name()));
    }

    private Landmark landmark(Json json) {
        problems.check(json::printableName);
        problems.allow(json, LANDMARK_KEYS);
        List<Landmark.Palette> palettes = palettes(json);
        return new Landmark(
                json.name(),
                json.find("label")
                        .map(label -> label.locating(() -> Text.printableName(label.text())))
                        .orElse(labelOf(json.name())),
                habitat(json),
                ShapeReader.flag(json, "mirror", true),
                palettes,
                new StepReader(names, PackFormat.entries(root, "parts"), palettes, problems).drawing(json),
                PropertiesJson.readFrom(json));
    }

    private static String labelOf(String name) {
        String words = name.replace('-', ' ').replace('_', ' ');
        int first = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
        return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }

    private Landmark.Habitat habitat(Json json) {
        Set<Integer> named = names.biomes(json);
        boolean anywhere = json.list("biomes").isEmpty();
        return new Landmark.Habitat(
                json.find("place")
                        .map(word -> word.choice(Blueprint.Place.class))
                        .orElse(Blueprint.Place.UNDERGROUND),
                IntStream.range(0, legend.biomes().size())
                        .mapToObj(id -> anywhere || named.contains(id))
                        .toList(),
                json.find("depth").map(depth -> Range.read(depth, 0, 100)).orElse(new Range(0, 100)),
                ShapeReader.flag(json, "major", false),
                json.number("weight", 1, 0, 100),
                json.number("chance", 1, 0, 1),
                json.find("footing")
                        .map(tiles -> tiles.whole(1, Landmark.MAX_SIDE))
                        .orElse(0),
                json.find("uneven")
                        .map(tiles -> tiles.whole(0, Landmark.MAX_SIDE))
                        .orElse(USUAL_UNEVENNESS));
    }

    /** Each palette starts as a copy of the first. */
    private List<Landmark.Palette> palettes(Json landmark) {
        List<Landmark.Palette> palettes = new ArrayList<>();
        for (Json palette : landmark.list("palettes")) {
            Map<String, Short> tiles = new HashMap<>(
                    palettes.isEmpty() ? Map.of() : palettes.get(0).tiles());
            for (Json tile : palette.members()) {
                if (!Text.same(tile.name(), "biomes")) tiles.put(Text.fold(tile.name()), names.tile(tile, tile.text()));
            }
            Set<Integer> biomes = names.biomes(palette);
            boolean biomesAreGone = biomes.isEmpty() && !palette.list("biomes").isEmpty();
            if (palettes.isEmpty() || !biomesAreGone) palettes.add(new Landmark.Palette(biomes, tiles));
        }
        return List.copyOf(palettes);
    }
}
