package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.List;

/** Digs along a course of vertices with a round brush. */
final class Tunnel {
    record Vertex(double x, double y) {
        Vertex toward(Vertex other, double share) {
            return new Vertex(x + (other.x - x) * share, y + (other.y - y) * share);
        }
    }

    private Tunnel() {}

    static void dig(Mask dug, List<Vertex> course, double thickness, Rng rng) {
        List<Vertex> rounded = cutCorners(course);
        double stride = Math.max(0.7, thickness / 4);
        double swell = 0;
        for (int i = 1; i < rounded.size(); i++) {
            Vertex from = rounded.get(i - 1);
            Vertex to = rounded.get(i);
            int steps = 1
                    + (int) (Math.sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y)) / stride);
            for (int step = 0; step <= steps; step++) {
                swell = Math.max(-0.15, Math.min(0.35, 0.92 * swell + rng.within(-0.12, 0.12)));
                Vertex at = from.toward(to, (double) step / steps);
                // It swells upward only, which keeps the floor smooth.
                Masks.disc(dug, at.x, at.y + swell * thickness / 2, Math.max(0.75, (1 + swell) * thickness / 2), true);
            }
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
