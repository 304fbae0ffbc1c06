package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;

/** A slider that is worked by a {@link Drag}. It reports each move and the release, but never {@link #setValue}. */
final class DragSlider extends Slider {
    private final Drag drag;

    DragSlider(float min, float max, float step, SliderStyle style, Form form) {
        super(min, max, step, false, style);
        setProgrammaticChangeEvents(false);
        clearListeners();
        drag = new Drag(form) {
            @Override
            protected boolean isEnabled() {
                return !isDisabled();
            }

            @Override
            protected void moveTo(float x) {
                float knob = style.knob.getMinWidth();
                if (setValue(min + (max - min) * (x - knob / 2) / (getWidth() - knob))) report();
            }

            @Override
            protected void letGo() {
                report();
            }
        };
        addListener(drag);
    }

    private void report() {
        fire(new ChangeListener.ChangeEvent());
    }

    @Override
    public boolean isDragging() {
        // The constructor of Slider asks too, before there is a drag.
        return drag != null && drag.isHeld();
    }
}
