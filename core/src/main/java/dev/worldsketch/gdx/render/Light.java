package dev.worldsketch.gdx.render;

import com.badlogic.gdx.graphics.Color;
import dev.worldsketch.gdx.internal.graphics.Lighting;
import dev.worldsketch.gdx.internal.graphics.PointLight;

/**
 * A coloured point light, from {@link WorldRenderer#addLight}. It fades evenly to nothing at its radius, and sooner
 * through rock or murky liquid. Lights add to each other, and to daylight. Distances are in tiles.
 *
 * @since 0.2.0
 */
public final class Light {
    private static final float MAX_RADIUS = 64;

    private final Lighting lighting;
    private final PointLight point = new PointLight();

    Light(Lighting lighting, float x, float y, float radius, Color colour) {
        this.lighting = lighting;
        setPosition(x, y);
        setRadius(radius);
        setColor(colour);
        lighting.add(point);
    }

    /** Moves the light. The middle of tile (3, 4) is at (3.5, 4.5). */
    public void setPosition(float x, float y) {
        point.x = x;
        point.y = y;
        lighting.changed();
    }

    /**
     * Sets how far the light reaches through air.
     *
     * @throws IllegalArgumentException unless it is from 0 to 64
     */
    public void setRadius(float tiles) {
        if (!(tiles >= 0 && tiles <= MAX_RADIUS))
            throw new IllegalArgumentException("a light's radius must be from 0 to 64 tiles, not " + tiles);
        point.radius = tiles;
        lighting.changed();
    }

    /** Copies a colour. Its alpha is the light's strength. */
    public void setColor(Color colour) {
        point.rgb = Color.rgb888(colour.r * colour.a, colour.g * colour.a, colour.b * colour.a);
        lighting.changed();
    }

    /** Takes the light out of the world for good. */
    public void remove() {
        lighting.remove(point);
    }
}
