package dev.worldsketch.internal.passes.shared;

import dev.worldsketch.pass.Layer;
import java.util.function.UnaryOperator;

/** Hands the share of the caves that "passages" was to join to "routes", the last pass that can change it. */
public final class JoinedShare {
    public static final Layer<Double> PROMISED = Layer.<Double>of(
                    "joined-share", Double.class, UnaryOperator.identity())
            .withDefault(size -> 0.0);

    private JoinedShare() {}
}
