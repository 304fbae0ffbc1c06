package toadking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;

/** Paints smooth, outlined shapes from their signed distance functions. Lengths are in pixels, and y is up. */
final class Drawing {
    private static final float PEN = 1.5f;

    /** How far a point lies outside a shape; negative inside. */
    interface Shape {
        float distance(float x, float y);

        default Shape plus(Shape other) {
            return (x, y) -> Math.min(distance(x, y), other.distance(x, y));
        }
    }

    private final Pixmap pixmap;

    Drawing(int width, int height) {
        pixmap = new Pixmap(width, height, Pixmap.Format.RGBA8888);
        pixmap.setBlending(Pixmap.Blending.None);
    }

    /** A line with round ends. */
    static Shape line(float x1, float y1, float x2, float y2, float radius) {
        return (x, y) -> Intersector.distanceSegmentPoint(x1, y1, x2, y2, x, y) - radius;
    }

    static Shape disc(float centreX, float centreY, float radius) {
        return (x, y) -> Vector2.dst(x, y, centreX, centreY) - radius;
    }

    static Shape oval(float centreX, float centreY, float halfWidth, float halfHeight) {
        return (x, y) -> (Vector2.len((x - centreX) / halfWidth, (y - centreY) / halfHeight) - 1)
                * Math.min(halfWidth, halfHeight);
    }

    /** Fills a shape, with a line of ink round it. */
    Drawing inked(Shape shape, String colour) {
        return flat((x, y) -> shape.distance(x, y) - PEN, Stationery.INK.toString())
                .flat(shape, colour);
    }

    /** Fills a shape with an RRGGBB or RRGGBBAA colour. */
    Drawing flat(Shape shape, String colour) {
        Color paint = Color.valueOf(colour);
        Color under = new Color();
        for (int row = 0; row < pixmap.getHeight(); row++) {
            for (int x = 0; x < pixmap.getWidth(); x++) {
                float distance = shape.distance(x + 0.5f, pixmap.getHeight() - row - 0.5f);
                float cover = paint.a * MathUtils.clamp(0.5f - distance, 0, 1);
                if (cover == 0) continue;
                under.set(pixmap.getPixel(x, row));
                float alpha = cover + under.a * (1 - cover);
                under.lerp(paint, cover / alpha).a = alpha;
                pixmap.drawPixel(x, row, Color.rgba8888(under));
            }
        }
        return this;
    }

    /** Ends the drawing. */
    Texture finish() {
        Texture texture = new Texture(pixmap);
        pixmap.dispose();
        return texture;
    }
}
