package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Keeps packs working that change an inherited structure which has since become a graph. Its entry holds the old
 * definition under "formerly", and a pack that was written for that one inherits it instead.
 */
final class FormerModels {
    static final String KEY = "formerly";

    /** Keys that both models have, but whose values in a file of version 1 were chosen for the former. */
    private static final List<String> SHAPING_KEYS = List.of("width", "height", "legend");

    private FormerModels() {}

    /** The inherited structures.json as one pack's own file expects it. */
    static Json expectedBy(Json own, Json inherited) {
        Map<String, Json> entries = PackFormat.entries(inherited, "structures");
        boolean first = PackFormat.member(own, "version")
                .map(version -> version.number() < 2)
                .orElse(true);
        PackFormat.entries(own, "structures")
                .forEach((name, written) -> entries.computeIfPresent(
                        name, (same, entry) -> written.isObject() ? expected(written, entry, first) : entry));
        return PackFormat.withEntries(inherited, "structures", entries.values());
    }

    private static Json expected(Json written, Json entry, boolean firstVersion) {
        if (!PackFormat.word(entry, "model").equals("graph")) return entry;
        // Rooms merged with those of another graph would be left unconnected.
        if (PackFormat.word(written, "model").equals("graph")
                && written.find("rooms").isPresent())
            return without(
                    entry,
                    Stream.concat(GraphReader.KEYS.stream(), Stream.of("width", "height"))
                            .toList());
        Json former = PackFormat.member(entry, KEY).filter(Json::isObject).orElse(null);
        if (former == null || !isForFormer(written, former, firstVersion)) return entry;
        List<Json> changes = without(entry, GraphReader.KEYS).members().stream()
                .filter(key -> key.layer() > former.layer())
                .toList();
        return entry.withMembers(changes).over(former.named(entry.name()));
    }

    private static boolean isForFormer(Json written, Json former, boolean firstVersion) {
        Predicate<String> has = key -> written.byName().containsKey(Text.fold(key));
        if (GraphReader.KEYS.stream().anyMatch(has)
                || PackFormat.word(written, "model").equals("graph")) return false;
        String place = PackFormat.word(written, "place");
        return has.test("model")
                || has.test("entrances")
                || !(place.isEmpty() || place.equals("underground"))
                || DesignReader.keys(former.get("model").choice(DesignReader.Kind.class)).stream()
                        .anyMatch(has)
                || (firstVersion && SHAPING_KEYS.stream().anyMatch(has));
    }

    private static Json without(Json entry, List<String> keys) {
        return entry.withMembers(entry.members().stream()
                .filter(member -> !keys.contains(Text.fold(member.name())))
                .toList());
    }
}
