package dev.worldsketch.save;

import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.Optional;

/** Work at any stage: always a recipe, then its biome map, then its world. */
public record Saved(Recipe recipe, Optional<BiomeMap> biomeMap, Optional<World> world) {
    public static Saved of(Recipe recipe) {
        return new Saved(recipe, Optional.empty(), Optional.empty());
    }

    public static Saved of(Recipe recipe, BiomeMap map) {
        return new Saved(recipe, Optional.of(map), Optional.empty());
    }

    public static Saved of(World world) {
        return new Saved(world.recipe(), Optional.of(world.biomeMap()), Optional.of(world));
    }
}
