package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.nio.Buffer;
import java.nio.IntBuffer;

/**
 * Frames in one picture. Each is extruded: its edge pixels are repeated round it, so that no seam shows between tiles
 * at odd zooms.
 */
public final class TileSheet implements Disposable {
    /** The width of the extrusion. */
    public static final int BORDER = 1;

    private final Pixmap pixmap;
    private final IntBuffer pixels;

    TileSheet(int width, int height) {
        pixmap = Pictures.blank(width, height, Pixmap.Format.RGBA8888);
        pixels = Pictures.rgbaOf(pixmap);
    }

    /** A set's frames in its rows and columns, at one size. */
    public static TileSheet of(FrameSet set, FramePixels art, int side) {
        int pitch = pitch(side);
        TileSheet sheet = new TileSheet(set.columns() * pitch, set.rows() * pitch);
        try {
            for (int id = 0; id < set.count(); id++)
                sheet.place(
                        art.of(set, set.first() + id, side),
                        side,
                        id % set.columns() * pitch,
                        id / set.columns() * pitch);
        } catch (RuntimeException brokenArt) {
            sheet.dispose();
            throw brokenArt;
        }
        return sheet;
    }

    /** The side of a frame with its border. */
    public static int pitch(int side) {
        return side + 2 * BORDER;
    }

    /** Draws a frame with the corner of its border at this place. */
    void place(int[] frame, int side, int left, int top) {
        for (int y = 0; y < pitch(side); y++) {
            int row = MathUtils.clamp(y - BORDER, 0, side - 1) * side;
            ((Buffer) pixels).position((top + y) * pixmap.getWidth() + left);
            pixels.put(frame[row]).put(frame, row, side).put(frame[row + side - 1]);
        }
    }

    public Pixmap pixmap() {
        return pixmap;
    }

    @Override
    public void dispose() {
        if (!pixmap.isDisposed()) pixmap.dispose();
    }
}
