package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.UnclosedStream;
import dev.worldsketch.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Moves files between the disk and libGDX's handles, which may stand for a stream, an asset or an Android document. */
public final class Handles {
    private static final int BUFFER_BYTES = 1 << 16;

    private Handles() {}

    /** The path of a handle that is an ordinary file or folder. A host's own subclass may have other contents than its path. */
    public static Optional<Path> onDisk(FileHandle handle) {
        boolean ordinary = handle.getClass() == FileHandle.class
                || (Gdx.files != null
                        && handle.getClass() == Gdx.files.absolute("").getClass());
        return ordinary && handle.type() != FileType.Classpath && handle.type() != FileType.Internal
                ? Optional.of(handle.file().toPath())
                : Optional.empty();
    }

    /** A new, empty folder among the system's temporary files, which on Android is the game's cache. */
    public static Path temporaryFolder() throws IOException {
        return Files.createTempDirectory("worldsketch");
    }

    /** Deletes a {@link #temporaryFolder}, as far as it can. */
    public static void discard(Path folder) {
        new FileHandle(folder.toFile()).deleteDirectory();
    }

    /** A handle's name, made safe for a file on any disk. */
    public static String nameOf(FileHandle handle) {
        String name = handle.name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        return name.matches("[. ]*") ? "file" : name;
    }

    /** Copies a handle's contents to a file, and refuses more than a limit. */
    public static void fetch(FileHandle from, Path to, int mostBytes) throws IOException {
        try (InputStream in = from.read();
                OutputStream out = Files.newOutputStream(to)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long copied = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                copied += read;
                if (copied > mostBytes)
                    throw new BadInputException(Message.message("error.file.larger", mostBytes >> 20)).in(from.name());
                out.write(buffer, 0, read);
            }
        } catch (GdxRuntimeException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    /** Replaces a handle's contents with a finished file's. */
    public static void deliver(Path from, FileHandle to) throws IOException {
        write(to, out -> Files.copy(from, out));
    }

    /** Replaces a handle's contents with a zip of the files in a folder. */
    public static void deliverZipped(Path folder, FileHandle to) throws IOException {
        write(to, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(new UnclosedStream(out))) {
                for (Path file : filesIn(folder)) {
                    zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                    Files.copy(file, zip);
                }
            }
        });
    }

    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void write(FileHandle to, AtomicFile.Content content) throws IOException {
        Optional<Path> file = onDisk(to);
        if (file.isPresent()) {
            AtomicFile.write(file.get(), content);
            return;
        }
        try (OutputStream out = to.write(false)) {
            content.writeTo(out);
        } catch (GdxRuntimeException | UnsupportedOperationException unwritable) {
            throw new IOException(unwritable.getMessage(), unwritable);
        }
    }
}
