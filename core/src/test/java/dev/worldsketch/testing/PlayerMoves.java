package dev.worldsketch.testing;

import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.internal.passes.routes.Walkability;
import dev.worldsketch.internal.passes.routes.WorldMoves;
import dev.worldsketch.world.World;

/** The movement model of the character that a world was made for. */
public final class PlayerMoves {
    private PlayerMoves() {}

    public static Walkability walkability(World world) {
        return WorldMoves.walkability(world, Moves.bodyOf(world.recipe()));
    }
}
