package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.nio.IntBuffer;
import java.util.function.IntBinaryOperator;

/** A texture whose pixels are worked out afresh, with row 0 at the bottom. */
public final class PixelTexture implements Disposable {
    private final Texture.TextureFilter magnified;
    private Pixmap pixels = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
    private final Texture texture = new Texture(pixels);

    public PixelTexture(Texture.TextureFilter magnified) {
        this.magnified = magnified;
    }

    /** Takes colours as 0xRRGGBBAA. */
    public void paint(int width, int height, IntBinaryOperator colourAt) {
        if (pixels.getWidth() != width || pixels.getHeight() != height) {
            pixels.dispose();
            pixels = new Pixmap(width, height, Pixmap.Format.RGBA8888);
        }
        IntBuffer buffer = Pictures.rgbaOf(pixels);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) buffer.put(colourAt.applyAsInt(x, y));
        }
        texture.load(new PixmapTextureData(pixels, null, false, false));
        texture.setFilter(Texture.TextureFilter.Linear, magnified);
    }

    public void draw(Batch batch, float x, float y, float width, float height) {
        batch.draw(texture, x, y, width, height, 0, 0, 1, 1);
    }

    /** Draws only {@code part} of the picture, as it lies when stretched over {@code whole}. */
    public void draw(Batch batch, Rectangle part, Rectangle whole) {
        float u = (part.x - whole.x) / whole.width;
        float v = (part.y - whole.y) / whole.height;
        batch.draw(
                texture,
                part.x,
                part.y,
                part.width,
                part.height,
                u,
                v,
                u + part.width / whole.width,
                v + part.height / whole.height);
    }

    @Override
    public void dispose() {
        pixels.dispose();
        texture.dispose();
    }
}
