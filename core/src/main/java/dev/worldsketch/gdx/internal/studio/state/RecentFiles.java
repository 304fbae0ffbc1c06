package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.save.WorldFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files last opened or saved, newest first. Losing this list is no harm, so its faults are not reported. */
public final class RecentFiles {
    private static final int VERSION = 1;
    private static final int MAX_FILES = 6;
    private static final int MAX_STORE_BYTES = 1 << 20;

    private final String storeName;
    private final Predicate<Path> exists;
    private @Nullable Path store;
    private final List<Path> files = new ArrayList<>();

    /** With no folder the list lasts only as long as the studio. */
    public RecentFiles(@Nullable Path folder) {
        this("recent.json", Files::isRegularFile);
        if (folder != null) keepIn(folder);
    }

    private RecentFiles(String storeName, Predicate<Path> exists) {
        this.storeName = storeName;
        this.exists = exists;
    }

    /** A list of the folders and zips of packs. */
    public static RecentFiles ofPacks() {
        return new RecentFiles("recent-packs.json", Files::exists);
    }

    /** Reads the list from a folder, and keeps it there from now on. */
    public void keepIn(Path folder) {
        store = folder.resolve(storeName);
        files.clear();
        try {
            Json.parse(InputFile.read(store, MAX_STORE_BYTES))
                    .get("files")
                    .items()
                    .forEach(file -> files.add(Paths.get(file.text())));
        } catch (BadInputException | InvalidPathException expected) {
            // There is none yet, or it is broken.
        }
    }

    /** Those that are still there. */
    public List<Path> files() {
        return files.stream().filter(exists).toList();
    }

    /** Where a dialog should start. */
    public Path folder() {
        return files.isEmpty() ? FileNames.workingFolder() : files.get(0).resolveSibling("");
    }

    /** Where a save should go: beside the last one, and not among the pictures that were imported. */
    public Path folderOfSaves() {
        return files.stream()
                .filter(file -> file.toString().endsWith("." + WorldFile.EXTENSION))
                .findFirst()
                .map(file -> file.resolveSibling(""))
                .orElse(FileNames.workingFolder());
    }

    /** The name of the work's own file with another extension, or else a free name beside the last save. */
    public Path suggestion(Optional<Path> ownFile, String extension) {
        return ownFile.map(own -> own.resolveSibling(FileNames.stem(own) + "." + extension))
                .orElseGet(() -> FileNames.unused(folderOfSaves(), "my-world", extension));
    }

    public void add(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        files.remove(absolute);
        files.add(0, absolute);
        if (files.size() > MAX_FILES) files.subList(MAX_FILES, files.size()).clear();
        if (store == null) return;
        try {
            Files.createDirectories(store.resolveSibling(""));
            AtomicFile.write(
                    store,
                    out -> out.write(JsonText.of(JsonText.object(
                                    "version",
                                    VERSION,
                                    "files",
                                    files.stream().map(Path::toString).toList()))
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (IOException expected) {
            // The list stays right in memory.
        }
    }
}
