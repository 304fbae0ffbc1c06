package dev.worldsketch.internal.pack;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The generator's view of a pack.
 *
 * @param styles one for each biome, by id
 * @param ordinaryWorld what a blank page becomes, from the top down: open air, then land
 */
public record Content(List<BiomeStyle> styles, List<Band> ordinaryWorld, Roles roles) {

    /** The tiles that passes place whatever the biome. */
    public record Roles(
            short crust,
            short treasure,
            short treasureBed,
            short treasureMarker,
            short geodeShell,
            short rope,
            short platform) {}

    public BiomeStyle style(int biome) {
        return styles.get(biome);
    }

    public int ordinaryAir() {
        return ordinaryWorld.get(0).biome();
    }

    public int ordinaryLand() {
        return ordinaryWorld.get(1).biome();
    }

    /** One trait of every biome, by id, for hot loops. */
    public float[] table(ToDoubleFunction<BiomeStyle> trait) {
        float[] table = new float[styles.size()];
        for (int biome = 0; biome < table.length; biome++)
            table[biome] = (float) trait.applyAsDouble(styles.get(biome));
        return table;
    }
}
