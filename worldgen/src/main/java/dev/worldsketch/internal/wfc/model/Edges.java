package dev.worldsketch.internal.wfc.model;

import dev.worldsketch.internal.math.ColourMerge;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.sample.Bitmap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Finds the rules of tiles that fit where their outermost pixels agree. */
final class Edges {
    private Edges() {}

    /** Allows the pairs whose edges have the same kinds of pixel. */
    static void allowEqual(Model model, IntUnaryOperator kind) {
        for (int direction : new int[] {Grid.RIGHT, Grid.UP}) {
            Map<Bitmap, List<Integer>> facing = statesByEdge(model, Grid.opposite(direction), kind);
            statesByEdge(model, direction, kind)
                    .forEach((edge, states) -> allow(model, states, direction, facing.getOrDefault(edge, List.of())));
        }
    }

    /** Allows the pairs whose edges' colours differ nowhere by more than a tolerance. */
    static void allowSimilar(Model model, int tolerance) {
        for (int direction : new int[] {Grid.RIGHT, Grid.UP}) {
            Map<Bitmap, List<Integer>> facing = statesByEdge(model, Grid.opposite(direction), pixel -> pixel);
            statesByEdge(model, direction, pixel -> pixel)
                    .forEach((edge, states) -> facing.forEach((other, neighbours) -> {
                        if (areSimilar(edge, other, tolerance)) allow(model, states, direction, neighbours);
                    }));
        }
    }

    private static boolean areSimilar(Bitmap edge, Bitmap other, int tolerance) {
        for (int y = 0; y < edge.height(); y++) {
            for (int x = 0; x < edge.width(); x++) {
                if (ColourMerge.difference(edge.at(x, y), other.at(x, y)) > tolerance) return false;
            }
        }
        return true;
    }

    private static void allow(Model model, List<Integer> states, int direction, List<Integer> neighbours) {
        for (int state : states) {
            for (int neighbour : neighbours) model.rules().allow(state, direction, neighbour);
        }
    }

    private static Map<Bitmap, List<Integer>> statesByEdge(Model model, int direction, IntUnaryOperator kind) {
        Map<Bitmap, List<Integer>> states = new LinkedHashMap<>();
        for (int state = 0; state < model.states(); state++)
            states.computeIfAbsent(TiledModel.edge(model.picture(state), direction, kind), edge -> new ArrayList<>())
                    .add(state);
        return states;
    }
}
