package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sketch.Sketch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;

/**
 * Where the sketch promises level, dry ground. Surface structures start their search there. It reads the sketch and not
 * the terrain, so that mending the biome map sends none of them to the other end of the world.
 */
final class Lowlands {
    private static final int TRIES = 16;
    /** How far to each side the ground should be level, as a share of the width. */
    private static final double SPAN = 0.025;
    /** And how much it may rise or fall there, as a share of the height. */
    private static final double RISE = 0.04;

    /** For each column, the height of its highest land; -1 under a sea, or if no land is drawn. */
    private final int[] tops;

    private final int height;

    Lowlands(Sketch sketch, Legend legend) {
        height = sketch.height();
        Map<String, Biome.Kind> kinds = new HashMap<>();
        for (Biome biome : legend.biomes()) kinds.put(Text.fold(biome.name()), biome.kind());
        Map<String, Biome.Kind> drawn = new HashMap<>();
        for (String name : sketch.biomes()) drawn.put(name, kinds.getOrDefault(Text.fold(name), Biome.Kind.AIR));
        tops = new int[sketch.width()];
        Arrays.setAll(tops, x -> {
            int y = height - 1;
            while (y >= 0 && drawn.getOrDefault(sketch.biomeAt(x, y), Biome.Kind.AIR) == Biome.Kind.AIR) y--;
            return y >= 0 && drawn.get(sketch.biomeAt(x, y)) == Biome.Kind.LAND ? y : -1;
        });
    }

    /** A share of the width: a level place if a few tries find one, and else any. */
    double choose(Rng rng) {
        int span = (int) Math.ceil(SPAN * tops.length);
        for (int tries = 0; tries < TRIES; tries++) {
            double place = rng.unit();
            int x = (int) (place * tops.length);
            IntSummaryStatistics near = Arrays.stream(tops, Math.max(0, x - span), Math.min(tops.length, x + span + 1))
                    .summaryStatistics();
            if (near.getMin() >= 0 && near.getMax() - near.getMin() <= Math.max(1, RISE * height)) return place;
        }
        return rng.unit();
    }
}
