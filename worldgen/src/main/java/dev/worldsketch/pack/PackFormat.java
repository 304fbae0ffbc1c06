package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Spelling;
import dev.worldsketch.internal.io.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The JSON files of a pack, and their version. A new key needs no test of the version: any file may use any key, and
 * the number only lets an older release refuse a newer pack by name.
 */
final class PackFormat {
    static final int VERSION = 2;

    static final String MANIFEST = "pack.json";
    static final String STRUCTURES = "structures.json";
    static final String FAMILIES = "families.json";
    static final String LANDMARKS = "landmarks.json";
    static final String LOOT = "loot.json";
    static final List<String> FILES = List.of(MANIFEST, STRUCTURES, FAMILIES, LANDMARKS, LOOT);

    /** The sections whose members are named entries, each with keys of the format. */
    static final List<String> ENTRY_SECTIONS = List.of(
            "tiles",
            "biomes",
            "legend",
            "structures",
            "objects",
            "families",
            "landmarks",
            "items",
            "tables",
            "markers",
            "clues");

    private PackFormat() {}

    /** A file with the keys of its entries in British spelling, so that "color" overrides an inherited "colour". */
    static Json respelled(Json file) {
        if (!file.isObject()) return file;
        return file.withMembers(file.members().stream()
                .map(section -> section.isObject() && ENTRY_SECTIONS.contains(Text.fold(section.name()))
                        ? section.withMembers(section.members().stream()
                                .map(Spelling::withBritishKeys)
                                .toList())
                        : section)
                .toList());
    }

    /** The members of a section by folded name, in a new map. It is empty if the file or section is absent or malformed. */
    static Map<String, Json> entries(@Nullable Json file, String section) {
        return member(file, section).filter(Json::isObject).map(Json::byName).orElseGet(LinkedHashMap::new);
    }

    /** A member of what should be an object. That it is not one is left for the readers to report. */
    static Optional<Json> member(@Nullable Json object, String key) {
        return object != null && object.isObject() ? object.find(key) : Optional.empty();
    }

    /** The same for a member that should be text: its folded text, or else empty. */
    static String word(@Nullable Json object, String key) {
        return member(object, key)
                .filter(Json::isText)
                .map(value -> Text.fold(value.text()))
                .orElse("");
    }

    /** The file with other entries in one of its sections. */
    static Json withEntries(Json file, String section, Collection<Json> entries) {
        return member(file, section)
                .filter(Json::isObject)
                .map(old -> file.with(old.withMembers(List.copyOf(entries))))
                .orElse(file);
    }
}
