package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.text.Message;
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
        CERTAIN(Message.of("")),
        GUESS(message("generator.picture.guess")),
        SKY(message("generator.picture.sky")),
        WATER(message("generator.picture.water")),
        HILL(message("generator.picture.hill")),
        PAPER(message("generator.picture.paper")),
        ORNAMENT(message("generator.picture.ornament")),
        OUTLINE(message("generator.picture.outline"));

        final Message phrase;

        Reason(Message phrase) {
            this.phrase = phrase;
        }
    }

    boolean is(Biome.Kind kind) {
        return biome != null && biome.kind() == kind;
    }
}
