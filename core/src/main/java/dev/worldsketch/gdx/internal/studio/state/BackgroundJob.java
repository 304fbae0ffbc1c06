package dev.worldsketch.gdx.internal.studio.state;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Work on another thread, whose result the render thread polls for. */
public final class BackgroundJob<T> {
    private final Future<T> future;

    public BackgroundJob(ExecutorService thread, Callable<T> work) {
        future = thread.submit(work);
    }

    public boolean isDone() {
        return future.isDone();
    }

    /** Skips the work if it has not started. A cancelled job must not be awaited. */
    public void cancel() {
        future.cancel(false);
    }

    /** Waits for the work, then passes on its result or what it threw. Both callbacks run on the calling thread. */
    public void await(Consumer<T> onResult, Consumer<Throwable> onFailure) {
        try {
            onResult.accept(future.get());
        } catch (ExecutionException failed) {
            onFailure.accept(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
