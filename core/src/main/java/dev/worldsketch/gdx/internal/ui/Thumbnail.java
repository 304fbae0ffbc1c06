package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Scaling;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import org.jspecify.annotations.Nullable;

/** A small picture that owns its texture. */
public final class Thumbnail extends Image implements Disposable {
    private @Nullable Texture texture;

    public Thumbnail() {
        setScaling(Scaling.stretch);
    }

    /** One that keeps the shape of its picture, in whatever room it is given. */
    public static Thumbnail fitted() {
        Thumbnail thumbnail = new Thumbnail();
        thumbnail.setScaling(Scaling.fit);
        return thumbnail;
    }

    @Override
    public float getPrefWidth() {
        return 0;
    }

    @Override
    public float getPrefHeight() {
        return 0;
    }

    public Thumbnail show(Pixels pixels, boolean smooth) {
        dispose();
        texture = PixelTexture.upload(pixels.width(), pixels.height(), pixels.rgba());
        if (smooth) texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        TextureRegion region = new TextureRegion(texture);
        region.flip(false, true);
        setDrawable(new TextureRegionDrawable(region));
        return this;
    }

    @Override
    public void dispose() {
        if (texture != null) texture.dispose();
        texture = null;
        setDrawable(null);
    }
}
