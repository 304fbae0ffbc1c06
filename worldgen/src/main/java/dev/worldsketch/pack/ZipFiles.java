package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.ZipArchive;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * A pack in a zip, whose root is the highest folder with a pack.json. Names match in any letter case. The zip stays in
 * memory, packed, so its file may be replaced or deleted while the pack is in use.
 */
final class ZipFiles implements PackFiles {
    static final String EXTENSION = ".zip";
    static final int MAX_ZIP_BYTES = 64 << 20;
    private static final int MAX_UNPACKED_BYTES = 256 << 20;

    private final ZipArchive archive;
    private final int heldBytes;
    private final String shown;
    private final String location;
    private final Optional<Path> onDisk;
    private final Function<String, Optional<PackFiles>> siblings;

    /** The folder of pack.json with a / after it, or empty at the top. */
    private final String root;

    /** By path from the root. */
    private final Map<String, ZipArchive.Entry> files = new TreeMap<>();

    private final Map<String, ZipArchive.Entry> byFoldedPath = new HashMap<>();

    /** The message of a refusal does not name the zip; callers add that. */
    ZipFiles(
            byte[] zip,
            String shown,
            String location,
            Optional<Path> onDisk,
            Function<String, Optional<PackFiles>> siblings) {
        if (!ZipArchive.isZip(zip))
            throw new BadInputException("this file is not a zip; name a pack's folder, or a zip of it");
        archive = new ZipArchive(zip, MAX_FILES);
        heldBytes = zip.length;
        this.shown = shown;
        this.location = location;
        this.onDisk = onDisk;
        this.siblings = siblings;
        Map<String, ZipArchive.Entry> all = checkedFiles(archive);
        root = findRoot(all.keySet());
        all.forEach((path, entry) -> {
            if (path.startsWith(root)) files.put(path.substring(root.length()), entry);
        });
        files.forEach((path, entry) -> byFoldedPath.putIfAbsent(Text.fold(path), entry));
    }

    private static Map<String, ZipArchive.Entry> checkedFiles(ZipArchive archive) {
        Map<String, ZipArchive.Entry> files = new TreeMap<>();
        long unpacked = 0;
        for (ZipArchive.Entry entry : archive.entries()) {
            if (entry.name().endsWith("/")) continue;
            if (entry.size() > MAX_UNPACKED_BYTES - unpacked)
                throw new BadInputException(
                        "the zip unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
            unpacked += entry.size();
            files.put(PackFiles.normalise(entry.name()), entry);
        }
        return files;
    }

    private static String findRoot(Set<String> paths) {
        TreeMap<Integer, Set<String>> rootsByDepth = new TreeMap<>();
        for (String path : paths) {
            if (!PackFiles.lastStep(path).equalsIgnoreCase(PackFormat.MANIFEST) || PackFiles.isHidden(path)) continue;
            rootsByDepth
                    .computeIfAbsent(path.split("/", -1).length, depth -> new TreeSet<>())
                    .add(path.substring(0, path.lastIndexOf('/') + 1));
        }
        if (rootsByDepth.isEmpty())
            throw new BadInputException("the zip has no " + PackFormat.MANIFEST + "; zip a pack's folder");
        List<String> highest = List.copyOf(rootsByDepth.firstEntry().getValue());
        if (highest.size() > 1)
            throw new BadInputException("the zip holds several packs, such as " + highest.get(0) + " and "
                    + highest.get(1) + "; zip each one by itself");
        return highest.get(0);
    }

    @Override
    public Optional<byte[]> read(String path) {
        try {
            return Optional.ofNullable(files.getOrDefault(path, byFoldedPath.get(Text.fold(path))))
                    .map(entry -> archive.read(entry, MAX_FILE_BYTES));
        } catch (BadInputException bad) {
            throw bad.in(describe(path));
        }
    }

    @Override
    public List<String> list() {
        return files.keySet().stream().filter(path -> !PackFiles.isHidden(path)).toList();
    }

    @Override
    public String describe(String path) {
        return shown + "/" + root + path;
    }

    @Override
    public String name() {
        return root.isEmpty()
                ? PackFiles.lastStep(shown.replace('\\', '/')).replaceFirst("(?i)(?<=.)\\.zip$", "")
                : PackFiles.lastStep(root.substring(0, root.length() - 1));
    }

    @Override
    public String location() {
        return location;
    }

    @Override
    public Optional<PackFiles> sibling(String name) {
        return siblings.apply(name);
    }

    @Override
    public Optional<Path> onDisk() {
        return onDisk;
    }

    @Override
    public int heldBytes() {
        return heldBytes;
    }
}
