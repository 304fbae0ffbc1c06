package dev.worldsketch.desktop;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code cp -r} and {@code zip -r} do, on any system. */
final class Folders {
    private Folders() {}

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList())
                Files.copy(file, to.resolve(from.relativize(file).toString()));
        }
    }

    static Path zip(Path folder, Path zip) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(zip, Map.of("create", true))) {
            copy(folder, inside.getPath(folder.getFileName().toString()));
        }
        return zip;
    }
}
