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
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets an {@link AssetManager} load a sketch or a saved world, on its background thread.
 *
 * <pre>{@code
 * assets.setLoader(World.class, new WorldLoader(assets.getFileHandleResolver()));
 * assets.load("sketch.png", World.class);
 * }</pre>
 *
 * <p>Unloading the asset, or disposing of the manager, stops a load that is under way and frees its memory. {@link
 * AssetManager#clear} waits for it, so unload the asset first.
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

    /** A manager loads one asset at a time, but several managers may share a loader. */
    private final Map<AssetManager, AssetLoad> loads = new ConcurrentHashMap<>();

    /** Finds files as the resolver says; usually it is the asset manager's own. */
    public WorldLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    @Override
    public void loadAsync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        Parameters given = parameters == null ? new Parameters() : parameters;
        AssetLoad load = new AssetLoad(manager, name, given.progress);
        loads.put(manager, load);
        boolean made = false;
        try {
            made = load.run(progress -> Worlds.load(file, given.change, given.generator, progress));
        } finally {
            if (!made) loads.remove(manager);
        }
    }

    @Override
    public void unloadAsync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        AssetLoad load = loads.remove(manager);
        if (load != null) load.cancel();
    }

    @Override
    public World loadSync(AssetManager manager, String name, FileHandle file, @Nullable Parameters parameters) {
        return Objects.requireNonNull(loads.remove(manager)).world();
    }

    // libGDX declares the raw type.
    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Nullable Parameters parameters) {
        return null;
    }
}
