package dev.worldsketch.internal.pack;

import java.util.List;

/**
 * A tile, or a mix of tiles in patches.
 *
 * @param size of the patches
 */
public record Material(List<Ingredient> ingredients, Pair size, int salt) {
    public record Ingredient(Source source, double weight) {}

    /** Where a tile comes from. */
    public sealed interface Source {}

    /** A tile by its id, or 0 to clear the layer. */
    public record Fixed(short tile) implements Source {}

    /** The tile that the instance's palette gives a {@code $name}. */
    public record FromPalette(String name) implements Source {}

    /** A material of the biome that the landmark stands in, written as {@code @rock}. */
    public enum FromBiome implements Source {
        ROCK,
        SOIL,
        TURF,
        WALL,
        LIQUID
    }
}
