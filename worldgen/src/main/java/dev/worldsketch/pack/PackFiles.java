package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The files of one pack, without its parents': a folder on disk, or one in the jar. */
sealed interface PackFiles {
    String MANIFEST = "pack.json";
    List<String> SHIPPED = List.of("default", "alien");

    Optional<byte[]> read(String path);

    /** How messages name one of the files. */
    String describe(String path);

    /** The pack that an "extends" names, if there is one. */
    Optional<PackFiles> parent(String name);

    static Optional<PackFiles> shipped(String name) {
        return SHIPPED.stream().filter(name::equalsIgnoreCase).findFirst().map(InJar::new);
    }

    /** The steps of a path that stays inside the pack. */
    private static List<String> steps(String path) {
        List<String> steps = List.of(path.split("[/\\\\]", -1));
        if (steps.contains("..") || steps.get(0).isEmpty() || steps.get(0).matches("[A-Za-z]:")) throw outside(path);
        return steps.stream()
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
    }

    private static BadInputException outside(String path) {
        return new BadInputException("'" + path + "' leads outside the pack; copy the file into the pack's folder");
    }

    record InJar(String name) implements PackFiles {
        @Override
        public Optional<byte[]> read(String path) {
            return Shipped.read("packs/" + name + "/" + String.join("/", steps(path)));
        }

        @Override
        public String describe(String path) {
            return Json.BUILT_IN + name + "/" + path;
        }

        @Override
        public Optional<PackFiles> parent(String parent) {
            return shipped(parent);
        }
    }

    /** Names match in any letter case. */
    record OnDisk(Path shown, Path folder) implements PackFiles {
        private static final int MAX_FILE_BYTES = 4 << 20;

        /** Takes the folder, or the pack.json in it. */
        static OnDisk of(Path given) {
            boolean manifest =
                    Files.isRegularFile(given) && MANIFEST.equalsIgnoreCase(String.valueOf(given.getFileName()));
            Path shown = manifest ? given.resolveSibling("") : given;
            if (!Files.isDirectory(shown))
                throw new BadInputException(
                        given + ": no such folder; a pack is a folder with a " + MANIFEST + " in it");
            try {
                return new OnDisk(shown, shown.toRealPath());
            } catch (IOException unreadable) {
                throw new BadInputException(given + ": " + InputFile.cause(unreadable), unreadable);
            }
        }

        @Override
        public Optional<byte[]> read(String path) {
            Optional<Path> file = Optional.of(folder);
            for (String step : steps(path)) file = file.flatMap(inside -> AnyCase.find(inside, step));
            if (file.isEmpty() || !Files.isRegularFile(file.get())) return Optional.empty();
            try {
                if (!file.get().toRealPath().startsWith(folder)) throw outside(path);
                return Optional.of(InputFile.read(file.get(), MAX_FILE_BYTES));
            } catch (IOException unreadable) {
                throw new BadInputException(describe(path) + ": " + InputFile.cause(unreadable), unreadable);
            } catch (BadInputException bad) {
                throw bad.in(describe(path));
            }
        }

        @Override
        public String describe(String path) {
            return shown.toString().isEmpty()
                    ? path
                    : shown + shown.getFileSystem().getSeparator() + path;
        }

        /** A built-in pack, or else a folder beside this one. */
        @Override
        public Optional<PackFiles> parent(String name) {
            return shipped(name)
                    .or(() -> Optional.ofNullable(folder.getParent())
                            .flatMap(above -> AnyCase.find(above, name.replaceFirst("^\\.\\.[/\\\\]", "")))
                            .filter(Files::isDirectory)
                            .map(OnDisk::of));
        }
    }
}
