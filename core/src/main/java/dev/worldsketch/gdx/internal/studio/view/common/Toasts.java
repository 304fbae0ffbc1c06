package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ProgressBar;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.function.Supplier;

/** What a status bar would say, laid over a map while there is something to say. */
public final class Toasts extends Table {
    private static final float MARGIN = 8;
    private static final float LOW_CLEARANCE = 72;

    private final Ui ui;

    public Toasts(Ui ui, Supplier<? extends CharSequence> text) {
        this.ui = ui;
        bottom().pad(MARGIN);
        add(Ui.rebuilt(() -> ui.text(text.get()), holder -> {
                    String now = ui.text(text.get());
                    if (now.isEmpty()) return;
                    Label label = Ui.named("status", ui.small(now, Role.TEXT));
                    float oneLine = label.getPrefWidth() + 2;
                    Container<Label> toast = new Container<>(Ui.wrapped(label))
                            .fillX()
                            .minWidth(0)
                            .prefWidth(oneLine);
                    toast.setBackground(ui.theme.framed(Role.PANEL, Role.EDGE, 10, 6));
                    toast.setTouchable(Touchable.disabled);
                    holder.add(toast).minWidth(0);
                }))
                .growX()
                .minWidth(0)
                .row();
        // A message goes when its time is up, which takes a frame.
        Ui.bind(this, self -> {
            if (text.get().length() > 0) StudioStage.requestOneFrame();
        });
    }

    /** Also shows the progress of a world that is slow in coming. */
    public Toasts withProgress(Preview preview) {
        add(Ui.rebuilt(preview::isSlow, holder -> {
                    if (!preview.isSlow()) return;
                    Table progress = progress(ui, preview);
                    progress.setBackground(ui.theme.framed(Role.PANEL, Role.EDGE, 8, 3));
                    // On a low screen it keeps clear of the buttons under the map.
                    holder.add(progress).minWidth(0).padTop(4).padBottom(ui.form == Form.LOW ? LOW_CLEARANCE : 0);
                }))
                .growX()
                .minWidth(0);
        return this;
    }

    /** What the generator is doing, how far it has got, and a button that stops it. */
    public static Table progress(Ui ui, Preview preview) {
        ProgressBar.ProgressBarStyle style =
                new ProgressBar.ProgressBarStyle(ui.theme.box(ui.theme.colour(Role.TRACK), 3, 0, 3), null);
        style.knobBefore = ui.theme.box(ui.theme.colour(Role.ACCENT), 3, 0, 3);
        Table row = new Table();
        row.add(Ui.showing(preview::activity, Ui.clipped(ui.small("", Role.TEXT))))
                .minWidth(0)
                .padRight(10);
        row.add(Ui.bind(new ProgressBar(0, 1, 0.01f, false, style), bar -> bar.setValue(preview.progress())))
                .width(ui.form.isCompact() ? 60 : 160);
        // It may lie over a map, whose strokes must pass through it.
        row.getChildren().forEach(part -> part.setTouchable(Touchable.disabled));
        row.add(ui.button(message("studio.cancel"), preview::cancel)).height(24).padLeft(10);
        return row;
    }
}
