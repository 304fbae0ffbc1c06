package dev.worldsketch.gdx.theme;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.IntBuffer;
import java.util.Optional;

/** Finds the colour of a drawable by drawing it, since its pixels and its tint may be kept in any way. */
final class DrawableColour {
    /** In pixels: larger than the borders of any usual nine-patch. */
    private static final int SIDE = 256;

    /** A drawable that is clearer than this has no colour of its own. */
    private static final float LEAST_ALPHA = 0.25f;

    private DrawableColour() {}

    /** The colour in its middle. The bound frame buffer and the viewport are left as they were. */
    static Optional<Color> of(Drawable drawable) {
        IntBuffer target = BufferUtils.newIntBuffer(16);
        IntBuffer viewport = BufferUtils.newIntBuffer(16);
        Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, target);
        Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, viewport);
        FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, 1, 1, false);
        SpriteBatch batch = new SpriteBatch(16);
        buffer.begin();
        ScreenUtils.clear(Color.CLEAR);
        batch.getProjectionMatrix().setToOrtho2D(SIDE / 2f, SIDE / 2f, 1, 1);
        batch.disableBlending();
        batch.begin();
        drawable.draw(batch, 0, 0, SIDE, SIDE);
        batch.end();
        Pixmap pixel = Pixmap.createFromFrameBuffer(0, 0, 1, 1);
        Color colour = new Color(pixel.getPixel(0, 0));
        pixel.dispose();
        batch.dispose();
        buffer.dispose();
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, target.get(0));
        Gdx.gl.glViewport(viewport.get(0), viewport.get(1), viewport.get(2), viewport.get(3));
        return colour.a < LEAST_ALPHA ? Optional.empty() : Optional.of(colour);
    }
}
