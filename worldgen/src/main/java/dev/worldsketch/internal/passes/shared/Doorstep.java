package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.pass.Layer;
import java.util.List;
import java.util.function.UnaryOperator;

/** A position just outside a way into a structure. A passage and a route lead to it, whatever lies between. */
public record Doorstep(int x, int y) {
    public static final Layer<List<Doorstep>> ALL = Layer.<List<Doorstep>>of(
                    "doorsteps", List.class, UnaryOperator.identity())
            .withDefault(size -> List.of());
}
