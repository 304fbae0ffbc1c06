package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Whoever must get through the caves: their size, and what they can do. A body's position is the tile of its left foot.
 *
 * @param safeFall the longest harmless drop, or 0 if no drop does harm
 */
public record Body(
        int width,
        int height,
        int jumpHeight,
        int jumpDistance,
        int safeFall,
        boolean climbs,
        boolean swims,
        boolean digs) {
    public static final Setting WIDTH =
            Setting.integer("passages.bodyWidth", "Body width", "How many tiles wide the player is.", 1, 6, 2);
    public static final Setting HEIGHT =
            Setting.integer("passages.bodyHeight", "Body height", "How many tiles high the player is.", 1, 8, 3);

    public static final Setting JUMP_HEIGHT =
            Setting.integer("routes.jumpHeight", "Jump height", "How many tiles the player can jump up.", 2, 12, 4);
    public static final Setting JUMP_DISTANCE = Setting.integer(
            "routes.jumpDistance", "Jump distance", "How many tiles the player can jump across.", 1, 10, 4);
    public static final Setting SAFE_FALL = Setting.integer(
            "routes.safeFall",
            "Safe fall",
            "How many tiles the player can fall unharmed; 0 for any number.",
            0,
            200,
            0);
    public static final Setting CLIMB = Setting.integer(
            "routes.climb", "Can climb", "1 if the player can climb ropes, vines and ladders; 0 if not.", 0, 1, 1);
    public static final Setting SWIM = Setting.integer(
            "routes.swim", "Can swim", "1 if the player can swim; 0 if they sink and walk on the bottom.", 0, 1, 1);
    public static final Setting DIG = Setting.integer(
            "routes.dig", "Can dig", "1 if the player can dig; 0 if not, and every pit then gets a way out.", 0, 1, 1);

    /** Many passes and the player's character depend on these, so they stay when the pass that offers them goes. */
    public static final List<Setting> SETTINGS =
            List.of(WIDTH, HEIGHT, JUMP_HEIGHT, JUMP_DISTANCE, SAFE_FALL, CLIMB, SWIM, DIG);

    /** The rows that must be free above even a short leap across a gap. */
    private static final int LEAP_HEADROOM = 3;

    /** A body with the default abilities. */
    public Body(int width, int height) {
        this(width, height, (int) JUMP_HEIGHT.defaultValue(), (int) JUMP_DISTANCE.defaultValue(), 0, true, true, true);
    }

    public static Body of(PassContext context) {
        return from(context::getInt);
    }

    public static Body from(ToIntFunction<Setting> values) {
        return new Body(
                values.applyAsInt(WIDTH),
                values.applyAsInt(HEIGHT),
                values.applyAsInt(JUMP_HEIGHT),
                values.applyAsInt(JUMP_DISTANCE),
                values.applyAsInt(SAFE_FALL),
                values.applyAsInt(CLIMB) != 0,
                values.applyAsInt(SWIM) != 0,
                values.applyAsInt(DIG) != 0);
    }

    /** The highest step that it can both jump up and drop down. */
    public int rise() {
        return survives(jumpHeight) ? jumpHeight : safeFall;
    }

    public boolean survives(int drop) {
        return safeFall == 0 || drop <= safeFall;
    }

    /** The rows that must be free above a level leap. A longer leap has a higher arc. */
    public static int leapHeadroom(int distance) {
        return Math.max(LEAP_HEADROOM, distance - 1);
    }

    /** The positions where it is inside the world and touches no obstacle. */
    public Mask positionsClearOf(Mask obstacles) {
        Mask clear = obstacles.copy().spread(width - 1, 0, height - 1, 0).invert();
        Masks.box(clear, clear.width() - width + 1, 0, width, clear.height(), false);
        Masks.box(clear, 0, clear.height() - height + 1, clear.width(), height, false);
        return clear;
    }

    /** The tiles that it covers from any of these positions. */
    public Mask covering(Mask positions) {
        return positions.copy().spread(0, width - 1, 0, height - 1);
    }
}
