package dev.worldsketch.gdx.internal.studio.view.sketch;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchTool;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.List;

/** The sketch's tools, the size of the brush, and the palette. */
public final class SketchToolsPanel extends Table {
    private static final int TOOLS_IN_A_ROW = 6;
    private static final int MOST_TOOLS_IN_A_ROW = 12;

    private final Ui ui;
    private final Session session;
    private final SketchEditor editor;

    /**
     * @param extra goes beside the name of the tool
     * @param hasKeys whether keys choose the biomes
     */
    public SketchToolsPanel(Ui ui, Session session, SketchEditor editor, Actor extra, boolean hasKeys) {
        this.ui = ui;
        this.session = session;
        this.editor = editor;
        defaults().growX().minWidth(0);
        Table head = new Table();
        head.add(Ui.clipped(Ui.showing(
                        () -> ui.text(message("studio.tool.chosen", editor.tool().label))
                                .toUpperCase(ui.language.locale()),
                        ui.heading(""))))
                .growX()
                .minWidth(0);
        head.add(extra);
        add(head).row();
        Columns grid = ui.form.isTouch()
                ? new Columns(Form.TARGET, MOST_TOOLS_IN_A_ROW, 4)
                : new Columns(0, TOOLS_IN_A_ROW, 4);
        for (SketchTool tool : editor.tools())
            grid.add(ui.iconToggle(tool.icon, tool.tip(), () -> editor.tool() == tool, () -> take(tool)))
                    .padTop(7)
                    .padBottom(7);
        add(grid).padTop(4).row();
        Table size = Tips.tip(message("studio.sketch.brushTip"), new Table());
        size.add(ui.small(message("studio.size"), Role.MUTED));
        size.add(Ui.named("brush size", Sliders.live(ui, 1, SketchEditor.LARGEST_BRUSH, editor::size, editor::setSize)))
                .growX()
                .minWidth(0)
                .pad(0, 10, 0, 8);
        size.add(Ui.showing(() -> Integer.toString(editor.size()), ui.small("", Role.TEXT)))
                .width(16);
        add(size).height(28).padTop(ui.form.isTouch() ? 0 : 6).row();
        add(new PalettePanel(ui, session, editor, hasKeys));
    }

    /** Selects a tool, after asking which of its variants if it has any. */
    void take(SketchTool tool) {
        List<String> variants = tool.variants(session);
        if (variants.isEmpty()) {
            editor.use(tool);
            return;
        }
        Dropdown menu = new Dropdown(ui);
        for (String name : variants) menu.item(tool.titleOf(name), () -> editor.use(tool, name));
        if (getStage() != null) menu.showUnder(findActor(tool.label.toString()));
    }
}
