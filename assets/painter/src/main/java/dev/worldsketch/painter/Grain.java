package dev.worldsketch.painter;

import static java.lang.StrictMath.floorMod;

import java.util.List;
import java.util.Random;

/**
 * The randomness of one variant. Whatever touches the tile's border comes from numbers that all variants share, so
 * they meet in any order; only the inside is the variant's own.
 */
record Grain(int seed, int variant) {
    Random shared() {
        return new Random(scramble(seed));
    }

    Random own() {
        return new Random(scramble(seed + 7919L * (variant + 1)));
    }

    /** A number from 0 to 1 for a lattice point, the same in every variant. */
    double sharedAt(int x, int y) {
        return (scramble(seed + 104_729L * x + 1_299_709L * y) >>> 11) * 0x1p-53;
    }

    double ownAt(int x, int y) {
        return sharedAt(x + 64 * (variant + 1), y);
    }

    /** Smooth noise from 0 to 1. The cell sizes must divide the tile's. */
    double noise(int x, int y, int cellWidth, int cellHeight) {
        int column = floorMod(x, Tile.SIZE) / cellWidth;
        int row = floorMod(y, Tile.SIZE) / cellHeight;
        double across = (floorMod(x, cellWidth) + 0.5) / cellWidth;
        double down = (floorMod(y, cellHeight) + 0.5) / cellHeight;
        double sum = 0;
        for (int dy = 0; dy < 2; dy++) {
            for (int dx = 0; dx < 2; dx++) {
                int cornerX = (column + dx) * cellWidth % Tile.SIZE;
                int cornerY = (row + dy) * cellHeight % Tile.SIZE;
                double value = cornerX == 0 || cornerY == 0 ? sharedAt(cornerX, cornerY) : ownAt(cornerX, cornerY);
                sum += value * (dx == 0 ? 1 - across : across) * (dy == 0 ? 1 - down : down);
            }
        }
        return sum;
    }

    /** Draws sprites well apart: one across each border, and up to {@code count} inside. */
    Picture scatter(Picture ground, int count, List<Picture> sprites) {
        Picture layer = Picture.tile();
        Random shared = shared();
        layer.drawWrapped(sprites.get(shared.nextInt(sprites.size())), 14, 2 + shared.nextInt(9));
        layer.drawWrapped(sprites.get(shared.nextInt(sprites.size())), 4 + shared.nextInt(5), 15);
        Random own = own();
        int placed = 0;
        for (int attempt = 0; attempt < 80 && placed < count; attempt++) {
            Picture sprite = sprites.get(own.nextInt(sprites.size()));
            int left = own.nextInt(Tile.SIZE + 1 - sprite.width);
            int top = own.nextInt(Tile.SIZE + 1 - sprite.height);
            if (isFree(layer, left, top, sprite)) {
                layer.draw(sprite, left, top);
                placed++;
            }
        }
        return ground.draw(layer, 0, 0);
    }

    private static boolean isFree(Picture layer, int left, int top, Picture sprite) {
        for (int y = top - 1; y <= top + sprite.height; y++) {
            for (int x = left - 1; x <= left + sprite.width; x++) {
                if (layer.covers(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Turns neighbouring seeds into unrelated ones: the first numbers of {@link Random} follow its seed closely. */
    private static long scramble(long value) {
        long bits = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
