package dev.worldsketch.internal.plan;

import dev.worldsketch.internal.text.Text;
import java.util.List;
import java.util.Optional;

/** All that a pack's structures.json declares. */
public record Plans(List<Blueprint> structures, List<ObjectRule> objects) {
    public static final Plans NONE = new Plans(List.of(), List.of());

    public Optional<Blueprint> structure(String name) {
        return structures.stream()
                .filter(blueprint -> Text.same(blueprint.name(), name))
                .findFirst();
    }

    public Optional<ObjectRule> object(String name) {
        return objects.stream().filter(rule -> Text.same(rule.name(), name)).findFirst();
    }
}
