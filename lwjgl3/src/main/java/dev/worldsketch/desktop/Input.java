package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.sketch.Palette;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The argument that a world starts from: a file's name, or else a share code. */
record Input(String argument, Optional<Path> file) {
    static final String HELP = "A picture, a PDPG save, a .worldsketch file, or a share code, also in a text file.";

    /** A file of that name wins, and so does a name with an extension, since no code has one. */
    static Input of(String argument) {
        boolean code = ShareCode.recognises(argument.getBytes(StandardCharsets.UTF_8))
                && !argument.matches("(?s).*\\.\\p{Alpha}+");
        try {
            Path file = Path.of(argument);
            return new Input(argument, code && !Files.exists(file) ? Optional.empty() : Optional.of(file));
        } catch (InvalidPathException noFileName) {
            if (code) return new Input(argument, Optional.empty());
            throw noFileName;
        }
    }

    OpenedFile read(Palette palette) {
        return file.isPresent() ? OpenedFile.read(file.get(), palette) : OpenedFile.of(ShareCode.parse(argument));
    }

    /** Where its pack may be: beside it, one folder up, or in the current folder. */
    List<Path> nearbyFolders() {
        return FileNames.foldersNear(file);
    }

    /** A name for a file that is made from it. */
    String stem() {
        return file.map(FileNames::stem).orElse("world");
    }

    BadInputException named(BadInputException fault) {
        return fault.in(file.map(Path::toString).orElse("the share code"));
    }
}
