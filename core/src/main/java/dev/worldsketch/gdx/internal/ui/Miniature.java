package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import dev.worldsketch.sample.Bitmap;

/** A tiny picture of 0xAARRGGBB that needs no texture: it is drawn a pixel at a time, and a large one is sampled. */
public final class Miniature extends Widget {
    private static final int MOST_PIXELS = 16;

    private final Theme theme;
    private final Bitmap picture;

    public Miniature(Theme theme, Bitmap picture) {
        this.theme = theme;
        this.picture = picture;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        float scale = Math.min(getWidth() / picture.width(), getHeight() / picture.height());
        float width = picture.width() * scale;
        float height = picture.height() * scale;
        draw(
                batch,
                theme,
                picture,
                new Rectangle(getX() + (getWidth() - width) / 2, getY() + (getHeight() - height) / 2, width, height),
                parentAlpha * getColor().a);
        batch.setColor(Color.WHITE);
    }

    public static void draw(Batch batch, Theme theme, Bitmap picture, Rectangle box, float alpha) {
        int columns = Math.min(MOST_PIXELS, picture.width());
        int rows = Math.min(MOST_PIXELS, picture.height());
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                int argb = picture.at(x * picture.width() / columns, y * picture.height() / rows);
                batch.setColor(
                        (argb >> 16 & 255) / 255f,
                        (argb >> 8 & 255) / 255f,
                        (argb & 255) / 255f,
                        alpha * (argb >>> 24) / 255f);
                batch.draw(
                        theme.pixel,
                        box.x + x * box.width / columns,
                        box.y + y * box.height / rows,
                        box.width / columns,
                        box.height / rows);
            }
        }
    }
}
