package dev.worldsketch.gdx.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names for files that are about to be written. */
public final class FileNames {
    private FileNames() {}

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A path as typed, where "~/" stands for the home folder. */
    public static String withHome(String typed) {
        return typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed;
    }

    /** With a number if the name is taken, so that a new world never saves over an earlier one. */
    public static Path unused(Path folder, String stem, String extension) {
        Path free = folder.resolve(stem + "." + extension);
        for (int number = 2; Files.exists(free); number++) free = folder.resolve(stem + "-" + number + "." + extension);
        return free;
    }

    /** Where a file's pack is looked for: in the file's folder, the one above, and the current one. */
    public static List<Path> foldersNear(Optional<Path> file) {
        Optional<Path> folder = file.map(path -> path.toAbsolutePath().getParent());
        return Stream.of(folder, folder.map(Path::getParent), Optional.of(Paths.get("")))
                .flatMap(Optional::stream)
                .toList();
    }
}
