package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.internal.io.FileFailure;
import dev.worldsketch.internal.io.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last design of each model that is not on show. With a data folder, each is kept in a board file of its own. */
public final class DesignShelf {
    private final Map<Design.Model, Design> designs = new EnumMap<>(Design.Model.class);
    private @Nullable Path folder;

    public void keepIn(Path dataFolder) {
        folder = dataFolder;
    }

    private Optional<Path> fileOf(Design.Model model) {
        return Optional.ofNullable(folder)
                .map(data -> data.resolve("workshop-" + Json.word(model) + "." + BoardFile.EXTENSION));
    }

    /** A damaged file is reported once and renamed, so that its model can still be used. */
    Optional<Design> get(Design.Model model) {
        return Optional.ofNullable(designs.get(model))
                .or(() -> fileOf(model).filter(Files::exists).map(DesignShelf::read));
    }

    private static Design read(Path file) {
        try {
            return WorkshopFile.readDesign(file);
        } catch (BadInputException damaged) {
            Path aside =
                    FileNames.unused(file.resolveSibling(""), FileNames.stem(file) + "-damaged", BoardFile.EXTENSION);
            try {
                Files.move(file, aside);
            } catch (IOException failed) {
                throw damaged;
            }
            throw new BadInputException(message("workshop.design.damaged", damaged.message(), aside), damaged);
        }
    }

    /** For a model that is back at its example, which is then made from whichever pack is in use. */
    void forget(Design.Model model) {
        designs.remove(model);
        Path file = fileOf(model).orElse(null);
        try {
            if (file != null) Files.deleteIfExists(file);
        } catch (IOException failed) {
            throw new FileFailure(message("workshop.design.removing", file), failed);
        }
    }

    /** The design is kept in memory even if its file cannot be written. */
    void put(Design design) {
        designs.put(design.model(), design);
        Path file = fileOf(design.model()).orElse(null);
        if (file == null) return;
        try {
            Files.createDirectories(file.resolveSibling(""));
            WorkshopFile.save(design, Optional.empty(), file);
        } catch (IOException failed) {
            throw new FileFailure(message("workshop.design.keeping", file), failed);
        }
    }
}
