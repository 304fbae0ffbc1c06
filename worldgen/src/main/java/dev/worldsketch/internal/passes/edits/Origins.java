package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.board.Kit;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.sketch.Sketch;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** A cell of the map comes from the family of the nearest cell of the sketch that gave its biome. */
final class Origins implements IntBinaryOperator {
    private static final int[] STEPS = {0, -1, 1, -2, 2};

    private final Kit kit;
    private final Sketch drawn;
    private final Sketch solved;
    private final int width;
    private final int height;
    private final Map<String, Integer> families = new HashMap<>();

    /** @param solved the sketch as {@code drawn}, with a biome in place of each family */
    Origins(Kit kit, Sketch drawn, Sketch solved, int width, int height) {
        this.kit = kit;
        this.drawn = drawn;
        this.solved = solved;
        this.width = width;
        this.height = height;
        for (String name : drawn.biomes())
            kit.family(name)
                    .ifPresent(family -> families.put(name, kit.families().indexOf(family)));
    }

    /** The family's place in the kit, or -1. */
    @Override
    public int applyAsInt(int cell, int tile) {
        for (int i = 0; i < STEPS.length * STEPS.length && !families.isEmpty(); i++) {
            int x = Resample.nearest(cell % width, width, solved.width()) + STEPS[i % STEPS.length];
            int y = Resample.nearestRow(cell / width, height, solved.height()) + STEPS[i / STEPS.length];
            if (x < 0 || y < 0 || x >= solved.width() || y >= solved.height()) continue;
            if (!kit.tiles().get(tile).equalsIgnoreCase(solved.biomeAt(x, y))) continue;
            String name = drawn.biomeAt(x, y);
            Integer family = families.get(name);
            return name != null && family != null && kit.tilesOf(name).get(tile) ? family : -1;
        }
        return -1;
    }
}
