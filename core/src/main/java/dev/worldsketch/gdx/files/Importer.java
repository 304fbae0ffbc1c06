package dev.worldsketch.gdx.files;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.picture.Pictures;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.PdpgSave;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.world.Recipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Opens whatever a player brings: a picture, a PDPG save or a saved world. */
public final class Importer {
    /** Enough for a JPEG's thumbnails and colour profile, which stand before its size. */
    private static final int HEAD_BYTES = 2 << 20;

    private static final int MAX_TEXT_BYTES = 16 << 20;
    /** A little more than the largest picture as a 32-bit BMP. */
    private static final int MAX_BINARY_BYTES = 260 << 20;

    /**
     * What a file held.
     *
     * @param picture for a picture, its colours, from which another sketch can be made
     * @param sketchOnly true for a picture or a PDPG save, whose recipe has no size, seed or settings of its own
     */
    public record Opened(Saved saved, Optional<Tracing> picture, boolean sketchOnly) {}

    private Importer() {}

    /**
     * Tells the kind of file by its content, whatever its name.
     *
     * @throws BadInputException naming the file and the cause
     */
    public static Saved open(Path file, Pack pack) {
        return read(file, pack).saved();
    }

    /** The same, for a file's bytes. */
    public static Saved open(byte[] file, Pack pack) {
        return read(file, pack).saved();
    }

    /** Like {@link #open(Path, Pack)}, and keeps how a picture's colours were matched. */
    public static Opened read(Path file, Pack pack) {
        try {
            return read(InputFile.read(file, HEAD_BYTES, Importer::limitFor), pack);
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    /** The same, for a file's bytes. */
    public static Opened read(byte[] file, Pack pack) {
        if (isSave(file)) return new Opened(WorldFile.read(file), Optional.empty(), false);
        if (isJson(file)) return new Opened(Saved.of(Recipe.of(PdpgSave.read(file))), Optional.empty(), true);
        Tracing tracing = Pictures.trace(file, new Palette(pack.legend().biomes()));
        return new Opened(Saved.of(Recipe.of(tracing.toSketch())), Optional.of(tracing), true);
    }

    /** Refuses what it can from the start of a file, before the rest takes up memory. */
    private static int limitFor(byte[] head) {
        if (isJson(head)) return MAX_TEXT_BYTES;
        if (!isSave(head)) Pictures.check(head);
        return MAX_BINARY_BYTES;
    }

    /** Krita's and OpenRaster's files are zips too, and say so first. */
    private static boolean isSave(byte[] file) {
        return WorldFile.recognises(file)
                && !new String(file, 0, Math.min(file.length, 38), StandardCharsets.ISO_8859_1).endsWith("mimetype");
    }

    private static boolean isJson(byte[] file) {
        // Skips what a byte-order mark, UTF-16 or white space puts before the first real character.
        for (byte next : file) {
            if (" \t\r\n\0\u00ef\u00bb\u00bf\u00fe\u00ff".indexOf(next & 0xFF) < 0)
                return next == '{' || next == '[' || next == '/';
        }
        return false;
    }
}
