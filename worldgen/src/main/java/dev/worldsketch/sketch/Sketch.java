package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.pack.Legend;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A coarse drawing of a world: a biome's name, or nothing, in each cell. Row 0 is the bottom. It is stretched over the
 * world, whatever their sizes. Immutable.
 */
public final class Sketch {
    /** The most cells along either side. */
    public static final int MAX_SIDE = 1024;

    /** Says what is drawn in a cell. */
    public interface Cells {
        /** A biome's name, or null where nothing is painted. */
        @Nullable
        String biomeAt(int x, int y);
    }

    private final int width;
    private final int height;
    private final List<String> biomes;
    /** 0 where unpainted, else one more than the biome's place in the list. */
    private final byte[] cells;

    private Sketch(int width, int height, List<String> biomes, byte[] cells) {
        this.width = width;
        this.height = height;
        this.biomes = biomes;
        this.cells = cells;
    }

    /**
     * Asks {@code drawing} once for each cell. The names are not checked until a world is generated.
     *
     * @throws BadInputException if a side is not 1 to {@link #MAX_SIDE}, or there are more biomes than a pack may have
     */
    public static Sketch of(int width, int height, Cells drawing) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE) {
            throw new BadInputException(message("error.sketch.size", MAX_SIDE, width, height));
        }
        Map<String, Integer> numbers = new LinkedHashMap<>();
        byte[] cells = new byte[width * height];
        for (int cell = 0; cell < cells.length; cell++) {
            String biome = drawing.biomeAt(cell % width, cell / width);
            if (biome == null) continue;
            int number = numbers.computeIfAbsent(biome, unseen -> numbers.size() + 1);
            if (number > Legend.MAX_BIOMES)
                throw new BadInputException(message("error.sketch.tooManyBiomes", Legend.MAX_BIOMES));
            cells[cell] = (byte) number;
        }
        return new Sketch(width, height, List.copyOf(numbers.keySet()), cells);
    }

    /** A sketch with nothing painted, which becomes the pack's ordinary world. */
    public static Sketch blank(int width, int height) {
        return of(width, height, (x, y) -> null);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The biomes that are drawn. */
    public List<String> biomes() {
        return biomes;
    }

    /** A biome's name, or null where nothing is painted. */
    public @Nullable String biomeAt(int x, int y) {
        int number = cells[Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)];
        return number == 0 ? null : biomes.get(number - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sketch sketch
                && width == sketch.width
                && biomes.equals(sketch.biomes)
                && Arrays.equals(cells, sketch.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, biomes, Arrays.hashCode(cells));
    }
}
