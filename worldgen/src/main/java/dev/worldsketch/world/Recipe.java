package dev.worldsketch.world;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.noise.Hash;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that decides a world, besides the pack. The same recipe gives the same world on any machine. Immutable. */
public final class Recipe {
    public static final int MAX_EDITS = 2000;

    private final Sketch sketch;
    private final List<Mark> marks;
    private final Size size;
    private final long seed;
    private final Settings settings;
    private final List<Edit> edits;

    private Recipe(Sketch sketch, List<Mark> marks, Size size, long seed, Settings settings, List<Edit> edits) {
        this.sketch = sketch;
        this.marks = marks;
        this.size = size;
        this.seed = seed;
        this.settings = settings;
        this.edits = edits;
    }

    /** A recipe with the default size and settings, and seed 1. */
    public static Recipe of(Sketch sketch) {
        return new Recipe(sketch, List.of(), Size.DEFAULT, 1, Settings.DEFAULTS, List.of());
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
        return new Recipe(other, marks, size, seed, settings, edits);
    }

    /** What was done by hand to the solved biome map, in order. */
    public List<Edit> edits() {
        return edits;
    }

    public Recipe withEdits(List<Edit> others) {
        if (others.size() > MAX_EDITS)
            throw new BadInputException("a biome map may have at most " + MAX_EDITS + " edits");
        return new Recipe(sketch, marks, size, seed, settings, List.copyOf(others));
    }

    /** With one more edit. Its cells may be on a grid of any size, which is stretched over the map. */
    public Recipe with(Edit edit) {
        return withEdits(Stream.concat(edits.stream(), Stream.of(edit)).toList());
    }

    /** Like {@link #withSketch}, and wherever the new sketch differs it wins over the edits there. */
    public Recipe redrawn(Sketch other) {
        if (edits.isEmpty() || other.width() != sketch.width() || other.height() != sketch.height())
            return withSketch(other);
        int width = sketch.width();
        Patch changed = Patch.area(
                width,
                sketch.height(),
                cell -> !Objects.equals(
                        sketch.biomeAt(cell % width, cell / width), other.biomeAt(cell % width, cell / width)));
        List<Edit> left = new ArrayList<>();
        for (Edit edit : edits) {
            // A saved map was of the sketch as it stood.
            if (edit.kind() == Edit.Kind.RESTORE && !changed.isEmpty()) continue;
            int[] covered = changed.values(edit.cells().width(), edit.cells().height());
            Patch rest = edit.cells().where(cell -> covered[cell] == Patch.OUTSIDE);
            if (!rest.isEmpty() || edit.cells().isEmpty()) left.add(edit.withCells(rest));
        }
        return withSketch(other).withEdits(left);
    }

    /** Differs between recipes whose biome maps may differ before any edit. */
    public String basis() {
        long hash = Hash.derive(Hash.ofText(size + " " + sketch.width() + sketch.biomes()), seed);
        for (int cell = 0; cell < sketch.width() * sketch.height(); cell++)
            hash = Hash.derive(hash, Objects.hashCode(sketch.biomeAt(cell % sketch.width(), cell / sketch.width())));
        for (Map.Entry<String, Double> setting : new TreeMap<>(settings.chosen()).entrySet()) {
            if (setting.getKey().startsWith("biomes."))
                hash = Hash.derive(hash + Hash.ofText(setting.getKey()), Double.doubleToLongBits(setting.getValue()));
        }
        return Long.toHexString(hash);
    }

    public Recipe withMarks(List<Mark> others) {
        if (others.size() > Mark.MAX_MARKS)
            throw new BadInputException("a sketch may have at most " + Mark.MAX_MARKS + " tunnels and pins");
        return new Recipe(sketch, List.copyOf(others), size, seed, settings, edits);
    }

    public Recipe withSize(Size other) {
        return new Recipe(sketch, marks, other, seed, settings, edits);
    }

    public Recipe withSeed(long other) {
        return new Recipe(sketch, marks, size, other, settings, edits);
    }

    public Recipe withSettings(Settings other) {
        return new Recipe(sketch, marks, size, seed, other, edits);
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
                && settings.equals(recipe.settings)
                && edits.equals(recipe.edits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sketch, marks, size, seed, settings, edits);
    }
}
