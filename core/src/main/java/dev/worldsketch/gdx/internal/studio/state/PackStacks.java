package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.pack.Pack;
import java.nio.file.Path;

/** Where the packs of a stack come from. */
public final class PackStacks {
    private PackStacks() {}

    /** Whether a folder is one of a stack's. */
    public static boolean includes(Pack pack, Path folder) {
        Path wanted = folder.toAbsolutePath().normalize();
        return pack.sources().stream()
                .flatMap(source -> source.path().stream())
                .map(path -> path.toAbsolutePath().normalize())
                .anyMatch(path -> path.equals(wanted) || path.equals(wanted.resolve("pack.json")));
    }

    /** Whether a stack is just one of the built-in packs. */
    public static boolean isBuiltIn(Pack pack) {
        return pack.stack().size() == 1 && pack.stack().get(0).location().equals("builtin:" + pack.name());
    }
}
