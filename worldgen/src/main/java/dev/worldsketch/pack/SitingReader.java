package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Siting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads how many of a structure there must be, and how far from other things. */
final class SitingReader {
    static final List<String> DISTANCE_KEYS = List.of("min", "max");
    private static final int MAX_EXACTLY = 200;

    private final List<Json> structures;
    private final Lineage lineage;
    private final Problems problems;

    SitingReader(List<Json> structures, Lineage lineage, Problems problems) {
        this.structures = structures;
        this.lineage = lineage;
        this.problems = problems;
    }

    Siting read(Json structure) {
        List<Siting.Distance> distances = new ArrayList<>();
        for (Json entry : PlansReader.entries(structure, "distance"))
            problems.check(() -> distance(structure, entry).ifPresent(distances::add));
        return new Siting(
                structure
                        .find("exactly")
                        .map(count -> OptionalInt.of(count.whole(0, MAX_EXACTLY)))
                        .orElse(OptionalInt.empty()),
                List.copyOf(distances),
                !structure.list("biomes").isEmpty());
    }

    private Optional<Siting.Distance> distance(Json structure, Json entry) {
        String from = entry.name();
        if (!Text.same(from, Siting.SPAWN) && find(from).isEmpty()) {
            if (lineage.meantBy(entry, PackFormat.STRUCTURES, "structures", from)
                    .isEmpty()) {
                List<String> known = new ArrayList<>(List.of(Siting.SPAWN));
                structures.forEach(other -> known.add(other.name()));
                throw entry.error(Suggestions.unknown("structure", from, known));
            }
            problems.warn(entry, "another pack removes the structure '" + from + "', so this distance is ignored");
            return Optional.empty();
        }
        if (!Text.same(from, structure.name()) && leadsTo(from, structure.name(), new HashSet<>()))
            throw entry.error("'" + structure.name() + "' and '" + from + "' each take a distance from the other, so"
                    + " neither can be placed first; keep the rule on one of them");
        if (!entry.isObject()) throw entry.error("write a distance as {\"min\": 100, \"max\": 400}, with one or both");
        problems.allow(entry, DISTANCE_KEYS);
        int unlimited = Siting.Distance.UNLIMITED;
        int min = entry.find("min").map(tiles -> tiles.whole(0, unlimited)).orElse(0);
        int max = entry.find("max").map(tiles -> tiles.whole(min, unlimited)).orElse(unlimited);
        return Optional.of(new Siting.Distance(Text.fold(from), min, max));
    }

    private Optional<Json> find(String name) {
        return structures.stream()
                .filter(other -> Text.same(other.name(), name))
                .findFirst();
    }

    /** Whether a structure takes a distance from another, directly or through others. */
    private boolean leadsTo(String from, String to, Set<String> visited) {
        if (Text.same(from, Siting.SPAWN) || !visited.add(Text.fold(from))) return false;
        return Text.same(from, to)
                || find(from).stream()
                        .flatMap(structure -> PackFormat.entries(structure, "distance").keySet().stream())
                        .anyMatch(next -> leadsTo(next, to, visited));
    }
}
