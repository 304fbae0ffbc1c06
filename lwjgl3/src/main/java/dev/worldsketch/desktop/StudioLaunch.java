package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the studio on what the command line names. Whatever can be refused is refused before a window appears. */
final class StudioLaunch {
    private StudioLaunch() {}

    static void open(@Nullable Path file, RecipeOptions options) throws IOException {
        Generator generator = options.generator();
        OpenedFile opened = file == null ? null : OpenedFile.read(file, generator.pack());
        Recipe own = opened == null
                ? generator.adapt(
                        generator.newRecipe(Starter.first(generator.pack()).sketch()))
                : opened.recipe(generator);
        Recipe recipe = options.applyTo(own, generator);
        // The studio offers to adapt a file that breaks the policy; an option that does is refused here.
        List<Violation> filesOwn = generator.violations(own);
        for (Violation violation : generator.violations(recipe)) {
            if (!filesOwn.contains(violation)) throw new BadInputException(violation.toString());
        }
        GameWindow.requireDisplay();
        Path unchanged = opened != null && !opened.sketchOnly() && recipe.equals(own) ? file : null;
        new StudioWindow(generator, studio -> {
                    options.generatorOptions().packFolder().ifPresent(studio::watchPack);
                    if (options.generatorOptions().hasPolicy()) studio.regenerateOpenedWorlds();
                    return unchanged != null
                            ? studio.open(unchanged)
                            : studio.start(Saved.of(
                                    opened == null ? recipe : opened.saved().keepingMap(recipe, generator)));
                })
                .open();
    }
}
