package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.studio.Studio;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Opens the studio on what the command line names. Whatever can be refused is refused before a window appears. */
final class StudioLaunch {
    private StudioLaunch() {}

    static void open(@Nullable Input input, RecipeOptions options, Language language, PrintWriter err)
            throws IOException {
        Consumer<String> notes = note -> err.println("note: " + note);
        if (input == null) startOnExample(options, language, notes);
        else open(input, new Source(input, options), options, language, notes);
    }

    private static void startOnExample(RecipeOptions options, Language language, Consumer<String> notes)
            throws IOException {
        options.colourOptions().requirePicture(false);
        Generator generator = options.generator(options.generatorOptions().pack());
        Recipe example = generator.adapt(
                generator.newRecipe(Starter.first(generator.pack()).sketch()));
        Recipe recipe = options.applyTo(example, generator, notes);
        requireAllowed(example, recipe, generator);
        show(generator, options, language, studio -> studio.start(Saved.of(recipe)));
    }

    private static void open(
            Input input, Source source, RecipeOptions options, Language language, Consumer<String> notes)
            throws IOException {
        OpenedFile opened = source.opened;
        Recipe own = opened.recipe(source.generator);
        requireAllowed(own, source.asked, source.generator);
        // The studio itself asks for a pack that an unchanged save lacks. --pack moves a save to another pack on
        // purpose.
        boolean moved = options.generatorOptions().hasPack() && !opened.saved().isFor(source.generator.pack());
        Optional<Path> unchangedSave = input.file()
                .filter(file -> !opened.sketchOnly() && opened.code().isEmpty() && !moved && source.asked.equals(own));
        if (unchangedSave.isEmpty()) {
            source.requirePackOf(source.recipe);
            source.notes(true).forEach(notes);
        }
        show(
                source.generator,
                options,
                language,
                studio -> unchangedSave.isPresent()
                        ? studio.open(unchangedSave.get())
                        : studio.start(
                                Saved.of(source.recipe).withData(opened.saved().data())));
    }

    /** The studio offers to adapt a file that breaks the policy; an option that does is refused here. */
    private static void requireAllowed(Recipe own, Recipe asked, Generator generator) {
        List<Violation> filesOwn = generator.violations(own);
        for (Violation violation : generator.violations(asked)) {
            if (!filesOwn.contains(violation)) throw new BadInputException(violation.toString());
        }
    }

    private static void show(Generator generator, RecipeOptions options, Language language, UnaryOperator<Studio> start)
            throws IOException {
        GameWindow.requireDisplay();
        Optional<Path> topOnDisk = generator.pack().sources().stream()
                .flatMap(source -> source.path().stream())
                .reduce((lower, upper) -> upper);
        new StudioWindow(generator, studio -> {
                    studio.language(language);
                    topOnDisk.ifPresent(studio::watchPack);
                    if (options.generatorOptions().hasPolicy()) studio.regenerateOpenedWorlds();
                    else studio.offerPacks();
                    return start.apply(studio);
                })
                .open();
    }
}
