package dev.worldsketch.gdx.internal.studio.view.sketch;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.sketch.BrushTool;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchTool;
import dev.worldsketch.gdx.internal.studio.view.common.ClearEditsButton;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.SizeDialog;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;

/** The canvas, with its tools and palette. */
public final class SketchPage implements Page {

    private final StudioStage stage;
    private final Session session;
    private final Runnable chooseStarter;
    private final Runnable importPicture;
    private final Ui ui;
    private final SketchEditor editor;
    private final SketchCanvas canvas;
    private final SketchToolsPanel tools;

    public SketchPage(
            StudioStage stage,
            Session session,
            SketchEditor editor,
            BiomeMapSession map,
            Status status,
            Runnable chooseStarter,
            Runnable importPicture) {
        this.stage = stage;
        this.session = session;
        this.chooseStarter = chooseStarter;
        this.importPicture = importPicture;
        ui = stage.ui();
        this.editor = editor;
        canvas = new SketchCanvas(stage, session, editor, map, status);
        tools = new SketchToolsPanel(ui, session, editor, new Table(), !ui.form.isTouch());
    }

    @Override
    public Actor tools() {
        Table panel = new Table();
        panel.add(tools).growX().minWidth(0).row();
        panel.add(ui.button(Icon.FILE, message("studio.sketch.starters"), chooseStarter))
                .growX()
                .height(Ui.ROW)
                .padTop(10)
                .row();
        if (session.policy().offers(Feature.IMPORT_PICTURE))
            panel.add(ui.button(Icon.PICTURE, message("studio.import.title"), importPicture))
                    .growX()
                    .height(Ui.ROW)
                    .padTop(5);
        return panel;
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Table aside = new Table().left();
        Button resize =
                Ui.named("canvas size", ui.button(Ui.Look.FLAT, () -> SizeDialog.forCanvas(stage, session, editor)));
        resize.add(Ui.showing(
                () -> message(
                        "studio.cells",
                        session.recipe().sketch().width(),
                        session.recipe().sketch().height()),
                ui.small("", Role.MUTED)));
        resize.add(ui.image(Icon.UNFOLDED, Role.MUTED, 14)).padLeft(3);
        aside.add(Tips.tip(message("studio.sketch.resizeTip"), resize));
        if (session.policy().offers(Feature.CONTINUE)) {
            Button extend = Ui.named(
                    ContinueDialog.TITLE, ui.button(Ui.Look.PLAIN, () -> new ContinueDialog(stage, session).show()));
            extend.add(ui.image(Icon.PLUS, Role.TEXT, 14)).padRight(4);
            extend.add(ui.small(ContinueDialog.TITLE, Role.TEXT));
            aside.add(Tips.tip(message("studio.continue.tip"), extend))
                    .height(24)
                    .padLeft(10);
        }
        aside.add(ClearEditsButton.of(ui, session)).padLeft(10);
        // On a phone only the canvas has a strip above it.
        float share = ui.form.isCompact() ? 0.555f : 0.5f;
        Panes.stack(ui, middle, Panes.titled(ui, message("studio.drawHere"), aside, canvas), share, world);
    }

    @Override
    public boolean press(int key) {
        for (SketchTool tool : editor.tools()) {
            if (KeyNames.isLetter(key, tool.key)) tools.take(tool);
        }
        int place = PalettePanel.KEYS.indexOf(key);
        if (place >= 0 && place < editor.palette().size())
            editor.choose(editor.palette().get(place).name());
        if (key == Input.Keys.LEFT_BRACKET || key == Input.Keys.RIGHT_BRACKET)
            editor.setSize(editor.size() + (key == Input.Keys.LEFT_BRACKET ? -1 : 1));
        if (key == Input.Keys.HOME) canvas.fit();
        return true;
    }

    @Override
    public UndoStack undoStack() {
        return session;
    }

    @Override
    public Message hint() {
        if (canvas.markHint().isPresent()) return canvas.markHint().get();
        return Messages.paragraph(
                editor.tool().hint, editor.tool() instanceof BrushTool ? message("studio.sketch.follows") : "");
    }

    @Override
    public void dispose() {
        canvas.dispose();
    }
}
