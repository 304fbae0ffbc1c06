package dev.worldsketch.testing;

import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Recipes by chance. */
public final class Recipes {
    private Recipes() {}

    /** Any sketch, any size up to a limit, some marks and edits, and some settings at their extremes. */
    public static Recipe random(long seed, Generator generator, int mostWidth, int mostHeight) {
        return random(seed, generator, mostWidth, mostHeight, UnaryOperator.identity());
    }

    /** @param recolour turns a sketch in the default pack's biomes into one for the generator's pack */
    static Recipe random(
            long seed, Generator generator, int mostWidth, int mostHeight, UnaryOperator<Sketch> recolour) {
        Random random = new Random(Hash.mix(seed));
        boolean tiny = random.nextInt(6) == 0;
        Recipe recipe = Recipe.of(recolour.apply(Sketches.random(random, 48, 24, true)))
                .withSeed(random.nextLong())
                .withSize(new Size(
                        random.nextInt(64, tiny ? 70 : mostWidth), random.nextInt(64, tiny ? 70 : mostHeight)));
        double changed = new double[] {0, 0.05, 0.3, 1}[random.nextInt(4)];
        for (Setting setting : generator.settings()) {
            if (random.nextDouble() < changed) recipe = recipe.with(setting.key(), valueOf(setting, random));
        }
        List<Mark> marks = new ArrayList<>();
        if (random.nextInt(4) == 0) marks.add(new Mark(Mark.SPAWN, List.of(point(random))));
        while (random.nextInt(4) == 0)
            marks.add(new Mark(
                    Mark.TUNNEL,
                    Stream.generate(() -> point(random))
                            .limit(random.nextInt(1, 5))
                            .toList()));
        List<String> structures = generator.pack().structures();
        while (random.nextInt(4) == 0 && !structures.isEmpty())
            marks.add(new Mark(
                    Mark.STRUCTURE + structures.get(random.nextInt(structures.size())), List.of(point(random))));
        while (!recipe.sketch().biomes().isEmpty() && random.nextInt(5) < 2)
            recipe = recipe.with(edit(recipe.sketch().biomes(), random));
        while (random.nextInt(4) == 0)
            recipe = recipe.with(objectEdit(recipe.editOf(random.nextBoolean() ? "chest" : "key"), random));
        // Last, and for a third of the seeds, so that those which once found a fault keep their recipes.
        if (seed % 3 == 0 && !generator.families().isEmpty()) recipe = steered(recipe, generator, random);
        return recipe.withMarks(marks);
    }

    /** With a family in the sketch or not, and then edits of every kind in any of the pack's biomes and families. */
    private static Recipe steered(Recipe plain, Generator generator, Random random) {
        Family family = any(generator.families(), random);
        Sketch drawn = plain.sketch();
        String replaced = drawn.biomes().isEmpty() || random.nextInt(3) == 0 ? "" : any(drawn.biomes(), random);
        Recipe recipe = plain.withSketch(Sketch.of(
                drawn.width(),
                drawn.height(),
                (x, y) -> replaced.equals(drawn.biomeAt(x, y)) ? family.name() : drawn.biomeAt(x, y)));
        List<String> biomes =
                generator.pack().legend().biomes().stream().map(Biome::name).toList();
        for (int left = random.nextInt(2, 9); left > 0; left--) {
            Patch area = area(random);
            String name = random.nextInt(4) == 0 ? family.name() : any(biomes, random);
            recipe = recipe.with(
                    switch (random.nextInt(9)) {
                        case 0 -> Edit.paint(area, name);
                        case 1 ->
                            Edit.stamp(Patch.named(3, 2, cell -> random.nextBoolean() ? name : any(biomes, random))
                                    .placed(32, 16, random.nextInt(30), random.nextInt(15)));
                        case 2 -> Edit.release(Patch.box(2, 1, random.nextInt(2), 0, 1, 1));
                        case 3 -> Edit.redo(area, family.name(), random.nextInt(9));
                        case 4 -> Edit.weigh(Patch.of(4, 2, List.of(), cell -> random.nextInt(-1, 256)), name);
                        case 5 ->
                            Edit.share(
                                    family.name(),
                                    any(List.copyOf(family.members().keySet()), random),
                                    random.nextInt(20));
                        case 6 -> Edit.weight(name, 0);
                        default -> edit(biomes, random);
                    });
        }
        return recipe;
    }

    static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private static Patch area(Random random) {
        return Patch.box(32, 16, random.nextInt(24), random.nextInt(12), random.nextInt(1, 9), random.nextInt(1, 5));
    }

    private static ObjectEdit objectEdit(ObjectEdit before, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> before.placedAgain();
            case 1 -> before.withCount(random.nextInt(40));
            case 2 -> before.standingOn("stone").inBiome("rocky");
            default -> before.nearTo("spawn", random.nextInt(ObjectEdit.MIN_DISTANCE, ObjectEdit.MAX_DISTANCE));
        };
    }

    private static Edit edit(List<String> biomes, Random random) {
        Patch area = area(random);
        String biome = any(biomes, random);
        return switch (random.nextInt(6)) {
            case 0 -> Edit.paint(area, biome);
            case 1 -> Edit.fit(area, biome);
            case 2 -> Edit.reset(area, random.nextInt(9));
            case 3 -> Edit.keep(Edit.paint(area, biome).cells());
            case 4 -> Edit.erase(area);
            default -> Edit.weight(biome, random.nextDouble(0.1, 8));
        };
    }

    /** Mostly one end of its range or the other. */
    public static double valueOf(Setting setting, Random random) {
        double share = random.nextInt(3) == 0 ? random.nextDouble() : random.nextInt(2);
        double value = share == 1 ? setting.max() : setting.min() + share * (setting.max() - setting.min());
        return setting.whole() ? Math.rint(value) : value;
    }

    static Mark.Point point(Random random) {
        return new Mark.Point(random.nextInt(21) / 20.0, random.nextInt(21) / 20.0);
    }
}
