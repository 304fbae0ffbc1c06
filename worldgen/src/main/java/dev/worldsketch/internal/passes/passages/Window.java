package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileRect;

/** A rectangle of the world, so that local work can be done on small masks. It starts and ends on whole words. */
final class Window {
    final int left;
    final int bottom;
    private final int width;
    private final int height;

    /** The window that holds a box and a margin round it, as far as they lie in the world. */
    Window(TileRect box, int margin, int worldWidth, int worldHeight) {
        left = Math.max(0, box.x() - margin) & -Long.SIZE;
        bottom = Math.max(0, box.y() - margin);
        width = Math.min(worldWidth, (box.right() + margin + Long.SIZE - 1) & -Long.SIZE) - left;
        height = Math.min(worldHeight, box.top() + margin) - bottom;
    }

    Mask empty() {
        return new Mask(width, height);
    }

    /** A mask of the window's size, with a box of the world set. */
    Mask boxOf(TileRect box) {
        Mask mask = empty();
        Masks.box(mask, box.x() - left, box.y() - bottom, box.width(), box.height(), true);
        return mask;
    }

    /** A copy of this part of a mask of the world. */
    Mask cut(Mask world) {
        Mask part = empty();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x += Long.SIZE) part.setWord(x, y, world.word(left + x, bottom + y));
        }
        return part;
    }

    /** Replaces this part of a mask of the world. */
    void paste(Mask part, Mask world) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x += Long.SIZE) world.setWord(left + x, bottom + y, part.word(x, y));
        }
    }
}
