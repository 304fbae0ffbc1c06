package dev.worldsketch.desktop;

import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code generate} says of one world. */
record Report(Recipe recipe, String hash, long nanos, Map<String, Double> passMillis, List<String> notes) {
    Report withNotesFirst(List<String> earlier) {
        return new Report(
                recipe,
                hash,
                nanos,
                passMillis,
                Stream.concat(earlier.stream(), notes.stream()).toList());
    }

    String json() {
        Map<String, Double> passes = new LinkedHashMap<>();
        passMillis.forEach((id, millis) -> passes.put(id, rounded(millis)));
        return JsonText.of(JsonText.object(
                "seed",
                recipe.seed(),
                "width",
                recipe.size().width(),
                "height",
                recipe.size().height(),
                "hash",
                hash,
                "generateMillis",
                rounded(nanos / 1e6),
                "passes",
                passes,
                "notes",
                notes));
    }

    String summary(Path folder) {
        return "Wrote " + folder + " (" + recipe.size() + ", seed " + recipe.seed() + ")";
    }

    private static double rounded(double millis) {
        return Math.round(millis * 100) / 100.0;
    }
}
