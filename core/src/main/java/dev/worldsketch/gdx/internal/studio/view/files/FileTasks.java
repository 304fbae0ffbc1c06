package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.Background;
import dev.worldsketch.gdx.internal.studio.state.BackgroundJob;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Commands that must wait: for the world to be finished, or for a file to be read or written off the render thread. */
public final class FileTasks implements AutoCloseable {
    /** Work on a file. */
    public interface FileWork<T> {
        T run() throws IOException;
    }

    public final FilePrompts prompts;

    private final StudioStage stage;
    private final Session session;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("files"));
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Deque<Runnable> waitingForFile = new ArrayDeque<>();
    private @Nullable Runnable entering;
    private @Nullable BackgroundJob<Runnable> running;
    private CharSequence activity = "";

    public FileTasks(StudioStage stage, Session session) {
        this.stage = stage;
        this.session = session;
        prompts = new FilePrompts(stage, this);
    }

    /** Whether a file is being read or written. The studio takes no input meanwhile, so the work cannot change. */
    public boolean isBusy() {
        return running != null;
    }

    public CharSequence activity() {
        return activity;
    }

    /** Runs a command once the preview has ended, whether with a world or not. */
    public void whenSettled(Runnable command) {
        waiting.add(command);
    }

    /** Runs a command once no file is being read or written. */
    void whenIdle(Runnable command) {
        waitingForFile.add(command);
        stage.requestFrames();
    }

    /** Runs a command with the finished world, or says why there is none. */
    public void withWorld(Consumer<World> command) {
        whenSettled(needingWorld(command));
    }

    /** The same for a command that goes into the world. It comes after the others, and only the last one counts. */
    public void enterWorld(Consumer<World> command) {
        entering = needingWorld(command);
    }

    private Runnable needingWorld(Consumer<World> command) {
        Preview preview = session.preview;
        if (preview.wasCancelled()) session.refresh(false);
        return () -> {
            preview.current().ifPresent(command);
            preview.failure()
                    .ifPresent(failure -> stage.inform(message("studio.files.noWorld"), Messages.explain(failure)));
        };
    }

    /** Does work off the render thread, with a label for the status bar, and then gives its result on that thread. */
    public <T> void run(CharSequence label, FileWork<T> work, Consumer<T> then) {
        activity = label;
        stage.cancelTouchFocus();
        running = new BackgroundJob<>(thread, () -> {
            try {
                T result = work.run();
                return () -> then.accept(result);
            } catch (IOException failed) {
                throw new FileFailure(label, failed);
            }
        });
    }

    public void update() {
        BackgroundJob<Runnable> job = running;
        if (job != null) {
            if (!job.isDone()) return;
            running = null;
            stage.requestFrames();
            job.await(Runnable::run, stage::problem);
        } else if (!waitingForFile.isEmpty()) {
            stage.requestFrames();
            waitingForFile.remove().run();
        } else if (!session.preview.isWorking()) {
            Runnable command = waiting.poll();
            if (command == null) {
                command = entering;
                entering = null;
            }
            if (command == null) return;
            stage.requestFrames();
            command.run();
        }
    }

    @Override
    public void close() {
        Background.finish(thread);
        prompts.close();
    }
}
