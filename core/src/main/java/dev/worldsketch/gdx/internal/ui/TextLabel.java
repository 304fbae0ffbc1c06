package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A label that shows any message that it is given in the player's language, and in the colour of a role. */
final class TextLabel extends Label {
    private final Ui ui;
    private final Supplier<Role> role;

    TextLabel(Ui ui, CharSequence text, BitmapFont font, Supplier<Role> role) {
        super(ui.text(text), new LabelStyle(font, new Color(Color.WHITE)));
        this.ui = ui;
        this.role = role;
    }

    @Override
    public void setText(@Nullable CharSequence text) {
        super.setText(text == null ? "" : ui.text(text));
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        Color.rgb888ToColor(getStyle().fontColor, ui.theme.rgb(ThemedButton.inkOf(this, role.get(), ui.theme)));
        super.draw(batch, parentAlpha);
    }
}
