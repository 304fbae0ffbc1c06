package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;

/** Lists the moves that the movement model allows in a finished world. */
public final class WorldMoves {

    /** Is told of a move: straight up to the height {@code via}, across to x, and straight down to y. */
    public interface Visitor {
        void move(int x, int y, int via);
    }

    private WorldMoves() {}

    /** For a world as it is now. */
    public static Walkability walkability(World world, Body body) {
        short[] liquids = tiles(world, TileLayer.LIQUIDS);
        Mask hazards = new Mask(world.width(), world.height());
        for (int tile = 0; tile < liquids.length; tile++) {
            if (world.legend().tiles().get(liquids[tile]).liquidTraits().harmful())
                hazards.set(tile % world.width(), tile / world.width(), true);
        }
        return new Walkability(
                body,
                world.legend(),
                tiles(world, TileLayer.BLOCKS),
                liquids,
                tiles(world, TileLayer.DECOR),
                hazards,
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
        if (below >= 0 && (walkability.body().survives(y - below) || walkability.swims(x, below)))
            visitor.move(x, below, y);
        for (int up = y + 1; up <= y + walkability.body().jumpHeight() && walkability.fits(x, up); up++) {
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
        int headroom = Body.leapHeadroom(walkability.body().jumpDistance());
        for (int reach = 0; reach <= walkability.body().jumpDistance(); reach++) {
            int across = x + side * reach;
            int free = 0;
            while (free <= headroom
                    && walkability.fits(across, y + free)
                    && (free == 0 || !walkability.stands(across, y + free))) free++;
            headroom = free - 1;
            if (headroom < Body.leapHeadroom(reach)) return;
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
