package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A label that shows any message that it is given in the player's language, and in the colour of a role. A translation
 * may be longer than its place, so a line that does not fit is set smaller, or as two lines, before it is cut short.
 */
final class TextLabel extends Label {
    /** The smallest that still reads easily, at which two lines also fit in a row. */
    private static final float SMALL = 0.8f;

    private static final float SMALLEST = 0.65f;
    /** How far a table may squeeze it. */
    private static final float LEAST_WIDTH = 0.7f;

    private final Ui ui;
    private final Supplier<Role> role;
    /** Drawn in its place while the text does not fit. Scaling the label itself would change its preferred size. */
    private @Nullable Label fitted;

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
    public float getMinWidth() {
        return getPrefWidth() * LEAST_WIDTH;
    }

    @Override
    public void layout() {
        super.layout();
        fitted = null;
        float room = getWidth() / getPrefWidth();
        if (getWrap() || getText().isEmpty() || room >= 1) return;
        if (room < SMALL) fitted = inTwoLines(SMALL);
        if (fitted == null && room >= SMALLEST) fitted = scaled(room);
        if (fitted == null) fitted = inTwoLines(SMALLEST);
    }

    /** Null if it would need a third line, or a break within a word. */
    private @Nullable Label inTwoLines(float scale) {
        BitmapFont font = getStyle().font;
        if (Stream.of(getText().toString().split(" ", -1))
                .anyMatch(word -> new GlyphLayout(font, word).width * scale > getWidth())) return null;
        Label label = scaled(scale);
        label.setWrap(true);
        label.layout();
        return label.getGlyphLayout().height < scale * (font.getCapHeight() + 1.5f * font.getLineHeight())
                ? label
                : null;
    }

    private Label scaled(float scale) {
        Label label = new Label(getText(), getStyle());
        label.setFontScale(
                scale * getStyle().font.getScaleX(), scale * getStyle().font.getScaleY());
        label.setAlignment(getLabelAlign(), getLineAlign());
        label.setSize(getWidth(), getHeight());
        label.layout();
        return label;
    }

    /** What is drawn. */
    @Override
    public GlyphLayout getGlyphLayout() {
        return fitted == null ? super.getGlyphLayout() : fitted.getGlyphLayout();
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        Color.rgb888ToColor(getStyle().fontColor, ui.theme.rgb(ThemedButton.inkOf(this, role.get(), ui.theme)));
        validate();
        if (fitted == null) {
            super.draw(batch, parentAlpha);
            return;
        }
        fitted.setPosition(getX(), getY());
        fitted.setColor(getColor());
        fitted.draw(batch, parentAlpha);
    }
}
