package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.generator.BiomeGeneration;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Missing;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The file that {@code play} or {@code generate} starts from, and how it becomes a world under their options. */
final class Source {
    final OpenedFile opened;
    final Generator generator;
    /** The file's own, with the options applied. */
    final Recipe recipe;

    private final Path file;
    private final Missing missing;
    private final boolean underPolicy;

    Source(Path file, RecipeOptions options) {
        this.file = file;
        generator = options.generator();
        opened = OpenedFile.read(file, generator.pack());
        recipe = opened.saved().keepingMap(options.applyTo(opened.recipe(generator), generator), generator);
        missing = opened.saved().missingFrom(generator.pack());
        underPolicy = options.generatorOptions().hasPolicy();
    }

    /** Colours that were guessed at, and what the pack lacks. */
    List<String> notes() {
        return Stream.concat(opened.picture().flatMap(Tracing::note).stream(), missing.sentence().stream())
                .toList();
    }

    /** The file's world, if it is this recipe's. Under a policy its tiles prove nothing, so there is none. */
    Optional<World> savedWorld(Recipe wanted) {
        return opened.saved().world().filter(world -> world.recipe().equals(wanted) && !underPolicy);
    }

    BiomeGeneration solveBiomes(Recipe wanted) {
        requireBiomesOf(wanted);
        return naming(() -> generator.solveBiomes(wanted));
    }

    /** Shows its progress on {@code err}, if that is a terminal. */
    Generation generate(Recipe wanted, PrintWriter err) {
        requireBiomesOf(wanted);
        try (TerminalProgress progress = new TerminalProgress(err)) {
            return naming(() -> generator.run(wanted, progress));
        }
    }

    private void requireBiomesOf(Recipe wanted) {
        if (wanted.sketch().biomes().stream().anyMatch(missing.biomes()::contains))
            throw new BadInputException(
                    file + ": " + missing.sentence().orElseThrow() + " Choose its pack with --pack.");
    }

    /** The options are checked by now, so whatever the generator refuses came from the file. */
    <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }
}
