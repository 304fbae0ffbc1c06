package dev.worldsketch.testing;

import static dev.worldsketch.internal.passes.routes.Moves.JUMP_HEIGHT;
import static dev.worldsketch.internal.passes.routes.Moves.JUMP_REACH;

import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;

/** Lists the moves that the movement model allows in a finished world. */
public final class PlayerMoves {
    private static final int LEAP_HEADROOM = 3;

    /** Is told of a move: straight up to the height {@code via}, across to x, and straight down to y. */
    public interface Visitor {
        void move(int x, int y, int via);
    }

    private PlayerMoves() {}

    /** For a world as it is now, and the body that it was made for. */
    public static Walkability walkability(World world) {
        short[] liquids = tiles(world, TileLayer.LIQUIDS);
        Mask lava = new Mask(world.width(), world.height());
        for (int tile = 0; tile < liquids.length; tile++) {
            if (world.legend().tiles().get(liquids[tile]).kind() == Tile.Kind.LAVA)
                lava.set(tile % world.width(), tile / world.width(), true);
        }
        return new Walkability(
                Moves.bodyOf(world.recipe()),
                world.legend(),
                tiles(world, TileLayer.BLOCKS),
                liquids,
                tiles(world, TileLayer.DECOR),
                lava,
                work -> work.run(0, 0, world.width(), world.height()));
    }

    /** Every move from a position that holds the body to another that does. */
    public static void from(Walkability walkability, int x, int y, Visitor visitor) {
        for (int side = -1; side <= 1; side += 2) {
            int landing = walkability.landing(x + side, y);
            if (landing >= 0) visitor.move(x + side, landing, y);
            if (landing != y && walkability.stands(x, y) && !walkability.swims(x, y))
                leap(walkability, x, y, side, visitor);
        }
        int below = walkability.landing(x, y - 1);
        if (below >= 0) visitor.move(x, below, y);
        for (int up = y + 1; up <= y + JUMP_HEIGHT && walkability.fits(x, up); up++) {
            if (walkability.holds(x, up)) {
                visitor.move(x, up, up);
                return;
            }
            for (int side = -1; side <= 1; side += 2) {
                if (walkability.fits(x + side, up) && walkability.holds(x + side, up)) visitor.move(x + side, up, up);
            }
        }
    }

    private static void leap(Walkability walkability, int x, int y, int side, Visitor visitor) {
        for (int reach = 0; reach <= JUMP_REACH; reach++) {
            int across = x + side * reach;
            for (int up = 0; up <= LEAP_HEADROOM; up++) {
                if (!walkability.fits(across, y + up) || (up > 0 && walkability.stands(across, y + up))) return;
            }
            if (reach > 0 && walkability.stands(across, y)) {
                visitor.move(across, y, y + 1);
                return;
            }
        }
    }

    /** One layer, row after row from the bottom. */
    private static short[] tiles(World world, TileLayer layer) {
        short[] tiles = new short[world.recipe().size().tiles()];
        short[] row = new short[world.width()];
        for (int y = 0; y < world.height(); y++) {
            world.copyRow(layer, y, row);
            System.arraycopy(row, 0, tiles, y * row.length, row.length);
        }
        return tiles;
    }
}
