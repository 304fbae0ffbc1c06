package dev.worldsketch.gdx.files;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import java.io.File;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads packs through libGDX's file handles, on any back end.
 *
 * <pre>{@code
 * Pack pack = Packs.load(Gdx.files.internal("packs/base"), Gdx.files.local("mods/moon.zip"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Packs {
    private Packs() {}

    /**
     * Loads packs' folders or zips, and stacks them so that later ones win.
     *
     * @throws dev.worldsketch.BadInputException naming the file and line of the first error
     */
    public static Pack load(FileHandle... stack) {
        return Pack.load(Stream.of(stack).map(Packs::source).toList());
    }

    /** A pack's folder, its pack.json or its zip. A folder that is not on disk is never listed. */
    public static PackSource source(FileHandle pack) {
        Optional<File> onDisk = onDisk(pack);
        if (onDisk.isPresent()) return PackSource.of(onDisk.get().toPath());
        FileHandle root = pack.name().equalsIgnoreCase("pack.json") ? pack.parent() : pack;
        return PackSource.of(root.path(), path -> open(root, path));
    }

    /** An internal file is on disk only on the desktop, where its path starts at the working folder. */
    private static Optional<File> onDisk(FileHandle handle) {
        if (handle.type() == null || handle.type() == FileType.Classpath) return Optional.empty();
        File file = handle.type() == FileType.Internal ? new File(handle.path()) : handle.file();
        return Optional.of(file).filter(File::exists);
    }

    /** @param path that of the pack, of a file in it, or of a file beside it */
    private static @Nullable InputStream open(FileHandle pack, String path) {
        String own = pack.path();
        FileHandle file;
        if (path.equals(own)) file = pack;
        else if (own.isEmpty()) file = pack.child(path);
        else if (path.startsWith(own + "/")) file = pack.child(path.substring(own.length() + 1));
        else file = pack.parent().child(path.substring(own.lastIndexOf('/') + 1));
        try {
            return file.read();
        } catch (GdxRuntimeException absentOrAFolder) {
            // Asking exists() first would list the folder on Android, which is very slow.
            return null;
        }
    }
}
