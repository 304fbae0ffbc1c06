package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;

/** What has a wall behind it, and so no daylight. */
public final class Underground {

    /** Open space within this share of the world's height from the top is sky, even under a drawn frame. */
    private static final double SKY_BAND = 0.05;

    private Underground() {}

    /** The ground, the buried hollows and seas, and what a later pass has dug out of their floors. The pass must read both layers. */
    public static Mask of(PassContext context) {
        Mask buried = context.read(Layers.BURIED);
        Mask underground = context.read(Layers.GROUND).copy().or(buried);
        if (buried.count() == 0) return underground;
        // A structure may roof over a cleft of sky that runs to the world's edge, where no cave may open.
        return joined(underground.invert(), true).invert();
    }

    /** The connected parts of a mask that come near the top of the world. */
    public static Mask joinedToTop(Mask open) {
        return joined(open, false);
    }

    private static Mask joined(Mask open, boolean orAnyEdge) {
        Runs runs = new Runs(open);
        int[] regions = runs.regions();
        boolean[] joined = new boolean[runs.count()];
        int top = open.height() - 1;
        // Only where the top row is closed does the search go lower.
        while (top > (1 - SKY_BAND) * open.height() && runs.first(top) == runs.count()) top--;
        for (int run = runs.first(top); run < runs.count(); run++) joined[regions[run]] = true;
        for (int run = 0; orAnyEdge && run < runs.count(); run++)
            joined[regions[run]] |= runs.y(run) == 0 || runs.start(run) == 0 || runs.end(run) == open.width();
        return runs.paint(new Mask(open.width(), open.height()), true, run -> joined[regions[run]]);
    }
}
