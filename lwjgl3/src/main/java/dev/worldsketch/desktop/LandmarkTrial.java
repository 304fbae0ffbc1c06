package dev.worldsketch.desktop;

import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.landmarks.Showcase;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Builds a landmark by itself in a small world, to show it or to find what is wrong with it. */
final class LandmarkTrial {
    private static final int CHECKED_SEEDS = 3;

    private final Generator generator;

    LandmarkTrial(Generator generator) {
        this.generator =
                generator.withoutPass("structures").withoutPass("objects").withoutPass("routes");
    }

    Generation run(Landmark kind, long seed) {
        Recipe recipe = Showcase.of(kind, generator.pack(), seed).recipe();
        String amount = LandmarkPass.AMOUNT.key();
        return generator.run(recipe.with(amount, generator.setting(amount).min()), Progress.NONE);
    }

    static List<WorldObject> objectsOf(World world) {
        return world.objects().stream()
                .filter(object -> object.properties().find(Region.LANDMARK).isPresent())
                .toList();
    }

    /** Reports the landmarks that are never built whole. The built-in packs' own are left to their tests. */
    void report(Problems problems) {
        PackData pack = generator.pack().internals(PackData.class);
        for (Landmark kind : pack.plans().landmarks()) {
            Json entry =
                    pack.json("landmarks.json").orElseThrow().get("landmarks").get(kind.name());
            if (entry.isBuiltIn()) continue;
            Set<String> notes = new TreeSet<>();
            boolean whole = false;
            for (int seed = 1; seed <= CHECKED_SEEDS && !whole; seed++) {
                List<String> faults = run(kind, seed).notes().stream()
                        .filter(note -> note.contains("'" + kind.name() + "'"))
                        .toList();
                whole = faults.isEmpty();
                notes.addAll(faults);
            }
            if (!whole)
                problems.warn(
                        entry,
                        "'" + kind.name() + "' failed in all " + CHECKED_SEEDS + " trial worlds. "
                                + String.join(" ", notes));
        }
    }
}
