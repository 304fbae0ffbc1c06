package dev.worldsketch.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;

/**
 * Writes a file whole or not at all: a full disk or a kill leaves the old one as it was. The file keeps its mode, a
 * link is followed, and a read-only file is refused.
 */
public final class AtomicFile {
    /** How long Ctrl+C waits for a write to finish. It is long, since the file may be someone's only save. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes a file's bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        Destination destination = Destination.of(file);
        if (destination.isStream()) {
            try (OutputStream out = Files.newOutputStream(destination.path())) {
                writeBuffered(content, out);
            }
            return;
        }
        Drafts.clearAbandoned(destination.folder());
        Path draft = Drafts.in(destination.folder());
        ShutdownGuard guard = new ShutdownGuard(PATIENCE, () -> Drafts.discard(draft));
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            // Before the lock, since setting a mode may open and close the file, which would drop it.
            destination.copyModeTo(draft);
            Drafts.lock(channel);
            writeBuffered(content, Channels.newOutputStream(channel));
            channel.force(false);
            // Renamed while it is locked, so that no other process takes it for abandoned.
            Files.move(draft, destination.path(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Drafts.discard(draft);
            guard.close();
        }
    }

    private static void writeBuffered(Content content, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
    }
}
