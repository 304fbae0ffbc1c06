package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.gdx.internal.decode.Picture;
import dev.worldsketch.internal.math.Rgb;
import java.nio.IntBuffer;

/** A decoded picture of tile art, from which frames are cut. Pixels are 0xRRGGBBAA, in rows from the top. */
public final class ArtPicture {
    private static final int RGB = 0xFFFFFF;

    private final Picture picture;
    private final int transparent;
    private final int drawnIn;
    private final int colour;

    /**
     * @param transparent the colour that stands for no pixel, or -1
     * @param drawnIn the colour of the tile that it was drawn for
     * @param colour the colour of the tile that it is wanted for
     */
    ArtPicture(byte[] file, int transparent, int drawnIn, int colour) {
        picture = Pictures.open(file).exact();
        this.transparent = transparent;
        this.drawnIn = drawnIn;
        this.colour = colour;
    }

    /** A square of {@code side} pixels that a rectangle of the picture fills. */
    public int[] stretched(int left, int top, int width, int height, int side) {
        int[] frame = new int[side * side];
        for (int y = 0; y < side; y++) {
            int row = nearest(y, side, height);
            if (y > 0 && row == nearest(y - 1, side, height)) {
                System.arraycopy(frame, (y - 1) * side, frame, y * side, side);
                continue;
            }
            for (int x = 0; x < side; x++) frame[y * side + x] = rgba(left + nearest(x, side, width), top + row);
        }
        return frame;
    }

    /** The same with the rectangle's proportions kept. It stands in the middle of the square's floor. */
    public int[] fitted(int left, int top, int width, int height, int side) {
        int across = Math.max(1, side * width / Math.max(width, height));
        int down = Math.max(1, side * height / Math.max(width, height));
        int[] frame = new int[side * side];
        for (int y = 0; y < down; y++) {
            int start = (side - down + y) * side + (side - across) / 2;
            for (int x = 0; x < across; x++)
                frame[start + x] = rgba(left + nearest(x, across, width), top + nearest(y, down, height));
        }
        return frame;
    }

    /** Nearest-neighbour sampling. Shrinking keeps the first and last pixel, which hold a tile's outline. */
    private static int nearest(int index, int length, int original) {
        if (length == original) return index;
        if (length > original || length == 1) return (2 * index + 1) * original / (2 * length);
        return (2 * index * (original - 1) + length - 1) / (2 * (length - 1));
    }

    /** All of it. The caller disposes of the pixmap. */
    Pixmap toPixmap() {
        Pixmap pixmap = Pictures.blank(picture.width(), picture.height(), Pixmap.Format.RGBA8888);
        IntBuffer pixels = Pictures.rgbaOf(pixmap);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) pixels.put(rgba(x, y));
        }
        return pixmap;
    }

    private int rgba(int x, int y) {
        int argb = picture.argb(x, y);
        if ((argb & RGB) == transparent) return 0;
        return (drawnIn == colour ? argb : recoloured(argb)) << 8 | argb >>> 24;
    }

    /** The new colour, as much darker or lighter as the pixel was than the old one. */
    private int recoloured(int pixel) {
        double light = Rgb.brightness(pixel);
        double usual = Rgb.brightness(drawnIn);
        int result = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = colour >> shift & 0xFF;
            double shaded = light <= usual ? channel * (light + 1) / (usual + 1) : channel + (light - usual);
            result |= (int) Math.min(255, Math.round(shaded)) << shift;
        }
        return result;
    }
}
