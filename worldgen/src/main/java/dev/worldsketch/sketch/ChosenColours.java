package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Applies the user's choices to a reading. A chosen colour may have been copied from a note, picked from one pixel of
 * a gradient or a photo, or remembered from before the picture was compressed.
 */
final class ChosenColours {
    /** How far, in RGB, a chosen colour may be from the picture's. */
    private static final double TOLERANCE = 32;

    private final Reading reading;
    private final List<Meaning> meanings = new ArrayList<>();
    private final List<Integer> absent = new ArrayList<>();

    ChosenColours(Reading reading, Map<Integer, Optional<Biome>> choices) {
        this.reading = reading;
        for (Reading.Part part : reading.parts()) meanings.add(part.meaning());
        // Where two choices reach one part, the nearer wins.
        double[] nearest = new double[meanings.size()];
        Arrays.fill(nearest, Double.MAX_VALUE);
        choices.forEach((rgb, biome) -> {
            int[] parts = partsMeantBy(rgb);
            if (parts.length == 0) absent.add(rgb);
            for (int part : parts) {
                if (distance(part, rgb) > nearest[part]) continue;
                nearest[part] = distance(part, rgb);
                meanings.set(part, new Meaning(biome.orElse(null), Meaning.Reason.CERTAIN));
            }
        });
    }

    /** By part of the reading. */
    List<Meaning> meanings() {
        return meanings;
    }

    /** The chosen colours that are nowhere in the picture. */
    List<Integer> absent() {
        return absent;
    }

    private int[] partsMeantBy(int rgb) {
        int[] exact = partsWithin(0, rgb).toArray();
        if (exact.length > 0) return exact;
        int[] close = partsWithin(TOLERANCE, rgb).toArray();
        if (close.length > 0) return close;
        // One end of a gradient may be far from the colour by which it is listed.
        int[] votes = new int[meanings.size()];
        int[] cells = reading.cells().colours();
        for (int cell = 0; cell < cells.length; cell++) {
            if (Rgb.distance(cells[cell], rgb) <= TOLERANCE) votes[reading.partOf()[cell]]++;
        }
        int most = Arrays.stream(votes).max().orElse(0);
        return IntStream.range(0, votes.length)
                .filter(part -> most > 0 && votes[part] == most)
                .toArray();
    }

    private IntStream partsWithin(double distance, int rgb) {
        return IntStream.range(0, meanings.size()).filter(part -> distance(part, rgb) <= distance);
    }

    private double distance(int part, int rgb) {
        return Rgb.distance(reading.parts().get(part).rgb(), rgb);
    }
}
