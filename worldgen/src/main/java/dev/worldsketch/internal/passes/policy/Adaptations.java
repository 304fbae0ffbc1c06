package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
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
    private Adaptations() {}

    /** One sentence for each change. */
    static List<String> between(Recipe before, Recipe after, List<Setting> settings) {
        List<String> changes = new ArrayList<>();
        before.settings().chosen().forEach((key, value) -> {
            Optional<Setting> known = settings.stream()
                    .filter(setting -> setting.key().equals(key))
                    .findFirst();
            if (known.isEmpty()) changes.add("the unknown setting " + key + " was left out");
            else
                changed(
                        changes,
                        key,
                        Text.number(value),
                        Text.number(after.settings().get(known.get())));
        });
        changed(changes, "the world's size", before.size(), after.size());
        changed(changes, "the seed", before.seed(), after.seed());
        changed(changes, "the sketch's size", canvasOf(before.sketch()), canvasOf(after.sketch()));
        repainted(changes, before.sketch(), after.sketch());
        Map<String, Integer> marks = new TreeMap<>();
        before.marks().forEach(mark -> marks.merge(mark.kind(), 1, Integer::sum));
        after.marks().forEach(mark -> marks.merge(mark.kind(), -1, Integer::sum));
        marks.forEach((kind, count) -> removed(changes, count, "mark", " of the kind " + kind));
        removed(changes, before.edits().size() - after.edits().size(), "edit", " of the biome map");
        removed(changes, before.objectEdits().size() - after.objectEdits().size(), "edit", " of objects");
        return List.copyOf(changes);
    }

    private static CanvasSize canvasOf(Sketch sketch) {
        return new CanvasSize(sketch.width(), sketch.height());
    }

    private static void changed(List<String> changes, String what, Object before, Object after) {
        if (!before.equals(after)) changes.add(what + " was changed from " + before + " to " + after);
    }

    private static void removed(List<String> changes, int count, String noun, String ofWhat) {
        if (count > 0) changes.add(counted(count, noun, ofWhat) + " removed");
    }

    private static String counted(int count, String noun, String ofWhat) {
        return count + " " + noun + (count == 1 ? ofWhat + " was" : "s" + ofWhat + " were");
    }

    private static void repainted(List<String> changes, Sketch before, Sketch after) {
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
                newBiomes.computeIfAbsent(was, biome -> new TreeSet<>()).add(now == null ? "unpainted" : now);
            }
        }
        cellsByOldBiome.forEach((biome, cells) -> changes.add(counted(cells, "cell", " of " + biome) + " changed to "
                + String.join(" or ", newBiomes.getOrDefault(biome, Set.of()))));
    }
}
