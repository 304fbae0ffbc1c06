package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.Toasts;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.Optional;
import java.util.function.Supplier;

/** What is under the pointer or has just happened, and the progress of long work. */
final class StatusBar extends Table {
    StatusBar(Ui ui, Status status, Preview preview, FileTasks fileTasks, Supplier<Message> hint) {
        setBackground(ui.theme.flat(Role.PANEL, 1));
        Label label = ui.small("", () -> news(status, fileTasks).isPresent() ? Role.ALERT : Role.MUTED);
        add(Ui.showing(() -> news(status, fileTasks).orElseGet(hint), Ui.named("status", Ui.clipped(label))))
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .padLeft(12);
        add(Ui.rebuilt(
                        preview::isSlow,
                        corner -> corner.add(
                                preview.isSlow()
                                        ? Toasts.progress(ui, preview)
                                        : Ui.showing(status::hover, Ui.named("hover", ui.small("", Role.TEXT))))))
                .padRight(12)
                .padLeft(12);
    }

    /** What is being done to a file, or else what has just happened. */
    static Optional<CharSequence> news(Status status, FileTasks fileTasks) {
        if (fileTasks.isBusy()) return Optional.of(Message.join("", fileTasks.activity(), "..."));
        return Optional.<CharSequence>of(status.message()).filter(text -> text.length() > 0);
    }
}
