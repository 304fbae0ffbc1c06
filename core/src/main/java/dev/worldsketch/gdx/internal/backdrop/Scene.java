package dev.worldsketch.gdx.internal.backdrop;

import java.util.List;

/**
 * The backdrop of one biome at one depth. Colours are 0xRRGGBB.
 *
 * @param top the colour behind all layers, at the top of the view
 * @param bottom the same at the bottom
 * @param light how it lights the open parts of a cave
 * @param layers from the farthest to the nearest
 */
record Scene(int top, int bottom, int light, List<Layer> layers) {
    /** Where in a biome a scene is seen. */
    enum Level {
        SURFACE,
        SHALLOW,
        DEEP
    }

    /** How a layer fills the view. All repeat sideways. */
    enum Fit {
        /** One strip, as of clouds. */
        BAND,
        /** A strip whose last row is repeated down to the bottom of the view. */
        GROUND,
        /** Repeats upwards and downwards too. */
        TILED
    }

    /** The grey pictures that any pack may use. */
    enum Shape {
        CLOUDS(Fit.BAND),
        STARS(Fit.BAND),
        MOONS(Fit.BAND),
        AURORA(Fit.BAND),
        HILLS(Fit.GROUND),
        DUNES(Fit.GROUND),
        PEAKS(Fit.GROUND),
        MESAS(Fit.GROUND),
        SPIRES(Fit.GROUND),
        VOLCANOES(Fit.GROUND),
        ISLANDS(Fit.GROUND),
        WAVES(Fit.GROUND),
        WOODS(Fit.GROUND),
        PINES(Fit.GROUND),
        CANOPY(Fit.GROUND),
        SNAGS(Fit.GROUND),
        MUSHROOMS(Fit.GROUND),
        GROTTO(Fit.TILED),
        DRIPSTONE(Fit.TILED),
        PILLARS(Fit.TILED),
        ROOTS(Fit.TILED),
        CRYSTALS(Fit.TILED),
        FALLS(Fit.TILED);

        final Fit fit;

        Shape(Fit fit) {
            this.fit = fit;
        }
    }

    /**
     * A picture that moves more slowly the farther off it is.
     *
     * @param colour what the picture is multiplied by
     * @param parallax its share of the camera's motion
     * @param lift the height of its bottom edge over the horizon, in backdrop pixels
     */
    record Layer(LayerPicture picture, Fit fit, int colour, float parallax, float lift) {
        private static final float BAND_PARALLAX = 0.03f;
        private static final float BAND_LIFT = -50;
        private static final float CLOUD_LIFT = 45;
        private static final float FARTHEST_GROUND = 0.07f;
        private static final float FARTHEST_CAVE = 0.2f;
        private static final float GROUND_LIFT = -62;

        /** What each layer adds to the parallax of the one behind it, and how much lower it stands. */
        private static final float PARALLAX_STEP = 0.1f;

        private static final float LIFT_STEP = -22;

        /** At the usual distance for a layer in front of these. */
        static Layer before(List<Layer> behind, LayerPicture picture, Fit fit, int colour) {
            long rank = behind.stream().filter(layer -> layer.fit == fit).count();
            return switch (fit) {
                case BAND ->
                    new Layer(picture, fit, colour, BAND_PARALLAX, picture.is(Shape.CLOUDS) ? CLOUD_LIFT : BAND_LIFT);
                case GROUND ->
                    new Layer(
                            picture,
                            fit,
                            colour,
                            FARTHEST_GROUND + rank * PARALLAX_STEP,
                            GROUND_LIFT + rank * LIFT_STEP);
                case TILED -> new Layer(picture, fit, colour, FARTHEST_CAVE + rank * 2 * PARALLAX_STEP, 0);
            };
        }
    }
}
