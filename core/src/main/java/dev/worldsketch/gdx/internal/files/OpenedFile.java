package dev.worldsketch.gdx.internal.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.decode.Picture;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Streams;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.PdpgSave;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a player's file held. Its kind is told by its content, whatever its name.
 *
 * @param picture for a picture, its colours, from which another sketch can be made
 * @param sketchOnly true for a picture or a PDPG save, whose recipe has no size, seed or settings of its own
 * @param notes sentences from the decoder, on what a viewer may show differently
 * @param code for text, the share code in it
 */
public record OpenedFile(
        Saved saved, Optional<Tracing> picture, boolean sketchOnly, List<Message> notes, Optional<ShareCode> code) {
    /** Enough for a JPEG's thumbnails and colour profile, which stand before its size. */
    private static final int HEAD_BYTES = 2 << 20;

    private static final int MAX_TEXT_BYTES = 16 << 20;
    /** A little more than the largest picture as a 32-bit BMP. */
    public static final int MAX_BINARY_BYTES = 260 << 20;

    private static final Message READABLE = message("error.file.readable");

    public OpenedFile(Saved saved, Optional<Tracing> picture, boolean sketchOnly) {
        this(saved, picture, sketchOnly, List.of(), Optional.empty());
    }

    public static OpenedFile of(ShareCode code) {
        return new OpenedFile(code.saved(), Optional.empty(), false, List.of(), Optional.of(code));
    }

    /** The pack's biomes and families. */
    public static Palette palette(Pack pack) {
        return new Palette(pack.legend().biomes()).withFamilies(PackFamilies.of(pack));
    }

    public static OpenedFile read(Path file, Pack pack) {
        return read(file, palette(pack)).openedWith(pack);
    }

    /** A refusal names the file. */
    public static OpenedFile read(Path file, Palette palette) {
        try {
            return read(InputFile.read(file, HEAD_BYTES, OpenedFile::limitFor), palette);
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    /** Under the same limits, for a file that may lie in a jar. The caller names it in a refusal. */
    public static OpenedFile read(FileHandle file, Pack pack) {
        byte[] bytes;
        // Opened once, and read without trusting its length: a host's handle may be a stream.
        try (InputStream in = file.read()) {
            byte[] head = Streams.readUpTo(in, HEAD_BYTES);
            int limit = limitFor(head);
            boolean tooLarge = Handles.onDisk(file).isPresent() && file.length() > limit;
            bytes = tooLarge
                    ? head
                    : Streams.readUpTo(new SequenceInputStream(new ByteArrayInputStream(head), in), limit + 1);
            if (tooLarge || bytes.length > limit)
                throw new BadInputException(message("error.file.larger", limit >> 20));
        } catch (GdxRuntimeException | IOException unreadable) {
            throw new BadInputException(
                    file.isDirectory() ? message("error.file.notAFile") : message("error.file.unreadable"), unreadable);
        }
        return read(bytes, pack);
    }

    public static OpenedFile read(byte[] file, Pack pack) {
        return read(file, palette(pack)).openedWith(pack);
    }

    public static OpenedFile read(byte[] file, Palette palette) {
        if (isSave(file)) return new OpenedFile(WorldFile.read(file), Optional.empty(), false);
        // Before JSON, since a line copied from a chat may start with a bracket.
        if (ShareCode.recognises(file)) return of(ShareCode.parse(Text.decode(file)));
        if (isJson(file)) return new OpenedFile(Saved.of(Recipe.of(PdpgSave.read(file))), Optional.empty(), true);
        checkPicture(file);
        Picture picture = Pictures.forSketch(file, palette.biomes());
        Tracing tracing = palette.trace(picture.width(), picture.height(), picture::argb);
        return new OpenedFile(
                Saved.of(Recipe.of(tracing.toSketch())), Optional.of(tracing), true, picture.notes(), Optional.empty());
    }

    /** Gives a saved world the pack, if that is its own. */
    private OpenedFile openedWith(Pack pack) {
        if (saved.isFor(pack)) saved.world().ifPresent(world -> world.setPack(pack));
        return this;
    }

    /** A save's own recipe. A bare sketch takes its size and seed from the generator's policy. */
    public Recipe recipe(Generator generator) {
        return sketchOnly ? generator.newRecipe(saved.recipe().sketch()) : saved.recipe();
    }

    /** Refuses what it can from the start of a file, before the rest takes up memory. */
    private static int limitFor(byte[] head) {
        if (isJson(head) || ShareCode.recognises(head)) return MAX_TEXT_BYTES;
        if (!isSave(head)) checkPicture(head);
        return MAX_BINARY_BYTES;
    }

    private static void checkPicture(byte[] head) {
        if (new String(head, 0, Math.min(head.length, 64), StandardCharsets.UTF_8).matches("(?s)\\uFEFF?\\s*```.*"))
            throw new BadInputException(message("error.file.codeFence"));
        Pictures.check(head, READABLE);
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
