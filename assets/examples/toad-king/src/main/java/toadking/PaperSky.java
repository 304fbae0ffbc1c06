package toadking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import java.util.List;

/** The backdrop: a sun, clouds and hills, like paper cut-outs. It draws in tiles. */
final class PaperSky {
    private static final Color HIGH = Color.valueOf("A9DDF5");
    private static final Color LOW = Color.valueOf("FFEBD6");
    private static final List<Color> HILLS =
            List.of(Color.valueOf("D9D2F0"), Color.valueOf("BFE3D0"), Color.valueOf("A5DBA6"));
    private static final int BANDS = 12;
    private static final float CLOUD_SPACING = 15;

    private final Sprites sprites;
    private final Color band = new Color();

    PaperSky(Sprites sprites) {
        this.sprites = sprites;
    }

    /** The hills stand at the height {@code horizon} when that is in the middle of the view. */
    void draw(Batch batch, Rectangle view, float horizon, float seconds) {
        float bandHeight = view.height / BANDS;
        for (int i = 0; i < BANDS; i++) {
            batch.setColor(band.set(LOW).lerp(HIGH, Math.max(0, i - 4f) / (BANDS - 5)));
            batch.draw(sprites.dot, view.x, view.y + i * bandHeight, view.width, bandHeight);
        }
        batch.setColor(Color.WHITE);
        paste(batch, sprites.sun, view.x + view.width * 0.8f, view.y + view.height - 6.5f);

        float drift = view.x * 0.1f + seconds * 0.2f;
        for (int i = MathUtils.floor(drift / CLOUD_SPACING); i * CLOUD_SPACING < drift + view.width; i++)
            paste(
                    batch,
                    sprites.cloud,
                    view.x + i * CLOUD_SPACING - drift,
                    view.y + view.height - 7 + 1.2f * MathUtils.sin(i * 2.4f));

        float middle = view.y + view.height / 2;
        for (int row = 0; row < HILLS.size(); row++) {
            float parallax = 0.15f * (row + 1);
            batch.setColor(HILLS.get(row));
            drawHills(batch, view, view.x * parallax + 5 * row, middle + (horizon - middle) * parallax - 1.8f * row);
        }
        batch.setColor(Color.WHITE);
    }

    private void drawHills(Batch batch, Rectangle view, float scroll, float foot) {
        float width = sprites.hills.getWidth() / (float) Sprites.TILE;
        for (int i = MathUtils.floor(scroll / width); i * width < scroll + view.width; i++)
            paste(batch, sprites.hills, view.x + i * width - scroll, foot);
        if (foot > view.y) batch.draw(sprites.dot, view.x, view.y, view.width, foot - view.y);
    }

    private static void paste(Batch batch, Texture picture, float x, float y) {
        float tile = Sprites.TILE;
        batch.draw(picture, x, y, picture.getWidth() / tile, picture.getHeight() / tile);
    }
}
