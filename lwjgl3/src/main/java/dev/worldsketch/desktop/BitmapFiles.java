package dev.worldsketch.desktop;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.picture.Pictures;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.sample.Bitmap;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes picture files as bitmaps of 0xAARRGGBB. */
final class BitmapFiles {
    private static final int MAX_BYTES = 64 << 20;

    private BitmapFiles() {}

    static byte[] bytes(Path file) {
        return InputFile.read(file, MAX_BYTES);
    }

    /** A refusal names the file. */
    static Bitmap read(Path file) {
        try {
            return decode(bytes(file));
        } catch (BadInputException bad) {
            throw bad.in(file.toString());
        }
    }

    static Bitmap decode(byte[] file) {
        Pixmap picture;
        try {
            picture = Pictures.decode(file);
        } catch (BadInputException bad) {
            // The decoder's own advice is about sketches.
            throw new BadInputException(
                    String.valueOf(bad.getMessage())
                            .replaceFirst("a sketch must be .*", "give a PNG, JPEG, GIF or BMP picture"),
                    bad);
        }
        try {
            return Bitmap.of(
                    picture.getWidth(),
                    picture.getHeight(),
                    (x, y) -> Pictures.argb(picture, x, picture.getHeight() - 1 - y));
        } finally {
            picture.dispose();
        }
    }

    static void write(Bitmap bitmap, Path file) throws IOException {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) Files.createDirectories(folder);
            Pixmap picture = Pictures.blank(bitmap.width(), bitmap.height(), Pixmap.Format.RGBA8888);
            IntBuffer pixels =
                    picture.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
            for (int y = bitmap.height() - 1; y >= 0; y--) {
                for (int x = 0; x < bitmap.width(); x++) pixels.put(Integer.rotateLeft(bitmap.at(x, y), 8));
            }
            Pictures.writeAndDispose(picture, file);
        } catch (IOException failed) {
            throw new IOException(file + ": cannot be written: " + InputFile.cause(failed), failed);
        }
    }
}
