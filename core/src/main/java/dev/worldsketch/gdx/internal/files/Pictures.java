package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Tracing;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;

/** Makes, decodes and writes pixmaps, with or without a running libGDX application. */
public final class Pictures {
    private static final int MAX_SIDE = 8192;

    /** Higher levels take several times as long for a file that is a tenth smaller. */
    private static final int COMPRESSION = 3;

    /** Gives a picture's rows as 0xRRGGBBAA, with y up. */
    public interface Rows {
        void fill(int y, int[] rgba);
    }

    private Pictures() {}

    public static Pixmap blank(int width, int height, Pixmap.Format format) {
        GdxNativesLoader.load();
        Pixmap pixmap = new Pixmap(width, height, format);
        pixmap.setBlending(Pixmap.Blending.None);
        return pixmap;
    }

    /** Refuses a picture of a format or size that cannot be read, from its first bytes. {@code advice} says what can be. */
    public static void check(byte[] head, String advice) {
        checkSize(PictureHeader.of(head, advice));
    }

    private static void checkSize(PictureHeader header) {
        if (header.width() > MAX_SIDE || header.height() > MAX_SIDE) {
            throw new BadInputException("the picture is " + header.width() + "x" + header.height()
                    + " pixels; scale it down to at most " + MAX_SIDE + " a side");
        }
    }

    /** A picture's cells and main colours, the way up that a viewer shows it. */
    public static Tracing trace(byte[] file, Palette palette) {
        Pixmap picture = decode(file);
        try {
            Orientation turn = Orientation.of(file);
            return palette.trace(
                    turn.transposed() ? picture.getHeight() : picture.getWidth(),
                    turn.transposed() ? picture.getWidth() : picture.getHeight(),
                    (x, y) -> turn.argb(picture, x, y));
        } finally {
            picture.dispose();
        }
    }

    /** The caller disposes of it. Read it with {@link #argb}. */
    public static Pixmap decode(byte[] file) {
        PictureHeader header = PictureHeader.of(file);
        checkSize(header);
        if (!header.isWhole(file))
            throw new BadInputException(
                    "this " + header.format() + " picture is damaged or cut off; save or copy it again");
        GdxNativesLoader.load();
        try {
            return new Pixmap(file, 0, file.length);
        } catch (GdxRuntimeException broken) {
            throw new BadInputException(
                    "this " + header.format() + " picture is damaged, cut off or of a rare kind; save it again as PNG",
                    broken);
        }
    }

    /** A decoded picture's pixel as 0xAARRGGBB, with row 0 at the top. */
    public static int argb(Pixmap picture, int x, int y) {
        int rgba = picture.getPixel(x, y);
        // libGDX takes a grey picture for an alpha mask.
        return picture.getFormat() == Pixmap.Format.Alpha
                ? 0xFF000000 | (rgba & 0xFF) * 0x010101
                : Integer.rotateRight(rgba, 8);
    }

    /** The pixels of an RGBA8888 pixmap as 0xRRGGBBAA, to be filled from its first row on. */
    public static IntBuffer rgbaOf(Pixmap pixmap) {
        return pixmap.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    }

    /** Writes a PNG whole or not at all. */
    public static void write(int width, int height, Rows rows, Path file) throws IOException {
        Pixmap picture = blank(width, height, Pixmap.Format.RGBA8888);
        IntBuffer pixels = rgbaOf(picture);
        int[] row = new int[width];
        for (int y = height - 1; y >= 0; y--) {
            rows.fill(y, row);
            pixels.put(row);
        }
        writeAndDispose(picture, file);
    }

    /** Writes a PNG whole or not at all, and disposes of the pixmap. */
    public static void writeAndDispose(Pixmap pixmap, Path file) throws IOException {
        PixmapIO.PNG encoder = new PixmapIO.PNG();
        try {
            encoder.setFlipY(false);
            encoder.setCompression(COMPRESSION);
            AtomicFile.write(file, out -> encoder.write(out, pixmap));
        } finally {
            encoder.dispose();
            pixmap.dispose();
        }
    }
}
