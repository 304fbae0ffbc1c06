package dev.worldsketch.painter;

import static java.lang.StrictMath.max;
import static java.lang.StrictMath.min;
import static java.lang.StrictMath.round;

/** Draws {@link Figure}s in flat colour with smooth edges and an ink outline: the storybook style. */
final class Inking {
    static final int SIZE = 32;
    static final int INK = 0x3D2645;
    static final int CREAM = 0xFFF6DC;
    static final double PEN = 1.6;

    final Picture picture;

    Inking() {
        this(SIZE);
    }

    Inking(int size) {
        picture = new Picture(size, size);
    }

    static int shade(int colour) {
        return Ramp.mix(colour, 0x5A3070, 0.24);
    }

    static int light(int colour) {
        return Ramp.mix(colour, CREAM, 0.38);
    }

    Inking fill(Figure figure, int colour) {
        return wash(figure, colour, 1);
    }

    /** Fills with a colour that lets some of what is behind it through. */
    Inking wash(Figure figure, int colour, double opacity) {
        for (int y = 0; y < picture.height; y++) {
            for (int x = 0; x < picture.width; x++) {
                double cover = opacity * max(0, min(1, 0.5 - figure.distance(x + 0.5, y + 0.5)));
                int under = picture.get(x, y);
                double alpha = cover + (under >>> 24) / 255.0 * (1 - cover);
                if (round(cover * 255) > 0) {
                    int mixed = Ramp.mix(under, colour, cover / alpha) & 0xFFFFFF;
                    picture.set(x, y, (int) round(alpha * 255) << 24 | mixed);
                }
            }
        }
        return this;
    }

    /** Fills, with the outline just inside the figure's edge. */
    Inking outline(Figure figure, int colour) {
        return fill(figure, INK).fill(figure.shrunk(PEN), colour);
    }

    /** Outlines and fills, with a shadow at the lower right that makes the figure look round. */
    Inking solid(Figure figure, int colour) {
        Figure inside = figure.shrunk(PEN);
        return outline(figure, shade(colour)).fill(inside.within(inside.moved(-1.2, -2)), colour);
    }
}
