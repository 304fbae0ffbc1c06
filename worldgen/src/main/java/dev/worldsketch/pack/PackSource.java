package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Locations;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.io.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a pack is: in a folder or a zip, on disk, on the class path or wherever a game keeps its files. Nothing is read
 * until the pack is loaded, and each load reads it afresh.
 *
 * <pre>{@code
 * Pack pack = Pack.load(List.of(PackSource.classpath("packs/base"), PackSource.of(Paths.get("mods/moon.zip"))));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class PackSource {
    /** Opens files by path, for a store that cannot be listed. It may be called from any thread while the pack is in use. */
    @FunctionalInterface
    public interface Opener {
        /** The file at a path with / between folders, or null if there is none. The caller closes it. */
        @Nullable
        InputStream open(String path) throws IOException;
    }

    private final String shown;
    private final Optional<Path> onDisk;
    private final Supplier<PackFiles> files;

    private PackSource(String shown, Optional<Path> onDisk, Supplier<PackFiles> files) {
        this.shown = shown;
        this.onDisk = onDisk;
        this.files = files;
    }

    /** A pack's folder, the pack.json in it, or a zip of it with or without a top folder. */
    public static PackSource of(Path folderOrZip) {
        return new PackSource(folderOrZip.toString(), Optional.of(folderOrZip), () -> FolderFiles.open(folderOrZip));
    }

    /**
     * A folder or zip that a game opens itself, such as one among an Android app's assets.
     *
     * @param folderOrZip its path as the opener takes it; packs of one stack need different paths
     */
    public static PackSource of(String folderOrZip, Opener opener) {
        return streamed(StreamFiles.HOST, folderOrZip, opener);
    }

    /**
     * One of the {@link Pack#shippedNames}.
     *
     * @throws BadInputException if there is no such pack
     */
    public static PackSource shipped(String name) {
        PackFiles files = StreamFiles.shipped(name)
                .orElseThrow(() -> new BadInputException(Suggestions.unknown("pack", name, StreamFiles.SHIPPED)));
        return new PackSource(files.name(), Optional.empty(), () -> files);
    }

    /** A folder or zip on the class path, such as {@code "packs/moon"}. The class path is never listed. */
    public static PackSource classpath(String folderOrZip) {
        return classpath(folderOrZip, usualLoader());
    }

    /** A folder or zip among the resources of a class loader. */
    public static PackSource classpath(String folderOrZip, ClassLoader loader) {
        return streamed(StreamFiles.CLASS_PATH, folderOrZip.replaceFirst("^/", ""), path -> Shipped.open(loader, path));
    }

    /**
     * The source at a {@link PackOrigin#location}, if something is still there. It may now hold another pack. A location
     * may come from a stranger's save, so a network path is never looked at.
     */
    public static Optional<PackSource> find(String location) {
        if (location.startsWith(StreamFiles.BUILT_IN))
            return StreamFiles.shipped(location.substring(StreamFiles.BUILT_IN.length()))
                    .map(files -> shipped(files.name()));
        if (location.startsWith(StreamFiles.CLASS_PATH)) {
            String path = location.substring(StreamFiles.CLASS_PATH.length());
            if (Locations.mayBeRemote(path)) return Optional.empty();
            return Stream.of(path + "/" + PackFormat.MANIFEST, path)
                            .anyMatch(file -> usualLoader().getResource(file) != null)
                    ? Optional.of(classpath(path))
                    : Optional.empty();
        }
        if (Locations.mayBeRemote(location)) return Optional.empty();
        try {
            Path path = Paths.get(location);
            return path.isAbsolute() && Locations.mayBePack(path) ? Optional.of(of(path)) : Optional.empty();
        } catch (InvalidPathException ofAnotherSystem) {
            return Optional.empty();
        }
    }

    private static ClassLoader usualLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? PackSource.class.getClassLoader() : context;
    }

    private static PackSource streamed(String scheme, String given, Opener opener) {
        String path = given.replace('\\', '/').replaceFirst("(?i)(^|/)pack\\.json$|/+$", "");
        return new PackSource(
                given,
                Optional.empty(),
                () -> StreamFiles.find(scheme, path, opener)
                        .orElseThrow(() -> new BadInputException(given + ": there is no zip or folder with a "
                                + PackFormat.MANIFEST + " of that name"
                                + (scheme.equals(StreamFiles.CLASS_PATH) ? " on the class path" : ""))));
    }

    /** The path that it was made from; empty for a pack that is not a folder or zip on disk. */
    public Optional<Path> path() {
        return onDisk;
    }

    PackFiles open() {
        return files.get();
    }

    /** The path or name that it was made from. */
    @Override
    public String toString() {
        return shown;
    }
}
