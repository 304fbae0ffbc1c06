package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.scenes.scene2d.utils.Layout;

/** A grid of equal columns, as many as its width has room for. Its cell must give it a width. */
public final class Columns extends WidgetGroup {
    private final float leastWidth;
    private final int most;
    private final float gap;
    private float height;

    /** @param leastWidth of a column; there is always one */
    public Columns(float leastWidth, int most, float gap) {
        this.leastWidth = leastWidth;
        this.most = most;
        this.gap = gap;
        setTransform(false);
        setTouchable(Touchable.childrenOnly);
    }

    public <T extends Actor> T add(T actor) {
        addActor(actor);
        return actor;
    }

    @Override
    public float getPrefHeight() {
        return height;
    }

    @Override
    public void layout() {
        int columns = MathUtils.clamp((int) ((getWidth() + gap) / (leastWidth + gap)), 1, most);
        float width = (float) Math.floor((getWidth() + gap) / columns - gap);
        float used = 0;
        for (int first = 0; first < getChildren().size; first += columns) {
            int end = Math.min(first + columns, getChildren().size);
            float tallest = 0;
            for (int i = first; i < end; i++) tallest = Math.max(tallest, heightAt(getChild(i), width));
            for (int i = first; i < end; i++)
                getChild(i).setBounds((i - first) * (width + gap), getHeight() - used - tallest, width, tallest);
            used += tallest + gap;
        }
        float needed = Math.max(0, used - gap);
        if (needed == height) return;
        height = needed;
        invalidateHierarchy();
    }

    /** Wrapped text knows its height only once it has been laid out at its width. */
    private static float heightAt(Actor child, float width) {
        child.setWidth(width);
        if (!(child instanceof Layout layout)) return child.getHeight();
        layout.validate();
        return (float) Math.ceil(layout.getPrefHeight());
    }
}
