package dev.worldsketch.gdx.load;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A world being made on a thread of its own. Ask it how far it is from any thread, such as in {@code render}. */
public final class WorldTask {
    private final CompletableFuture<World> result = new CompletableFuture<>();
    private volatile Message label = message("generator.starting");
    private volatile float done;

    private WorldTask() {}

    /** Starts making a recipe's world, and returns at once. */
    public static WorldTask start(Generator generator, Recipe recipe) {
        return start(progress -> generator.run(recipe, progress).world());
    }

    /** Reads the file in the background too, as {@link Worlds} would. */
    public static WorldTask start(Generator generator, FileHandle file, UnaryOperator<Recipe> change) {
        return start(progress -> Worlds.load(file, change, generator, progress));
    }

    private static WorldTask start(Function<Progress, World> work) {
        WorldTask task = new WorldTask();
        Thread thread = new Thread(() -> task.run(work), "worldsketch-task");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private void run(Function<Progress, World> work) {
        try {
            result.complete(work.apply(new Progress() {
                @Override
                public void passStarted(String passLabel, float fraction) {
                    passStarted(Message.of(passLabel), fraction);
                }

                @Override
                public void passStarted(Message passLabel, float fraction) {
                    label = passLabel;
                    done = fraction;
                }

                @Override
                public boolean cancelled() {
                    return result.isCancelled();
                }
            }));
        } catch (RuntimeException | Error failure) {
            result.completeExceptionally(failure);
        }
    }

    /** From 0 to 1. */
    public float progress() {
        return result.isDone() && !result.isCompletedExceptionally() ? 1 : done;
    }

    /** What is being done, for a progress bar. */
    public String label() {
        return label.toString();
    }

    /**
     * The {@link #label} in any language.
     *
     * @since 0.2.0
     */
    public Message labelMessage() {
        return label;
    }

    /** Whether it has finished, failed or been cancelled. */
    public boolean isDone() {
        return result.isDone();
    }

    /** Stops the work soon, unless it is done. */
    public void cancel() {
        result.cancel(false);
    }

    /**
     * Waits for the world, and throws whatever making it threw.
     *
     * @throws java.util.concurrent.CancellationException if it was cancelled
     */
    public World world() {
        try {
            return result.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
