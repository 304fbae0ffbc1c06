package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Readies an inherited file for one layer's file to be merged over it. Merging key by key is right only when both
 * authors mean the same entry. Two packs that hit on one name by chance do not, and neither do a pack and a parent that
 * gained the name later. There the later pack's entry replaces the other.
 */
final class Overlay {
    /** Keys whose values are not names of tiles or biomes to keep, even if they read alike, as "lava" does. */
    private static final Set<String> NOT_REFERENCES = Set.of("like", "kind", "shape", "name", "biomes", "rows");

    final Set<String> redefinedTiles = new HashSet<>();

    private final PackLayer layer;
    private final Set<String> replacing;

    Overlay(PackLayer layer, Set<String> replacing) {
        this.layer = layer;
        this.replacing = replacing;
    }

    /**
     * @param inherited the file as the layers below leave it
     * @param ofParents the file as the pack's own parents leave it
     */
    Json prepare(Json own, Json inherited, @Nullable Json ofParents) {
        Json base = inherited;
        for (String section : PackFormat.ENTRY_SECTIONS) {
            Map<String, Json> entries = PackFormat.entries(base, section);
            Map<String, Json> expected = PackFormat.entries(ofParents, section);
            Map<String, Json> mine = PackFormat.entries(own, section);
            restore(section, entries, expected, mine);
            for (Map.Entry<String, Json> written : mine.entrySet()) {
                String name = written.getKey();
                Json other = entries.get(name);
                boolean known = expected.containsKey(name) && layer.parent != null && !layer.parent.hasAdded(name);
                if (other == null || !other.isObject() || !isComplete(section, written.getValue())) continue;
                if (known && !replacing.contains(section)) continue;
                if (section.equals("biomes") && !known && expected.containsKey(name))
                    moveToOwnPlace(name, entries, mine);
                entries.put(name, written.getValue().withMembers(List.of()));
                if (section.equals("tiles")) redefinedTiles.add(name);
                if (section.equals("legend") && !known) base = withLocalCharacter(base, other);
            }
            base = PackFormat.withEntries(base, section, entries.values());
        }
        return base;
    }

    /** Makes room for an entry after the pack's earlier new ones, where it was before the parent gained its name. */
    private static void moveToOwnPlace(String name, Map<String, Json> entries, Map<String, Json> mine) {
        entries.remove(name);
        for (Map.Entry<String, Json> earlier : mine.entrySet()) {
            if (earlier.getKey().equals(name)) return;
            if (earlier.getValue().isObject())
                entries.putIfAbsent(earlier.getKey(), earlier.getValue().withMembers(List.of()));
        }
    }

    /** Brings back what an earlier pack of the stack removed from the parents, if this one changes or uses it. */
    private void restore(
            String section, Map<String, Json> entries, Map<String, Json> expected, Map<String, Json> mine) {
        if (entries.keySet().containsAll(expected.keySet())) return;
        Set<String> needed = new HashSet<>(mine.keySet());
        for (String file : PackFormat.FILES) {
            Json own = layer.json(file);
            if (own == null) continue;
            own.forEachValue((key, value) -> {
                String lower = Text.fold(key);
                boolean refers = switch (section) {
                    case "tiles" -> !NOT_REFERENCES.contains(lower) && !lower.equals("biome");
                    case "biomes" -> lower.equals("biome");
                    case "objects" -> lower.equals("object");
                    default -> false;
                };
                if (refers) needed.add(Text.fold(value));
            });
        }
        expected.forEach((name, entry) -> {
            if (needed.contains(name)) entries.putIfAbsent(name, entry);
        });
    }

    /** Whether an entry has all that it needs, and so could be a definition rather than a change to another. */
    static boolean isComplete(String section, Json entry) {
        Predicate<String> has = key -> PackFormat.member(entry, key).isPresent();
        return switch (section) {
            case "tiles" -> has.test("kind") && has.test("colour");
            case "biomes" ->
                has.test("colour")
                        && ((has.test("rock") && has.test("wall"))
                                || PackFormat.word(entry, "kind").equals("air"));
            case "structures" -> has.test("model");
            case "landmarks" -> has.test("steps") || has.test("like");
            case "objects" -> has.test("tile") || has.test("colour");
            case "families" -> has.test("colour") && has.test("members");
            case "items" -> has.test("label") && has.test("value");
            case "tables" -> has.test("rolls") && has.test("entries");
            case "markers" -> has.test("type");
            case "clues" -> has.test("tile") && has.test("radius");
            default -> entry.isObject();
        };
    }

    /** Copies a character of the shared legend into each inherited structure's own, so that they keep its meaning. */
    private static Json withLocalCharacter(Json structuresFile, Json character) {
        Json shared = structuresFile.get("legend").withMembers(List.of(character));
        List<Json> structures = new ArrayList<>();
        for (Json structure : PackFormat.entries(structuresFile, "structures").values()) {
            Map<String, Json> local = PackFormat.entries(structure, "legend");
            structures.add(
                    !structure.isObject() || local.containsKey(Text.fold(character.name()))
                            ? structure
                            : structure.over(structure.withMembers(List.of(shared))));
        }
        return PackFormat.withEntries(structuresFile, "structures", structures);
    }
}
