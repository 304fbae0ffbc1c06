package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Pair;
import dev.worldsketch.internal.pack.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One copy of a shape or group: its frame, its random numbers, and the variables and named shapes that it can see. */
final class Scope implements Quantity.Variables {
    final Frame frame;
    private final long seed;
    private final Figures figures;
    private @Nullable Variable variables;

    /** The head of a list that shares its tail with the scopes round it. */
    private record Variable(
            String name, double value, @Nullable Variable next) {}

    /** The named shapes of one group. */
    private record Figures(
            Map<String, Figure> own, @Nullable Figures outer) {}

    Scope(long seed, Frame frame) {
        this(seed, frame, null, new Figures(new HashMap<>(), null));
    }

    private Scope(long seed, Frame frame, @Nullable Variable variables, Figures figures) {
        this.seed = seed;
        this.frame = frame;
        this.variables = variables;
        this.figures = figures;
    }

    /** A scope with other random numbers, whose named shapes stay visible to the rest of the group. */
    Scope inner(long salt, Frame other) {
        return new Scope(seed(salt), other, variables, figures);
    }

    /** The same random numbers in another frame. */
    Scope placed(Frame other) {
        return new Scope(seed, other, variables, figures);
    }

    /** The same, for a group, which keeps its named shapes to itself. */
    Scope forGroup() {
        return new Scope(seed, frame, variables, new Figures(new HashMap<>(), figures));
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
        Variable variable = Objects.requireNonNull(variables, name);
        while (!variable.name.equals(name)) variable = Objects.requireNonNull(variable.next, name);
        return variable.value;
    }

    void define(String name, double value) {
        variables = new Variable(name, value, variables);
    }

    void name(String name, Figure figure) {
        figures.own.put(name, figure);
    }

    /** Empty if chance left the named shape out. */
    Figure figure(String name) {
        for (Figures group = figures; group != null; group = group.outer) {
            Figure figure = group.own.get(name);
            if (figure != null) return figure;
        }
        return Figure.union(List.of());
    }

    /** A length in tiles. */
    double tiles(Quantity length) {
        return length.in(this) * frame.scale();
    }

    List<Frame.Point> points(List<Pair> own) {
        List<Frame.Point> points = new ArrayList<>(own.size());
        for (Pair pair : own) points.add(point(pair));
        return points;
    }

    Frame.Point point(Pair own) {
        return frame.apply(own.x().in(this), own.y().in(this));
    }
}
