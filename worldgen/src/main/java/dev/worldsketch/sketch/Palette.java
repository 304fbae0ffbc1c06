package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches colours to the biomes that look most like them. White and transparent mean unpainted. */
public final class Palette {
    static final int WHITE = 0xFFFFFF;
    /** Beyond this, in {@link Oklab#distance}, a match is a guess that the player should hear of. */
    private static final double FAR = 0.075;

    private final List<Biome> biomes;
    private final List<Oklab> colours;

    public Palette(List<Biome> biomes) {
        this.biomes = List.copyOf(biomes);
        colours = Stream.concat(biomes.stream().map(Biome::colour), Stream.of(WHITE))
                .map(Oklab::of)
                .toList();
    }

    /** The biome that a colour (0xAARRGGBB) stands for, or null for unpainted. */
    @Nullable
    Biome match(int argb) {
        if (argb >>> 24 < 128) return null;
        int nearest = nearest(Oklab.of(argb));
        return nearest < biomes.size() ? biomes.get(nearest) : null;
    }

    private int nearest(Oklab colour) {
        int nearest = 0;
        for (int i = 1; i < colours.size(); i++) {
            if (colour.distance(colours.get(i)) < colour.distance(colours.get(nearest))) nearest = i;
        }
        // Paper is white or nearly so; a light grey was painted.
        boolean painted = nearest == biomes.size() && colour.lightness() < 0.9 && !biomes.isEmpty();
        return painted
                ? IntStream.range(0, biomes.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> colour.distance(colours.get(i))))
                        .orElseThrow()
                : nearest;
    }

    boolean isFar(int rgb) {
        Oklab colour = Oklab.of(rgb);
        return colour.distance(colours.get(nearest(colour))) > FAR;
    }

    boolean nearlyHolds(int rgb, double distance) {
        return biomes.stream().anyMatch(biome -> Rgb.distance(biome.colour(), rgb) < distance);
    }

    boolean holds(int rgb) {
        return rgb == WHITE || biomes.stream().anyMatch(biome -> biome.colour() == rgb);
    }

    /**
     * Finds a picture's cells and main colours, which the player may reassign before it becomes a sketch.
     *
     * @param argbAt gives the colour at (x, y) of the picture, whose row 0 is the top
     */
    public Tracing trace(int width, int height, IntBinaryOperator argbAt) {
        return new Tracing(this, DrawnGrid.cellsOf(Raster.sampled(width, height, argbAt)));
    }

    /** The palette as a .gpl file, which GIMP, Krita, Aseprite and Inkscape read. */
    public String toGpl(String name) {
        StringBuilder text =
                new StringBuilder("GIMP Palette\nName: " + name.replaceAll("\\R", " ") + "\nColumns: 0\n#\n");
        for (Biome biome : biomes) text.append(gplLine(biome.colour(), biome.name()));
        return text.append(gplLine(WHITE, "(unpainted)")).toString();
    }

    private static String gplLine(int rgb, String name) {
        return String.format(Locale.ROOT, "%3d %3d %3d\t%s", rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, name) + "\n";
    }
}
