package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.world.Recipe;

/**
 * The movement model: what a character must be able to do for the routes to hold. It claims less than the real one can
 * do, so that a player need not be perfect.
 */
public final class Moves {
    private Moves() {}

    /** The body that a recipe's world is made for. */
    public static Body bodyOf(Recipe recipe) {
        return Body.from(setting -> (int) setting.check(recipe.settings().get(setting)));
    }

    /** A body swims when there is water in this row of it, counted from its feet. */
    public static int chestRow(int bodyHeight) {
        return (bodyHeight - 1) / 2;
    }

    /** Where a way straight up from a floor to a height needs help: the last hold, or the height itself if it needs none. */
    static int riseUnaided(Walkability walkability, int x, int floor, int height) {
        int rise = walkability.body().rise();
        int hold = floor;
        for (int y = floor + 1; y <= hold + rise && hold + rise < height; y++) {
            if (walkability.holds(x, y)) hold = y;
        }
        return hold + rise >= height ? height : hold;
    }
}
