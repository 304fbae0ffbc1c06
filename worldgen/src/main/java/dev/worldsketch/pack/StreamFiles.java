package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.io.Streams;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.io.ZipArchive;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * A pack in a folder whose files can be opened by path but not listed: on a class path, or among an Android app's
 * assets. With no list to search, a name matches as it is written or in lower case.
 *
 * @param scheme what its location starts with, before the folder
 */
record StreamFiles(String scheme, String folder, PackSource.Opener opener) implements PackFiles {
    static final String BUILT_IN = "builtin:";
    static final String CLASS_PATH = "classpath:";
    static final String HOST = "host:";

    static final List<String> SHIPPED = List.of("default", "alien");

    static Optional<PackFiles> shipped(String name) {
        ClassLoader ours = StreamFiles.class.getClassLoader();
        return SHIPPED.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(known ->
                        new StreamFiles(BUILT_IN, known, path -> Shipped.open(ours, Shipped.ROOT + "packs/" + path)));
    }

    /** The pack in the folder or zip at a path, if there is one. */
    static Optional<PackFiles> find(String scheme, String path, PackSource.Opener opener) {
        StreamFiles folder = new StreamFiles(scheme, path, opener);
        if (folder.read(PackFormat.MANIFEST).isPresent()) return Optional.of(folder);
        try {
            return folder.bytesAt(path, ZipFiles.MAX_ZIP_BYTES)
                    // A class loader opens a folder too, and gives its listing.
                    .filter(bytes -> ZipArchive.isZip(bytes) || Text.fold(path).endsWith(ZipFiles.EXTENSION))
                    .map(zip -> new ZipFiles(zip, path, folder.location(), Optional.empty(), folder::sibling));
        } catch (BadInputException bad) {
            throw bad.in(path);
        }
    }

    @Override
    public Optional<byte[]> read(String path) {
        String folded = Text.fold(path);
        try {
            Optional<byte[]> file = bytesAt(inFolder(path), MAX_FILE_BYTES);
            return file.isPresent() || folded.equals(path) ? file : bytesAt(inFolder(folded), MAX_FILE_BYTES);
        } catch (BadInputException bad) {
            throw bad.in(describe(path));
        }
    }

    private String inFolder(String path) {
        return folder.isEmpty() ? path : folder + "/" + path;
    }

    private Optional<byte[]> bytesAt(String path, int mostBytes) {
        try (InputStream in = opener.open(path)) {
            if (in == null) return Optional.empty();
            byte[] bytes = Streams.readUpTo(in, mostBytes + 1);
            if (bytes.length > mostBytes)
                throw new BadInputException("the file is larger than the limit of " + (mostBytes >> 20) + " MiB");
            return Optional.of(bytes);
        } catch (FileNotFoundException absent) {
            return Optional.empty();
        } catch (IOException unreadable) {
            throw new BadInputException(InputFile.cause(unreadable), unreadable);
        }
    }

    @Override
    public List<String> list() {
        return List.of();
    }

    @Override
    public String describe(String path) {
        return (scheme.equals(BUILT_IN) ? Json.BUILT_IN : "") + inFolder(path);
    }

    @Override
    public String name() {
        return folder.isEmpty() ? "pack" : PackFiles.lastStep(folder);
    }

    @Override
    public String location() {
        return scheme + folder;
    }

    @Override
    public Optional<PackFiles> sibling(String name) {
        if (name.matches("(?s)\\.{0,2}|.*[/\\\\].*")) return Optional.empty();
        String path = folder.substring(0, folder.lastIndexOf('/') + 1) + name;
        return find(scheme, path, opener).or(() -> find(scheme, path + ZipFiles.EXTENSION, opener));
    }
}
