package dev.worldsketch.internal.continuation;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Sketch;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Measures of sketches, written with no code of the continuation's own. */
final class SketchMeasures {
    private SketchMeasures() {}

    static Sketch load(Path file) throws IOException {
        BufferedImage picture = ImageIO.read(file.toFile());
        Map<Integer, String> names = new HashMap<>();
        for (Biome biome : Pack.standard().legend().biomes()) names.put(biome.colour(), biome.name());
        int top = picture.getHeight() - 1;
        return Sketch.of(picture.getWidth(), top + 1, (x, y) -> names.get(picture.getRGB(x, top - y) & 0xFFFFFF));
    }

    static String at(Sketch sketch, int x, int y) {
        return Objects.toString(sketch.biomeAt(x, y), "unpainted");
    }

    static Sketch part(Sketch sketch, int left, int bottom, int width, int height) {
        return Sketch.of(width, height, (x, y) -> sketch.biomeAt(left + x, bottom + y));
    }

    /** Each pair of different biomes that touch, in both orders, as "a|b". */
    static Set<String> contacts(Sketch sketch) {
        Set<String> pairs = new TreeSet<>();
        for (int y = 0; y < sketch.height(); y++) {
            for (int x = 0; x < sketch.width(); x++) {
                String here = at(sketch, x, y);
                for (String other : List.of(at(sketch, Math.max(0, x - 1), y), at(sketch, x, Math.max(0, y - 1)))) {
                    if (!here.equals(other)) pairs.addAll(List.of(here + "|" + other, other + "|" + here));
                }
            }
        }
        return pairs;
    }

    /** How many cells of a column differ from their left neighbours. */
    static int changesAt(Sketch sketch, int x) {
        return (int) IntStream.range(0, sketch.height())
                .filter(y -> !at(sketch, x, y).equals(at(sketch, x - 1, y)))
                .count();
    }

    /** Cells for each upright border between biomes: the larger the shapes, the higher. */
    static double runLength(Sketch sketch) {
        return (double) sketch.width()
                * sketch.height()
                / IntStream.range(1, sketch.width())
                        .map(x -> changesAt(sketch, x))
                        .sum();
    }

    /** The share of a biome's cells in new land that lie within some rows of a row in which it was drawn. */
    static double shareAtDrawnHeights(Sketch land, Sketch drawing, String biome, int rows) {
        int[] drawn = rowOfEachCell(drawing, biome).distinct().toArray();
        return rowOfEachCell(land, biome)
                .map(y -> Arrays.stream(drawn).anyMatch(row -> Math.abs(row - y) <= rows) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static IntStream rowOfEachCell(Sketch sketch, String biome) {
        int width = sketch.width();
        return IntStream.range(0, width * sketch.height())
                .filter(cell -> biome.equals(sketch.biomeAt(cell % width, cell / width)))
                .map(cell -> cell / width);
    }

    /** The share of cells in which two sketches of one size differ. */
    static double difference(Sketch one, Sketch other) {
        int width = one.width();
        return IntStream.range(0, width * one.height())
                .map(cell -> Objects.equals(
                                one.biomeAt(cell % width, cell / width), other.biomeAt(cell % width, cell / width))
                        ? 0
                        : 1)
                .average()
                .orElseThrow();
    }

    /** How much new land differs from the nearest tiling of a drawing: shifted, stretched, and mirrored or not. */
    static double distanceFromCopies(Sketch land, Sketch drawing) {
        int width = drawing.width();
        int[][] differing = new int[land.width()][width];
        for (int x = 0; x < land.width(); x++) {
            for (int cell = 0; cell < width * land.height(); cell++) {
                if (!at(land, x, cell / width).equals(at(drawing, cell % width, cell / width)))
                    differing[x][cell % width]++;
            }
        }
        double least = 1;
        for (double pace : new double[] {-1, -0.5, 0.5, 1}) {
            for (int period : new int[] {width, 2 * width}) {
                for (int shift = 0; shift < period; shift++) {
                    double cells = 0;
                    for (int x = 0; x < land.width(); x++) {
                        int column = Math.floorMod((int) Math.floor(shift + pace * x), period);
                        cells += differing[x][column < width ? column : period - 1 - column];
                    }
                    least = Math.min(least, cells / land.width() / land.height());
                }
            }
        }
        return least;
    }
}
