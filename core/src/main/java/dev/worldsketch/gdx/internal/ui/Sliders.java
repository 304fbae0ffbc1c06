package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Makes sliders in the theme. */
public final class Sliders {
    public static final float LABEL_WIDTH = 82;
    public static final float VALUE_WIDTH = 34;

    private Sliders() {}

    /** A slider that is tied to nothing yet. */
    public static Slider bare(Ui ui, float min, float max, float step) {
        float knob = ui.form.isTouch() ? 22 : 15;
        Slider.SliderStyle style = new Slider.SliderStyle(
                Theme.sized(ui.theme.box(ui.theme.colour(Role.TRACK), 2, 0, 0), 4, 4),
                ui.theme.icon(Icon.DOT, ui.theme.rgb(ui.theme.isDark() ? Role.TEXT : Role.ACCENT), knob));
        style.knobBefore = Theme.sized(ui.theme.box(ui.theme.colour(Role.ACCENT), 2, 0, 0), 4, 4);
        style.disabledKnob = ui.theme.icon(Icon.DOT, ui.theme.rgb(Role.EDGE), knob);
        style.disabledKnobBefore = style.background;
        return new DragSlider(min, max, step, style, ui.form);
    }

    /** A slider of whole numbers that shows and sets one value. */
    public static Slider live(Ui ui, int min, int max, IntSupplier value, IntConsumer set) {
        Slider slider = bare(ui, min, max, 1);
        ui.onChange(slider, () -> set.accept(Math.round(slider.getValue())));
        return Ui.bind(slider, self -> self.setValue(value.getAsInt()));
    }

    /** Like {@link #live}, for a value that is costly to set or is a step of undo: it is set when the knob is let go. */
    public static Slider settled(Ui ui, int min, int max, IntSupplier value, IntConsumer set) {
        Slider slider = bare(ui, min, max, 1);
        ui.onChange(slider, () -> {
            if (!slider.isDragging() && Math.round(slider.getValue()) != value.getAsInt())
                set.accept(Math.round(slider.getValue()));
        });
        return Ui.bind(slider, self -> {
            if (!self.isDragging()) self.setValue(value.getAsInt());
        });
    }

    /** A {@link #settled} slider in a {@link #row}, whose number follows the knob. */
    public static Table settledRow(Ui ui, CharSequence name, int min, int max, IntSupplier value, IntConsumer set) {
        Slider slider = Ui.named(name, settled(ui, min, max, value, set));
        return row(
                ui, name, slider, () -> "" + (slider.isDragging() ? Math.round(slider.getValue()) : value.getAsInt()));
    }

    /** A slider between its name and its value. */
    public static Table row(Ui ui, CharSequence name, Actor slider, Supplier<? extends CharSequence> value) {
        Table row = new Table();
        row.add(Ui.clipped(ui.small(name, Role.MUTED))).width(LABEL_WIDTH);
        row.add(slider).growX().minWidth(0).prefWidth(0);
        Label number = Ui.showing(value, ui.small("", Role.TEXT));
        number.setAlignment(Align.right);
        row.add(number).width(VALUE_WIDTH);
        return row;
    }
}
