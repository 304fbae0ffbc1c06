package dev.worldsketch.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds files in any letter case, so that a folder made on Windows or macOS works on Linux. */
public final class AnyCase {
    /** For each folder that has been listed, its children by folded name. */
    private final Map<Path, Map<String, Path>> listings = new ConcurrentHashMap<>();

    /** One look-up, as {@link #child} does it. */
    public static Optional<Path> find(Path folder, String name) {
        return new AnyCase().child(folder, name);
    }

    /**
     * The exact name wins over another spelling. Each folder is listed only once, so a file that is added later is found
     * only by its exact name.
     */
    public Optional<Path> child(Path folder, String name) {
        Path listed = listings.computeIfAbsent(folder, AnyCase::list).get(Text.fold(name));
        if (listed != null && name.equals(String.valueOf(listed.getFileName()))) return Optional.of(listed);
        return exact(folder, name).or(() -> Optional.ofNullable(listed));
    }

    private static Optional<Path> exact(Path folder, String name) {
        // Windows drops a name's last dots and spaces, and none of these may lead out of the folder.
        if (name.matches("(?s)|.*[. ]|.*[/\\\\:].*")) return Optional.empty();
        try {
            return Optional.of(folder.resolve(name)).filter(Files::exists);
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    private static Map<String, Path> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted()
                    .collect(Collectors.toMap(
                            child -> Text.fold(String.valueOf(child.getFileName())),
                            child -> child,
                            (first, other) -> first));
        } catch (IOException notAFolder) {
            return Map.of();
        }
    }
}
