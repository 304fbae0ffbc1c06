package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.TextureData;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Texture data that makes its RGBA8888 pixels anew each time, so that libGDX can restore it after a lost GL context. */
final class PixelSource implements TextureData {
    private final Supplier<Pixmap> maker;
    private @Nullable Pixmap prepared;
    private int width;
    private int height;

    PixelSource(Supplier<Pixmap> maker) {
        this.maker = maker;
    }

    @Override
    public void prepare() {
        prepared = maker.get();
        width = prepared.getWidth();
        height = prepared.getHeight();
    }

    @Override
    public boolean isPrepared() {
        return prepared != null;
    }

    @Override
    public Pixmap consumePixmap() {
        Pixmap pixmap = Objects.requireNonNull(prepared);
        prepared = null;
        return pixmap;
    }

    @Override
    public boolean disposePixmap() {
        return true;
    }

    @Override
    public TextureDataType getType() {
        return TextureDataType.Pixmap;
    }

    @Override
    public void consumeCustomData(int target) {
        throw new UnsupportedOperationException("the data is a pixmap");
    }

    @Override
    public int getWidth() {
        return width;
    }

    @Override
    public int getHeight() {
        return height;
    }

    @Override
    public Pixmap.Format getFormat() {
        return Pixmap.Format.RGBA8888;
    }

    @Override
    public boolean useMipMaps() {
        return false;
    }

    @Override
    public boolean isManaged() {
        return true;
    }
}
