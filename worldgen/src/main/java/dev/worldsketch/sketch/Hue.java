package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;

/** The everyday name of a colour, from its lightness, chroma and hue angle in Oklab. */
enum Hue {
    BLACK,
    GREY,
    WHITE,
    BROWN,
    RED,
    ORANGE,
    YELLOW,
    GREEN,
    BLUE,
    PURPLE,
    PINK;

    private static final double MAX_GREY_CHROMA = 0.028;
    private static final double MAX_BLACK_LIGHTNESS = 0.36;
    private static final double MIN_WHITE_LIGHTNESS = 0.9;

    /** The angle, in degrees, at which each hue starts. */
    private static final double RED_FROM = 10;

    private static final double ORANGE_FROM = 42;
    private static final double YELLOW_FROM = 78;
    private static final double GREEN_FROM = 115;
    private static final double BLUE_FROM = 180;
    private static final double PURPLE_FROM = 280;
    private static final double PINK_FROM = 335;

    /** At one angle, a pale colour is lavender where a vivid one is still blue. */
    private static final double VIVID = 0.11;

    private static final double VIVID_PURPLE_FROM = 288;

    /** Brown is a dark or dull red, orange or yellow. The redder it is, the duller it must be. */
    private static final double MAX_BROWN_LIGHTNESS = 0.69;

    private static final double MAX_BROWN_CHROMA = 0.15;
    private static final double MAX_RED_BROWN_CHROMA = 0.095;
    private static final double RED_BROWN_UNTIL = 33;
    private static final double BROWN_UNTIL = 100;

    static Hue of(int rgb) {
        Oklab colour = Oklab.of(rgb);
        double lightness = colour.lightness();
        double chroma = chroma(colour);
        if (chroma < MAX_GREY_CHROMA)
            return lightness < MAX_BLACK_LIGHTNESS ? BLACK : lightness < MIN_WHITE_LIGHTNESS ? GREY : WHITE;
        double angle = (Math.toDegrees(StrictMath.atan2(colour.b(), colour.a())) + 360) % 360;
        if (angle < RED_FROM || angle >= PINK_FROM) return PINK;
        if (angle < BROWN_UNTIL
                && lightness < MAX_BROWN_LIGHTNESS
                && chroma < (angle < RED_BROWN_UNTIL ? MAX_RED_BROWN_CHROMA : MAX_BROWN_CHROMA)) return BROWN;
        if (angle < ORANGE_FROM) return RED;
        if (angle < YELLOW_FROM) return ORANGE;
        if (angle < GREEN_FROM) return YELLOW;
        if (angle < BLUE_FROM) return GREEN;
        return angle < (chroma < VIVID ? PURPLE_FROM : VIVID_PURPLE_FROM) ? BLUE : PURPLE;
    }

    static double chroma(Oklab colour) {
        return Math.sqrt(colour.a() * colour.a() + colour.b() * colour.b());
    }
}
