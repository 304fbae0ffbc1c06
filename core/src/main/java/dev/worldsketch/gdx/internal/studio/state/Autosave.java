package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work. Each studio has a file of its own and holds a lock beside it, so a file whose lock is
 * free was left by a crash, and two open studios never take each other's.
 */
public final class Autosave implements AutoCloseable {
    private static final String SUFFIX = "." + WorldFile.EXTENSION;

    /**
     * Starts the name of each file of this process. On POSIX systems, closing any channel of a file releases all of the process's
     * locks on it, so a studio must not even test the lock of another in the same process.
     */
    private static final String PROCESS_PREFIX = "unsaved-" + UUID.randomUUID() + "-";

    private interface FileTask {
        void run() throws IOException;
    }

    private final Path folder;
    private final Path file;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("autosave"));
    private final AtomicReference<@Nullable Optional<Saved>> pending = new AtomicReference<>();
    private final Consumer<Exception> onFailure;
    private @Nullable FileChannel lock;

    /** {@code onFailure} is called on another thread. */
    public Autosave(Path folder, Consumer<Exception> onFailure) {
        this.folder = folder;
        this.onFailure = onFailure;
        file = folder.resolve(PROCESS_PREFIX + UUID.randomUUID() + SUFFIX);
    }

    /** Writes the work in the background, or removes the copy if nothing is unsaved. */
    public void keep(Optional<Saved> work) {
        pending.set(work);
        enqueue(this::writePending);
    }

    @SuppressWarnings("NullableOptional")
    private void writePending() throws IOException {
        Optional<Saved> work = pending.getAndSet(null);
        if (work == null) return;
        if (work.isPresent()) write(work.get());
        else Files.deleteIfExists(file);
    }

    private void write(Saved work) throws IOException {
        if (lock == null) {
            Files.createDirectories(folder);
            lock = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.lock();
        }
        WorldFile.save(work, file);
    }

    private void enqueue(FileTask task) {
        thread.execute(() -> {
            try {
                task.run();
            } catch (IOException | RuntimeException failed) {
                onFailure.accept(failed);
            }
        });
    }

    /** Returns when all that was asked for so far is on the disk. */
    public void flush() {
        Background.await(thread);
    }

    /** The newest copy that a crash left behind. */
    public Optional<Path> leftBehind() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(other -> String.valueOf(other.getFileName()).matches("unsaved-.*\\" + SUFFIX)
                            && !other.equals(file)
                            && isAbandoned(other))
                    .max(Comparator.comparingLong(other -> other.toFile().lastModified()));
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    /** Removes a copy that the player has declined. */
    public void discard(Path copy) {
        enqueue(() -> delete(copy));
    }

    /** Makes recovered work this studio's own. The copy that it came from goes only if that succeeds. */
    public void takeOver(Path copy, Saved work) {
        enqueue(() -> {
            write(work);
            delete(copy);
        });
    }

    private static void delete(Path copy) throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(lockOf(copy));
    }

    private static boolean isAbandoned(Path copy) {
        if (String.valueOf(copy.getFileName()).startsWith(PROCESS_PREFIX)) return !Files.exists(lockOf(copy));
        try (FileChannel channel = FileChannel.open(lockOf(copy), StandardOpenOption.WRITE);
                FileLock free = channel.tryLock()) {
            return free != null;
        } catch (OverlappingFileLockException heldInThisProgram) {
            return false;
        } catch (IOException noLock) {
            return true;
        }
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".lock");
    }

    /** Finishes what is being written. A copy of work that is still unsaved stays, to be offered next time. */
    @Override
    public void close() {
        enqueue(() -> {
            if (lock != null) lock.close();
            Files.deleteIfExists(lockOf(file));
        });
        Background.finish(thread);
    }
}
