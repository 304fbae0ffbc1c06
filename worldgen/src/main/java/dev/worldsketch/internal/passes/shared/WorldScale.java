package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.Size;
import dev.worldsketch.pass.PassContext;

/** How large landforms are in a world, against those in one of the default size. */
public final class WorldScale {
    private WorldScale() {}

    /** A smaller world shrinks them to fit. A larger one has both larger ones and more of them. */
    public static double of(PassContext context) {
        return of(new Size(context.width(), context.height()));
    }

    public static double of(Size size) {
        double ratio =
                Math.min((double) size.height() / Size.DEFAULT.height(), 2.0 * size.width() / Size.DEFAULT.width());
        return ratio < 1 ? ratio : Math.sqrt(ratio);
    }

    /** The same for districts and borders, which must grow faster to show on the map of a large world. */
    public static double broad(PassContext context) {
        return broad(new Size(context.width(), context.height()));
    }

    public static double broad(Size size) {
        double scale = of(size);
        return scale < 1 ? scale : scale * Math.sqrt(scale);
    }
}
