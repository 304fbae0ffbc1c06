package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small pictures of what the next few seeds would give, made one by one while nothing else is wanted. */
public final class SeedStrip implements AutoCloseable {
    public static final int SEEDS = 6;

    private static final int PICTURE_WIDTH = 256;

    /** A seed and the picture of its world. */
    public record Option(long seed, Pixels picture) {}

    private record Request(Generator generator, Recipe recipe) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("seeds"));
    private final Runnable onChange;
    private volatile List<Option> options = List.of();
    private volatile @Nullable Request wanted;
    private volatile boolean paused;
    private @Nullable Request madeFor;

    public SeedStrip(Runnable onChange) {
        this.onChange = onChange;
    }

    public List<Option> options() {
        return options;
    }

    /** Asks for the seeds after a recipe's. Picking one of those on show keeps them all. */
    public void follow(Generator generator, Recipe recipe) {
        Request request = wanted;
        boolean same = request != null
                && request.generator == generator
                && request.recipe.equals(recipe.withSeed(request.recipe.seed()))
                && Long.compareUnsigned(recipe.seed() - request.recipe.seed(), SEEDS) <= 0;
        if (same && !paused) return;
        start(same && request != null ? request : new Request(generator, recipe));
    }

    /** Moves on to the seeds after those on show, by way of a recipe for the last of them. */
    public Recipe more(Recipe recipe) {
        Request request = wanted;
        return recipe.withSeed((request == null ? recipe : request.recipe).seed() + SEEDS + 1);
    }

    /** Gives the processor back until {@link #follow} is next called. */
    public void pause() {
        paused = true;
    }

    private void start(Request request) {
        paused = false;
        wanted = request;
        thread.execute(() -> fill(request));
    }

    private void fill(Request request) {
        if (!request.equals(madeFor)) options = List.of();
        madeFor = request;
        Progress patience = new Progress() {
            @Override
            public void passStarted(String label, float done) {}

            @Override
            public boolean cancelled() {
                return paused || !request.equals(wanted);
            }
        };
        try {
            while (options.size() < SEEDS) {
                long seed = request.recipe.seed() + options.size() + 1;
                World world = request.generator
                        .run(request.recipe.withSeed(seed), patience)
                        .world();
                Pixels picture = Pixels.of(
                        new MapColours(world)::at,
                        0,
                        0,
                        world.width(),
                        world.height(),
                        Math.max(1, Math.max(world.width(), 2 * world.height()) / PICTURE_WIDTH));
                options = Stream.concat(options.stream(), Stream.of(new Option(seed, picture)))
                        .toList();
                onChange.run();
            }
        } catch (CancellationException | BadInputException | GenerationException | OutOfMemoryError expected) {
            // The strip stays short; the main preview reports any real fault.
        }
    }

    @Override
    public void close() {
        pause();
        thread.shutdown();
    }
}
