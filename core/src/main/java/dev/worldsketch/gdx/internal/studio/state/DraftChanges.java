package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.pass.Mask;

/** Finds where a draft must cover the picture of the world before it. */
final class DraftChanges {
    /** A change to the sketch stirs every border a little. A change narrower than twice this, in samples, is not shown. */
    private static final int STIR = 2;
    /** How far a draft's outline may lie from the real one, in samples. The old one must not show beside a change. */
    private static final int MARGIN = 6;

    /** How high trees and buildings stand, in samples. They go with the ground under them. */
    private static final int HEADROOM = 48;

    private DraftChanges() {}

    /** A morphological opening of the samples that differ, with a margin for the outline of the ground. */
    static Mask between(DraftTerrain before, DraftTerrain after) {
        Mask reshaped = either(before.ground(), after.ground())
                .or(either(before.sea(), after.sea()))
                .or(either(before.buried(), after.buried()));
        Mask differing = reshaped.copy();
        for (int y = 0; y < after.height(); y++) markOtherBiomes(before.biomes(), after.biomes(), y, differing);
        Mask near = differing.copy().invert().spread(STIR).invert().spread(STIR + MARGIN);
        reshaped.and(near);
        Mask unsupported = reshaped.copy()
                .andNot(after.ground())
                .andNot(reshaped.copy().invert().spread(STIR))
                .spread(STIR + MARGIN, STIR + MARGIN, 0, HEADROOM)
                .andNot(after.ground());
        return reshaped.spread(MARGIN).or(unsupported).or(differing.spread(STIR).and(near));
    }

    private static Mask either(Mask one, Mask other) {
        return one.copy().or(other).andNot(one.copy().and(other));
    }

    private static void markOtherBiomes(byte[] before, byte[] after, int y, Mask differing) {
        int width = differing.width();
        for (int x = 0, at = y * width; x < width; x++, at++) {
            if (before[at] != after[at]) differing.set(x, y, true);
        }
    }
}
