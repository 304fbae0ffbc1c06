package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Asks for a width and a height, of the world or of the canvas. */
public final class SizeDialog {
    public static final Map<Size, Message> USUAL = usual();

    private interface Choice {
        void take(int width, int height);
    }

    private record Range(int least, int most, int now) {}

    private SizeDialog() {}

    private static Map<Size, Message> usual() {
        Map<Size, Message> sizes = new LinkedHashMap<>();
        sizes.put(new Size(512, 256), message("studio.sizes.tiny"));
        sizes.put(new Size(1024, 512), message("studio.sizes.small"));
        sizes.put(Size.DEFAULT, message("studio.sizes.medium"));
        sizes.put(new Size(4096, 2048), message("studio.sizes.large"));
        sizes.put(new Size(8192, 4096), message("studio.sizes.huge"));
        return Collections.unmodifiableMap(sizes);
    }

    public static CharSequence describe(Size size) {
        return USUAL.containsKey(size) ? Message.join(", ", USUAL.get(size), size.toString()) : size.toString();
    }

    public static void forWorld(Surface surface, Session session) {
        Policy policy = session.policy();
        Size now = session.recipe().size();
        show(
                surface,
                message("studio.sizes.worldTitle"),
                message("studio.sizes.worldAbout"),
                new Range(policy.minSize().width(), policy.maxSize().width(), now.width()),
                new Range(policy.minSize().height(), policy.maxSize().height(), now.height()),
                (width, height) -> session.change(session.recipe().withSize(new Size(width, height))));
    }

    public static void forCanvas(Surface surface, Session session, SketchEditor editor) {
        Policy policy = session.policy();
        Sketch now = session.recipe().sketch();
        show(
                surface,
                message("studio.sizes.canvasTitle"),
                message("studio.sizes.canvasAbout"),
                new Range(policy.minCanvas().width(), policy.maxCanvas().width(), now.width()),
                new Range(policy.minCanvas().height(), policy.maxCanvas().height(), now.height()),
                (width, height) ->
                        editor.resize(width, height).ifPresent(report -> surface.inform(Adaptation.TITLE, report)));
    }

    private static void show(Surface surface, Message title, Message about, Range across, Range up, Choice choice) {
        Ui ui = surface.ui();
        Modal modal = new Modal(ui, title, 380);
        modal.body.add(ui.hint(about)).colspan(3).growX().padBottom(6).row();
        TextField width = field(ui, modal, message("studio.sizes.width"), across);
        TextField height = field(ui, modal, message("studio.sizes.height"), up);
        Label problem = Ui.wrapped(ui.small("", Role.ALERT));
        modal.body.add(problem).colspan(3).growX().padTop(6);
        modal.cancellable()
                .mainStep(message("studio.sizes.resize"), () -> {
                    if (!holds(width, across) || !holds(height, up)) {
                        problem.setText(message("studio.sizes.invalid"));
                        return;
                    }
                    modal.close();
                    choice.take(
                            Integer.parseInt(width.getText().strip()),
                            Integer.parseInt(height.getText().strip()));
                })
                .showOn(surface.stage());
        width.selectAll();
    }

    private static TextField field(Ui ui, Modal modal, Message label, Range range) {
        TextField field = Ui.named(label, Fields.titled(label, Fields.plain(ui, Integer.toString(range.now))));
        Fields.selectsAllOnFocus(field);
        modal.body.add(ui.label(label)).width(64).padTop(6);
        modal.body.add(field).size(90, Ui.ROW).padTop(6);
        modal.body
                .add(ui.small(message("studio.sizes.range", range.least, range.most), Role.MUTED))
                .growX()
                .padLeft(12)
                .padTop(6)
                .row();
        return field;
    }

    private static boolean holds(TextField field, Range range) {
        String text = field.getText().strip();
        return text.matches("\\d{1,6}")
                && Integer.parseInt(text) >= range.least
                && Integer.parseInt(text) <= range.most;
    }
}
