package dev.worldsketch.internal.pack;

import java.util.List;
import java.util.Optional;

/**
 * Where a shape or a group of steps goes, and how many copies of it there are. All but the repeat is rolled for each copy.
 *
 * @param salt tells its random numbers from those of the landmark's other shapes
 * @param turn degrees anticlockwise
 * @param flip the chance that left and right are swapped
 */
public record Placing(
        int salt,
        Optional<Repeat> repeat,
        List<Variable> variables,
        Quantity chance,
        Pair at,
        Quantity turn,
        Quantity scale,
        Quantity flip) {

    /** A number that is rolled once, and may then be used in formulas. */
    public record Variable(String name, Quantity value) {}

    /**
     * Makes copies.
     *
     * @param guide the shape that the copies are spread over, unless the spread is {@link Spread#HERE}
     * @param align whether each copy is turned to follow the guide
     */
    public record Repeat(Quantity count, Spread spread, Optional<Shape> guide, Quantity spacing, boolean align) {}

    /** Where the copies of a repeat start. */
    public enum Spread {
        HERE,
        ALONG,
        TIPS,
        ANYWHERE,
        FLOOR,
        CEILING,
        SIDES,
        EDGE
    }
}
