package dev.worldsketch.internal.io;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists the files under a folder, within limits. */
public final class FileTree {
    private FileTree() {}

    /**
     * The files in order of their paths; for a file, just itself. Hidden files and folders, and whatever cannot be read,
     * are left out, and links are not followed.
     */
    public static Map<Path, BasicFileAttributes> files(Path root, int deepest, int mostFiles) {
        Map<Path, BasicFileAttributes> found = new TreeMap<>();
        try {
            Files.walkFileTree(root, Set.of(), deepest, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) {
                    return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
                    if (facts.isRegularFile() && !isHidden(file)) found.put(file, facts);
                    return found.size() < mostFiles ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }

                private boolean isHidden(Path path) {
                    return !path.equals(root)
                            && String.valueOf(path.getFileName()).startsWith(".");
                }
            });
        } catch (IOException removedMeanwhile) {
            // What was found until then is still right.
        }
        return found;
    }
}
