package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One copy of a shape or group: its frame, its random numbers, and the variables and named shapes that it can see. */
final class Scope implements Quantity.Variables {
    final Frame frame;
    private final long seed;
    private final @Nullable Scope outer;
    private final Map<String, Double> variables = new HashMap<>();
    private final Map<String, Figure> figures;

    Scope(long seed, Frame frame) {
        this(seed, frame, null, new HashMap<>());
    }

    private Scope(long seed, Frame frame, @Nullable Scope outer, Map<String, Figure> figures) {
        this.seed = seed;
        this.frame = frame;
        this.outer = outer;
        this.figures = figures;
    }

    /** A scope with other random numbers, whose named shapes stay visible to the rest of the group. */
    Scope inner(long salt, Frame other) {
        return new Scope(seed(salt), other, this, figures);
    }

    /** The same random numbers in another frame. */
    Scope placed(Frame other) {
        return new Scope(seed, other, this, figures);
    }

    /** The same, for a group, which keeps its named shapes to itself. */
    Scope forGroup() {
        return new Scope(seed, frame, this, new HashMap<>(figures));
    }

    long seed(long salt) {
        return Hash.derive(seed, salt);
    }

    @Override
    public double random(int salt) {
        return Hash.unit(seed, salt, 0);
    }

    @Override
    public double get(String name) {
        Double value = variables.get(name);
        return value != null ? value : Objects.requireNonNull(outer, name).get(name);
    }

    void define(String name, double value) {
        variables.put(name, value);
    }

    void name(String name, Figure figure) {
        figures.put(name, figure);
    }

    /** Empty if chance left the named shape out. */
    Figure figure(String name) {
        return figures.getOrDefault(name, Figure.union(List.of()));
    }

    /** A length in tiles. */
    double tiles(Quantity length) {
        return length.in(this) * frame.scale();
    }

    Frame.Point point(Pair own) {
        return frame.apply(own.x().in(this), own.y().in(this));
    }
}
