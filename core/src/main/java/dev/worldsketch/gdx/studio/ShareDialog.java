package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import java.util.Objects;

/** Gives and takes share codes. */
final class ShareDialog {
    private ShareDialog() {}

    static void show(Desk desk) {
        Ui ui = desk.ui;
        Modal modal = new Modal(ui, "Share a world", 560);
        if (desk.offers(Feature.EXPORT_SHARE_CODE)) {
            String code = code(desk);
            Label copied = ui.small("", Theme.GOOD);
            modal.body
                    .add(ui.hint("Send this code to a friend. It holds your sketch, settings and seed"
                            + (desk.session.hasKeptWorld() ? ", but not what was dug or built." : ".")))
                    .colspan(2)
                    .growX()
                    .row();
            Container<Label> shown = new Container<>(
                            Ui.clipped(ui.label(code.substring(0, Math.min(120, code.length())))))
                    .fillX()
                    .minWidth(0)
                    .prefWidth(0);
            shown.setBackground(ui.theme.box(Theme.BACKDROP, 8, 3));
            modal.body.add(shown).growX().height(Ui.ROW).padTop(6);
            modal.body
                    .add(ui.filled(
                            ui.button(Ui.Look.ACCENT, () -> {
                                Gdx.app.getClipboard().setContents(code);
                                copied.setText("Copied: " + code.length() + " characters.");
                            }),
                            null,
                            "Copy"))
                    .size(84, Ui.ROW)
                    .padTop(6)
                    .padLeft(8)
                    .row();
            modal.body.add(copied).left().padTop(3).padBottom(6).row();
        }
        if (desk.offers(Feature.IMPORT_SHARE_CODE)) {
            VisTextField pasted = Ui.named("share code", Fields.plain(ui, ""));
            pasted.setMessageText("WS1-...");
            modal.body
                    .add(ui.hint("Got a code from a friend? Paste it here."))
                    .colspan(2)
                    .growX()
                    .row();
            modal.body.add(pasted).growX().height(Ui.ROW).padTop(6);
            modal.body
                    .add(ui.button("Paste", () -> pasted.setText(clipboard().replaceAll("\\s+", ""))))
                    .size(84, Ui.ROW)
                    .padTop(6)
                    .padLeft(8);
            modal.mainStep("Open the code", () -> {
                ShareCode code = ShareCode.parse(pasted.getText());
                modal.close();
                open(desk, code);
            });
        }
        modal.showOn(desk.stage);
        desk.stage.setKeyboardFocus(modal.findActor("share code"));
    }

    static void copy(Desk desk) {
        if (!desk.offers(Feature.EXPORT_SHARE_CODE)) return;
        Gdx.app.getClipboard().setContents(code(desk));
        desk.tell(Shortcuts.local("Copied this world's share code. A friend pastes it with Ctrl+V."));
    }

    static void paste(Desk desk) {
        if (desk.offers(Feature.IMPORT_SHARE_CODE)) open(desk, ShareCode.parse(clipboard()));
    }

    private static String clipboard() {
        return Objects.requireNonNullElse(Gdx.app.getClipboard().getContents(), "");
    }

    private static String code(Desk desk) {
        return ShareCode.of(desk.session.recipe(), desk.session.generator()).toString();
    }

    private static void open(Desk desk, ShareCode code) {
        Session session = desk.session;
        desk.files.confirmDiscarding(() -> desk.files.check(Saved.of(code.recipe()), work -> {
            session.open(work, null, false);
            code.warning(session.generator())
                    .ifPresentOrElse(
                            warning -> desk.inform(
                                    "Opened, with a difference",
                                    warning
                                            + work.missingFrom(session.pack())
                                                    .sentence()
                                                    .map(missing -> " " + missing)
                                                    .orElse("")),
                            () -> desk.tell("Opened the shared world."));
        }));
    }
}
