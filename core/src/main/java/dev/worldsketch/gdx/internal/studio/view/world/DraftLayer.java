package dev.worldsketch.gdx.internal.studio.view.world;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.studio.state.DraftPreview.Draft;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.ui.MapView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The draft of the coming world, drawn over the last finished one. */
final class DraftLayer implements Disposable {
    private @Nullable Draft draft;
    private @Nullable Texture texture;

    @SuppressWarnings("ReferenceEquality")
    void show(@Nullable Draft next) {
        if (next == draft) return;
        dispose();
        draft = next;
    }

    /** The size of the coming world, if there is a draft. */
    Optional<Size> size() {
        return Optional.ofNullable(draft).map(Draft::world);
    }

    void draw(Batch batch, MapView view) {
        if (draft == null) return;
        if (texture == null) {
            Pixels picture = draft.picture();
            texture = PixelTexture.upload(picture.width(), picture.height(), picture.rgba());
            texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        }
        float left = view.screenX(0);
        float bottom = view.screenY(0);
        float width = view.screenX(draft.world().width()) - left;
        batch.setColor(Color.WHITE);
        batch.draw(texture, left, bottom, width, view.screenY(draft.world().height()) - bottom, 0, 0, 1, 1);
    }

    @Override
    public void dispose() {
        if (texture != null) texture.dispose();
        texture = null;
    }
}
