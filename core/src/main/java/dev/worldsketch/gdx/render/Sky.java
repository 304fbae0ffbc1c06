package dev.worldsketch.gdx.render;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.graphics.PlayArt;
import java.util.List;

/** The backdrop: a gradient, clouds, and three bands of hills that move more slowly the farther off they are. */
final class Sky implements Disposable {
    /**
     * A parallax layer, which repeats sideways.
     *
     * @param parallax its share of the camera's motion
     * @param lift the height of its bottom edge over the horizon, in its own pixels
     * @param grounded whether its last row is repeated down to the bottom of the view
     */
    private record Band(Texture texture, float parallax, float lift, boolean grounded) {}

    private static final int SHADES = 32;

    /** The gradient's blend, out of 256, rises by this much from bottom to top. The lowest third is one colour. */
    private static final int BLEND_RANGE = 384;

    private static final int BLEND_START = BLEND_RANGE / 3;
    /** The pictures keep their size on screen; this many of their pixels fill its height. */
    private static final float PIXELS_HIGH = 360;

    private final PixelTexture gradient = new PixelTexture(Texture.TextureFilter.Linear);
    private final List<Band> bands = List.of(
            band("clouds", 0.04f, 50, false),
            band("hills-far", 0.08f, -50, true),
            band("hills-mid", 0.16f, -85, true),
            band("hills-near", 0.28f, -125, true));

    private static Band band(String name, float parallax, float lift, boolean grounded) {
        Texture texture = PlayArt.load(name);
        texture.setWrap(Texture.TextureWrap.Repeat, Texture.TextureWrap.ClampToEdge);
        return new Band(texture, parallax, lift, grounded);
    }

    Sky() {
        gradient.paint(
                1,
                SHADES,
                (x, y) -> MapColours.mix(
                                        MapColours.LOW_SKY,
                                        MapColours.HIGH_SKY,
                                        Math.max(0, BLEND_RANGE * y / SHADES - BLEND_START))
                                << 8
                        | 0xFF);
    }

    /** Fills {@code area}, the part of the camera's {@code view} that is inside the world. */
    void draw(Batch batch, Rectangle view, Rectangle area, float horizon) {
        gradient.draw(batch, area.x, area.y, area.width, area.height);
        float pixel = view.height / PIXELS_HIGH;
        float middle = view.y + view.height / 2;
        for (Band band : bands) {
            float width = band.texture.getWidth() * pixel;
            float height = band.texture.getHeight() * pixel;
            float foot = middle + (horizon - middle) * band.parallax + band.lift * pixel;
            // Below the picture its last row repeats, which for hills is one flat colour.
            float from = band.grounded ? area.y : Math.max(area.y, foot);
            float to = Math.min(area.y + area.height, foot + height);
            if (to <= from) continue;
            float u = (view.x * band.parallax + area.x - view.x) / width % 1;
            batch.draw(
                    band.texture,
                    area.x,
                    from,
                    area.width,
                    to - from,
                    u,
                    1 - (from - foot) / height,
                    u + area.width / width,
                    1 - (to - foot) / height);
        }
    }

    @Override
    public void dispose() {
        gradient.dispose();
        bands.forEach(band -> band.texture.dispose());
    }
}
