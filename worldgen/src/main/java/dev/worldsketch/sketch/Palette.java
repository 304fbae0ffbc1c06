package dev.worldsketch.sketch;

import dev.worldsketch.pack.Biome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches colours to the biomes that look most like them. White and transparent mean unpainted. */
public final class Palette {
    private static final int WHITE = 0xFFFFFF;
    /** People name a colour by its hue, so a darker green is still that green. */
    private static final double LIGHTNESS_WEIGHT = 0.6;

    private final List<Biome> biomes;
    private final List<Oklab> colours;

    public Palette(List<Biome> biomes) {
        this.biomes = List.copyOf(biomes);
        colours = Stream.concat(biomes.stream().map(Biome::colour), Stream.of(WHITE))
                .map(Oklab::of)
                .toList();
    }

    /** The biome that a colour (0xAARRGGBB) stands for, or null for unpainted. */
    public @Nullable Biome match(int argb) {
        if (argb >>> 24 < 128) return null;
        Oklab colour = Oklab.of(argb);
        int nearest = 0;
        for (int i = 1; i < colours.size(); i++) {
            if (colour.distance(colours.get(i)) < colour.distance(colours.get(nearest))) nearest = i;
        }
        return nearest < biomes.size() ? biomes.get(nearest) : null;
    }

    /**
     * Turns a picture into a sketch, a cell for each pixel; one too large for that is sampled evenly.
     *
     * @param argbAt gives the colour at (x, y) of the picture, whose row 0 is the top
     */
    public Sketch toSketch(int width, int height, IntBinaryOperator argbAt) {
        int step = (Math.max(width, height) + Sketch.MAX_SIDE - 1) / Sketch.MAX_SIDE;
        int columns = Math.max(1, width / Math.max(1, step));
        int rows = Math.max(1, height / Math.max(1, step));
        Map<Integer, Optional<String>> matched = new HashMap<>();
        return Sketch.of(columns, rows, (x, y) -> {
            int argb =
                    argbAt.applyAsInt((2 * x + 1) * width / (2 * columns), (2 * (rows - y) - 1) * height / (2 * rows));
            return matched.computeIfAbsent(
                            argb, colour -> Optional.ofNullable(match(colour)).map(Biome::name))
                    .orElse(null);
        });
    }

    /** Björn Ottosson's colour space, in which distance follows what the eye sees. */
    private record Oklab(double lightness, double a, double b) {
        static Oklab of(int rgb) {
            double red = linear(rgb >> 16);
            double green = linear(rgb >> 8);
            double blue = linear(rgb);
            double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
            double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
            double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
            return new Oklab(
                    0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                    1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                    0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
        }

        private static double linear(int channel) {
            double value = (channel & 0xFF) / 255.0;
            return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
        }

        double distance(Oklab other) {
            double dl = (lightness - other.lightness) * LIGHTNESS_WEIGHT;
            return dl * dl + (a - other.a) * (a - other.a) + (b - other.b) * (b - other.b);
        }
    }
}
