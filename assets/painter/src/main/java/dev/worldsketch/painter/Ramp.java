package dev.worldsketch.painter;

import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.round;

/**
 * The tones of one material. Tone 0 is the base colour; shadows (below 0) drift towards purple or blue and lights
 * towards yellow, which looks livelier than adding black and white.
 */
record Ramp(int base, double contrast) {
    private static final double[] WARM_SHADOW = {0.88, 0.83, 0.85};
    private static final double[] GREEN_SHADOW = {0.79, 0.86, 0.92};
    private static final double[] COOL_SHADOW = {0.83, 0.85, 0.91};
    private static final double[] SUNLIGHT = {11, 8, 3};

    Ramp(int base) {
        this(base, 1);
    }

    /** An opaque ARGB colour. */
    int tone(int tone) {
        double steps = tone * contrast;
        double[] rgb = {base >> 16 & 255, base >> 8 & 255, base & 255};
        double[] shadow =
                rgb[1] > rgb[0] && rgb[1] > rgb[2] ? GREEN_SHADOW : rgb[0] > rgb[2] ? WARM_SHADOW : COOL_SHADOW;
        double glare = 0;
        for (int i = 0; i < 3; i++) {
            rgb[i] = steps < 0 ? rgb[i] * pow(shadow[i], -steps) : rgb[i] * (1 + 0.1 * steps) + SUNLIGHT[i] * steps;
            glare = max(glare, rgb[i] - 255);
        }
        int colour = 255;
        for (double channel : rgb) {
            // A channel that is already full spills into the others, so bright colours still get lighter.
            colour = colour << 8 | (int) min(255, round(channel + glare * 0.6));
        }
        return colour;
    }

    /** Moves any colour along its own ramp. */
    static int shift(int colour, int tones) {
        return new Ramp(colour).tone(tones);
    }

    /** An opaque colour, {@code share} of the way from one colour to another. */
    static int mix(int from, int to, double share) {
        int colour = 255;
        for (int bit = 16; bit >= 0; bit -= 8) {
            colour = colour << 8 | (int) round((from >> bit & 255) * (1 - share) + (to >> bit & 255) * share);
        }
        return colour;
    }
}
