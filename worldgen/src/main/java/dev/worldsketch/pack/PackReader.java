package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.pack.Band;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.SettingRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the merged files of a stack, and finds all that is wrong with them. */
final class PackReader {
    static final List<String> KEYS = List.of(
            "$schema",
            "version",
            "name",
            "extends",
            "added",
            PackArt.TILE_SIZE,
            "settings",
            "ordinaryWorld",
            "roles",
            "tiles",
            "biomes");

    private final Lineage lineage;
    private final Problems problems;
    private final Fingerprint fingerprint = new Fingerprint();

    PackReader(Lineage lineage, Problems problems) {
        this.lineage = lineage;
        this.problems = problems;
    }

    /** The merged files by name, with the layers' disagreements settled. */
    private Map<String, Json> settledFiles() {
        Map<String, Json> files = new HashMap<>();
        for (String file : PackFormat.FILES) files.computeIfAbsent(file, lineage::json);
        if (lineage.below != null) {
            NameClashes.settle(lineage, files, problems);
            BrokenReferences.mend(lineage, files, problems);
        }
        return Map.copyOf(files);
    }

    /** @param deferring whether structures, landmarks and loot are left until they are first needed */
    LoadedPack read(String name, LoadedPack.Stacked stacked, boolean deferring) {
        Map<String, Json> files = settledFiles();
        Json root = Objects.requireNonNull(files.get(PackFormat.MANIFEST));
        problems.optional(root, "$schema", Json::text, "");
        problems.optional(lineage.layer.manifest(), "name", Json::text, "");
        problems.each(root, "added", Json::text);
        problems.allow(root, KEYS);
        for (String key : List.of("tiles", "biomes", "roles", "ordinaryWorld")) {
            if (root.find(key).isEmpty())
                throw root.error("'" + key + "' is missing; add it, or inherit it with \"extends\": \"default\"");
        }
        Optional<Json> structures = Optional.ofNullable(files.get(PackFormat.STRUCTURES));
        Legend named = LegendReader.read(root, name, problems);
        PackArt art = PackArt.read(lineage, problems);
        Legend declared = art.withProperties(named);
        Legend legend = problems.attempt(
                () -> structures
                        .map(json -> PlansReader.withObjectTiles(declared, json))
                        .orElse(declared),
                declared);
        checkColours(legend, root.get("biomes").members());
        StyleReader styles = new StyleReader(legend, problems);
        List<BiomeStyle> read = new ArrayList<>();
        for (Json biome : root.get("biomes").members())
            read.add(styles.read(biome, legend.biomes().get(read.size()).kind()));
        Content content = new Content(List.copyOf(read), bands(root, legend), styles.roles(root.get("roles")));
        List<SettingRule> settings = new ArrayList<>();
        for (Json rule : problems.optional(root, "settings", Json::members, List.<Json>of())) {
            problems.allow(rule, SettingRule.RANGE_KEYS);
            problems.check(() -> settings.add(SettingRule.read(rule)));
        }
        Lazy<LoadedPack.Places> places = new Lazy<>(() -> {
            LoadedPack.Places all = places(files, root, legend);
            if (deferring) problems.throwIfErrors();
            return all;
        });
        if (!deferring) places.get();
        return new LoadedPack(
                legend, content, places, List.copyOf(settings), lineage, files, fingerprint, stacked, art);
    }

    private LoadedPack.Places places(Map<String, Json> files, Json root, Legend legend) {
        Optional<Json> structures = Optional.ofNullable(files.get(PackFormat.STRUCTURES));
        Plans plans = problems.attempt(
                () -> structures
                        .map(json -> new PlansReader(json, legend, root.get("biomes"), lineage, fingerprint, problems)
                                .read())
                        .orElse(Plans.NONE),
                Plans.NONE);
        Json landmarks = files.get(PackFormat.LANDMARKS);
        // What a landmark names in structures.json cannot be judged while that file is refused.
        if (landmarks != null && !problems.hasErrorIn(PackFormat.STRUCTURES))
            plans = plans.with(new LandmarkReader(landmarks, legend, plans, lineage, problems).read());
        return new LoadedPack.Places(
                plans, new LootReader(files.get(PackFormat.LOOT), legend, lineage, problems).read());
    }

    private void checkColours(Legend legend, List<Json> entries) {
        for (int id = 0; id < entries.size(); id++) {
            Biome biome = legend.biomes().get(id);
            if (biome.colour() == LegendReader.UNREADABLE) continue;
            Json colour = entries.get(id).get("colour");
            String start = "the colour " + Text.colour(biome.colour()) + " of '" + biome.name() + "' ";
            if (biome.colour() == 0xFFFFFF)
                problems.error(colour.error(start + "means unpainted in a sketch; choose another"));
            else if (Oklab.confusable(biome.colour(), 0xFFFFFF))
                problems.warn(
                        colour, start + "is easily confused with white, which means unpainted; choose a darker one");
            for (int earlier = 0; earlier < id; earlier++) {
                Biome other = legend.biomes().get(earlier);
                if (other.colour() == LegendReader.UNREADABLE || !Oklab.confusable(biome.colour(), other.colour()))
                    continue;
                // The complaint goes where the modder can act on it.
                Json where = colour.isBuiltIn() ? entries.get(earlier).get("colour") : colour;
                if (where.isBuiltIn()) where = entries.get(id);
                if (biome.colour() == other.colour())
                    problems.error(where.error(
                            start + "is a duplicate of that of '" + other.name() + "'; give each biome its own"));
                else
                    problems.warn(
                            where,
                            start + "is easily confused with that of '" + other.name()
                                    + "'; choose another hue or lightness");
            }
        }
    }

    private List<Band> bands(Json root, Legend legend) {
        Json list = root.get("ordinaryWorld");
        List<Json> items = problems.attempt(list::items, List.of());
        if (items.size() < 2) problems.error(list.error("'ordinaryWorld' needs a band of air and one of land"));
        List<Band> bands = new ArrayList<>();
        for (Json band : items) {
            problems.allow(band, List.of("biome", "to"));
            problems.check(() -> {
                String name = band.get("biome").text();
                int biome = band.locating(() -> legend.biomeId(name));
                if (legend.biomes().get(biome).kind() != (band.equals(items.get(0)) ? Biome.Kind.AIR : Biome.Kind.LAND))
                    throw band.error("the first band must be open air, and the others land");
                double above = bands.isEmpty() ? 0 : bands.get(bands.size() - 1).to();
                bands.add(new Band(biome, band.get("to").number(above, 1)));
            });
        }
        return List.copyOf(bands);
    }
}
