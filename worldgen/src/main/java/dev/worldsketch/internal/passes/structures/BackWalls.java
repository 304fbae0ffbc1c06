package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Glyph;
import java.util.BitSet;

/**
 * Gives decor, platforms and objects the back wall of the room that they are in, so that one character for a lamp serves in rooms of
 * any wall. A wall that the legend names only with decor is meant, and stays.
 */
final class BackWalls {
    private static final int[][] DIRECTIONS = {{-1, 0}, {1, 0}, {0, 1}, {0, -1}};

    /** How far bare wall is sought, through other furniture. */
    private static final int REACH = 4;

    private final Layout layout;
    private final BitSet roomWalls = new BitSet();

    BackWalls(Layout layout) {
        this.layout = layout;
        layout.site.glyphs().stream().filter(BackWalls::isBare).forEach(glyph -> roomWalls.set(glyph.wall()));
    }

    /** That of the nearest bare tile, or the tile's own if a bare tile as near has it too. 0 leaves the terrain's. */
    short at(int x, int y) {
        Glyph own = layout.at(x, y);
        if (own.solid() || isBare(own) || !roomWalls.get(own.wall())) return own.wall();
        boolean[] stopped = new boolean[DIRECTIONS.length];
        for (int step = 1; step <= REACH; step++) {
            short found = 0;
            for (int side = 0; side < DIRECTIONS.length; side++) {
                // A layout's margin is wider than the reach.
                Glyph other = layout.at(x + step * DIRECTIONS[side][0], y + step * DIRECTIONS[side][1]);
                stopped[side] |= isBlock(other);
                if (stopped[side] || !isBare(other)) continue;
                if (other.wall() == own.wall()) return own.wall();
                if (found == 0) found = other.wall();
                stopped[side] = true;
            }
            if (found != 0) return found;
        }
        return own.wall();
    }

    private static boolean isBlock(Glyph glyph) {
        return glyph.solid() || glyph.block() != 0;
    }

    private static boolean isBare(Glyph glyph) {
        return !isBlock(glyph) && glyph.decor() == 0 && glyph.object().isEmpty();
    }
}
