package dev.worldsketch.internal.wfc.model;

import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** The micro-blob set: the 14 ways to make a square's corners solid or open, leaving out the two diagonals. */
public final class MicroBlob {
    private MicroBlob() {}

    /** Five tiles of an even side, which fit by their edges and turn into all 14. */
    public static TileSet tiles(int side, int open, int solid) {
        IntBinaryOperator inCorner = (x, y) -> {
            int dx = 2 * (side - x) - 1;
            int dy = 2 * (side - y) - 1;
            return dx * dx + dy * dy < side * side ? solid : open;
        };
        return TileSet.of(List.of(
                Piece.of("floor", Symmetry.X, Bitmap.of(side, side, (x, y) -> open)),
                Piece.of("solid", Symmetry.X, Bitmap.of(side, side, (x, y) -> solid)),
                Piece.of("wall", Symmetry.T, Bitmap.of(side, side, (x, y) -> 2 * y < side ? solid : open)),
                Piece.of("corner", Symmetry.L, Bitmap.of(side, side, inCorner)),
                Piece.of(
                        "inverse-corner",
                        Symmetry.L,
                        Bitmap.of(side, side, (x, y) -> inCorner.applyAsInt(x, y) == open ? solid : open))));
    }
}
