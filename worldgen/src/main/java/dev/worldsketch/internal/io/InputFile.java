package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Reads a user's file, and says in plain words why if it cannot. */
public final class InputFile {
    private static final int PIECE_BYTES = 1 << 20;

    private InputFile() {}

    /** The message of a refusal does not name the file; callers add that. */
    public static byte[] read(Path file, int mostBytes) {
        return read(file, 0, head -> mostBytes);
    }

    /** The same where the limit depends on how the file starts. */
    public static byte[] read(Path file, int headBytes, ToIntFunction<byte[]> limitFor) {
        if (Files.isDirectory(file)) throw new BadInputException(message("error.file.isFolder"));
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = Streams.readUpTo(in, headBytes);
            int mostBytes = limitFor.applyAsInt(head);
            // The size is known at once for a plain file; a pipe is read up to the limit.
            if (Files.size(file) <= mostBytes) {
                byte[] bytes = Files.isRegularFile(file)
                        ? readRest(head, in, (int) Files.size(file))
                        : Streams.readUpTo(new SequenceInputStream(new ByteArrayInputStream(head), in), mostBytes + 1);
                if (bytes.length <= mostBytes) return bytes;
            }
            throw new BadInputException(message("error.file.tooLarge", mostBytes >> 20));
        } catch (IOException unreadable) {
            throw new BadInputException(cause(unreadable), unreadable);
        }
    }

    /** Reads in pieces, since the JDK copies each read through native memory of the same size. */
    private static byte[] readRest(byte[] head, InputStream in, int size) throws IOException {
        byte[] bytes = Arrays.copyOf(head, Math.max(size, head.length));
        for (int filled = head.length; filled < bytes.length; ) {
            int read = in.read(bytes, filled, Math.min(PIECE_BYTES, bytes.length - filled));
            if (read < 0) return Arrays.copyOf(bytes, filled);
            filled += read;
        }
        return bytes;
    }

    /** Why reading or writing failed, with no class name in it. */
    public static Message cause(IOException failure) {
        if (failure instanceof Destination.Unwritable refused) return refused.why;
        if (failure instanceof NoSuchFileException) return message("error.file.missing");
        if (failure instanceof AccessDeniedException) return message("error.file.denied");
        if (failure instanceof FileAlreadyExistsException) return message("error.file.inTheWay");
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? message("error.file.unusable") : Message.of(reason);
    }
}
