package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import java.util.ArrayList;
import java.util.List;

/** The frames of all tiles on the graphics card, in as many textures (pages) as they need. */
public final class Atlas implements Disposable {
    /** Bounds the memory that is needed to prepare one page. */
    private static final int MAX_PAGE_SIDE = 4096;

    private final Legend legend;
    private final Frames frames;
    private final List<Texture> pages = new ArrayList<>();
    private final TextureRegion[] regions;

    public Atlas(Legend legend, Pack pack) {
        this.legend = legend;
        frames = new Frames(legend, pack);
        regions = new TextureRegion[frames.count()];
        int framesAcross = Math.min(MAX_PAGE_SIDE, GlState.maxTextureSize()) / TileSheet.PITCH;
        int capacity = framesAcross * framesAcross;
        GlState hostState = new GlState();
        hostState.save();
        try {
            for (int from = 0; from < regions.length; from += capacity) addPage(pack, from, capacity);
        } catch (RuntimeException brokenArt) {
            dispose();
            throw brokenArt;
        } finally {
            hostState.restore();
        }
    }

    private void addPage(Pack pack, int from, int capacity) {
        TileSheet sheet = new TileSheet(legend, pack, frames, from, capacity);
        try {
            Texture page = new Texture(sheet.pixmap());
            pages.add(page);
            page.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Nearest);
            for (int frame = from; frame < Math.min(regions.length, from + capacity); frame++) {
                regions[frame] =
                        new TextureRegion(page, sheet.left(frame), sheet.top(frame), TileSheet.TILE, TileSheet.TILE);
            }
        } finally {
            sheet.dispose();
        }
    }

    public Legend legend() {
        return legend;
    }

    public Frames frames() {
        return frames;
    }

    public TextureRegion region(int frame) {
        return regions[frame];
    }

    @Override
    public void dispose() {
        pages.forEach(Texture::dispose);
    }
}
