package dev.worldsketch.gdx.load;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.FileHandles;
import dev.worldsketch.gdx.internal.files.Handles;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
     * The same with a generator of your own. A save of another pack opens with that pack, if it can be found.
     * It is made again only with its own pack: a generator that has the default pack
     * and no policy takes that on, and any other refuses.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static World load(FileHandle file, UnaryOperator<Recipe> change, Generator generator, Progress progress) {
        try {
            OpenedFile opened = OpenedFile.read(file, generator.pack());
            Saved saved = opened.saved();
            Optional<Pack> itsPack =
                    saved.isFor(generator.pack()) ? Optional.of(generator.pack()) : saved.findPack(foldersBeside(file));
            Recipe recipe = change.apply(opened.recipe(generator));
            // A save that breaks the policy goes to the generator, which refuses it and names the rule.
            if (saved.world().isPresent()
                    && saved.recipe().equals(recipe)
                    && generator.violations(recipe).isEmpty()) {
                itsPack.ifPresent(saved.world().get()::setPack);
                return saved.world().get();
            }
            Generator maker = hasNoContentOfItsOwn(generator) && itsPack.isPresent() && !saved.isFor(generator.pack())
                    ? generator.withPack(itsPack.get())
                    : generator;
            saved.requirePack(maker.pack());
            return maker.run(saved.keepingMap(recipe, maker), progress).world();
        } catch (BadInputException bad) {
            throw bad.in(file.path());
        }
    }

    /**
     * Saves a world with every change, as {@link WorldFile#save(World, Path)} does, on any back end.
     *
     * @since 0.2.0
     */
    public static void save(World world, FileHandle file) throws IOException {
        FileHandles.write(file, path -> WorldFile.save(world, path));
    }

    /** A game that chose a pack or a policy does not want a file to choose another pack for it. */
    private static boolean hasNoContentOfItsOwn(Generator generator) {
        return generator.policy().equals(Policy.OPEN)
                && generator.pack().fingerprint().equals(Pack.standard().fingerprint());
    }

    private static List<Path> foldersBeside(FileHandle file) {
        return Handles.onDisk(file).map(path -> path.toAbsolutePath().resolveSibling("")).stream()
                .toList();
    }
}
