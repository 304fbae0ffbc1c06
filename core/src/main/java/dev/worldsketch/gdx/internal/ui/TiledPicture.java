package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A picture of any size, larger than any texture too. An overview is always there; sharper pieces are made as they come
 * into view, a few in each frame, and dropped when they have been out of view longest.
 */
public final class TiledPicture implements Disposable {
    private static final int PIECE = 256;
    private static final int MOST_PIECES = 200;
    private static final long FRAME_BUDGET_NANOS = 9_000_000;

    private record Key(int step, int column, int row) {}

    private final IntBinaryOperator colourAt;
    private final int width;
    private final int height;
    private final int overviewStep;
    private final Texture overview;
    private final Map<Key, Texture> pieces = new LinkedHashMap<>(16, 0.75f, true);

    public TiledPicture(IntBinaryOperator colourAt, int width, int height, Pixels overview) {
        this.colourAt = colourAt;
        this.width = width;
        this.height = height;
        overviewStep = Pixels.overviewStep(width, height);
        this.overview = PixelTexture.upload(overview.width(), overview.height(), overview.rgba());
    }

    /** Draws in the batch's colour. False if some of it is still to be sharpened in a later frame. */
    public boolean draw(Batch batch, MapView view) {
        float pixelsPerTile = view.unitWidth()
                * Gdx.graphics.getBackBufferScale()
                * view.getStage().getViewport().getScreenWidth()
                / view.getStage().getWidth();
        int step = overviewStep;
        while (step > 1 && step * pixelsPerTile > 1.4f) step /= 2;
        Texture.TextureFilter filter =
                step * pixelsPerTile > 2.5f ? Texture.TextureFilter.Nearest : Texture.TextureFilter.Linear;
        int span = PIECE * step;
        long deadline = System.nanoTime() + FRAME_BUDGET_NANOS;
        boolean sharp = true;
        for (int row = Math.max(0, (int) view.contentY(0) / span);
                row * span < Math.min(height, view.contentY(view.getHeight()));
                row++) {
            for (int column = Math.max(0, (int) view.contentX(0) / span);
                    column * span < Math.min(width, view.contentX(view.getWidth()));
                    column++) {
                Texture piece = step == overviewStep ? null : piece(new Key(step, column, row), deadline);
                sharp &= piece != null || step == overviewStep;
                Texture shown = piece == null ? overview : piece;
                if (shown.getMagFilter() != filter) {
                    batch.flush();
                    shown.setFilter(Texture.TextureFilter.Linear, filter);
                }
                drawPart(
                        batch,
                        view,
                        shown,
                        piece == null ? overviewStep : step,
                        piece != null,
                        column * span,
                        row * span,
                        span);
            }
        }
        batch.flush();
        for (Iterator<Texture> oldest = pieces.values().iterator(); pieces.size() > MOST_PIECES; oldest.remove())
            oldest.next().dispose();
        return sharp;
    }

    private void drawPart(Batch batch, MapView view, Texture texture, int step, boolean own, int x, int y, int span) {
        int right = Math.min(width, x + span);
        int top = Math.min(height, y + span);
        float tilesAcross = (float) texture.getWidth() * step;
        float tilesUp = (float) texture.getHeight() * step;
        int originX = own ? x : 0;
        int originY = own ? y : 0;
        batch.draw(
                texture,
                view.screenX(x),
                view.screenY(y),
                view.screenX(right) - view.screenX(x),
                view.screenY(top) - view.screenY(y),
                (x - originX) / tilesAcross,
                (y - originY) / tilesUp,
                (right - originX) / tilesAcross,
                (top - originY) / tilesUp);
    }

    private @Nullable Texture piece(Key key, long deadline) {
        if (pieces.containsKey(key) || System.nanoTime() > deadline) return pieces.get(key);
        int span = PIECE * key.step;
        // It is worked out again if the context is lost, since copies of all the pieces would take 50 MB of the heap.
        Texture piece = PixelTexture.managed(() -> {
            Pixels raster = Pixels.of(
                    colourAt,
                    key.column * span,
                    key.row * span,
                    Math.min(width, (key.column + 1) * span),
                    Math.min(height, (key.row + 1) * span),
                    key.step);
            Pixmap pixmap = new Pixmap(raster.width(), raster.height(), Pixmap.Format.RGBA8888);
            Pictures.rgbaOf(pixmap).put(raster.rgba());
            return pixmap;
        });
        pieces.put(key, piece);
        return piece;
    }

    @Override
    public void dispose() {
        overview.dispose();
        pieces.values().forEach(Texture::dispose);
    }
}
