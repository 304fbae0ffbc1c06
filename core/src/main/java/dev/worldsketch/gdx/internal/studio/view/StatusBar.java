package dev.worldsketch.gdx.internal.studio.view;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.ProgressBar;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisProgressBar;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.text.Message;
import java.util.function.Supplier;

/** What is under the pointer or has just happened, and the progress of long work. */
final class StatusBar extends Table {
    StatusBar(Ui ui, Status status, Preview preview, FileTasks fileTasks, Supplier<Message> hint) {
        setBackground(ui.theme.flat(Theme.PANEL, 1));
        add(Ui.bind(Ui.named("status", Ui.clipped(ui.small("", 0xFFFFFF))), label -> {
                    boolean news = fileTasks.isBusy() || status.message().length() > 0;
                    label.setText(
                            fileTasks.isBusy()
                                    ? Message.join("", fileTasks.activity(), "...")
                                    : news ? status.message() : hint.get());
                    label.setColor(Theme.colour(news ? Theme.ALERT : Theme.MUTED));
                }))
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .padLeft(12);
        add(Ui.rebuilt(preview::isSlow, corner -> {
                    if (!preview.isSlow()) {
                        corner.add(Ui.showing(status::hover, Ui.named("hover", ui.small("", Theme.TEXT))));
                        return;
                    }
                    ProgressBar.ProgressBarStyle style =
                            new ProgressBar.ProgressBarStyle(ui.theme.box(Theme.colour(Theme.HOVER), 3, 0, 3), null);
                    style.knobBefore = ui.theme.box(Theme.colour(Theme.ACCENT), 3, 0, 3);
                    corner.add(Ui.showing(preview::activity, ui.small("", Theme.TEXT)))
                            .padRight(10);
                    corner.add(Ui.bind(
                                    new VisProgressBar(0, 1, 0.01f, false, style),
                                    bar -> bar.setValue(preview.progress())))
                            .width(160);
                    corner.add(ui.button(message("studio.cancel"), preview::cancel))
                            .height(24)
                            .padLeft(10);
                }))
                .padRight(12)
                .padLeft(12);
    }
}
