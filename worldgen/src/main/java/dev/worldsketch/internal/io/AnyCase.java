package dev.worldsketch.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds files in any letter case, so that a folder made on Windows or macOS works on Linux. */
public final class AnyCase {
    private AnyCase() {}

    /** The exact name wins over another spelling. */
    public static Optional<Path> find(Path folder, String name) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> Text.same(String.valueOf(child.getFileName()), name))
                    .min(Comparator.comparing((Path child) -> !name.equals(String.valueOf(child.getFileName())))
                            .thenComparing(Comparator.naturalOrder()));
        } catch (IOException notAFolder) {
            return Optional.empty();
        }
    }
}
