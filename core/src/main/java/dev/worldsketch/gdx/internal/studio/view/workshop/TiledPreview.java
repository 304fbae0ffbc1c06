package dev.worldsketch.gdx.internal.studio.view.workshop;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.state.workshop.TiledDesign;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Sheet;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.sample.Bitmap;
import org.jspecify.annotations.Nullable;

/** Shows the map or the tiles of the open Tiled file. They are edited in Tiled. */
final class TiledPreview extends MapView implements Disposable {
    private final Workshop workshop;
    private final Sheet sheet = new Sheet();
    private @Nullable TiledDesign shown;
    private Bitmap picture = Bitmap.of(1, 1, new int[1]);

    TiledPreview(Ui ui, Workshop workshop) {
        super(ui);
        this.workshop = workshop;
        setName("tiled preview");
    }

    private Bitmap picture() {
        TiledDesign now = workshop.design().tiled();
        if (now != null
                && (shown == null || !now.source().equals(shown.source()) || now.wangSet() != shown.wangSet())) {
            shown = now;
            picture = now.preview();
        }
        return picture;
    }

    @Override
    public int contentWidth() {
        return picture().width();
    }

    @Override
    public int contentHeight() {
        return picture().height();
    }

    @Override
    protected void drawContent(Batch batch) {
        tint(batch, Role.PANEL, 1);
        fill(batch, 0, 0, contentWidth(), contentHeight());
        sheet.draw(batch, this, picture(), this::picture);
    }

    @Override
    public void dispose() {
        sheet.dispose();
    }
}
