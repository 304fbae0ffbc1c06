package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.PackStacks;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.ShareCode;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives and takes share codes. */
public final class ShareDialog {
    private final StudioStage stage;
    private final Session session;
    private final FileCommands files;
    private final Opening opening;
    private final Status status;
    private @Nullable Consumer<String> sender;

    public ShareDialog(StudioStage stage, Session session, FileCommands files, Opening opening, Status status) {
        this.stage = stage;
        this.session = session;
        this.files = files;
        this.opening = opening;
        this.status = status;
    }

    public void sendWith(Consumer<String> hosts) {
        sender = hosts;
    }

    public boolean isOffered() {
        return session.policy().offers(Feature.EXPORT_SHARE_CODE)
                || session.policy().offers(Feature.IMPORT_SHARE_CODE);
    }

    public void show() {
        Ui ui = stage.ui();
        Modal modal = new Modal(ui, message("studio.share.title"), 560);
        if (session.policy().offers(Feature.EXPORT_SHARE_CODE)) {
            String code = code();
            Label copied = ui.small("", Role.GOOD);
            modal.body
                    .add(ui.hint(Messages.paragraph(
                            session.hasKeptWorld()
                                    ? message("studio.share.aboutPlayed")
                                    : message("studio.share.about"),
                            packNotice())))
                    .colspan(2)
                    .growX()
                    .row();
            Container<Label> shown = new Container<>(
                            Ui.clipped(ui.label(code.substring(0, Math.min(120, code.length())))))
                    .fillX()
                    .minWidth(0)
                    .prefWidth(0);
            shown.setBackground(ui.theme.box(Role.BACKDROP, 8, 3));
            modal.body.add(shown).growX().height(Ui.ROW).padTop(6);
            modal.body
                    .add(ui.filled(
                            ui.button(Ui.Look.ACCENT, () -> {
                                Gdx.app.getClipboard().setContents(code);
                                copied.setText(message("studio.share.copiedLength", code.length()));
                            }),
                            null,
                            message("studio.share.copy")))
                    .size(84, Ui.ROW)
                    .padTop(6)
                    .padLeft(8)
                    .row();
            Consumer<String> send = sender;
            if (send != null)
                modal.body
                        .add(ui.button(message("studio.share.send"), () -> send.accept(code)))
                        .colspan(2)
                        .growX()
                        .height(Ui.ROW)
                        .padTop(6)
                        .row();
            modal.body.add(copied).left().padTop(3).padBottom(6).row();
        }
        if (session.policy().offers(Feature.IMPORT_SHARE_CODE)) {
            TextField pasted = Ui.named("share code", Fields.plain(ui, ""));
            pasted.setMessageText("WS2-...");
            modal.body
                    .add(ui.hint(message("studio.share.pasteHint")))
                    .colspan(2)
                    .growX()
                    .row();
            modal.body.add(pasted).growX().height(Ui.ROW).padTop(6);
            modal.body
                    .add(ui.button(
                            message("studio.share.paste"),
                            () -> pasted.setText(clipboard().replaceAll("\\s+", ""))))
                    .size(84, Ui.ROW)
                    .padTop(6)
                    .padLeft(8);
            modal.mainStep(message("studio.share.open"), () -> {
                ShareCode code = ShareCode.parse(pasted.getText());
                modal.close();
                open(code);
            });
        }
        modal.showOn(stage);
    }

    public void copy() {
        if (!session.policy().offers(Feature.EXPORT_SHARE_CODE)) return;
        Gdx.app.getClipboard().setContents(code());
        status.tell(Messages.paragraph(message("studio.share.copied", KeyNames.control('V')), packNotice()));
    }

    public void paste() {
        if (session.policy().offers(Feature.IMPORT_SHARE_CODE)) open(ShareCode.parse(clipboard()));
    }

    /** Empty if every friend has the pack. */
    private CharSequence packNotice() {
        if (PackStacks.isBuiltIn(session.pack())) return "";
        return Messages.paragraph(
                message("studio.share.needsPack", session.pack().name()),
                (CarriedPack.in(session.leastToRestore().data()).isEmpty() ? "" : message("studio.share.fileCarries")));
    }

    private static String clipboard() {
        return Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
    }

    private String code() {
        return ShareCode.of(session.recipe(), session.generator()).toString();
    }

    private void open(ShareCode code) {
        files.confirmDiscarding(
                () -> opening.open(code.saved(), Opening.Origin.of(null, Optional.of(code)), whole -> {}));
    }
}
