package dev.worldsketch.internal.tiled;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.InputFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where a map and the files that it names come from. Paths use "/" and start at the source's root. One that leaves the
 * root starts with "../" or is absolute, and the source decides whether to allow that: a pack does not.
 */
public interface TiledFiles {
    /** The limit for each file on disk. */
    int MAX_FILE_BYTES = 32 << 20;

    /** Empty if there is no such file. */
    Optional<byte[]> read(String path);

    /** How messages name the file. */
    default String describe(String path) {
        return path;
    }

    /** Loose files that a user named, which may refer to any other file on the same disks, as Tiled allows. */
    static TiledFiles onDisk(Path folder) {
        return new TiledFiles() {
            @Override
            public Optional<byte[]> read(String path) {
                // Windows would contact the server that a path such as //server/share names.
                if (path.startsWith("//")) return Optional.empty();
                try {
                    Path file = folder.resolve(path);
                    return Files.isRegularFile(file)
                            ? Optional.of(InputFile.read(file, MAX_FILE_BYTES))
                            : Optional.empty();
                } catch (InvalidPathException noSuchName) {
                    return Optional.empty();
                } catch (BadInputException bad) {
                    throw bad.in(describe(path));
                }
            }

            @Override
            public String describe(String path) {
                try {
                    return folder.resolve(path).normalize().toString();
                } catch (InvalidPathException noSuchName) {
                    return path;
                }
            }
        };
    }

    /** The path of the file that {@code reference} names when it stands in the file {@code from}. */
    static String resolve(String from, String reference) {
        String target = reference.replace('\\', '/');
        if (target.startsWith("/") || target.matches("[A-Za-z]:/.*")) return target;
        String joined = from.replace('\\', '/').replaceFirst("[^/]*$", "") + target;
        List<String> steps = new ArrayList<>();
        for (String step : joined.split("/", -1)) {
            int last = steps.size() - 1;
            if (step.equals("..") && last >= 0 && !steps.get(last).equals("..")) steps.remove(last);
            else if (!step.isEmpty() && !step.equals(".")) steps.add(step);
        }
        return (joined.startsWith("/") ? "/" : "") + String.join("/", steps);
    }
}
