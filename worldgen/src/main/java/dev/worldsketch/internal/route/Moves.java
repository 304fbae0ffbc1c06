package dev.worldsketch.internal.route;

import dev.worldsketch.internal.terrain.Body;
import dev.worldsketch.internal.terrain.PassagePass;
import dev.worldsketch.world.Recipe;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What a character must be able to do for the routes to hold. */
public final class Moves {
    /** How many tiles it can rise from a floor, a rope or the surface of water. */
    public static final int JUMP_HEIGHT = 4;
    /** How many tiles it can move across in a level jump, given {@link #LEAP_HEADROOM}. */
    public static final int JUMP_REACH = 4;

    static final int LEAP_HEADROOM = 3;

    private Moves() {}

    /** The body that a recipe's world is made for. */
    public static Body bodyOf(Recipe recipe) {
        Map<String, Double> sizes = new HashMap<>();
        new PassagePass()
                .settings()
                .forEach(setting -> sizes.put(setting.key(), recipe.settings().get(setting)));
        return new Body(size(sizes, "passages.bodyWidth"), size(sizes, "passages.bodyHeight"));
    }

    private static int size(Map<String, Double> sizes, String key) {
        return Objects.requireNonNull(sizes.get(key)).intValue();
    }

    /** A body swims when there is water in this row of it, counted from its feet. */
    public static int chestRow(int bodyHeight) {
        return (bodyHeight - 1) / 2;
    }
}
