package dev.worldsketch.gdx.render;

/**
 * The parts of a world's picture, from back to front. A game's own sprites usually go after {@link #DECOR}.
 *
 * @since 0.2.0
 */
public enum RenderLayer {
    /** The sky and scenery: the renderer's {@link Backdrop}. */
    BACKDROP,
    WALLS,
    DECOR,
    LIQUIDS,
    BLOCKS,
    /** Darkens whatever has been drawn, by multiplying it with the light. */
    LIGHT
}
