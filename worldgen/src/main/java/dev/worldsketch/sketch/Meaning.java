package dev.worldsketch.sketch;

import dev.worldsketch.pack.Biome;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a picture stands for, and why.
 *
 * @param biome null for unpainted
 */
record Meaning(@Nullable Biome biome, Reason reason) {
    /** What decided a meaning. */
    enum Reason {
        /** The colour is a biome's, or clearly like it, or the user chose. */
        CERTAIN(""),
        GUESS("no biome's colour"),
        SKY("along the top"),
        WATER("blue below the sky"),
        HILL("a blue hill"),
        PAPER("paper"),
        ORNAMENT("a sun or cloud"),
        OUTLINE("an outline");

        final String phrase;

        Reason(String phrase) {
            this.phrase = phrase;
        }
    }

    boolean is(Biome.Kind kind) {
        return biome != null && biome.kind() == kind;
    }
}
