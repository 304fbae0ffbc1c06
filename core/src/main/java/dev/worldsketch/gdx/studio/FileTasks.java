package dev.worldsketch.gdx.studio;

import dev.worldsketch.gdx.internal.studio.state.Background;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Commands that must wait: for the world to be finished, or for a file to be read or written off the render thread. */
final class FileTasks implements AutoCloseable {
    /** Work on a file. */
    interface FileWork<T> {
        T run() throws IOException;
    }

    private final Desk desk;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("files"));
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Runnable entering;
    private @Nullable Future<Runnable> running;
    private String activity = "";

    FileTasks(Desk desk) {
        this.desk = desk;
    }

    /** While it is, the studio takes no input, so the work cannot change under the chore. */
    boolean isBusy() {
        return running != null;
    }

    String activity() {
        return activity;
    }

    /** Runs a command once the preview has ended, whether with a world or not. */
    void whenSettled(Runnable command) {
        waiting.add(command);
    }

    /** Runs a command with the finished world, or says why there is none. */
    void withWorld(Consumer<World> command) {
        whenSettled(needingWorld(command));
    }

    /** The same for a command that goes into the world. It comes after the others, and only the last one counts. */
    void enterWorld(Consumer<World> command) {
        entering = needingWorld(command);
    }

    private Runnable needingWorld(Consumer<World> command) {
        Preview preview = desk.session.preview;
        if (preview.wasCancelled()) desk.session.refresh(false);
        return () -> {
            preview.current().ifPresent(command);
            preview.failure().ifPresent(failure -> desk.inform("There is no world yet", Messages.explain(failure)));
        };
    }

    <T> void onFile(String verb, Path file, FileWork<T> work, Consumer<T> then) {
        activity = verb + " " + file.getFileName();
        desk.stage.cancelTouchFocus();
        running = thread.submit(() -> {
            try {
                T result = work.run();
                return () -> then.accept(result);
            } catch (IOException failed) {
                throw new UncheckedIOException(activity + " failed", failed);
            }
        });
    }

    void update() {
        Future<Runnable> chore = running;
        if (chore != null) {
            if (!chore.isDone()) return;
            running = null;
            finish(chore);
        } else if (!desk.session.preview.isWorking()) {
            Runnable command = waiting.poll();
            if (command == null) {
                command = entering;
                entering = null;
            }
            if (command == null) return;
            desk.requestFrames();
            command.run();
        }
    }

    private void finish(Future<Runnable> chore) {
        desk.requestFrames();
        try {
            chore.get().run();
        } catch (ExecutionException failed) {
            desk.problem(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        Background.finish(thread);
    }
}
