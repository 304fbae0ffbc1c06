package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;
import java.util.List;

/**
 * The definition of one tile of a {@link TileSet}: its name, picture, symmetry and weight. The solver gets one state for
 * each orientation of it. (A world's blocks and walls are {@code Tile}s, which is why this has another name.)
 *
 * @param weight how often each of its orientations is chosen, against other tiles; 0 leaves it out
 * @param pictures one, which is turned and mirrored as needed, or one for each orientation
 */
public record Piece(
        String name, Symmetry symmetry, double weight, boolean rotate, boolean flip, List<Bitmap> pictures) {
    public Piece {
        pictures = List.copyOf(pictures);
        if (!(weight >= 0 && Double.isFinite(weight)))
            throw new BadInputException("the weight of tile '" + name + "' must be a number from 0 up");
        if (pictures.size() != 1 && pictures.size() != symmetry.orientations())
            throw new BadInputException("tile '" + name + "' needs 1 or " + symmetry.orientations() + " pictures");
    }

    /** With a weight of 1, free to turn and to mirror. */
    public static Piece of(String name, Symmetry symmetry, Bitmap picture) {
        return new Piece(name, symmetry, 1, true, true, List.of(picture));
    }

    /** With another weight; 0 leaves the tile out. */
    public Piece withWeight(double newWeight) {
        return new Piece(name, symmetry, newWeight, rotate, flip, pictures);
    }

    /** Sets whether the tile may be turned. */
    public Piece withRotate(boolean allowed) {
        return new Piece(name, symmetry, weight, allowed, flip, pictures);
    }

    /** Sets whether the tile may be mirrored. */
    public Piece withFlip(boolean allowed) {
        return new Piece(name, symmetry, weight, rotate, allowed, pictures);
    }

    /** Whether it may undergo one of {@link Bitmap#TRANSFORMS}. */
    public boolean permits(int transform) {
        return (rotate || transform % 4 == 0) && (flip || transform < Bitmap.MIRROR);
    }

    /** The tile in one of the orientations of its {@link Symmetry}. */
    public Bitmap picture(int orientation) {
        return pictures.size() == 1 ? pictures.get(0).transformed(orientation) : pictures.get(orientation);
    }
}
