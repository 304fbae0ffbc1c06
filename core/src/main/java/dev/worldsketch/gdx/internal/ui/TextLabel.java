package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.worldsketch.gdx.text.Language;
import org.jspecify.annotations.Nullable;

/** A label that shows any message that it is given in the player's language. */
final class TextLabel extends Label {
    private final Language language;

    TextLabel(CharSequence text, LabelStyle style, Language language) {
        super(language.text(text), style);
        this.language = language;
    }

    @Override
    public void setText(@Nullable CharSequence text) {
        super.setText(text == null ? "" : language.text(text));
    }
}
