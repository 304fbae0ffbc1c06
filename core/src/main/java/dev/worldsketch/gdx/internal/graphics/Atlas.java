package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import java.util.Arrays;

/** A {@link TileSheet} on the graphics card. */
public final class Atlas implements Disposable {
    private final Legend legend;
    private final Frames frames;
    private final Texture texture;
    private final TextureRegion[] regions;

    public Atlas(Legend legend, Pack pack) {
        this.legend = legend;
        TileSheet sheet = new TileSheet(legend, pack);
        try {
            frames = sheet.frames();
            texture = new Texture(sheet.pixmap());
            texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Nearest);
            regions = new TextureRegion[frames.count()];
            Arrays.setAll(
                    regions,
                    frame -> new TextureRegion(
                            texture, sheet.left(frame), sheet.top(frame), TileSheet.TILE, TileSheet.TILE));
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
        texture.dispose();
    }
}
