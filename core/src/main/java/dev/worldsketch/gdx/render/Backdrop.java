package dev.worldsketch.gdx.render;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import dev.worldsketch.world.World;

/**
 * What is seen behind a world's tiles. A {@link WorldRenderer} starts with the scenery that the pack gives each biome.
 *
 * <pre>{@code
 * renderer.setBackdrop((batch, world, view) -> batch.draw(nightSky, view.x, view.y, view.width, view.height));
 * }</pre>
 *
 * @since 0.2.0
 */
@FunctionalInterface
public interface Backdrop {
    /**
     * Draws into a batch that has begun, in tiles. The renderer puts back the batch's colour and blending afterwards.
     *
     * @param view what the camera sees, which may reach outside the world. Neither keep nor change it
     */
    void draw(Batch batch, World world, Rectangle view);
}
