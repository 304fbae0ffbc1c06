package dev.worldsketch.world;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that decides a world, besides the pack. The same recipe gives the same world on any machine. Immutable. */
public final class Recipe {
    private final Sketch sketch;
    private final List<Mark> marks;
    private final Size size;
    private final long seed;
    private final Settings settings;

    private Recipe(Sketch sketch, List<Mark> marks, Size size, long seed, Settings settings) {
        this.sketch = sketch;
        this.marks = marks;
        this.size = size;
        this.seed = seed;
        this.settings = settings;
    }

    /** A recipe with the default size and settings, and seed 1. */
    public static Recipe of(Sketch sketch) {
        return new Recipe(sketch, List.of(), Size.DEFAULT, 1, Settings.DEFAULTS);
    }

    /** The seed that any text stands for. A whole number stands for itself. */
    public static long seedOf(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException words) {
            return Hash.ofText(text.strip());
        }
    }

    public Sketch sketch() {
        return sketch;
    }

    public List<Mark> marks() {
        return marks;
    }

    public Size size() {
        return size;
    }

    public long seed() {
        return seed;
    }

    public Settings settings() {
        return settings;
    }

    public Recipe withSketch(Sketch other) {
        return new Recipe(other, marks, size, seed, settings);
    }

    public Recipe withMarks(List<Mark> others) {
        if (others.size() > Mark.MAX_MARKS)
            throw new BadInputException("a sketch may have at most " + Mark.MAX_MARKS + " tunnels and pins");
        return new Recipe(sketch, List.copyOf(others), size, seed, settings);
    }

    public Recipe withSize(Size other) {
        return new Recipe(sketch, marks, other, seed, settings);
    }

    public Recipe withSeed(long other) {
        return new Recipe(sketch, marks, size, other, settings);
    }

    public Recipe withSettings(Settings other) {
        return new Recipe(sketch, marks, size, seed, other);
    }

    /** The same recipe with one setting changed. */
    public Recipe with(String key, double value) {
        return withSettings(settings.with(key, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Recipe recipe
                && sketch.equals(recipe.sketch)
                && marks.equals(recipe.marks)
                && size.equals(recipe.size)
                && seed == recipe.seed
                && settings.equals(recipe.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sketch, marks, size, seed, settings);
    }
}
