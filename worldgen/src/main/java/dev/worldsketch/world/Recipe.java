package dev.worldsketch.world;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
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
    private static final int MAX_EDITS = 2000;
    private static final int MAX_OBJECT_EDITS = 256;

    private final Sketch sketch;
    private final List<Mark> marks;
    private final Size size;
    private final long seed;
    private final Settings settings;
    private final List<Edit> edits;
    private final List<ObjectEdit> objectEdits;

    private Recipe(
            Sketch sketch,
            List<Mark> marks,
            Size size,
            long seed,
            Settings settings,
            List<Edit> edits,
            List<ObjectEdit> objectEdits) {
        this.sketch = sketch;
        this.marks = marks;
        this.size = size;
        this.seed = seed;
        this.settings = settings;
        this.edits = edits;
        this.objectEdits = objectEdits;
    }

    /** A recipe with the default size and settings, and seed 1. */
    public static Recipe of(Sketch sketch) {
        return new Recipe(sketch, List.of(), Size.DEFAULT, 1, Settings.DEFAULTS, List.of(), List.of());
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

    /** The same recipe with another sketch. Marks and edits stay; see also {@link #redrawn}. */
    public Recipe withSketch(Sketch other) {
        return new Recipe(other, marks, size, seed, settings, edits, objectEdits);
    }

    /** What was done by hand to the solved biome map, in order. */
    public List<Edit> edits() {
        return edits;
    }

    /** The same recipe with these edits in place of its own, at most 2,000. */
    public Recipe withEdits(List<Edit> others) {
        if (others.size() > MAX_EDITS)
            throw new BadInputException("a biome map may have at most " + MAX_EDITS + " edits");
        return new Recipe(sketch, marks, size, seed, settings, List.copyOf(others), objectEdits);
    }

    /** With one more edit. Its cells may be on a grid of any size, which is stretched over the map. */
    public Recipe with(Edit edit) {
        return withEdits(Stream.concat(edits.stream(), Stream.of(edit)).toList());
    }

    /** What was done by hand to the pack's loose objects, in order. */
    public List<ObjectEdit> objectEdits() {
        return objectEdits;
    }

    /** The same recipe with these edits of objects in place of its own, at most 256. */
    public Recipe withObjectEdits(List<ObjectEdit> others) {
        if (others.size() > MAX_OBJECT_EDITS)
            throw new BadInputException("a recipe may have at most " + MAX_OBJECT_EDITS + " edits of objects");
        if (others.stream().anyMatch(edit -> Text.same(edit.object(), WorldObject.DOOR)))
            throw new BadInputException("a door stands only where a structure puts it, and cannot be edited");
        return new Recipe(sketch, marks, size, seed, settings, edits, List.copyOf(others));
    }

    /** The last edit of an object, or else one that changes nothing. Change it, and hand it to {@link #with(ObjectEdit)}. */
    public ObjectEdit editOf(String object) {
        return objectEdits.stream()
                .filter(edit -> Text.same(edit.object(), object))
                .reduce((earlier, later) -> later)
                .orElseGet(() -> ObjectEdit.of(object));
    }

    /** With one more edit of an object. Edits of the same object in a row are kept as one. */
    public Recipe with(ObjectEdit edit) {
        int last = objectEdits.size() - 1;
        Recipe before = last >= 0 && Text.same(objectEdits.get(last).object(), edit.object())
                ? withObjectEdits(objectEdits.subList(0, last))
                : this;
        return before.editOf(edit.object()).equals(edit)
                ? before
                : withObjectEdits(Stream.concat(before.objectEdits.stream(), Stream.of(edit))
                        .toList());
    }

    /** Another drawing, with the same size, seed and settings, and none of the marks and edits that were made for this one. */
    public Recipe startedOver(Sketch other) {
        return of(other).withSize(size).withSeed(seed).withSettings(settings);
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
            // A restored map belongs to the old sketch.
            if (edit.kind() == Edit.Kind.RESTORE && !changed.isEmpty()) continue;
            int[] covered = changed.values(edit.cells().width(), edit.cells().height());
            Patch rest = edit.cells().where(cell -> covered[cell] == Patch.OUTSIDE);
            if (!rest.isEmpty() || edit.cells().isEmpty()) left.add(edit.withCells(rest));
        }
        return withSketch(other).withEdits(left);
    }

    /** A fingerprint of the biome map's inputs: it differs between recipes whose maps may differ before any edit. */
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

    /** The same recipe with these tunnels and pins in place of its own. */
    public Recipe withMarks(List<Mark> others) {
        if (others.size() > Mark.MAX_MARKS)
            throw new BadInputException("a sketch may have at most " + Mark.MAX_MARKS + " tunnels and pins");
        return new Recipe(sketch, List.copyOf(others), size, seed, settings, edits, objectEdits);
    }

    /** The same recipe at another size. The sketch, marks and edits are stretched to fit. */
    public Recipe withSize(Size other) {
        return new Recipe(sketch, marks, other, seed, settings, edits, objectEdits);
    }

    /** The same recipe with another seed. */
    public Recipe withSeed(long other) {
        return new Recipe(sketch, marks, size, other, settings, edits, objectEdits);
    }

    /** The same recipe with these settings in place of its own. */
    public Recipe withSettings(Settings other) {
        return new Recipe(sketch, marks, size, seed, other, edits, objectEdits);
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
                && edits.equals(recipe.edits)
                && objectEdits.equals(recipe.objectEdits);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sketch, marks, size, seed, settings, edits, objectEdits);
    }
}
