package dev.worldsketch.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/** The hidden files that are written first and then renamed. Whoever writes one holds a lock on it. */
final class Drafts {
    private static final String PREFIX = ".worldsketch-";
    private static final String SUFFIX = ".part";
    /** Marks this JVM's drafts. It must not test their locks, since closing any channel to a file drops them. */
    private static final String OWN_PREFIX =
            PREFIX + Long.toHexString(UUID.randomUUID().getLeastSignificantBits()) + "-";
    /** A draft is empty and unlocked for a moment after it is made. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private Drafts() {}

    /** An unused name in a folder. */
    static Path in(Path folder) {
        return folder.resolve(
                OWN_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
    }

    /** Returns false on a file system that has no locks. */
    static boolean lock(FileChannel channel) {
        try {
            channel.lock();
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    /** Everything in a folder that is named as a draft. */
    static List<Path> list(Path folder) {
        List<Path> drafts = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) drafts.add(entry);
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // A folder may be writable and yet not listable.
        }
        return drafts;
    }

    /** Deletes the drafts that killed processes left in a folder, as far as it can. */
    static void clearAbandoned(Path folder) {
        for (Path draft : list(folder)) {
            if (Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)
                    && !String.valueOf(draft.getFileName()).startsWith(OWN_PREFIX)) deleteIfAbandoned(draft);
        }
    }

    private static void deleteIfAbandoned(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            long age = System.currentTimeMillis()
                    - Files.getLastModifiedTime(draft).toMillis();
            if ((channel.size() > 0 || age > GRACE.toMillis()) && channel.tryLock() != null) Files.delete(draft);
        } catch (IOException | OverlappingFileLockException notOursToDelete) {
            // It is another user's, or in use.
        }
    }

    /** Deletes a file or a whole folder, as far as it can. What stays is cleared by a later write. */
    static void discard(Path draft) {
        try {
            if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(draft)) {
                    entries.forEach(Drafts::discard);
                }
            }
            Files.deleteIfExists(draft);
        } catch (IOException | DirectoryIteratorException stays) {
            // The error that led here, if any, matters more than this one.
        }
    }
}
