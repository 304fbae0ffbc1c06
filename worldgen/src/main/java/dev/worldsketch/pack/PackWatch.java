package dev.worldsketch.pack;

import dev.worldsketch.internal.io.FileTree;
import dev.worldsketch.internal.io.Problems;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Tells when a folder or zip of a stack of packs, or that of a parent, has changed. It works on a broken pack too, so
 * that the edit which fixes it is seen. For one thread.
 */
public final class PackWatch {
    private final List<PackSource> sources;

    /** The folders and zips of each source, with those of its parents. */
    private Set<Path> watched;

    private Set<String> stamps;

    /** Watches one folder or zip. Make it before loading the pack, so that no edit falls between the two. */
    public PackWatch(Path folder) {
        this(List.of(PackSource.of(folder)));
    }

    /**
     * Watches those packs of a stack that are on disk.
     *
     * @since 0.2.0
     */
    public PackWatch(List<PackSource> stack) {
        sources = List.copyOf(stack);
        watched = findWatched();
        stamps = stamps(watched);
    }

    /** Whether a file was added, removed or written since the last call. It looks only at sizes and dates. */
    public boolean changed() {
        Set<String> now = stamps(watched);
        if (now.equals(stamps)) return false;
        Set<Path> before = watched;
        watched = findWatched();
        stamps = watched.equals(before) ? now : stamps(watched);
        return true;
    }

    private Set<Path> findWatched() {
        Set<Path> paths = new HashSet<>();
        for (PackSource source : sources) {
            if (source.path().isEmpty()) continue;
            paths.add(source.path().get());
            // Each is opened by itself, so that a broken one does not hide the parents of the next.
            Problems ignored = new Problems();
            PackStack stack = new PackStack(ignored);
            ignored.gather(() -> stack.open(List.of(source)));
            for (PackFiles files : stack.visited) files.onDisk().ifPresent(paths::add);
        }
        return paths;
    }

    private static Set<String> stamps(Set<Path> paths) {
        Set<String> stamps = new HashSet<>();
        for (Path path : paths)
            FileTree.files(path, PackFiles.MAX_FOLDER_DEPTH, PackFiles.MAX_FILES)
                    .forEach((file, facts) -> stamps.add(file + " " + facts.size() + " " + facts.lastModifiedTime()));
        return stamps;
    }
}
