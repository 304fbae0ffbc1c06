package dev.worldsketch.internal.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Judges where a save says that its pack is. The save may be a stranger's. */
public final class Locations {
    /** Top folders in which Linux and macOS mount a host as soon as its name is looked up, or that lead back to them. */
    private static final Set<String> AUTOMOUNTED = Set.of("net", "network", "afs", "smb", "cifs", "proc", "dev");

    private Locations() {}

    /**
     * Whether merely looking for this path could contact another computer, as a UNC path does on Windows. Only the text
     * is read. A recorded path is a real one, so any with ".." in it counts too.
     */
    public static boolean mayBeRemote(String path) {
        if (path.matches("(?s)[/\\\\][/\\\\?].*")) return true;
        List<String> steps = Arrays.stream(path.split("[/\\\\]", -1))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        return steps.contains("..")
                || (path.startsWith("/") && !steps.isEmpty() && AUTOMOUNTED.contains(Text.fold(steps.get(0))));
    }

    /** Whether a path is a file, or a folder with a pack.json. Loading any other folder would search all of it for one. */
    public static boolean mayBePack(Path path) {
        return Files.isRegularFile(path) || AnyCase.find(path, "pack.json").isPresent();
    }
}
