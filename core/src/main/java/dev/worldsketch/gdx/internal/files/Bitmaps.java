package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Picture files as {@link Bitmap}s of 0xAARRGGBB, and back. */
public final class Bitmaps {
    private static final int MAX_FILE_BYTES = 64 << 20;

    private Bitmaps() {}

    /** A refusal does not name the file. */
    public static byte[] bytes(Path file) {
        return InputFile.read(file, MAX_FILE_BYTES);
    }

    /** A refusal names the file. */
    public static Bitmap read(Path file) {
        try {
            return decode(bytes(file));
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    /** The same, with every clear pixel as 0, whatever colour its paint program left in it. */
    public static Bitmap readWithOneClear(Path file) {
        Bitmap picture = read(file);
        return Bitmap.of(
                picture.width(), picture.height(), (x, y) -> picture.at(x, y) >>> 24 == 0 ? 0 : picture.at(x, y));
    }

    public static Bitmap decode(byte[] file) {
        Pixmap picture = Pictures.decode(file);
        try {
            return Bitmap.of(
                    picture.getWidth(),
                    picture.getHeight(),
                    (x, y) -> Pictures.argb(picture, x, picture.getHeight() - 1 - y));
        } finally {
            picture.dispose();
        }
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
