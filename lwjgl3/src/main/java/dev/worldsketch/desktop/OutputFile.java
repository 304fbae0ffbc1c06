package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a command writes. */
final class OutputFile {
    /** Writes the file. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    private OutputFile() {}

    /** Makes the file's folder first. A failure names the file and the cause. */
    static void write(Path file, Writer writer) throws IOException {
        try {
            Path folder = file.toAbsolutePath().getParent();
            // On some JDKs making a folder fails where a link to one stands.
            if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
            writer.write(file);
        } catch (IOException failed) {
            throw new IOException(file + ": cannot be written: " + InputFile.cause(failed), failed);
        }
    }

    /** @param named what -o names */
    static void checkSpares(Path input, Path output, String named) throws IOException {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output))
            throw new BadInputException(
                    output + ": this is an input, and would be lost; name another " + named + " with -o");
    }
}
