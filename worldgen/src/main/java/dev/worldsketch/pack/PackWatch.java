package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells when a pack's folder, or that of a parent, has changed. It works on a broken pack too, so that the edit which
 * mends it is seen. For one thread.
 */
public final class PackWatch {
    private static final int DEEPEST = 4;
    private static final int MOST_FILES = 10_000;

    private final Path folder;
    private Set<Path> folders;
    private Set<String> stamps;

    /** Make it before loading the pack, so that no edit falls between the two. */
    public PackWatch(Path folder) {
        this.folder = folder;
        folders = lineage(folder);
        stamps = stamps(folders);
    }

    /** Whether a file was added, removed or written since the last call. It looks only at sizes and dates. */
    public boolean changed() {
        Set<String> now = stamps(folders);
        if (now.equals(stamps)) return false;
        Set<Path> before = folders;
        folders = lineage(folder);
        stamps = folders.equals(before) ? now : stamps(folders);
        return true;
    }

    private static Set<Path> lineage(Path folder) {
        List<PackFiles> visited = new ArrayList<>();
        Problems ignored = new Problems();
        ignored.gather(() -> Lineage.read(PackFiles.OnDisk.of(folder), ignored, visited));
        Set<Path> folders = new HashSet<>(Set.of(folder));
        for (PackFiles files : visited) {
            if (files instanceof PackFiles.OnDisk disk) folders.add(disk.folder());
        }
        return folders;
    }

    private static Set<String> stamps(Set<Path> folders) {
        Set<String> stamps = new HashSet<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.find(
                    folder,
                    DEEPEST,
                    (file, facts) -> facts.isRegularFile()
                            && !String.valueOf(file.getFileName()).startsWith(".")
                            && stamps.add(file + " " + facts.size() + " " + facts.lastModifiedTime()))) {
                stamps.add(folder + " " + files.limit(MOST_FILES).toList().size());
            } catch (IOException | UncheckedIOException gone) {
                stamps.add(folder + " cannot be read");
            }
        }
        return stamps;
    }
}
