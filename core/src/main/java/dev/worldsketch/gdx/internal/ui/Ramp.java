package dev.worldsketch.gdx.internal.ui;

import dev.worldsketch.gdx.internal.files.MapColours;

/** From dark blue through grey to yellow. It rises steadily in lightness, so it reads with any kind of colour vision. */
public final class Ramp {
    private static final int[] STOPS = {0x06205A, 0x2F4B8C, 0x7B7B7B, 0xC4AE55, 0xFFEA3D};

    private Ramp() {}

    /** The colour of a level from 0 to 255, as 0xRRGGBB. */
    public static int at(int level) {
        return MapColours.mix(STOPS[level / 64], STOPS[level / 64 + 1], level % 64 * 4);
    }
}
