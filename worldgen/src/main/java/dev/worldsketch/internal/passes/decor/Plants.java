package dev.worldsketch.internal.passes.decor;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.pass.Mask;

/** Draws plants, tile by tile, into the room that they may grow in. */
final class Plants {
    // The columns kept free of other trunks on each side of a tree, which grow with its height.
    private static final int MIN_TREE_SPACING = 3;
    private static final int MAX_TREE_SPACING = 13;
    private static final int HEIGHT_PER_SPACING = 4;

    /** How many rows above and below a tree's foot that holds for. */
    private static final int SHADED_ROWS = 8;

    private final short[] decor;
    private final Mask room;
    /** Where no trunk may start, since another is too near. */
    private final Mask shaded;
    /** What grew here, as against the decor of earlier passes. */
    private final Mask grown;

    Plants(short[] decor, Mask room) {
        this.decor = decor;
        this.room = room;
        shaded = new Mask(room.width(), room.height());
        grown = shaded.copy();
    }

    static boolean isTree(Decor plant) {
        return switch (plant.shape()) {
            case SINGLE, COLUMN, MOUND -> false;
            case CACTUS, BARE, ROUND, CONE, PALM, WEEPING, CANOPY, MUSHROOM -> true;
        };
    }

    static boolean isWide(Decor plant) {
        return plant.shape() != Decor.Shape.SINGLE && plant.shape() != Decor.Shape.COLUMN;
    }

    /** False if there is no room for it. */
    boolean grow(Decor plant, int x, int y, Rng rng) {
        if (!isFree(x, y)) return false;
        int size = rng.between(plant.minSize(), plant.maxSize());
        if (isTree(plant)) return growTree(plant, x, y, size, rng);
        int way = plant.on() == Decor.Place.CEILING ? -1 : 1;
        switch (plant.shape()) {
            case MOUND -> {
                for (int dx = -size; dx <= size; dx++) {
                    if (!room.get(x + dx, y - way))
                        column(plant.tile(), x + dx, y, way, 1 + (size - Math.abs(dx) + 1) / 2);
                }
            }
            // Half the room at most, so that those from above and below do not meet.
            case COLUMN -> column(plant.tile(), x, y, way, Math.min(size, (clearance(x, y, way, 2 * size) + 1) / 2));
            default -> put(plant.tile(), x, y);
        }
        return true;
    }

    private boolean growTree(Decor plant, int x, int y, int size, Rng rng) {
        int height = Math.min(size, clearance(x, y, 1, size + 1) - 1);
        if (height < plant.minSize() || shaded.get(x, y) || !room.get(x - 1, y + 2) || !room.get(x + 1, y + 2))
            return false;
        int spacing = Math.min(MAX_TREE_SPACING, MIN_TREE_SPACING + height / HEIGHT_PER_SPACING);
        Masks.box(shaded, x - spacing, y - SHADED_ROWS, 2 * spacing + 1, 2 * SHADED_ROWS + 1, true);
        new Tree(this, plant, x, y, height, rng).grow();
        return true;
    }

    private int clearance(int x, int y, int way, int most) {
        int tiles = 0;
        while (tiles < most && room.get(x, y + way * tiles)) tiles++;
        return tiles;
    }

    void column(short tile, int x, int y, int way, int length) {
        for (int step = 0; step < length && isFree(x, y + way * step); step++) put(tile, x, y + way * step);
    }

    boolean isFree(int x, int y) {
        return room.get(x, y) && decor[y * room.width() + x] == 0;
    }

    void put(short tile, int x, int y) {
        if (!isFree(x, y)) return;
        decor[y * room.width() + x] = tile;
        grown.set(x, y, true);
    }

    /** Puts a tile, over {@code replaced} if need be. */
    void cover(short tile, short replaced, int x, int y) {
        if (grown.get(x, y) && decor[y * room.width() + x] == replaced) decor[y * room.width() + x] = tile;
        else put(tile, x, y);
    }

    boolean hasRoom(int x, int y) {
        return room.get(x, y);
    }
}
