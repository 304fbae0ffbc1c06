package dev.worldsketch.gdx.load;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets an {@link AssetManager} load a sketch or a saved world, on its background thread.
 *
 * <pre>{@code
 * assets.setLoader(World.class, new WorldLoader(assets.getFileHandleResolver()));
 * assets.load("sketch.png", World.class);
 * }</pre>
 */
public final class WorldLoader extends AsynchronousAssetLoader<World, WorldLoader.Parameters> {
    /** What {@link Worlds#load(FileHandle, UnaryOperator, Generator, Progress)} is given. */
    public static final class Parameters extends AssetLoaderParameters<World> {
        /** Changes the file's recipe first. */
        public UnaryOperator<Recipe> change = UnaryOperator.identity();
        /** Its pack and policy apply too. */
        public Generator generator = Generator.standard();
        /** Called off the render thread. */
        public Progress progress = Progress.NONE;
    }

    private @Nullable World loaded;

    /** Finds files as the resolver says; usually it is the asset manager's own. */
    public WorldLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    @Override
    public void loadAsync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        Parameters given = parameters == null ? new Parameters() : parameters;
        loaded = Worlds.load(file, given.change, given.generator, given.progress);
    }

    @Override
    public void unloadAsync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        loaded = null;
    }

    @Override
    public World loadSync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        World world = Objects.requireNonNull(loaded);
        loaded = null;
        return world;
    }

    // libGDX declares the raw type.
    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Nullable Parameters parameters) {
        return null;
    }
}
