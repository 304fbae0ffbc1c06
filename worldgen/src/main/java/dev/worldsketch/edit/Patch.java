package dev.worldsketch.edit;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some cells of a grid, each with a number: a place in {@link #names}, a level of weight, or 0 for a plain area. Cells
 * count in rows from the bottom left. On a grid of another size it covers the same share of it. Immutable.
 */
public final class Patch {
    /** Gets the cells of a patch. */
    public interface Visitor {
        /** Receives a cell's number on the grid, and its value in the patch. */
        void visit(int cell, int value);
    }

    /** The most cells that a patch's grid may have each way. */
    public static final int MAX_SIDE = 1024;

    /** What a cell outside the patch has. */
    public static final int OUTSIDE = -1;

    /** A patch with no cells. */
    public static final Patch EMPTY = of(1, 1, List.of(), cell -> OUTSIDE);

    private final int width;
    private final int height;
    private final List<String> names;

    /** First cell, length and value of each run. None goes past the end of its row. */
    private final int[] runs;

    private Patch(int width, int height, List<String> names, int[] runs) {
        this.width = width;
        this.height = height;
        this.names = List.copyOf(names);
        this.runs = runs;
    }

    /** From each cell's number, or {@link #OUTSIDE}. */
    public static Patch of(int width, int height, List<String> names, IntUnaryOperator valueAt) {
        checkSize(width, height);
        IntStream.Builder runs = IntStream.builder();
        for (int row = 0; row < width * height; row += width) {
            int start = row;
            int value = OUTSIDE;
            for (int cell = row; cell <= row + width; cell++) {
                int next = cell == row + width ? OUTSIDE : valueAt.applyAsInt(cell);
                if (next == value) continue;
                if (value >= 0) runs.add(start).add(cell - start).add(checked(value, names));
                start = cell;
                value = next;
            }
        }
        return new Patch(width, height, names, runs.build().toArray());
    }

    private static void checkSize(int width, int height) {
        if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE)
            throw new BadInputException(message("error.edit.boardSize", MAX_SIDE, width, height));
    }

    private static int checked(int value, List<String> names) {
        if (value < 0 || value >= (names.isEmpty() ? 256 : names.size()))
            throw new BadInputException(message("error.edit.cell", value));
        return value;
    }

    /** A plain area: the cells whose numbers pass a test. */
    public static Patch area(int width, int height, IntPredicate inside) {
        return of(width, height, List.of(), cell -> inside.test(cell) ? 0 : OUTSIDE);
    }

    /** A rectangle on a grid, from its bottom left cell. */
    public static Patch box(int width, int height, int x, int y, int across, int up) {
        return area(
                width,
                height,
                cell -> cell % width >= x && cell % width - x < across && cell / width >= y && cell / width - y < up);
    }

    /** From each cell's name, or null outside it. */
    public static Patch named(int width, int height, IntFunction<@Nullable String> nameAt) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        checkSize(width, height);
        int[] values = new int[width * height];
        for (int cell = 0; cell < values.length; cell++) {
            String name = nameAt.apply(cell);
            values[cell] = name == null ? OUTSIDE : numbers.computeIfAbsent(name, unseen -> numbers.size());
        }
        return of(width, height, List.copyOf(numbers.keySet()), cell -> values[cell]);
    }

    /** The reverse of {@link #numbers}. */
    public static Patch ofNumbers(int width, int height, List<String> names, int[] numbers) {
        checkSize(width, height);
        int[] runs = numbers.clone();
        long end = 0;
        for (int at = 0; at < runs.length; at += 3) {
            long start = end + runs[at];
            if (runs.length % 3 != 0
                    || runs[at] < 0
                    || runs[at + 1] < 1
                    || start >= (long) width * height
                    || start % width + runs[at + 1] > width)
                throw new BadInputException(message("error.edit.grid", width, height));
            runs[at] = (int) start;
            end = start + runs[at + 1];
            checked(runs[at + 2], names);
        }
        return new Patch(width, height, names, runs);
    }

    /** For each run of cells in a row: how many cells lie before it since the last, its length and its value. */
    public int[] numbers() {
        int[] numbers = runs.clone();
        for (int at = 3; at < runs.length; at += 3) numbers[at] -= runs[at - 3] + runs[at - 2];
        return numbers;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public List<String> names() {
        return names;
    }

    /** Whether it has no cells. */
    public boolean isEmpty() {
        return runs.length == 0;
    }

    /** The same cells, all with one name. */
    Patch filledWith(String name) {
        int[] filled = runs.clone();
        for (int at = 2; at < filled.length; at += 3) filled[at] = 0;
        return new Patch(width, height, List.of(name), filled);
    }

    /** Visits its cells on a grid of any size. However small that is, a patch keeps at least one cell. */
    public void forEach(int across, int up, Visitor visitor) {
        boolean any = false;
        for (int at = 0; at < runs.length; at += 3) {
            int left = scaled(runs[at] % width, width, across);
            int right = scaled(runs[at] % width + runs[at + 1], width, across);
            for (int y = scaled(runs[at] / width, height, up); y < scaled(runs[at] / width + 1, height, up); y++) {
                for (int x = left; x < right; x++) visitor.visit(y * across + x, runs[at + 2]);
                any |= left < right;
            }
        }
        if (!any && !isEmpty())
            visitor.visit(runs[0] / width * up / height * across + runs[0] % width * across / width, runs[2]);
    }

    /** The first cell of the other grid whose centre lies at or past an edge of this one. */
    private static int scaled(int edge, int side, int otherSide) {
        return (2 * otherSide * edge + side - 1) / (2 * side);
    }

    /** Every cell's number on a grid of any size. */
    public int[] values(int across, int up) {
        int[] values = new int[across * up];
        Arrays.fill(values, OUTSIDE);
        forEach(across, up, (cell, value) -> values[cell] = value);
        return values;
    }

    /** Only those of its own cells that pass a test. */
    public Patch where(IntPredicate test) {
        int[] values = values(width, height);
        return of(width, height, names, cell -> values[cell] != OUTSIDE && test.test(cell) ? values[cell] : OUTSIDE);
    }

    /** Without the cells whose names fail a test. */
    public Patch whereNamed(Predicate<String> test) {
        int[] values = values(width, height);
        return named(
                width,
                height,
                cell -> values[cell] == OUTSIDE || !test.test(names.get(values[cell]))
                        ? null
                        : names.get(values[cell]));
    }

    /** Cut down to the smallest grid that holds it, as a template is. */
    public Patch cropped() {
        if (isEmpty()) return EMPTY;
        int left = width;
        int right = 0;
        for (int at = 0; at < runs.length; at += 3) {
            left = Math.min(left, runs[at] % width);
            right = Math.max(right, runs[at] % width + runs[at + 1]);
        }
        int bottom = runs[0] / width;
        return placed(right - left, runs[runs.length - 3] / width + 1 - bottom, -left, -bottom);
    }

    /** Moved, cell for cell, to a place on another grid. What falls off it is left out. */
    public Patch placed(int across, int up, int left, int bottom) {
        int[] values = values(width, height);
        return of(across, up, names, cell -> {
            int x = cell % across - left;
            int y = cell / across - bottom;
            return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : values[y * width + x];
        });
    }

    /** A quarter turn left, with each name changed as {@code Kit.turned} does. */
    public Patch turned(UnaryOperator<String> rename) {
        int[] values = values(width, height);
        return of(
                /* width= */ height,
                /* height= */ width,
                names.stream().map(rename).toList(),
                cell -> values[(height - 1 - cell % height) * width + cell / height]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Patch patch
                && width == patch.width
                && height == patch.height
                && names.equals(patch.names)
                && Arrays.equals(runs, patch.runs);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, height, names, Arrays.hashCode(runs));
    }
}
