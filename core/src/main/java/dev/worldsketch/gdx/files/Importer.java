package dev.worldsketch.gdx.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Tracing;
import java.nio.file.Path;

/**
 * Opens whatever a player brings: a picture, a PDPG save or a saved world. The first two give a recipe with the default
 * size, seed and settings. It needs no running libGDX application.
 */
public final class Importer {
    private Importer() {}

    /**
     * Tells the kind of file by its content, whatever its name. A picture's colours become the pack's biomes.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static Saved open(Path file, Pack pack) {
        return OpenedFile.read(file, pack).saved();
    }

    /**
     * The same, on any back end.
     *
     * @since 0.2.0
     */
    public static Saved open(FileHandle file, Pack pack) {
        try {
            return OpenedFile.read(file, pack).saved();
        } catch (BadInputException bad) {
            throw bad.in(file.path());
        }
    }

    /** The same, for a file's bytes. */
    public static Saved open(byte[] file, Pack pack) {
        return OpenedFile.read(file, pack).saved();
    }

    /**
     * The palette by which {@link #open} reads pictures: the pack's biomes and families.
     *
     * @since 0.2.0
     */
    public static Palette palette(Pack pack) {
        return OpenedFile.palette(pack);
    }

    /**
     * Reads a picture, and shows what each of its colours was taken for. Use it to tell the player of guesses, or to
     * choose colours.
     *
     * <pre>{@code
     * Tracing tracing = Importer.trace(file, Importer.palette(pack).withColour(0xAB5236, "desert"));
     * tracing.note().ifPresent(System.out::println);
     * Recipe recipe = Recipe.of(tracing.toSketch());
     * }</pre>
     *
     * @throws BadInputException naming the file and the cause, also if it is a save and not a picture
     * @since 0.2.0
     */
    public static Tracing trace(Path file, Palette palette) {
        return OpenedFile.read(file, palette)
                .picture()
                .orElseThrow(() -> notAPicture().in(file.toString()));
    }

    /**
     * The same, for a file's bytes.
     *
     * @since 0.2.0
     */
    public static Tracing trace(byte[] file, Palette palette) {
        return OpenedFile.read(file, palette).picture().orElseThrow(Importer::notAPicture);
    }

    private static BadInputException notAPicture() {
        return new BadInputException(message("error.save.notAPicture"));
    }
}
