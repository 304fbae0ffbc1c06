package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;

/**
 * Which turns and mirrors leave a tile as it is, named after a letter of that shape, as Maxim Gumin names them. X has one
 * orientation, I and the diagonal two, T and L four, and F eight. Orientation {@code n} is the tile under transform
 * {@code n}.
 */
public enum Symmetry {
    /** The same every way. */
    X(0),
    /** A straight line. */
    I(0, 1),
    /** A diagonal, written {@code \}. */
    DIAGONAL(1, 0),
    /** The same in a mirror. */
    T(0, 3, 2, 1),
    /** A corner that opens up and to the right. */
    L(1, 0, 3, 2),
    /** No symmetry at all. */
    F(4, 5, 6, 7, 0, 1, 2, 3);

    private final int[] mirrored;

    Symmetry(int... mirrored) {
        this.mirrored = mirrored;
    }

    /** Reads X, I, T, L, F or a backslash. */
    public static Symmetry parse(String letter) {
        for (Symmetry symmetry : values()) {
            if (symmetry.letter().equalsIgnoreCase(letter)) return symmetry;
        }
        throw new BadInputException("'" + letter + "' is not a symmetry; use X, I, T, L, F or \\");
    }

    /** The letter that {@link #parse} reads. */
    public String letter() {
        return this == DIAGONAL ? "\\" : name();
    }

    /** How many different ways a tile can lie. */
    int orientations() {
        return mirrored.length;
    }

    /** What an orientation becomes under one of {@link Bitmap#TRANSFORMS}. */
    public int apply(int orientation, int transform) {
        int turns = transform % 4;
        int turned =
                orientation < 4 ? (orientation + turns) % Math.min(4, orientations()) : 4 + ((orientation - turns) & 3);
        return transform < Bitmap.MIRROR ? turned : mirrored[turned];
    }
}
