package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;

/** The least and the greatest share of the world that a biome may have, each from 0 to 1. */
public record Share(double min, double max) {
    /** No limit. */
    public static final Share ANY = new Share(0, 1);

    /** The biome may not appear. */
    public static final Share NONE = new Share(0, 0);

    /** Absorbs floating-point error, so that 0.1 of ten cells is exactly one cell. */
    static final double SLACK = 1e-9;

    public Share {
        if (!(min >= 0 && max <= 1)) throw new BadInputException("a share must be from 0 to 1");
        if (!(min <= max)) throw new BadInputException("a share's 'min' is above its 'max'");
    }

    /** The fewest of so many cells that reach the least share. */
    public int fewest(int cells) {
        return (int) Math.ceil(min * cells - SLACK);
    }

    /** The most of so many cells that keep within the greatest share. */
    public int most(int cells) {
        return (int) Math.floor(max * cells + SLACK);
    }
}
