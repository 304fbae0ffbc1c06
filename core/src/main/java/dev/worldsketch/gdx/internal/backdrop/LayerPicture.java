package dev.worldsketch.gdx.internal.backdrop;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.graphics.PlayArt;
import dev.worldsketch.internal.io.Json;
import org.jspecify.annotations.Nullable;

/** A built-in shape or a picture of a pack. It goes to the graphics card when it is first drawn. */
final class LayerPicture implements Disposable {
    private final Scene.@Nullable Shape shape;
    private final byte[] file;
    private @Nullable Texture texture;
    private int width;
    private int height;

    LayerPicture(Scene.Shape shape) {
        this.shape = shape;
        file = new byte[0];
    }

    LayerPicture(byte[] file) {
        shape = null;
        this.file = file;
    }

    boolean is(Scene.Shape other) {
        return shape == other;
    }

    Texture texture() {
        if (texture == null) {
            texture = shape == null ? PixelTexture.managed(this::decode) : load(shape);
            texture.setWrap(Texture.TextureWrap.Repeat, Texture.TextureWrap.Repeat);
        }
        return texture;
    }

    private Texture load(Scene.Shape builtIn) {
        Texture loaded = PlayArt.load("backdrop/" + Json.word(builtIn));
        width = loaded.getWidth();
        height = loaded.getHeight();
        return loaded;
    }

    /** OpenGL ES 2 repeats only textures whose sides are powers of two. */
    private Pixmap decode() {
        Pixmap drawn = Pictures.decode(file);
        width = drawn.getWidth();
        height = drawn.getHeight();
        Pixmap stretched = Pictures.blank(
                MathUtils.nextPowerOfTwo(width), MathUtils.nextPowerOfTwo(height), Pixmap.Format.RGBA8888);
        stretched.setFilter(Pixmap.Filter.NearestNeighbour);
        stretched.drawPixmap(drawn, 0, 0, width, height, 0, 0, stretched.getWidth(), stretched.getHeight());
        drawn.dispose();
        return stretched;
    }

    /** As it was drawn, in pixels. Known once {@link #texture} has been called. */
    int width() {
        return width;
    }

    int height() {
        return height;
    }

    @Override
    public void dispose() {
        if (texture != null) texture.dispose();
        texture = null;
    }
}
