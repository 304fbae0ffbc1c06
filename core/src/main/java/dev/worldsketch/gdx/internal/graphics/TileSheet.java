package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;

/**
 * The frames of tiles in one picture. Each frame has its edge pixels repeated round it, so that no line shows
 * between tiles at odd zooms. A tile with no art is a square of its colour.
 */
public final class TileSheet implements Disposable {
    public static final int TILE = TileArt.TILE;
    /** A frame with its border. */
    public static final int PITCH = TILE + 2;

    private static final int WATER_ALPHA = 170;

    private final Frames frames;
    private final Pixmap pixmap;
    private final int from;
    private final int columns;

    /** A sheet of every frame. */
    public TileSheet(Legend legend, Pack pack) {
        this(legend, pack, new Frames(legend, pack), 0, Integer.MAX_VALUE);
    }

    /** A sheet of at most {@code capacity} frames, starting at the frame {@code from}. */
    TileSheet(Legend legend, Pack pack, Frames frames, int from, int capacity) {
        this.frames = frames;
        this.from = from;
        int count = Math.max(1, Math.min(capacity, frames.count() - from));
        columns = (int) Math.ceil(Math.sqrt(count));
        pixmap = Pictures.blank(columns * PITCH, (count + columns - 1) / columns * PITCH, Pixmap.Format.RGBA8888);
        try {
            for (int id = 1; id < legend.tiles().size(); id++) {
                int start = Math.max(from, frames.first(id));
                int end = Math.min(from + count, frames.first(id + 1));
                if (start >= end) continue;
                Tile tile = legend.tiles().get(id);
                Pixmap art = TileArt.of(pack, tile).orElseGet(() -> plain(tile));
                int across = art.getWidth() / TILE;
                for (int frame = start; frame < end; frame++) {
                    int own = frame - frames.first(id);
                    place(art, own % across * TILE, own / across * TILE, left(frame), top(frame));
                }
                art.dispose();
            }
        } catch (RuntimeException brokenArt) {
            pixmap.dispose();
            throw brokenArt;
        }
    }

    private static Pixmap plain(Tile tile) {
        Pixmap square = Pictures.blank(TILE, TILE, Pixmap.Format.RGBA8888);
        square.setColor(tile.colour() << 8 | (tile.kind() == Tile.Kind.WATER ? WATER_ALPHA : 0xFF));
        square.fillRectangle(0, 0, TILE, tile.kind() == Tile.Kind.PLATFORM ? TILE / 4 : TILE);
        return square;
    }

    private void place(Pixmap art, int fromX, int fromY, int x, int y) {
        pixmap.drawPixmap(art, x, y, fromX, fromY, TILE, TILE);
        pixmap.drawPixmap(pixmap, x - 1, y, x, y, 1, TILE);
        pixmap.drawPixmap(pixmap, x + TILE, y, x + TILE - 1, y, 1, TILE);
        pixmap.drawPixmap(pixmap, x - 1, y - 1, x - 1, y, PITCH, 1);
        pixmap.drawPixmap(pixmap, x - 1, y + TILE, x - 1, y + TILE - 1, PITCH, 1);
    }

    public Frames frames() {
        return frames;
    }

    public Pixmap pixmap() {
        return pixmap;
    }

    public int columns() {
        return columns;
    }

    /** Where a frame starts in the picture, inside its border. */
    public int left(int frame) {
        return (frame - from) % columns * PITCH + 1;
    }

    public int top(int frame) {
        return (frame - from) / columns * PITCH + 1;
    }

    @Override
    public void dispose() {
        if (!pixmap.isDisposed()) pixmap.dispose();
    }
}
