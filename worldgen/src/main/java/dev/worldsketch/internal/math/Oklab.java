package dev.worldsketch.internal.math;

/** Björn Ottosson's colour space, in which distance follows what the eye sees. */
public record Oklab(double lightness, double a, double b) {
    /** Two colours nearer than this may swap places in a JPEG, or to the eye. */
    private static final double CONFUSABLE = 0.03;
    /** Below this chroma a colour is a grey to the eye. */
    private static final double GREY = 0.015;

    public static Oklab of(int rgb) {
        double red = linear(rgb >> 16);
        double green = linear(rgb >> 8);
        double blue = linear(rgb);
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    public static boolean confusable(int one, int other) {
        return Rgb.distance(one, other) < 80 && of(one).distance(of(other)) < CONFUSABLE;
    }

    /** People name a colour by its hue, so a darker or paler green is still that green, and no grey is. */
    public double distance(Oklab other) {
        double chroma = Math.sqrt(a * a + b * b);
        double otherChroma = Math.sqrt(other.a * other.a + other.b * other.b);
        double lighter = 0.4 * (lightness - other.lightness);
        double stronger = chroma - otherChroma;
        double hueSquared =
                Math.max(0, (a - other.a) * (a - other.a) + (b - other.b) * (b - other.b) - stronger * stronger);
        double chromaWeight = Math.min(chroma, otherChroma) < GREY ? 4 : 0.6;
        return Math.sqrt(lighter * lighter + chromaWeight * stronger * stronger + 1.5 * hueSquared);
    }
}
