package dev.worldsketch.painter;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.max;
import static java.lang.StrictMath.round;

import java.awt.image.BufferedImage;
import java.util.function.IntBinaryOperator;

/** ARGB pixels, y downwards. Reading outside gives {@link #CLEAR}; writing outside does nothing. */
final class Picture {
    static final int CLEAR = 0;

    final int width;
    final int height;
    private final int[] pixels;

    Picture(int width, int height) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    static Picture tile() {
        return new Picture(Tile.SIZE, Tile.SIZE);
    }

    static Picture tile(IntBinaryOperator colourAt) {
        return tile().paint(colourAt);
    }

    int get(int x, int y) {
        return contains(x, y) ? pixels[y * width + x] : CLEAR;
    }

    boolean covers(int x, int y) {
        return get(x, y) != CLEAR;
    }

    void set(int x, int y, int colour) {
        if (contains(x, y)) {
            pixels[y * width + x] = colour;
        }
    }

    private boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    /** Paints over every pixel for which the function gives a colour. */
    Picture paint(IntBinaryOperator colourAt) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int colour = colourAt.applyAsInt(x, y);
                if (colour != CLEAR) {
                    set(x, y, colour);
                }
            }
        }
        return this;
    }

    Picture draw(Picture other, int left, int top) {
        for (int y = 0; y < other.height; y++) {
            for (int x = 0; x < other.width; x++) {
                if (other.covers(x, y)) {
                    set(left + x, top + y, other.get(x, y));
                }
            }
        }
        return this;
    }

    /** Draws so that what leaves by one edge comes back by the opposite one. */
    void drawWrapped(Picture other, int left, int top) {
        for (int dy = -height; dy <= height; dy += height) {
            for (int dx = -width; dx <= width; dx += width) {
                draw(other, left + dx, top + dy);
            }
        }
    }

    /** A line drawn with a square pen, whose corners are trimmed from a thickness of 4 up. */
    void line(double x0, double y0, double x1, double y1, int thickness, int colour) {
        int steps = (int) max(1, round(max(abs(x1 - x0), abs(y1 - y0))));
        double half = (thickness - 1) / 2.0;
        for (int i = 0; i <= steps; i++) {
            int left = (int) round(x0 + (x1 - x0) * i / steps - half);
            int top = (int) round(y0 + (y1 - y0) * i / steps - half);
            for (int dy = 0; dy < thickness; dy++) {
                for (int dx = 0; dx < thickness; dx++) {
                    if (hypot(dx - half, dy - half) <= half + 0.5) {
                        set(left + dx, top + dy, colour);
                    }
                }
            }
        }
    }

    Picture mirrored() {
        return new Picture(width, height).paint((x, y) -> get(width - 1 - x, y));
    }

    Picture upsideDown() {
        return new Picture(width, height).paint((x, y) -> get(x, height - 1 - y));
    }

    /** A copy with a one-pixel line around everything drawn. */
    Picture outlined(int colour) {
        return new Picture(width, height)
                .paint((x, y) ->
                        covers(x - 1, y) || covers(x + 1, y) || covers(x, y - 1) || covers(x, y + 1) ? colour : CLEAR)
                .draw(this, 0, 0);
    }

    BufferedImage toImage() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return image;
    }
}
