package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.FileTree;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A pack in a folder. Names match in any letter case.
 *
 * @param shown the path as it was given, for messages
 * @param folder the real path
 * @param names finds its files
 */
record FolderFiles(Path shown, Path folder, AnyCase names) implements PackFiles {
    /** Takes a folder, the pack.json in it, or a zip. */
    static PackFiles open(Path given) {
        boolean file = Files.isRegularFile(given);
        boolean manifest = file && PackFormat.MANIFEST.equalsIgnoreCase(String.valueOf(given.getFileName()));
        Path shown = manifest ? given.resolveSibling("") : given;
        if (!file && !Files.isDirectory(shown))
            throw new BadInputException(given + ": no such folder or zip; a pack is a folder with a "
                    + PackFormat.MANIFEST + " in it, or a zip of one");
        try {
            Path real = shown.toRealPath();
            return file && !manifest ? zip(given, real) : new FolderFiles(shown, real, new AnyCase());
        } catch (IOException unreadable) {
            throw new BadInputException(given + ": " + InputFile.cause(unreadable), unreadable);
        }
    }

    private static PackFiles zip(Path shown, Path real) {
        try {
            return new ZipFiles(
                    InputFile.read(real, ZipFiles.MAX_ZIP_BYTES),
                    shown.toString(),
                    real.toString(),
                    Optional.of(real),
                    name -> beside(real, name));
        } catch (BadInputException bad) {
            throw bad.in(shown.toString());
        }
    }

    @Override
    public Optional<byte[]> read(String path) {
        Optional<Path> file = Optional.of(folder);
        for (String step : path.split("/", -1)) file = file.flatMap(inside -> names.child(inside, step));
        if (file.isEmpty() || !Files.isRegularFile(file.get())) return Optional.empty();
        try {
            if (!file.get().toRealPath().startsWith(folder)) throw PackFiles.outside(path);
            return Optional.of(InputFile.read(file.get(), MAX_FILE_BYTES));
        } catch (IOException unreadable) {
            throw new BadInputException(describe(path) + ": " + InputFile.cause(unreadable), unreadable);
        } catch (BadInputException bad) {
            throw bad.in(describe(path));
        }
    }

    @Override
    public List<String> list() {
        String separator = folder.getFileSystem().getSeparator();
        return FileTree.files(folder, MAX_FOLDER_DEPTH, MAX_FILES).keySet().stream()
                .map(file -> folder.relativize(file).toString().replace(separator, "/"))
                .toList();
    }

    @Override
    public String describe(String path) {
        return shown.toString().isEmpty() ? path : shown + shown.getFileSystem().getSeparator() + path;
    }

    @Override
    public String name() {
        return String.valueOf(folder.getFileName());
    }

    @Override
    public String location() {
        return folder.toString();
    }

    @Override
    public Optional<PackFiles> sibling(String name) {
        return beside(folder, name);
    }

    @Override
    public Optional<Path> onDisk() {
        return Optional.of(folder);
    }

    private static Optional<PackFiles> beside(Path pack, String name) {
        return Optional.ofNullable(pack.getParent())
                .flatMap(above -> AnyCase.find(above, name)
                        .filter(found ->
                                Files.isDirectory(found) || Text.fold(name).endsWith(ZipFiles.EXTENSION))
                        .or(() -> AnyCase.find(above, name + ZipFiles.EXTENSION)))
                .map(FolderFiles::open);
    }
}
