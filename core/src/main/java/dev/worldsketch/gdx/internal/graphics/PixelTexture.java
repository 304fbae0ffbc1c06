package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/** A texture filled from computed pixels, as 0xRRGGBBAA with row 0 at the bottom. It can be painted again at any size. */
public final class PixelTexture implements Disposable {
    private final Texture texture;

    /** One clear pixel until it is painted. */
    public PixelTexture(Texture.TextureFilter magnified) {
        texture = upload(1, 1, new int[1]);
        texture.setFilter(Texture.TextureFilter.Linear, magnified);
    }

    /** A plain texture whose first row is the first of the pixels. The caller disposes of it. */
    public static Texture upload(int width, int height, int[] rgba) {
        return new Texture(dataOf(width, height, pixels -> pixels.put(rgba, 0, width * height)));
    }

    public void paint(int width, int height, IntBinaryOperator colourAt) {
        texture.load(dataOf(width, height, pixels -> {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) pixels.put(colourAt.applyAsInt(x, y));
            }
        }));
    }

    /** The texture that loads this data disposes of its pixmap. */
    private static TextureData dataOf(int width, int height, Consumer<IntBuffer> filler) {
        Pixmap pixmap = new Pixmap(width, height, Pixmap.Format.RGBA8888);
        try {
            filler.accept(Pictures.rgbaOf(pixmap));
        } catch (RuntimeException failed) {
            pixmap.dispose();
            throw failed;
        }
        return new PixmapTextureData(pixmap, null, false, true);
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
        texture.dispose();
    }
}
