package dev.worldsketch.pack;

import dev.worldsketch.data.Property;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import java.util.List;
import java.util.Optional;

/** Reports objects that name a loot table which the pack lacks. They are filled from their type's usual table. */
final class LootLint {
    /** {@code Loot.TABLE}, which this package cannot import. */
    private static final String TABLE = "lootTable";

    private LootLint() {}

    static void check(LoadedPack pack, Problems problems) {
        for (String file : List.of(PackFormat.STRUCTURES, PackFormat.LANDMARKS, PackFormat.LOOT))
            pack.json(file).ifPresent(json -> search(json, pack, problems));
        for (Blueprint structure : pack.plans().structures()) {
            if (!(structure.design() instanceof Blueprint.Prefabs prefabs)) continue;
            for (Prefab map : prefabs.choices()) {
                for (Prefab.Item object : map.items())
                    object.properties()
                            .find(TABLE)
                            .map(Property::text)
                            .flatMap(name -> complaint(name, pack))
                            .ifPresent(problem -> problems.warn(map.source() + ": " + problem));
            }
        }
    }

    private static void search(Json json, LoadedPack pack, Problems problems) {
        if (json.isText() && json.name().equals(TABLE) && !json.isBuiltIn())
            complaint(json.text(), pack).ifPresent(problem -> problems.warn(json, problem));
        List<Json> children = json.isObject() ? json.members() : json.isList() ? json.items() : List.of();
        children.forEach(child -> search(child, pack, problems));
    }

    private static Optional<String> complaint(String name, LoadedPack pack) {
        List<String> known = pack.rewards().tables().keySet().stream().sorted().toList();
        return name.isEmpty() || known.contains(Text.fold(name))
                ? Optional.empty()
                : Optional.of(Suggestions.unknown("loot table", name, known));
    }
}
