package dev.worldsketch.internal.pack;

import dev.worldsketch.internal.io.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** All that a pack's structures.json and landmarks.json declare. */
public record Plans(List<Blueprint> structures, List<ObjectRule> objects, List<Landmark> landmarks) {
    public static final Plans NONE = new Plans(List.of(), List.of());

    public Plans(List<Blueprint> structures, List<ObjectRule> objects) {
        this(structures, objects, List.of());
    }

    public Plans with(List<Landmark> others) {
        return new Plans(structures, objects, others);
    }

    public Plans withLandmarks(Predicate<String> kept) {
        return with(landmarks.stream()
                .filter(landmark -> kept.test(landmark.name()))
                .toList());
    }

    public Optional<Landmark> landmark(String name) {
        return landmarks.stream()
                .filter(landmark -> Text.same(landmark.name(), name))
                .findFirst();
    }

    public Plans withStructures(Predicate<String> kept) {
        return new Plans(
                structures.stream()
                        .filter(structure -> kept.test(structure.name()))
                        .toList(),
                objects,
                landmarks);
    }

    /** Whether a structure asks for more than a count of sites on the surface or under it. */
    public boolean hasRules(Blueprint structure) {
        return structure.isPrefab()
                || structure.place() == Blueprint.Place.SKY
                || structure.place() == Blueprint.Place.SEAFLOOR
                || structure.siting().exactly().isPresent()
                || !structure.siting().distances().isEmpty()
                || structures.stream().anyMatch(other -> other.siting().measuresFrom(structure.name()));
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
