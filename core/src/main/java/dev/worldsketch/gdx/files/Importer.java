package dev.worldsketch.gdx.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.picture.Pictures;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.PdpgSave;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;

/** Opens whatever a player brings: a picture, a PDPG save or a saved world. */
public final class Importer {
    private static final int MAX_FILE_BYTES = 512 << 20;

    private Importer() {}

    /**
     * Tells the kind of file by its content, whatever its name.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static Saved open(Path file, Pack pack) {
        try {
            return open(InputFile.read(file, MAX_FILE_BYTES), pack);
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    /** The same, for a file's bytes. */
    public static Saved open(byte[] file, Pack pack) {
        if (WorldFile.recognises(file)) return WorldFile.read(file);
        return Saved.of(Recipe.of(isJson(file) ? PdpgSave.read(file) : picture(file, pack)));
    }

    private static boolean isJson(byte[] file) {
        // Skips what a byte-order mark, UTF-16 or white space puts before the first real character.
        for (byte next : file) {
            if (" \t\r\n\0\u00ef\u00bb\u00bf\u00fe\u00ff".indexOf(next & 0xFF) < 0)
                return next == '{' || next == '[' || next == '/';
        }
        return false;
    }

    private static Sketch picture(byte[] file, Pack pack) {
        Pixmap picture = Pictures.decode(file);
        try {
            return new Palette(pack.legend().biomes())
                    .toSketch(picture.getWidth(), picture.getHeight(), (x, y) -> Pictures.argb(picture, x, y));
        } finally {
            picture.dispose();
        }
    }
}
