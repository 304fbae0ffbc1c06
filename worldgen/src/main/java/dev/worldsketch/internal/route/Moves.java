package dev.worldsketch.internal.route;

import dev.worldsketch.internal.terrain.Body;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Recipe;

/**
 * The movement model: what a character must be able to do for the routes to hold. It claims less than the real one can
 * do, so that a player need not be perfect.
 */
public final class Moves {
    /** How many tiles it can rise from a floor, a rope or the surface of water. */
    public static final int JUMP_HEIGHT = 4;
    /** How many tiles it can move across in a level jump with room overhead. */
    public static final int JUMP_REACH = 4;

    private static final int LEAP_HEADROOM = 3;

    /** Is told of a move: straight up to the height {@code via}, across to x, and straight down to y. */
    public interface Visitor {
        void move(int x, int y, int via);
    }

    private Moves() {}

    /** The body that a recipe's world is made for. */
    public static Body bodyOf(Recipe recipe) {
        return new Body(size(recipe, Body.WIDTH), size(recipe, Body.HEIGHT));
    }

    private static int size(Recipe recipe, Setting setting) {
        return (int) setting.check(recipe.settings().get(setting));
    }

    /** A body swims when there is water in this row of it, counted from its feet. */
    public static int chestRow(int bodyHeight) {
        return (bodyHeight - 1) / 2;
    }

    /** Every move from a position that holds the body to another that does. */
    public static void from(Footing footing, int x, int y, Visitor visitor) {
        for (int side = -1; side <= 1; side += 2) {
            int landing = footing.landing(x + side, y);
            if (landing >= 0) visitor.move(x + side, landing, y);
            if (landing != y && footing.stands(x, y) && !footing.swims(x, y)) leap(footing, x, y, side, visitor);
        }
        int below = footing.landing(x, y - 1);
        if (below >= 0) visitor.move(x, below, y);
        for (int up = y + 1; up <= y + JUMP_HEIGHT && footing.fits(x, up); up++) {
            if (footing.holds(x, up)) {
                visitor.move(x, up, up);
                return;
            }
            for (int side = -1; side <= 1; side += 2) {
                if (footing.fits(x + side, up) && footing.holds(x + side, up)) visitor.move(x + side, up, up);
            }
        }
    }

    private static void leap(Footing footing, int x, int y, int side, Visitor visitor) {
        for (int reach = 0; reach <= JUMP_REACH; reach++) {
            int across = x + side * reach;
            for (int up = 0; up <= LEAP_HEADROOM; up++) {
                if (!footing.fits(across, y + up) || (up > 0 && footing.stands(across, y + up))) return;
            }
            if (reach > 0 && footing.stands(across, y)) {
                visitor.move(across, y, y + 1);
                return;
            }
        }
    }

    /** Where a way straight up from a floor to a height needs help: the last hold, or the height itself if it needs none. */
    static int riseUnaided(Footing footing, int x, int floor, int height) {
        int hold = floor;
        for (int y = floor + 1; y <= hold + JUMP_HEIGHT && hold + JUMP_HEIGHT < height; y++) {
            if (footing.holds(x, y)) hold = y;
        }
        return hold + JUMP_HEIGHT >= height ? height : hold;
    }
}
