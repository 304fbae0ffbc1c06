package dev.worldsketch.internal.pack;

/** A position or a size. */
public record Pair(Quantity x, Quantity y) {
    public static final Pair ZERO = new Pair(Quantity.of(0), Quantity.of(0));
}
