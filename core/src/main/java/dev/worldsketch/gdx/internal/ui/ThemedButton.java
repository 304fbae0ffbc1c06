package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import dev.worldsketch.gdx.theme.Role;

/** A button that is large enough for a finger on a touch screen, and tells what is drawn on it whether it is lit. */
final class ThemedButton extends Button {
    private final float leastSide;
    private final boolean alwaysLit;

    ThemedButton(ButtonStyle style, Form form, boolean alwaysLit) {
        super(style);
        leastSide = form.isTouch() ? Form.TARGET : 0;
        this.alwaysLit = alwaysLit;
    }

    /** The role in which a text or an icon is drawn: its own, unless it lies on the accent colour. */
    static Role inkOf(Actor actor, Role own, Theme theme) {
        ThemedButton button = actor.firstAscendant(ThemedButton.class);
        boolean lit = button != null && (button.alwaysLit || (button.isChecked() && button.getStyle().checked != null));
        // A dark theme's warning colour is light enough to stay.
        return lit && !(own == Role.ALERT && theme.isDark()) ? Role.ON_ACCENT : own;
    }

    @Override
    public float getPrefWidth() {
        return Math.max(leastSide, super.getPrefWidth());
    }

    @Override
    public float getPrefHeight() {
        return Math.max(leastSide, super.getPrefHeight());
    }
}
