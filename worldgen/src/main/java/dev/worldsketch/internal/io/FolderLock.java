package dev.worldsketch.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Keeps other processes from writing a {@link FileSet} in a folder. The lock file exists only while it is held, or after
 * a kill. Threads of one process must take turns by other means.
 */
final class FolderLock {
    private static final String NAME = ".worldsketch.lock";

    private final Path file;
    private final FileChannel channel;
    private final boolean exclusive;

    private FolderLock(Path file, FileChannel channel, boolean exclusive) {
        this.file = file;
        this.channel = channel;
        this.exclusive = exclusive;
    }

    /** Waits until the folder is free. */
    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        while (true) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            boolean exclusive = Drafts.lock(channel);
            if (channel.size() == 0 || !exclusive || isCurrent(file)) return new FolderLock(file, channel, exclusive);
            // The last holder deleted this file while we waited for it, so it locks nothing.
            channel.close();
        }
    }

    /** A marked lock file that still has its name could not be deleted, and so goes on being the lock. */
    private static boolean isCurrent(Path file) {
        return file.toFile().length() > 0;
    }

    /** False on a file system that has no locks. */
    boolean isExclusive() {
        return exclusive;
    }

    /** Deletes the file, and marks it with one byte for any process that has it open and is waiting. */
    synchronized void release() {
        if (!channel.isOpen()) return;
        Drafts.discard(file);
        try (FileChannel closing = channel) {
            closing.write(ByteBuffer.allocate(1));
        } catch (IOException diskFull) {
            // Closing has freed the lock all the same.
        }
    }
}
