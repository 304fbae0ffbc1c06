package dev.worldsketch.internal.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces several files of a folder together. They are written to a hidden staging folder and then renamed, under a
 * lock. After a failure the old files are unchanged.
 *
 * <p>A kill during the renames leaves some of the old files or some of the new, never both: all old files but the first
 * are moved out before any new one is moved in. A saved world is that first file, so it is always there. Maps go out
 * first and come in last, so no map is there without its pictures.
 */
public final class FileSet {
    /** How long Ctrl+C waits for the set to be finished before it is dropped. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    /** Writes the new files. */
    public interface Content {
        /** Writes them under their own names in an empty folder, and in folders within it. */
        void writeInto(Path staging) throws IOException;
    }

    /** A file's new content, and where its old content waits until the set is complete. */
    private record Replacement(Path target, Path draft, Path backup) {}

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final Path work;
    private final List<Path> scratch = new ArrayList<>();
    private @Nullable FolderLock lock;
    private boolean ended;

    private FileSet(Path folder) {
        this.folder = folder;
        work = Drafts.in(folder);
        scratch.add(work);
    }

    /** The folder must exist. A {@link FileSystemException} names the file that could not be replaced. */
    public static void replace(Path folder, Content content) throws IOException {
        // File locks belong to a process, so its threads take turns on an object that every class loader shares.
        Object turn = (FileSet.class.getName() + folder.toRealPath()).intern();
        synchronized (turn) {
            FileSet set = new FileSet(folder);
            ShutdownGuard guard = new ShutdownGuard(PATIENCE, set::end);
            try {
                Path staging = set.begin(FolderLock.acquire(folder));
                content.writeInto(staging);
                set.commit(staging);
            } finally {
                set.end();
                guard.close();
            }
        }
    }

    private synchronized Path begin(FolderLock acquired) throws IOException {
        lock = acquired;
        requireNotEnded();
        Drafts.clearAbandoned(folder);
        if (acquired.isExclusive()) {
            for (Path draft : Drafts.list(folder)) {
                if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) Drafts.discard(draft);
            }
        }
        return Files.createDirectory(Files.createDirectory(work).resolve("new"));
    }

    private synchronized void commit(Path staging) throws IOException {
        requireNotEnded();
        List<Path> files;
        try (Stream<Path> staged = Files.walk(staging)) {
            files = staged.filter(Files::isRegularFile)
                    .sorted(Comparator.comparingInt(FileSet::rank).thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
        List<Replacement> replacements = new ArrayList<>();
        for (Path file : files) {
            Path target = folder.resolve(staging.relativize(file));
            Destination destination = Destination.of(target);
            if (destination.isStream()) AtomicFile.write(target, out -> Files.copy(file, out));
            else replacements.add(prepare(file, destination));
        }
        if (!replacements.isEmpty()) swap(replacements);
    }

    /** Files that others refer to come first. */
    private static int rank(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".worldsketch")) return 0;
        if (name.endsWith(".png")) return 1;
        return name.endsWith(".tsx") ? 2 : 3;
    }

    private Replacement prepare(Path staged, Destination destination) throws IOException {
        Path parent = destination.folder();
        if (!Files.isDirectory(parent)) Files.createDirectories(parent);
        Path draft = staged;
        Path backup = Drafts.in(work);
        if (!parent.toRealPath().startsWith(folder.toRealPath())) {
            // A link leads elsewhere, perhaps to another file system, which no rename can reach.
            draft = Drafts.in(parent);
            backup = Drafts.in(parent);
            scratch.addAll(List.of(draft, backup));
            AtomicFile.write(draft, out -> Files.copy(staged, out));
        }
        destination.copyModeTo(draft);
        return new Replacement(destination.path(), draft, backup);
    }

    private void swap(List<Replacement> replacements) throws IOException {
        Replacement first = replacements.get(0);
        if (replacements.size() > 1 && Files.exists(first.target)) keepCopy(first);
        Deque<Move> undo = new ArrayDeque<>();
        try {
            for (int index = replacements.size() - 1; index > 0; index--) {
                Replacement old = replacements.get(index);
                if (!Files.exists(old.target)) continue;
                rename(old.target, old.backup, old.target);
                undo.push(new Move(old.backup, old.target));
            }
            for (Replacement next : replacements) {
                boolean overwrites = Files.exists(next.target);
                rename(next.draft, next.target, next.target);
                undo.push(overwrites ? new Move(next.backup, next.target) : new Move(next.target, next.draft));
            }
        } catch (IOException failed) {
            rollBack(undo, failed);
            throw failed;
        }
    }

    private static void keepCopy(Replacement file) throws IOException {
        try {
            Files.createLink(file.backup, file.target);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(file.target, file.backup, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void rollBack(Deque<Move> undo, IOException failure) {
        for (Move move : undo) {
            try {
                rename(move.from, move.to, move.to);
            } catch (IOException alsoFailed) {
                failure.addSuppressed(alsoFailed);
            }
        }
    }

    private static void rename(Path from, Path to, Path named) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failed) {
            FileSystemException renamed = new Destination.Unwritable(named, InputFile.cause(failed));
            renamed.initCause(failed);
            throw renamed;
        }
    }

    private void requireNotEnded() throws IOException {
        if (ended) throw new InterruptedIOException("the program is ending");
    }

    /** Also called on shutdown, while the files may still be being written, but never during the renames. */
    private synchronized void end() {
        ended = true;
        // Once it is renamed, a writer that is still running can make no more files in it.
        Path dropped = Drafts.in(folder);
        if (work.toFile().renameTo(dropped.toFile())) Drafts.discard(dropped);
        scratch.forEach(Drafts::discard);
        if (lock != null) lock.release();
    }
}
