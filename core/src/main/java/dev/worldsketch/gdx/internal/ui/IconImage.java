package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Scaling;
import dev.worldsketch.gdx.theme.Role;

/** An icon in the colour of a role. */
final class IconImage extends Image {
    private final Theme theme;
    private final Role role;

    IconImage(Theme theme, Icon icon, Role role, float size) {
        super(Theme.sized(new TextureRegionDrawable(theme.icon(icon)), size, size), Scaling.fit);
        this.theme = theme;
        this.role = role;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        Color.rgb888ToColor(getColor(), theme.rgb(ThemedButton.inkOf(this, role, theme)));
        super.draw(batch, parentAlpha);
    }
}
