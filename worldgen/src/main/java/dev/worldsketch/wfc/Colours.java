package dev.worldsketch.wfc;

import dev.worldsketch.internal.wfc.model.Model;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads pixels as 0xAARRGGBB. */
final class Colours {
    private Colours() {}

    /** From 0 to 255. What is transparent counts as black. */
    static int lightness(int argb) {
        return (3 * (argb >> 16 & 255) + 6 * (argb >> 8 & 255) + (argb & 255)) * (argb >>> 24) / 2550;
    }

    /** The colours that are nearer to a model's lightest than to its darkest. */
    static IntPredicate lighterHalf(Model model) {
        int[] levels = IntStream.range(0, model.states())
                .flatMap(state -> Arrays.stream(model.picture(state).pixels()))
                .map(Colours::lightness)
                .distinct()
                .sorted()
                .toArray();
        return pixel -> 2 * lightness(pixel) >= levels[0] + levels[levels.length - 1];
    }
}
