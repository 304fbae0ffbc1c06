package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.SettingRule;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Sums up all that decides a pack's worlds. The text of a version 1 pack must never change, since saves record its
 * hash. The files besides pack.json count value by value, so a new key there needs nothing. A new key of
 * pack.json, or another file that decides the world, is {@linkplain #add added} by its reader when it is present.
 */
final class Fingerprint {
    private final StringBuilder added = new StringBuilder();

    /** Counts a value in. Its text must be the same in every run and locale. */
    void add(String label, Object value) {
        added.append(label).append('=').append(value).append(' ');
    }

    /** Counts a file's contents in. */
    void addFile(String path, byte[] contents) {
        add(path, Hash.ofText(new String(contents, StandardCharsets.ISO_8859_1)));
    }

    String of(Legend legend, Content content, List<SettingRule> settingRules, String otherValues) {
        return legend.pack() + "-"
                + Long.toHexString(Hash.ofText(legend + " " + content + settingRules + otherValues + added));
    }

    /** The values of the files besides pack.json, without their comments and layout. */
    static String otherValues(Lineage lineage) {
        Fingerprint values = new Fingerprint();
        for (String name : List.of(PackFormat.STRUCTURES, PackFormat.FAMILIES, PackFormat.LANDMARKS, PackFormat.LOOT)) {
            Json file = lineage.json(name);
            if (file != null) file.forEachValue(values::add);
        }
        return values.added.toString();
    }
}
