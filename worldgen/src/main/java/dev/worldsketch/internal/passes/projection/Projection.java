package dev.worldsketch.internal.passes.projection;

import dev.worldsketch.Size;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import java.util.function.ToDoubleFunction;

/**
 * Lays the biome map over the world. Where no sky is drawn, room must be made for one, so the upper part of the map is
 * squeezed to end at the lowest surface: cutting it off would lose what was drawn there.
 *
 * @param top the height in tiles at which the map ends
 */
public record Projection(int width, int height, int columns, int rows, double top) {
    public static final Setting MIN_HEIGHT = Setting.decimal(
            "ground.minHeight",
            "Lowest surface",
            "With no sky drawn, the share of the world's height at which valleys lie.",
            0.3,
            0.95,
            0.83);
    public static final Setting MAX_HEIGHT = Setting.decimal(
            "ground.maxHeight",
            "Highest surface",
            "With no sky drawn, the share of the world's height that hills reach.",
            0.3,
            0.95,
            0.93);

    /** The projection of a map over a world, under the given values of the settings. */
    public static Projection of(BiomeMap map, Size size, ToDoubleFunction<Setting> settings) {
        double top = size.height() * (hasSky(map) ? 1 : lowestSurface(settings));
        return new Projection(size.width(), size.height(), map.width(), map.height(), top);
    }

    public static boolean hasSky(BiomeMap map) {
        for (byte biome : map.ids()) {
            if (map.biomes().get(biome).kind() == Biome.Kind.AIR) return true;
        }
        return false;
    }

    /** As a share of the world's height. */
    public static double lowestSurface(ToDoubleFunction<Setting> settings) {
        return Math.min(settings.applyAsDouble(MIN_HEIGHT), settings.applyAsDouble(MAX_HEIGHT));
    }

    /** A position in cells, where whole numbers are centres. */
    public float cellX(int x) {
        return (x + 0.5f) * columns / width - 0.5f;
    }

    public float cellY(int y) {
        double knee = knee();
        double stretched = y < knee ? y + 0.5 : knee + (y + 0.5 - knee) * (height - knee) / (top - knee);
        return (float) (stretched * rows / height - 0.5);
    }

    public int column(int x) {
        return Resample.nearest(x, width, columns);
    }

    public int row(int y) {
        return Math.min(rows - 1, (int) (cellY(y) + 0.5f));
    }

    /** The first tile of a column, or the width for the one past the last. */
    public int firstX(int column) {
        return (2 * column * width + columns - 1) / (2 * columns);
    }

    /** The height in tiles of the bottom of a row of cells. */
    public int firstY(double row) {
        double knee = knee();
        double y = row * height / rows;
        return (int) Math.round(y <= knee ? y : knee + (y - knee) * (top - knee) / (height - knee));
    }

    /** Below this the map lies as drawn. */
    private double knee() {
        return Math.max(0, height - 3 * (height - top));
    }
}
