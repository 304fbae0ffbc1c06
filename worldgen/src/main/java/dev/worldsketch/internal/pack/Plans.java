package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.io.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** All that a pack's structures.json declares. */
public record Plans(List<Blueprint> structures, List<ObjectRule> objects) {
    public static final Plans NONE = new Plans(List.of(), List.of());

    public Plans withStructures(Predicate<String> kept) {
        return new Plans(
                structures.stream()
                        .filter(structure -> kept.test(structure.name()))
                        .toList(),
                objects);
    }

    public Optional<Blueprint> structure(String name) {
        return structures.stream()
                .filter(blueprint -> Text.same(blueprint.name(), name))
                .findFirst();
    }

    public Optional<ObjectRule> object(String name) {
        return objects.stream().filter(rule -> Text.same(rule.name(), name)).findFirst();
    }
}
