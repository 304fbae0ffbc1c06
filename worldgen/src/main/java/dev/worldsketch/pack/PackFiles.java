package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of one pack, without those of its parents. No path leads out of them. */
interface PackFiles {
    /** The limit for one file, unpacked. */
    int MAX_FILE_BYTES = 16 << 20;

    /** The most entries of a zip, and the most files of a folder that are watched and checked. */
    int MAX_FILES = 20_000;

    /** How deep the folders are that are watched and checked. */
    int MAX_FOLDER_DEPTH = 16;

    /** A file by a path that {@link #normalise} gave. */
    Optional<byte[]> read(String path);

    /** The paths of its files; none if they cannot be listed. */
    List<String> list();

    /** How messages name one of the files. */
    String describe(String path);

    /** The name of its folder or zip, which is the pack's unless it states another. */
    String name();

    /** Where it is. Equal locations hold the same pack. */
    String location();

    /** The pack of this name, as a folder or a zip, in the folder that holds this one. */
    Optional<PackFiles> sibling(String name);

    /** The folder or zip on disk, if there is one to watch for edits. */
    default Optional<Path> onDisk() {
        return Optional.empty();
    }

    /** How much of it stays in memory. */
    default int heldBytes() {
        return 0;
    }

    /**
     * A path with / between its folders, and no "." or "..".
     *
     * @throws BadInputException if it leads out of the pack
     */
    static String normalise(String path) {
        String[] written = path.split("[/\\\\]", -1);
        if (written[0].isEmpty() || written[0].matches("[A-Za-z]:")) throw outside(path);
        List<String> steps = new ArrayList<>();
        for (String step : written) {
            if (step.equals("..")) {
                if (steps.isEmpty()) throw outside(path);
                steps.remove(steps.size() - 1);
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    static BadInputException outside(String path) {
        return new BadInputException("'" + path + "' leads outside the pack; copy the file into the pack's folder");
    }

    /** Whether a path is hidden, or is one of the files that macOS adds to a zip. */
    static boolean isHidden(String path) {
        return Stream.of(path.split("/", -1)).anyMatch(step -> step.startsWith(".") || step.equals("__MACOSX"));
    }

    /** The part of a path after its last /. */
    static String lastStep(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
