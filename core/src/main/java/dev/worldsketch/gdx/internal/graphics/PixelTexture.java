package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;

/** A texture filled from computed pixels, as 0xRRGGBBAA with row 0 at the bottom. It can be painted again at any size. */
public final class PixelTexture implements Disposable {
    private final Texture texture;
    private int[] pixels = new int[0];

    /** One clear pixel until it is painted. */
    public PixelTexture(Texture.TextureFilter magnified) {
        texture = upload(1, 1, new int[1]);
        texture.setFilter(Texture.TextureFilter.Linear, magnified);
    }

    /** A plain texture whose first row is the first of the pixels, which it keeps. The caller disposes of it. */
    public static Texture upload(int width, int height, int[] rgba) {
        return new Texture(dataOf(width, height, rgba));
    }

    /** A texture that survives a lost GL context by asking for its RGBA8888 pixmap again. It disposes of each pixmap. */
    public static Texture managed(Supplier<Pixmap> maker) {
        return new Texture(new PixelSource(maker));
    }

    public void paint(int width, int height, IntBinaryOperator colourAt) {
        if (pixels.length != width * height) pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) pixels[y * width + x] = colourAt.applyAsInt(x, y);
        }
        texture.load(dataOf(width, height, pixels));
    }

    private static TextureData dataOf(int width, int height, int[] rgba) {
        return new PixelSource(() -> {
            Pixmap pixmap = new Pixmap(width, height, Pixmap.Format.RGBA8888);
            Pictures.rgbaOf(pixmap).put(rgba, 0, width * height);
            return pixmap;
        });
    }

    public Texture texture() {
        return texture;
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
