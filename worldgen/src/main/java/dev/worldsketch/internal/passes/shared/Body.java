package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;

/** The size of whoever must get through the caves. A body's position is the tile of its left foot. */
public record Body(int width, int height) {
    public static final Setting WIDTH =
            Setting.integer("passages.bodyWidth", "Body width", "How many tiles wide the player is.", 1, 6, 2);
    public static final Setting HEIGHT =
            Setting.integer("passages.bodyHeight", "Body height", "How many tiles high the player is.", 1, 8, 3);

    public static Body of(PassContext context) {
        return new Body(context.getInt(WIDTH), context.getInt(HEIGHT));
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
