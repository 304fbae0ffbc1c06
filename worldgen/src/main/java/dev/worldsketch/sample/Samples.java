package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.math.ColourMerge;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Pictures for the overlapping model, and how to read them.
 *
 * @param patternSize the side of the squares that the output is made of
 * @param symmetry 1: as drawn; 2: also mirrored; 4: also upside down; 8: also turned
 * @param wrap whether a picture goes on at its opposite edges
 * @param ground whether the pictures' bottom and top are the output's bottom and top
 * @param excluded patterns that must not appear, in any of the symmetries
 */
public record Samples(
        List<Bitmap> pictures, int patternSize, int symmetry, boolean wrap, boolean ground, List<Bitmap> excluded) {
    /** The largest {@link #patternSize}. */
    public static final int MAX_PATTERN_SIZE = 8;

    public Samples {
        pictures = List.copyOf(pictures);
        excluded = List.copyOf(excluded);
        if (pictures.isEmpty()) throw new BadInputException("there is no sample; give at least one");
        if (patternSize < 2 || patternSize > MAX_PATTERN_SIZE)
            throw new BadInputException(
                    "the pattern size must be from 2 to " + MAX_PATTERN_SIZE + ", not " + patternSize);
        if (symmetry < 1 || symmetry > Bitmap.TRANSFORMS || Integer.bitCount(symmetry) != 1)
            throw new BadInputException("the symmetry must be 1, 2, 4 or 8, not " + symmetry);
    }

    /** With patterns of 3x3 in all eight symmetries, wrapped, and no ground. */
    public static Samples of(Bitmap... pictures) {
        return new Samples(List.of(pictures), 3, Bitmap.TRANSFORMS, true, false, List.of());
    }

    /** With patterns of this many pixels a side, from 2 to {@link #MAX_PATTERN_SIZE}. */
    public Samples withPatternSize(int size) {
        return new Samples(pictures, size, symmetry, wrap, ground, excluded);
    }

    /** With each pattern in 1, 2, 4 or 8 orientations: see {@link #symmetry}. */
    public Samples withSymmetry(int count) {
        return new Samples(pictures, patternSize, count, wrap, ground, excluded);
    }

    /** Sets whether patterns are also read across the pictures' opposite edges. */
    public Samples withWrap(boolean wrapped) {
        return new Samples(pictures, patternSize, symmetry, wrapped, ground, excluded);
    }

    /** Sets whether the output's bottom and top rows must be like those of a picture. */
    public Samples withGround(boolean grounded) {
        return new Samples(pictures, patternSize, symmetry, wrap, grounded, excluded);
    }

    /** Leaves out every pattern that holds one of these, which may be smaller than a pattern, down to one pixel. */
    public Samples excluding(List<Bitmap> unwanted) {
        return new Samples(pictures, patternSize, symmetry, wrap, ground, unwanted);
    }

    /**
     * For pictures of colours (0xAARRGGBB): merges each colour into a more common one that is nearly the same, so that
     * noise does not make every pattern unique. Fully transparent pixels become 0 at any tolerance. Call it after
     * {@link #excluding}, whose pictures it changes likewise.
     *
     * @param tolerance how far any channel may differ, from 0 to 255. The command line uses 40 for a JPEG, and else 0.
     * @since 0.2.0
     */
    public Samples mergingColours(int tolerance) {
        ColourMerge merge =
                new ColourMerge(pictures.stream().flatMapToInt(picture -> Arrays.stream(picture.pixels())), tolerance);
        UnaryOperator<Bitmap> merged =
                picture -> Bitmap.of(picture.width(), picture.height(), merge.apply(picture.pixels()));
        return new Samples(
                pictures.stream().map(merged).toList(),
                patternSize,
                symmetry,
                wrap,
                ground,
                excluded.stream().map(merged).toList());
    }
}
