package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.FileSet;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.ShutdownGuard;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A file that a command writes. */
final class OutputFile {
    /** How long Ctrl+C waits for a write that began just as it was pressed. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** A failure whose message already names the file. */
    private static final class CannotWrite extends IOException {
        private static final long serialVersionUID = 1;

        CannotWrite(String message, IOException cause) {
            super(message, cause);
        }
    }

    /** Writes the file. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    private OutputFile() {}

    /** Makes the file's folder first. A failure names the file and the cause. */
    static void write(Path file, Writer writer) throws IOException {
        try {
            makeFolder(file.toAbsolutePath().resolveSibling(""));
            guarded(file, writer);
        } catch (IOException failed) {
            throw cannotWrite(file, failed);
        }
    }

    /** Writes files in a staging folder, and then puts all of them in this one, or none. */
    static void writeSet(Path folder, FileSet.Content content) throws IOException {
        try {
            makeFolder(folder);
            guarded(folder, made -> FileSet.replace(made, content));
        } catch (CannotWrite named) {
            throw named;
        } catch (IOException failed) {
            String file = failed instanceof FileSystemException system ? system.getFile() : null;
            throw cannotWrite(file == null ? folder : Path.of(file), failed);
        }
    }

    /** After Ctrl+C the main thread runs on for a moment, and must start no write that nothing would clean up. */
    private static void guarded(Path file, Writer writer) throws IOException {
        try (ShutdownGuard guard = new ShutdownGuard(PATIENCE, () -> {})) {
            if (guard.cameTooLate()) throw new InterruptedIOException("the program is ending");
            writer.write(file);
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        // On some JDKs making a folder fails where a link to one stands.
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
    }

    static IOException cannotWrite(Path file, IOException failure) {
        return new CannotWrite(file + ": cannot be written: " + InputFile.cause(failure), failure);
    }

    /** @param named what -o names */
    static void checkSpares(Path input, Path output, String named) throws IOException {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output))
            throw new BadInputException(
                    output + ": this is an input, and would be lost; name another " + named + " with -o");
    }
}
