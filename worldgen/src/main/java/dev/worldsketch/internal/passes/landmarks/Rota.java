package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Landmark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives the kinds that compete for one sort of plot their turns in the districts. Districts cannot see each other's
 * choices, so it is the rota that keeps neighbours from choosing alike.
 *
 * <p>The kinds stand evenly round a circle, in an order that the seed shuffles, and each district starts from its own
 * point on it. A kind's distance from there is its draw in an exponential race by weight. The starting points follow the
 * golden ratio, so those of nearby districts lie far apart.
 */
final class Rota {
    private static final double GOLDEN = 0.6180339887;

    private record Turn(Landmark kind, double time) {}

    private final List<Landmark> circle;

    Rota(List<Landmark> kinds, long seed) {
        circle = new ArrayList<>(kinds);
        circle.sort(Comparator.comparingLong(kind -> Hash.derive(seed, Hash.ofText(kind.name()))));
    }

    /** All the kinds, in the order in which a district tries them. */
    List<Landmark> order(int district) {
        List<Turn> turns = new ArrayList<>();
        for (Landmark kind : circle) {
            double place = (turns.size() + 0.5) / circle.size() + district * GOLDEN;
            double draw = place - Math.floor(place);
            turns.add(new Turn(kind, -StrictMath.log(1 - draw) / kind.habitat().weight()));
        }
        turns.sort(Comparator.comparingDouble(Turn::time));
        List<Landmark> order = new ArrayList<>();
        for (Turn turn : turns) order.add(turn.kind);
        return order;
    }
}
