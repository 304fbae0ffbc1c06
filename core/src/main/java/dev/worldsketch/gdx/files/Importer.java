package dev.worldsketch.gdx.files;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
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

    /** The same, for a file's bytes. */
    public static Saved open(byte[] file, Pack pack) {
        return OpenedFile.read(file, pack).saved();
    }
}
