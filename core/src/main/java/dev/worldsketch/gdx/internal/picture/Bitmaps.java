package dev.worldsketch.gdx.internal.picture;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;

/** Picture files as {@link Bitmap}s of 0xAARRGGBB, and back. */
public final class Bitmaps {
    private static final int MAX_FILE_BYTES = 64 << 20;

    private Bitmaps() {}

    public static Bitmap read(Path file) {
        Pixmap picture;
        try {
            picture = Pictures.decode(InputFile.read(file, MAX_FILE_BYTES));
        } catch (BadInputException bad) {
            throw bad.in(String.valueOf(file.getFileName()));
        }
        try {
            return Bitmap.of(picture.getWidth(), picture.getHeight(), (x, y) -> {
                int argb = Pictures.argb(picture, x, picture.getHeight() - 1 - y);
                return argb >>> 24 == 0 ? 0 : argb;
            });
        } finally {
            picture.dispose();
        }
    }

    /** A picture's lightness from 0 to 255, stretched over a grid. What is clear gets {@code clear}. */
    public static int[] greys(Bitmap picture, int width, int height, int clear) {
        return Bitmap.of(width, height, (x, y) -> {
                    int argb = picture.at(
                            (2 * x + 1) * picture.width() / (2 * width), (2 * y + 1) * picture.height() / (2 * height));
                    return argb >>> 24 < 128
                            ? clear
                            : (3 * (argb >> 16 & 255) + 6 * (argb >> 8 & 255) + (argb & 255)) / 10;
                })
                .pixels();
    }

    public static void write(Bitmap picture, IntUnaryOperator argb, Path file) throws IOException {
        Pixmap pixmap = Pictures.blank(picture.width(), picture.height(), Pixmap.Format.RGBA8888);
        pixmap.setBlending(Pixmap.Blending.None);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++)
                pixmap.drawPixel(x, picture.height() - 1 - y, Integer.rotateLeft(argb.applyAsInt(picture.at(x, y)), 8));
        }
        Pictures.writeAndDispose(pixmap, file);
    }
}
