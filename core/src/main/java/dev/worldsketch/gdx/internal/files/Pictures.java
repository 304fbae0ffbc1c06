package dev.worldsketch.gdx.internal.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.decode.Picture;
import dev.worldsketch.gdx.internal.decode.PictureFile;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.text.Message;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Makes, decodes and writes pixmaps, with or without a running libGDX application. */
public final class Pictures {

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

    /** Refuses a sketch of a format or size that cannot be read, from its first bytes. {@code advice} says what can be. */
    public static void check(byte[] head, Message advice) {
        PictureFile.checkHead(formatOf(head, advice), head);
    }

    static PictureFile open(byte[] file) {
        return new PictureFile(formatOf(file, message("error.file.givePicture")), file);
    }

    private static PictureFile.Format formatOf(byte[] head, Message advice) {
        return PictureFile.Format.of(head)
                .orElseThrow(() -> new BadInputException(ForeignFormats.name(head)
                        .map(format -> message("error.file.foreign", format))
                        .orElse(Message.join(
                                "; ",
                                head.length == 0 ? message("error.file.empty") : message("error.file.unknownFormat"),
                                advice))));
    }

    /** A picture as a viewer shows it, scaled down if it is large. One painted in the biomes' exact colours keeps them. */
    public static Picture forSketch(byte[] file, List<Biome> biomes) {
        int[] colours = biomes.stream().mapToInt(Biome::colour).sorted().toArray();
        return open(file).scaled(rgb -> Arrays.binarySearch(colours, rgb) >= 0);
    }

    /** Every pixel, upright and in sRGB, as an RGBA8888 pixmap. The caller disposes of it. */
    public static Pixmap decode(byte[] file) {
        Picture picture = open(file).exact();
        Pixmap pixmap = blank(picture.width(), picture.height(), Pixmap.Format.RGBA8888);
        IntBuffer pixels = rgbaOf(pixmap);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) pixels.put(Integer.rotateLeft(picture.argb(x, y), 8));
        }
        return pixmap;
    }

    /** A pixmap's pixel as 0xAARRGGBB, with row 0 at the top. */
    public static int argb(Pixmap picture, int x, int y) {
        return Integer.rotateRight(picture.getPixel(x, y), 8);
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

    /** Writes an RGBA8888 pixmap as a PNG, whole or not at all, and disposes of it. */
    public static void writeAndDispose(Pixmap pixmap, Path file) throws IOException {
        try {
            AtomicFile.write(file, out -> PngEncoder.write(pixmap, out));
        } finally {
            pixmap.dispose();
        }
    }
}
