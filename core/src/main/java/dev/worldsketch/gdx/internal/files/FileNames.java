package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.Gdx;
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

    /** The user's home folder, or where there is none, as on Android, the {@link #workingFolder}. */
    public static Path homeFolder() {
        String home = System.getProperty("user.home", "");
        return home.isEmpty() || !Files.isDirectory(Paths.get(home)) ? workingFolder() : Paths.get(home);
    }

    /** Where libGDX keeps local files: the current folder on the desktop, and the game's own on a phone. */
    public static Path workingFolder() {
        return Paths.get(Gdx.files == null ? "" : Gdx.files.getLocalStoragePath())
                .toAbsolutePath();
    }

    /** A path as typed, where "~/" stands for the home folder. */
    public static String withHome(String typed) {
        return typed.startsWith("~/") ? homeFolder() + typed.substring(1) : typed;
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
