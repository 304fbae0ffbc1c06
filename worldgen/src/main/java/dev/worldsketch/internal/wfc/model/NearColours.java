package dev.worldsketch.internal.wfc.model;

import dev.worldsketch.internal.math.ColourMerge;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How far colours may differ and still count as one, in pictures that people saved with noise in them. */
public final class NearColours {
    /** The default for tiles' edges: more than resampling or colour management adds, and less than is plain to see. */
    public static final int SLIGHT = 12;

    /** The default for a sample that is a JPEG. */
    public static final int JPEG = 40;

    /** A sample is called noisy if merging leaves at most one in this many of its colours. */
    private static final int NOISY_RATIO = 3;

    private NearColours() {}

    public static boolean isJpeg(byte[] file) {
        return file.length > 2 && file[0] == (byte) 0xFF && file[1] == (byte) 0xD8;
    }

    /** Whether there are too many pixels for a sample, so that comparing their colours would only delay the refusal. */
    public static boolean areTooLarge(List<Bitmap> pictures) {
        return pictures.stream()
                        .mapToLong(picture -> (long) picture.width() * picture.height())
                        .sum()
                > Patterns.MAX_PIXELS;
    }

    public static long count(List<Bitmap> pictures) {
        return pixels(pictures).distinct().count();
    }

    private static IntStream pixels(List<Bitmap> pictures) {
        return pictures.stream().flatMapToInt(picture -> Arrays.stream(picture.pixels()));
    }

    /** Says so if most of the pictures' colours are only shades of a few. */
    public static Optional<String> noise(List<Bitmap> pictures) {
        ColourMerge merge = new ColourMerge(pixels(pictures), SLIGHT);
        if (merge.coloursAfter() * NOISY_RATIO > merge.coloursBefore()) return Optional.empty();
        return Optional.of("the sample has " + merge.coloursBefore()
                + " colours that are mostly slight shades of each other, as JPEG noise or smooth scaling leaves,"
                + " so few of its patterns recur");
    }
}
