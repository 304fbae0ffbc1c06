package dev.worldsketch.gdx.files;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.gdx.internal.files.Handles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Lets any save or export that takes a {@link Path} write to a {@link FileHandle}.
 *
 * <pre>{@code
 * FileHandles.write(Gdx.files.local("maps/world.tmx"), file -> TmxExport.write(world, pack, file));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class FileHandles {
    /** Writes a file, and perhaps others beside it. */
    @FunctionalInterface
    public interface Export {
        /** Writes the file, whose folder exists. */
        void writeTo(Path file) throws IOException;
    }

    private FileHandles() {}

    /**
     * Writes to a handle. For an ordinary file, missing folders are made and the export writes in place. For any other
     * handle, such as a {@code FileHandleStream}, it writes to a temporary folder, and only a finished file is copied to the
     * handle. The files beside it, such as a map's pictures, go to the handle's siblings.
     */
    public static void write(FileHandle target, Export export) throws IOException {
        Optional<Path> onDisk = Handles.onDisk(target).map(Path::toAbsolutePath);
        if (onDisk.isPresent()) {
            Files.createDirectories(onDisk.get().resolveSibling(""));
            export.writeTo(onDisk.get());
            return;
        }
        Path folder = Handles.temporaryFolder();
        try {
            Path file = folder.resolve(Handles.nameOf(target));
            export.writeTo(file);
            for (Path other : Handles.filesIn(folder)) {
                if (!other.equals(file)) Handles.deliver(other, target.sibling(String.valueOf(other.getFileName())));
            }
            Handles.deliver(file, target);
        } finally {
            Handles.discard(folder);
        }
    }
}
