package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Condition;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Rewards;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks up what loot.json names. A name that was right in its own pack and that a later pack removes is no error: what
 * needs it is left out, and a condition on it never holds.
 */
final class LootNames {
    static final List<String> CONDITION_KEYS = List.of("biomes", "depth", "danger", "in", "places", "rooms");

    private final Legend legend;
    private final Lineage lineage;
    private final Problems problems;

    LootNames(Legend legend, Lineage lineage, Problems problems) {
        this.legend = legend;
        this.lineage = lineage;
        this.problems = problems;
    }

    static List<String> withConditionKeys(String... keys) {
        return Stream.concat(Stream.of(keys), CONDITION_KEYS.stream()).toList();
    }

    Condition condition(Json entry) {
        entry.list("biomes").forEach(name -> checkBiome(name, name.text()));
        entry.list("places").forEach(name -> checkPlace(name, name.text()));
        return new Condition(
                words(entry, "biomes"),
                percentages(entry, "depth"),
                percentages(entry, "danger"),
                entry.list("in").stream()
                        .map(word -> word.choice(Condition.Surroundings.class))
                        .collect(Collectors.toSet()),
                words(entry, "places"),
                words(entry, "rooms"));
    }

    static Set<String> words(Json entry, String key) {
        return entry.list(key).stream().map(word -> Text.fold(word.text())).collect(Collectors.toSet());
    }

    private static Range percentages(Json entry, String key) {
        return entry.find(key).map(range -> Range.read(range, 0, Rewards.SCALE)).orElse(new Range(0, Rewards.SCALE));
    }

    void checkBiome(Json where, String name) {
        if (legend.findBiome(name).isEmpty() && !wasKnown(where, PackFormat.MANIFEST, "biomes", name))
            where.locating(() -> legend.biomeId(name));
    }

    /** Only a warning, since a host's pass may add places of its own. */
    void checkPlace(Json where, String name) {
        if (wasKnown(where, PackFormat.STRUCTURES, "structures", name)
                || wasKnown(where, PackFormat.LANDMARKS, "landmarks", name)) return;
        List<String> known = new ArrayList<>(PackFormat.entries(lineage.json(PackFormat.STRUCTURES), "structures")
                .keySet());
        known.addAll(PackFormat.entries(lineage.json(PackFormat.LANDMARKS), "landmarks")
                .keySet());
        if (!known.contains(Text.fold(name))) problems.warn(where, Suggestions.unknown("place", name, known));
    }

    /** The id of a tile, unless another pack removes it. */
    Optional<Integer> tile(Json name) {
        if (legend.tiles().stream().noneMatch(tile -> Text.same(tile.name(), name.text()))
                && wasKnown(name, PackFormat.MANIFEST, "tiles", name.text())) return Optional.empty();
        return Optional.of(name.locating(() -> legend.tileId(name.text())));
    }

    /** An item or a table of the file, unless another pack removes it. */
    Optional<Json> entry(Json file, String kind, Json where, String name) {
        String section = kind + "s";
        Optional<Json> found =
                PackFormat.member(PackFormat.member(file, section).orElse(null), name);
        if (found.isPresent() || wasKnown(where, PackFormat.LOOT, section, name)) return found;
        throw where.error(Suggestions.unknown(
                kind, name, List.copyOf(PackFormat.entries(file, section).keySet())));
    }

    /** Whether a value comes from a pack below the last, or from the tables that stand in for a pack with none. */
    boolean isInherited(Json value) {
        return value.layer() != lineage.layer.index;
    }

    private boolean wasKnown(Json where, String file, String section, String name) {
        return isInherited(where)
                && (where.isBuiltIn()
                        || lineage.meantBy(where, file, section, name).isPresent());
    }
}
