package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.pass.NoiseField;

/**
 * Two fields of noise that can be read at any tile for the cost of a look-up. All grains share one texture of Perlin
 * noise, mirrored at its edges, and each reads it from its own origin, at its own angle and scale.
 */
final class Grain {
    /** A value is a standard deviation times this. */
    static final int UNIT = 32;

    private static final int SIDE_BITS = 8;
    private static final int SIDE = 1 << SIDE_BITS;
    private static final int SPARE_BITS = Integer.SIZE - 1 - SIDE_BITS;
    private static final int TEXELS_PER_BUMP = 24;
    private static final int FRACTION_BITS = 16;
    private static final double LEAST_SIZE = 1.5;
    private static final byte[] FIRST = texture(1);
    private static final byte[] SECOND = texture(2);

    private final int originU;
    private final int originV;
    private final int uPerX;
    private final int uPerY;
    private final int vPerX;
    private final int vPerY;

    /** Its bumps are about so many tiles wide and high. */
    Grain(long seed, double width, double height) {
        Rng rng = new Rng(seed);
        originU = rng.below(2 * SIDE) << FRACTION_BITS;
        originV = rng.below(2 * SIDE) << FRACTION_BITS;
        double angle = rng.within(0, 2 * Math.PI);
        double across = (TEXELS_PER_BUMP << FRACTION_BITS) / Math.max(LEAST_SIZE, width);
        double up = (TEXELS_PER_BUMP << FRACTION_BITS) / Math.max(LEAST_SIZE, height);
        uPerX = (int) (Trig.cos(angle) * across);
        vPerX = (int) (Trig.sin(angle) * across);
        uPerY = (int) (-Trig.sin(angle) * up);
        vPerY = (int) (Trig.cos(angle) * up);
    }

    Grain(Scope scope, int salt, Pair size) {
        this(scope.seed(salt), scope.tiles(size.x()), scope.tiles(size.y()));
    }

    private static byte[] texture(long seed) {
        byte[] texels = new byte[SIDE * SIDE];
        NoiseField.Rows rows =
                NoiseField.of(seed, TEXELS_PER_BUMP, TEXELS_PER_BUMP, 2).rows(0, SIDE);
        for (int y = 0; y < SIDE; y++) quantise(rows.row(y), texels, y * SIDE);
        return texels;
    }

    private static void quantise(float[] row, byte[] texels, int start) {
        // Moved above 0 for the cast, which then rounds down. The noise never reaches four standard deviations.
        for (int x = 0; x < row.length; x++) texels[start + x] = (byte) ((int) (row[x] * UNIT + 128.5f) - 128);
    }

    /** The value that about this share of tiles lie above. */
    static int levelExceededBy(double share) {
        return Outlines.nearest(NoiseField.levelExceededBy(share) * UNIT - 0.5);
    }

    /** Where a tile's values are, for {@link #first} and {@link #second}. */
    int texel(int x, int y) {
        int u = (originU + x * uPerX + y * uPerY) << (SPARE_BITS - FRACTION_BITS);
        int v = (originV + x * vPerX + y * vPerY) << (SPARE_BITS - FRACTION_BITS);
        // Every other copy of the texture has come to lie in the negative numbers, and is read backwards.
        return (v ^ v >> 31) >> SPARE_BITS << SIDE_BITS | (u ^ u >> 31) >> SPARE_BITS;
    }

    static int first(int texel) {
        return FIRST[texel];
    }

    static int second(int texel) {
        return SECOND[texel];
    }

    /** The tiles of a shape where the first field is above one level and at most another. */
    Stencil between(Stencil tiles, int low, int high) {
        return tiles.copy().retain((x, y) -> {
            int value = FIRST[texel(x, y)];
            return ((low - value) & (value - high - 1)) < 0;
        });
    }

    Stencil above(Stencil tiles, int level) {
        return between(tiles, level, Byte.MAX_VALUE);
    }
}
