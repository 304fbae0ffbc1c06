package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Tells a player how a recipe that was adapted to a policy differs from theirs. */
final class Adaptations {
    private static final String UNPAINTED = "unpainted";

    private Adaptations() {}

    /** One sentence for each change. */
    static List<Message> between(Recipe before, Recipe after, List<Setting> settings) {
        List<Message> changes = new ArrayList<>();
        before.settings().chosen().forEach((key, value) -> {
            Optional<Setting> known = settings.stream()
                    .filter(setting -> setting.key().equals(key))
                    .findFirst();
            if (known.isEmpty()) changes.add(message("policy.adapted.unknownSetting", key));
            else
                changed(
                        changes,
                        key,
                        Phrases.number(value),
                        Phrases.number(after.settings().get(known.get())));
        });
        changed(changes, message("policy.adapted.size"), before.size(), after.size());
        changed(changes, message("policy.adapted.seed"), before.seed(), after.seed());
        changed(changes, message("policy.adapted.canvas"), canvasOf(before.sketch()), canvasOf(after.sketch()));
        repainted(changes, before.sketch(), after.sketch());
        Map<String, Integer> marks = new TreeMap<>();
        before.marks().forEach(mark -> marks.merge(mark.kind(), 1, Integer::sum));
        after.marks().forEach(mark -> marks.merge(mark.kind(), -1, Integer::sum));
        marks.forEach((kind, count) -> {
            if (count > 0) changes.add(message("policy.adapted.marks", count, kind));
        });
        int edits = before.edits().size() - after.edits().size();
        if (edits > 0) changes.add(message("policy.adapted.edits", edits));
        int objectEdits = before.objectEdits().size() - after.objectEdits().size();
        if (objectEdits > 0) changes.add(message("policy.adapted.objectEdits", objectEdits));
        return List.copyOf(changes);
    }

    private static CanvasSize canvasOf(Sketch sketch) {
        return new CanvasSize(sketch.width(), sketch.height());
    }

    private static void changed(List<Message> changes, CharSequence what, Object before, Object after) {
        if (!before.equals(after)) changes.add(message("policy.adapted.changed", what, before, after));
    }

    private static Message named(String biome) {
        return biome.equals(UNPAINTED) ? message("generator.unpainted") : Names.BIOME.plain(biome);
    }

    private static void repainted(List<Message> changes, Sketch before, Sketch after) {
        Map<String, Integer> cellsByOldBiome = new TreeMap<>();
        Map<String, Set<String>> newBiomes = new HashMap<>();
        for (int y = 0; y < after.height(); y++) {
            for (int x = 0; x < after.width(); x++) {
                String was = before.biomeAt(
                        Resample.nearest(x, after.width(), before.width()),
                        Resample.nearestRow(y, after.height(), before.height()));
                String now = after.biomeAt(x, y);
                // The generator paints an unpainted fixed cell in any case, so that is no change.
                if (was == null || (now != null && Text.same(was, now))) continue;
                cellsByOldBiome.merge(was, 1, Integer::sum);
                newBiomes.computeIfAbsent(was, biome -> new TreeSet<>()).add(now == null ? UNPAINTED : now);
            }
        }
        cellsByOldBiome.forEach((biome, cells) -> changes.add(message(
                "policy.adapted.cells",
                cells,
                Names.BIOME.plain(biome),
                Phrases.or(newBiomes.getOrDefault(biome, Set.of()).stream()
                        .map(Adaptations::named)
                        .toList()))));
    }
}
