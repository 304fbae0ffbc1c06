package dev.worldsketch.internal.pack;

import java.util.List;

/** One step in drawing a landmark. Later steps draw over earlier ones. */
public sealed interface Step {
    /** Steps that are placed and repeated together. With {@code oneOf}, each copy takes just one of them. */
    record Group(Placing placing, List<Step> steps, boolean oneOf) implements Step {}

    /** Does things to the tiles of a shape. */
    record Draw(Shape shape, List<Action> actions) implements Step {}

    /**
     * Copies tiles one for one, with the middle of the bottom row at the origin. It is never turned or scaled.
     *
     * @param choices the drawings, of which each copy takes one
     * @param glyphs what their cells stand for, by biome id
     */
    record Stamp(Placing placing, List<Prefab> choices, List<List<Glyph>> glyphs) implements Step {}
}
