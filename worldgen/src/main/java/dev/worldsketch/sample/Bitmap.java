package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of ints that never changes, with y up. The models only compare its pixels, so they may be colours
 * (0xAARRGGBB), characters or ids.
 */
public final class Bitmap {
    /** The turns and mirrors of a square. Number {@code t} is {@code t % 4} quarter turns left, then a mirror if t > 3. */
    public static final int TRANSFORMS = 8;
    /** The transform that swaps left and right. */
    public static final int MIRROR = 4;

    private final int width;
    private final int height;
    private final int[] pixels;

    private Bitmap(int width, int height, int[] pixels) {
        if (width < 1 || height < 1 || (long) width * height != pixels.length)
            throw new BadInputException(pixels.length + " pixels do not make a picture of " + width + "x" + height);
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** From pixels in rows from the bottom left, which are copied. */
    public static Bitmap of(int width, int height, int[] pixels) {
        return new Bitmap(width, height, pixels.clone());
    }

    /** From a function of x and y. */
    public static Bitmap of(int width, int height, IntBinaryOperator pixelAt) {
        int[] pixels = new int[Math.max(0, Math.multiplyExact(width, height))];
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++) pixels[at++] = pixelAt.applyAsInt(x, y);
        }
        return new Bitmap(width, height, pixels);
    }

    /** From lines of text, the top one first. Each character is a pixel. */
    public static Bitmap ofRows(List<String> rows) {
        int[][] lines = rows.stream().map(row -> row.codePoints().toArray()).toArray(int[][]::new);
        if (lines.length == 0 || lines[0].length == 0) throw new BadInputException("the picture is empty");
        for (int line = 1; line < lines.length; line++) {
            if (lines[line].length != lines[0].length) {
                throw new BadInputException("row " + (line + 1) + " has " + lines[line].length
                        + " characters, but the first has " + lines[0].length + "; make them equal");
            }
        }
        return of(lines[0].length, lines.length, (x, y) -> lines[lines.length - 1 - y][x]);
    }

    /** The reverse of {@link #ofRows}, for a bitmap of characters. */
    public List<String> rows() {
        return IntStream.range(0, height)
                .mapToObj(row -> new String(pixels, (height - 1 - row) * width, width))
                .toList();
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixel at a position, counted from the bottom left. */
    public int at(int x, int y) {
        return pixels[y * width + Objects.checkIndex(x, width)];
    }

    /** A copy, in rows from the bottom left. */
    public int[] pixels() {
        return pixels.clone();
    }

    /** A part of it. What lies past the right or the top wraps round. */
    public Bitmap window(int left, int bottom, int across, int up) {
        return of(across, up, (x, y) -> pixels[(bottom + y) % height * width + (left + x) % width]);
    }

    /** Turned and mirrored by one of the {@link #TRANSFORMS}. */
    public Bitmap transformed(int transform) {
        if (Objects.checkIndex(transform, TRANSFORMS) == 0) return this;
        if (transform == MIRROR) return of(width, height, (x, y) -> at(width - 1 - x, y));
        if (transform > MIRROR) return transformed(transform - MIRROR).transformed(MIRROR);
        return of(height, width, (x, y) -> at(y, height - 1 - x)).transformed(transform - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap bitmap && width == bitmap.width && Arrays.equals(pixels, bitmap.pixels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pixels) * 31 + width;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
