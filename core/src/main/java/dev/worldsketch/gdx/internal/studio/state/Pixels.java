package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Sketch;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Pixels as 0xRRGGBBAA, row by row from the bottom left. */
public record Pixels(int width, int height, int[] rgba) {
    /** An overview is at most this wide and high. */
    private static final int OVERVIEW_SIDE = 1024;

    /** How many tiles a side go into each pixel of an overview: a power of two. */
    public static int overviewStep(int width, int height) {
        int step = 1;
        while (Math.max(width, height) > step * OVERVIEW_SIDE) step *= 2;
        return step;
    }

    public static Pixels overview(IntBinaryOperator colourAt, int width, int height) {
        return of(colourAt, 0, 0, width, height, overviewStep(width, height));
    }

    /** A part of something larger, with a pixel for each square of {@code step}: the mean of four samples in it. */
    public static Pixels of(IntBinaryOperator colourAt, int x0, int y0, int x1, int y1, int step) {
        int width = (x1 - x0 + step - 1) / step;
        int height = (y1 - y0 + step - 1) / step;
        int[] rgba = new int[width * height];
        IntStream.range(0, height).parallel().forEach(row -> {
            int at = row * width;
            int y = y0 + row * step;
            int up = Math.min(y1 - 1, y + step / 2);
            for (int x = x0; x < x1; x += step) {
                int right = Math.min(x1 - 1, x + step / 2);
                rgba[at++] = step == 1
                        ? colourAt.applyAsInt(x, y)
                        : mean(
                                mean(colourAt.applyAsInt(x, y), colourAt.applyAsInt(right, y)),
                                mean(colourAt.applyAsInt(x, up), colourAt.applyAsInt(right, up)));
            }
        });
        return new Pixels(width, height, rgba);
    }

    /** From a picture of 0xAARRGGBB. */
    public static Pixels of(Bitmap picture) {
        return new Pixels(
                picture.width(),
                picture.height(),
                Arrays.stream(picture.pixels())
                        .map(argb -> Integer.rotateLeft(argb, 8))
                        .toArray());
    }

    /** Of all four channels at once. */
    static int mean(int one, int other) {
        return (one & other) + (((one ^ other) & 0xFEFEFEFE) >>> 1);
    }

    /** Unpainted cells, and biomes that are not among these, are white. */
    public static Pixels of(Sketch sketch, List<Biome> biomes) {
        Map<String, Integer> colours = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Biome biome : biomes) colours.put(biome.name(), biome.colour());
        return of(
                (x, y) -> colours.getOrDefault(Objects.requireNonNullElse(sketch.biomeAt(x, y), ""), 0xFFFFFF) << 8
                        | 0xFF,
                0,
                0,
                sketch.width(),
                sketch.height(),
                1);
    }
}
