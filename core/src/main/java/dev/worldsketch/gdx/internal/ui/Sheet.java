package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.sample.Bitmap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A picture that is stretched over all of a view's content, and made again only when its key changes. */
public final class Sheet implements Disposable {
    private @Nullable Object key;
    private @Nullable Texture texture;

    /** Draws a picture of 0xAARRGGBB. */
    public void draw(Batch batch, MapView view, Object now, Supplier<Bitmap> picture) {
        if (texture == null || !now.equals(key)) {
            Bitmap made = picture.get();
            batch.flush();
            dispose();
            texture = PixelTexture.upload(
                    made.width(), made.height(), Pixels.of(made).rgba());
            key = now;
        }
        batch.setColor(Color.WHITE);
        batch.draw(
                texture,
                view.screenX(0),
                view.screenY(0),
                view.contentWidth() * view.unitWidth(),
                view.contentHeight() * view.unitHeight(),
                0,
                0,
                1,
                1);
    }

    @Override
    public void dispose() {
        if (texture != null) texture.dispose();
        texture = null;
    }
}
