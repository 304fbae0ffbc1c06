package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.decode.Picture;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Picture files as {@link Bitmap}s of 0xAARRGGBB, and back. */
public final class Bitmaps {
    private static final int MAX_FILE_BYTES = 64 << 20;

    private Bitmaps() {}

    /** A refusal does not name the file. */
    public static byte[] bytes(Path file) {
        return InputFile.read(file, MAX_FILE_BYTES);
    }

    /** Every pixel, upright and in sRGB. A refusal names the file. */
    public static Bitmap read(Path file) {
        return read(file, note -> {});
    }

    /** The same, and tells of whatever a viewer may show differently, such as a colour profile that was not applied. */
    public static Bitmap read(Path file, Consumer<String> notes) {
        return naming(file, bytes -> decode(bytes, note -> notes.accept(file + ": " + note)));
    }

    /** A density or weight map, for {@link #greys}. It is stretched anyway, so a large one is scaled down. */
    public static Bitmap readLevels(Path file) {
        return naming(file, bytes -> bitmapOf(Pictures.open(bytes).levels()));
    }

    private static Bitmap naming(Path file, Function<byte[], Bitmap> decoder) {
        try {
            return decoder.apply(bytes(file));
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    /** As {@link #read(Path)}, with every clear pixel as 0, whatever colour its paint program left in it. */
    public static Bitmap readWithOneClear(Path file) {
        return withOneClear(read(file));
    }

    public static Bitmap withOneClear(Bitmap picture) {
        return Bitmap.of(
                picture.width(), picture.height(), (x, y) -> picture.at(x, y) >>> 24 == 0 ? 0 : picture.at(x, y));
    }

    /** As {@link #read(Path)}, for a file's bytes. */
    public static Bitmap decode(byte[] file) {
        return decode(file, note -> {});
    }

    /** As {@link #read(Path, Consumer)}, for a file's bytes. */
    public static Bitmap decode(byte[] file, Consumer<String> notes) {
        Picture picture = Pictures.open(file).exact();
        picture.notes().forEach(note -> notes.accept(note.toString()));
        return bitmapOf(picture);
    }

    private static Bitmap bitmapOf(Picture picture) {
        int top = picture.height() - 1;
        return Bitmap.of(picture.width(), picture.height(), (x, y) -> picture.argb(x, top - y));
    }

    /** A picture's lightness from 0 to 255, stretched over a grid. What is clear gets {@code clear}. */
    public static int[] greys(Bitmap picture, int width, int height, int clear) {
        return Bitmap.of(width, height, (x, y) -> {
                    int argb = picture.at(
                            Resample.nearest(x, width, picture.width()), Resample.nearest(y, height, picture.height()));
                    return argb >>> 24 < 128
                            ? clear
                            : (3 * (argb >> 16 & 255) + 6 * (argb >> 8 & 255) + (argb & 255)) / 10;
                })
                .pixels();
    }

    /** {@code argb} gives the colour of each of the picture's values. */
    public static void write(Bitmap picture, IntUnaryOperator argb, Path file) throws IOException {
        Pictures.write(
                picture.width(),
                picture.height(),
                (y, row) -> Arrays.setAll(row, x -> Integer.rotateLeft(argb.applyAsInt(picture.at(x, y)), 8)),
                file);
    }
}
