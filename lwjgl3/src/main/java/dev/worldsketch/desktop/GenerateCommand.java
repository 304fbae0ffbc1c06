package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.BiomeGeneration;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code worldsketch generate}. */
@Command(
        name = "generate",
        sortOptions = false,
        description = {
            "Make a world from a sketch, with no display.",
            "A saved world is exported as it is, unless an option changes its recipe, or with --layers or a policy."
        })
@SuppressWarnings("NullAway.Init")
final class GenerateCommand implements Callable<Integer> {
    private static final int MAX_COUNT = 100_000;

    enum Stage {
        BIOMES
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE_OR_CODE", description = Input.HELP)
    private Input input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write (default: out).")
    private Path output = Path.of("out");

    @Mixin
    private RecipeOptions options;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "png,tmx,world",
            hideParamSyntax = true,
            description =
                    "What to write besides biomes.png (default: all three). Add labels for a map that names the landmarks.")
    private Set<OutputFolder.Format> formats = EnumSet.complementOf(EnumSet.of(OutputFolder.Format.LABELS));

    @Option(names = "--layers", description = "Also write a picture of each layer, in DIR/layers.")
    private boolean layers;

    @Option(names = "--until", paramLabel = "biomes", description = "Stop after the biome map.")
    private @Nullable Stage until;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Make N worlds with seeds counting up, each in DIR/seed-<seed>.")
    private @Nullable Integer count;

    @Option(
            names = "--reroll",
            paramLabel = "X,Y,W,H",
            description =
                    "Solve only these biome cells of a saved world again (origin top left). --seed picks another result.")
    private @Nullable String reroll;

    @Option(names = "--json", description = "Print one line of JSON for each world.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (count != null && (count < 1 || count > MAX_COUNT))
            throw new BadInputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
        if (reroll != null && options.continues())
            throw new BadInputException("--reroll and --continue cannot be used together; continue first, then reroll");
        Source source = new Source(input, options);
        Generator generator = source.generator;
        Recipe first = source.recipe;
        if (reroll == null
                && count != null
                && count > 1
                && generator.policy().seed().isPresent())
            throw new BadInputException(
                    new Violation("seed", "--count needs other seeds, but the seed is fixed").toString());
        Reroll area = reroll == null ? null : Reroll.of(reroll, source.opened, first);
        if (area != null) source.requirePackOf(first);
        OutputFolder.check(output);
        for (int index = 0; index < Objects.requireNonNullElse(count, 1); index++) {
            long seed = first.seed() + index;
            Recipe recipe = area == null ? source.withSeed(seed) : source.naming(() -> area.recipe(generator, seed));
            OutputFolder folder = new OutputFolder(count == null ? output : output.resolve("seed-" + seed));
            // The layers on the way to a world are not saved.
            Optional<World> saved = layers ? Optional.empty() : source.savedWorld(recipe);
            if (input.file().isPresent())
                folder.checkSpares(input.file().get(), until == null ? formats : Set.of(), saved.isPresent());
            if (options.continues() && input.file().isPresent())
                folder.checkSketchSpares(input.file().get());
            Report report = (saved.isPresent() ? export(saved.get(), generator, folder) : make(recipe, source, folder))
                    .withNotesFirst(source.notes(saved.isEmpty()));
            if (options.continues()) folder.write(recipe.sketch(), generator.pack());
            if (json) {
                spec.commandLine().getOut().println(report.json());
            } else {
                report.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
                spec.commandLine().getOut().println(report.summary(folder.path()));
            }
        }
        return 0;
    }

    private Report export(World world, Generator generator, OutputFolder folder) throws IOException {
        folder.write(Saved.of(world), until == null ? formats : Set.of(), generator.pack(), Optional.empty());
        return new Report(
                world.recipe(), until == null ? world.hash() : world.biomeMap().hash(), 0, Map.of(), List.of());
    }

    private Report make(Recipe recipe, Source source, OutputFolder folder) throws IOException {
        long start = System.nanoTime();
        if (until == Stage.BIOMES) {
            BiomeGeneration biomes = source.solveBiomes(recipe);
            long nanos = System.nanoTime() - start;
            folder.write(biomes.map());
            return new Report(recipe, biomes.map().hash(), nanos, biomes.passMillis(), biomes.notes());
        }
        Generation generation = source.generate(recipe, spec.commandLine().getErr());
        long nanos = System.nanoTime() - start;
        folder.write(
                Saved.of(generation.world()),
                formats,
                source.generator.pack(),
                layers ? Optional.of(generation) : Optional.empty());
        return new Report(recipe, generation.world().hash(), nanos, generation.passMillis(), generation.notes());
    }
}
