package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.ObjectRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what loads but cannot work as its author meant. Only a check looks for these; they never stop a pack from loading. */
final class PackLint {
    private final LoadedPack pack;
    private final Problems problems;

    private PackLint(LoadedPack pack, Problems problems) {
        this.pack = pack;
        this.problems = problems;
    }

    static void check(LoadedPack pack, List<PackLayer> layers, Problems problems) {
        PackLint lint = new PackLint(pack, problems);
        PackFormat.entries(pack.files().get(PackFormat.MANIFEST), "biomes")
                .values()
                .forEach(biome -> new PlantLint(biome, pack, problems).check());
        PackFormat.entries(pack.files().get(PackFormat.STRUCTURES), "structures")
                .values()
                .forEach(lint::checkStructure);
        PackFormat.entries(pack.files().get(PackFormat.STRUCTURES), "objects")
                .values()
                .forEach(lint::checkObject);
        lint.checkFamilyColours();
        LootLint.check(pack, problems);
        for (PackLayer layer : layers)
            layer.manifest()
                    .find("name")
                    .ifPresent(name -> problems.check(() -> name.locating(() -> Text.printableName(layer.name()))));
        for (PackLayer layer : layers) IgnoredFiles.report(pack.lineage().at(layer.index), problems);
        for (PackLayer layer : layers) Translations.check(pack.lineage().at(layer.index), problems);
        Conflicts.report(pack.lineage(), layers, problems);
    }

    private void checkStructure(Json entry) {
        pack.plans().structure(entry.name()).ifPresent(structure -> checkBiomes(entry, structure.biomes(), "built"));
    }

    private void checkObject(Json entry) {
        ObjectRule rule = pack.plans().object(entry.name()).orElse(null);
        if (rule == null || entry.isBuiltIn()) return;
        checkBiomes(entry, rule.biomes(), "placed");
        if (IntStream.of(rule.region().pixels()).allMatch(pixel -> pixel == 0))
            problems.warn(entry, "'" + entry.name() + "' can never be placed: its 'region' is all dots and spaces");
        for (Json floor : entry.list("on")) {
            Tile.Kind kind = pack.legend()
                    .tiles()
                    .get(pack.legend().tileId(floor.text()))
                    .kind();
            if (kind != Tile.Kind.BLOCK && kind != Tile.Kind.PLATFORM)
                problems.warn(
                        floor, "nothing can stand on '" + floor.text() + "', which is of kind " + Json.word(kind));
        }
    }

    /** An inherited entry may lose all its biomes to a pack that replaces them, which is no mistake. */
    private void checkBiomes(Json entry, List<Boolean> allowed, String verb) {
        List<Biome> biomes = pack.legend().biomes();
        boolean anywhere = allowed.isEmpty()
                || IntStream.range(0, biomes.size())
                        .anyMatch(id -> allowed.get(id) && biomes.get(id).kind() != Biome.Kind.AIR);
        if (!anywhere && !entry.isBuiltIn() && !PackFormat.word(entry, "place").equals("sky"))
            problems.warn(
                    entry,
                    "'" + entry.name() + "' can never be " + verb
                            + ": none of its 'biomes' is a land or sea biome of this pack");
    }

    /** A picture can paint a family only by a colour that means nothing else. */
    private void checkFamilyColours() {
        Map<Integer, String> meanings = new HashMap<>(Map.of(NameClashes.WHITE, "an unpainted cell"));
        pack.legend().biomes().forEach(biome -> meanings.put(biome.colour(), "the biome '" + biome.name() + "'"));
        for (Json family : PackFormat.entries(pack.files().get(PackFormat.FAMILIES), "families")
                .values()) {
            NameClashes.colourOf(family).ifPresent(colour -> {
                String other = meanings.putIfAbsent(colour.colour(), "the family '" + family.name() + "'");
                if (other != null)
                    problems.warn(
                            colour,
                            "the family '" + family.name() + "' has the colour of " + other
                                    + ", so a picture cannot paint it; give each its own");
            });
        }
    }
}
