package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.DiscSweep;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Digs along a course of vertices with a round brush. */
final class Tunnel {
    record Vertex(double x, double y) {
        Vertex toward(Vertex other, double share) {
            return new Vertex(x + (other.x - x) * share, y + (other.y - y) * share);
        }
    }

    /** In tiles. With a smaller brush or a longer stride, the thinnest tunnel would have gaps. */
    private static final double MIN_RADIUS = 0.75;

    private static final double MIN_STRIDE = 0.7;

    private Tunnel() {}

    static void dig(Mask dug, List<Vertex> course, double thickness, Rng rng) {
        List<Vertex> rounded = cutCorners(course);
        double stride = Math.max(MIN_STRIDE, thickness / 4);
        // The most swollen brush holds every other, unless that is held at the least radius.
        double lift = Swell.MAX * thickness / 2;
        DiscSweep sweep = new DiscSweep(dug, Math.max(thickness / 2, MIN_RADIUS - Swell.MIN * thickness / 2) + lift);
        Swell swells = new Swell(rng);
        long stepsBefore = 0;
        for (int i = 1; i < rounded.size(); i++) {
            Vertex from = rounded.get(i - 1);
            Vertex to = rounded.get(i);
            int steps = 1
                    + (int) (Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y)) / stride);
            BitSet needed = sweep.stepsNeeded(from.x, from.y + lift, to.x - from.x, to.y - from.y, steps);
            for (int step = needed.nextSetBit(0); step >= 0; step = needed.nextSetBit(step + 1)) {
                double swell = swells.at(stepsBefore + step);
                Vertex at = from.toward(to, (double) step / steps);
                // It swells upward only, which keeps the floor smooth.
                Masks.disc(
                        dug,
                        at.x,
                        at.y + swell * thickness / 2,
                        Math.max(MIN_RADIUS, (1 + swell) * thickness / 2),
                        true);
            }
            stepsBefore += steps + 1;
        }
    }

    /** One round of Chaikin's corner cutting. */
    private static List<Vertex> cutCorners(List<Vertex> course) {
        List<Vertex> cut = new ArrayList<>(List.of(course.get(0)));
        for (int i = 1; i < course.size(); i++) {
            cut.add(course.get(i - 1).toward(course.get(i), 0.25));
            cut.add(course.get(i - 1).toward(course.get(i), 0.75));
        }
        cut.add(course.get(course.size() - 1));
        return cut;
    }
}
