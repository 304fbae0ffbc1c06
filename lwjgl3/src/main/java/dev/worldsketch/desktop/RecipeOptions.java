package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a recipe, shared by the commands that make a world. */
final class RecipeOptions {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "A number or any text (default: 1, or a saved world's own).")
    private @Nullable String seed;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "In tiles, from 64x64 to 16384x8192 (default: 2048x1024).")
    private @Nullable Size size;

    @Option(
            names = "--continue",
            paramLabel = "SIDE=CELLS,...",
            description = "Invent more of the drawing, left, right, up or down, such as right=32,up=8."
                    + " The world grows in proportion, unless --size is given.")
    private @Nullable Margins margins;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            arity = "1..*",
            parameterConsumer = Assignments.class,
            description = "Change settings; 'worldsketch settings' lists them.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use (default: one a core). It never changes the world.")
    private @Nullable Integer threads;

    @Mixin
    private GeneratorOptions generatorOptions = new GeneratorOptions();

    @Option(names = "--adapt", description = "Change what breaks the policy, rather than refuse it.")
    private boolean adapt;

    @Mixin
    private ColourOptions colourOptions = new ColourOptions();

    Generator generator(Pack pack) {
        Generator generator = generatorOptions.generator(pack);
        return threads == null ? generator : generator.withThreads(threads);
    }

    GeneratorOptions generatorOptions() {
        return generatorOptions;
    }

    ColourOptions colourOptions() {
        return colourOptions;
    }

    /** @param notes is told what {@code --adapt} changed */
    Recipe applyTo(Recipe original, Generator generator, Consumer<String> notes) {
        Recipe recipe = original;
        if (seed != null) recipe = recipe.withSeed(Recipe.seedOf(seed));
        if (size != null) recipe = recipe.withSize(size);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2)
                throw new BadInputException(
                        "--set needs KEY=VALUE, such as caves.amount=0.7, not '" + assignment + "'");
            Setting setting = generator.setting(parts[0].strip());
            // Under a policy the generator refuses the value, and names the rule.
            recipe = recipe.with(
                    setting.key(),
                    generatorOptions.hasPolicy() ? setting.parseUnchecked(parts[1]) : setting.parse(parts[1]));
        }
        if (!adapt) return recipe;
        generator.adaptations(recipe).forEach(notes);
        return generator.adapt(recipe);
    }

    boolean continues() {
        return margins != null;
    }

    /** The recipe continued with its own seed, if {@code --continue} was given. */
    Recipe continued(Recipe recipe, Generator generator) {
        if (margins == null) return recipe;
        Recipe larger = generator.continued(recipe, margins, recipe.seed());
        return size == null ? larger : larger.withSize(recipe.size());
    }

    static final class Assignments extends PairsConsumer {
        Assignments() {
            super("[A-Za-z][\\w.-]*=.*");
        }
    }
}
