package dev.worldsketch.gdx.load;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.function.UnaryOperator;

/**
 * Turns a sketch or a saved world into a world.
 *
 * <pre>{@code
 * World world = Worlds.load(Gdx.files.internal("sketch.png"), recipe -> recipe.withSeed(7));
 * }</pre>
 */
public final class Worlds {

    private Worlds() {}

    /** A saved world as it is, or a sketch's world with the default settings. */
    public static World load(FileHandle file) {
        return load(file, UnaryOperator.identity());
    }

    /** Changes the file's recipe first. A saved world is made again only if that gives another recipe. */
    public static World load(FileHandle file, UnaryOperator<Recipe> change) {
        return load(file, change, Generator.standard(), Progress.NONE);
    }

    /**
     * The same with a generator of your own.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static World load(FileHandle file, UnaryOperator<Recipe> change, Generator generator, Progress progress) {
        try {
            OpenedFile opened = OpenedFile.read(file, generator.pack());
            Recipe own = opened.saved().recipe();
            Recipe recipe = change.apply(opened.recipe(generator));
            // A save that breaks the policy goes to the generator, which refuses it and names the rule.
            return opened.saved()
                    .world()
                    .filter(world ->
                            own.equals(recipe) && generator.violations(recipe).isEmpty())
                    .orElseGet(() -> generator
                            .run(opened.saved().keepingMap(recipe, generator), progress)
                            .world());
        } catch (BadInputException bad) {
            throw bad.in(file.path());
        }
    }
}
