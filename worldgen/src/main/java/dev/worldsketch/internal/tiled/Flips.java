package dev.worldsketch.internal.tiled;

import dev.worldsketch.sample.Bitmap;
import java.util.List;

/** Tiled's three flip flags, which a map stores in the top bits of a tile's gid. */
public final class Flips {
    private static final int X = Tilesets.FLIP_X;
    private static final int Y = Tilesets.FLIP_Y;
    private static final int DIAGONAL = Tilesets.FLIP_DIAGONAL;

    /** The four rotations, and then their mirror images. */
    public static final List<Integer> ALL =
            List.of(0, DIAGONAL | X, X | Y, DIAGONAL | Y, X, Y, DIAGONAL, DIAGONAL | X | Y);

    private Flips() {}

    public static Bitmap apply(Bitmap picture, int flips) {
        boolean swapped = (flips & DIAGONAL) != 0;
        int width = swapped ? picture.height() : picture.width();
        int height = swapped ? picture.width() : picture.height();
        return Bitmap.of(width, height, (x, y) -> {
            int across = (flips & X) == 0 ? x : width - 1 - x;
            int up = (flips & Y) == 0 ? y : height - 1 - y;
            // Tiled's diagonal runs from the top left, and a bitmap has y up.
            return swapped ? picture.at(height - 1 - up, width - 1 - across) : picture.at(across, up);
        });
    }

    /** Whether the transformations that a tile set allows can be combined into these flips. */
    public static boolean areAllowed(int flips, Tileset tileset) {
        Tileset.Transformations allowed = tileset.transformations();
        if ((flips & DIAGONAL) != 0 && tileset.tileWidth() != tileset.tileHeight()) return false;
        if (allowed.rotate()) return Integer.bitCount(flips) % 2 == 0 || allowed.flipX() || allowed.flipY();
        return (flips & ~((allowed.flipX() ? X : 0) | (allowed.flipY() ? Y : 0))) == 0;
    }

    /** What to put after a tile's name, such as " (HV)"; empty if it is not flipped. */
    public static String suffix(int flips) {
        return flips == 0
                ? ""
                : " (" + ((flips & X) == 0 ? "" : "H") + ((flips & Y) == 0 ? "" : "V")
                        + ((flips & DIAGONAL) == 0 ? "" : "D") + ")";
    }
}
