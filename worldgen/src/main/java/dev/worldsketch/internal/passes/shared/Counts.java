package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.Size;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;

/** Counts in settings are for a world of the default size. Others get as many for their size, and never none. */
public final class Counts {
    private Counts() {}

    public static int forArea(PassContext context, Setting count) {
        return scaled(context.get(count), (double) context.width() * context.height() / Size.DEFAULT.tiles());
    }

    public static int forWidth(PassContext context, Setting count) {
        return scaled(context.get(count), (double) context.width() / Size.DEFAULT.width());
    }

    private static int scaled(double count, double factor) {
        return count == 0 ? 0 : (int) Math.max(1, Math.round(count * factor));
    }
}
