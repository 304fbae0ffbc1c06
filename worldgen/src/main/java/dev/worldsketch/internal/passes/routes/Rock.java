package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import java.util.List;

/** The terrain while routes reshape it: which tiles may be cut or filled, and which a route already depends on. */
final class Rock {
    /** How far a way round a new block is looked for. */
    private static final int DETOUR = 14;

    private final Body body;
    private final int width;
    private final int height;
    private final List<Tile> tiles;
    private final short[] blocks;
    private final short[] decor;
    private final short[] liquids;
    private final Mask hazards;
    private final Mask structures;
    private final Mask drawn;
    private final Mask tunnels;
    private final Mask solid;
    private final Mask keptSolid;
    /** How many routes need each tile open. A column is allocated when a route first enters it. */
    private final short[][] keptOpen;

    Rock(PassContext context, Walkability walkability) {
        body = walkability.body();
        width = context.width();
        height = context.height();
        tiles = context.pack().legend().tiles();
        blocks = context.edit(Layers.BLOCKS);
        decor = context.read(Layers.DECOR);
        liquids = context.read(Layers.LIQUIDS);
        hazards = context.read(Layers.HAZARDS);
        structures = context.read(Layers.STRUCTURES);
        drawn = context.read(Layers.PROTECTED);
        tunnels = context.read(Layers.DRAWN_TUNNELS);
        solid = walkability.rock().copy();
        keptSolid = new Mask(width, height);
        keptOpen = new short[width][0];
    }

    boolean contains(int x, int y) {
        return (x | y) >= 0 && x < width && y < height;
    }

    boolean isSolid(int x, int y) {
        return solid.get(x, y);
    }

    boolean isOpen(int x, int y) {
        return contains(x, y) && !solid.get(x, y) && !hazards.get(x, y);
    }

    /** The block or platform in a tile, or 0. */
    short block(int x, int y) {
        return contains(x, y) ? blocks[y * width + x] : 0;
    }

    /** Whether a block is plain terrain, and not part of a structure or something to find. */
    boolean isNatural(int x, int y) {
        return solid.get(x, y)
                && !isBuilt(x, y)
                && tiles.get(block(x, y)).prize().isEmpty();
    }

    boolean isBuilt(int x, int y) {
        return structures.get(x, y) || drawn.get(x, y) || hazards.get(x, y);
    }

    /** Rock stays if it holds back a liquid, bears a plant or a route, or closes the world's edge. */
    boolean canCut(int x, int y) {
        int rim = FeatherPass.RIM;
        if (x < rim || y < rim || x >= width - rim || y >= height - 1) return false;
        int tile = y * width + x;
        return !keptSolid.get(x, y)
                && isNatural(x, y)
                && (liquids[tile - 1] | liquids[tile + 1] | liquids[tile + width]) == 0
                && (decor[tile - width] | decor[tile + width]) == 0;
    }

    boolean canFill(int x, int y) {
        if (!contains(x, y) || (keptOpen[x].length > 0 && keptOpen[x][y] > 0)) return false;
        int tile = y * width + x;
        return (blocks[tile] | liquids[tile] | decor[tile]) == 0 && !isBuilt(x, y) && !tunnels.get(x, y);
    }

    /** Puts a solid block in a tile, or clears it with 0. */
    void set(int x, int y, short block) {
        blocks[y * width + x] = block;
        solid.set(x, y, block != 0);
    }

    /** Keeps the room that the body needs to go from one height to another, or with a change of -1 gives it back. */
    void keepOpen(int x, int from, int to, int change) {
        for (int column = Math.max(0, x); column < Math.min(width, x + body.width()); column++) {
            if (keptOpen[column].length == 0) keptOpen[column] = new short[height];
            for (int y = Math.max(0, from); y < Math.min(height, to + body.height()); y++)
                keptOpen[column][y] += (short) change;
        }
    }

    /** Keeps a position open, and the rock under it. */
    void keepFloor(int x, int y) {
        keepOpen(x, y, y, 1);
        keptSolid.setRun(x, x + body.width(), y - 1, true);
    }

    /** Whether a block in an open tile could cut a cave in two. */
    boolean wouldPlug(int x, int y) {
        if (isSimple(x, y)) return false;
        solid.set(x, y, true);
        boolean plugs = !hasDetour(x, y);
        solid.set(x, y, false);
        return plugs;
    }

    /** Whether the open positions round a new block are still joined to each other close by: a flood fill, a row to a word. */
    private boolean hasDetour(int x, int y) {
        int left = x - DETOUR;
        int bottom = y - DETOUR;
        long[] open = new long[2 * DETOUR + body.height()];
        for (int row = 0; row < open.length; row++) {
            long clear = 0;
            for (int column = 0; column < 2 * DETOUR; column++)
                clear |= isOpen(left + column, bottom + row) ? 1L << column : 0;
            open[row] = clear;
            for (int foot = 1; foot < body.width(); foot++) open[row] &= clear >>> foot;
        }
        for (int row = 0; row < 2 * DETOUR; row++) {
            for (int above = 1; above < body.height(); above++) open[row] &= open[row + above];
        }
        long ring = ((1L << (body.width() + 2)) - 1) << (DETOUR - body.width());
        long[] reached = new long[2 * DETOUR + 1];
        int first = DETOUR - body.height();
        while (first <= DETOUR && (open[first] & ring) == 0) first++;
        reached[first] = Long.lowestOneBit(open[first] & ring);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int row = 1; row < 2 * DETOUR; row++) {
                long was = reached[row];
                reached[row] = open[row] & (was | was << 1 | was >>> 1 | reached[row - 1] | reached[row + 1]);
                grew |= reached[row] != was;
            }
        }
        for (int row = first; row <= DETOUR + 1; row++) {
            if ((open[row] & ring & ~reached[row]) != 0) return false;
        }
        return true;
    }

    /** Whether the open positions round those that a block takes away form one arc: the simple point test of digital topology. */
    private boolean isSimple(int x, int y) {
        int left = x - body.width();
        int bottom = y - body.height();
        int atX = left;
        int atY = bottom;
        int stepX = 1;
        int stepY = 0;
        int arcs = 0;
        boolean before = fits(left, bottom + 1);
        do {
            boolean corner = (atX == left || atX == x + 1) && (atY == bottom || atY == y + 1);
            if (corner && (atX != left || atY != bottom)) {
                int turned = -stepY;
                stepY = stepX;
                stepX = turned;
            }
            // A corner on its own touches none of the positions inside, so it starts no arc.
            boolean open = fits(atX, atY) && (!corner || before || fits(atX + stepX, atY + stepY));
            if (open && !before) arcs++;
            before = open;
            atX += stepX;
            atY += stepY;
        } while (atX != left || atY != bottom);
        return arcs <= 1;
    }

    private boolean fits(int x, int y) {
        return contains(x, y)
                && contains(x + body.width() - 1, y + body.height() - 1)
                && Masks.count(solid, x, y, body.width(), body.height()) == 0
                && Masks.count(hazards, x, y, body.width(), body.height()) == 0;
    }
}
