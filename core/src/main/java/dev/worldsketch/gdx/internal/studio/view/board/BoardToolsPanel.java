package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTool;
import dev.worldsketch.gdx.internal.studio.state.board.TemplateTool;
import dev.worldsketch.gdx.internal.studio.state.board.ToolOptions;
import dev.worldsketch.gdx.internal.studio.state.board.WeightsTool;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.text.Message;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The buttons of a board's tools, with the options and the palette of the selected one. */
public final class BoardToolsPanel extends Table {
    private static final int TOOLS_IN_A_ROW = 4;

    private record Shown(BoardTool tool, Optional<Kit> kit) {}

    private final Ui ui;
    private final Status status;
    private final BoardEditor editor;
    private final WeightPictures weightPictures;
    private final Consumer<Table> objectOptions;

    /** {@code objectOptions} fills the options of the objects tool, which differ from page to page. */
    public BoardToolsPanel(
            Ui ui, Status status, BoardEditor editor, WeightPictures weightPictures, Consumer<Table> objectOptions) {
        this.ui = ui;
        this.status = status;
        this.editor = editor;
        this.weightPictures = weightPictures;
        this.objectOptions = objectOptions;
        if (!editor.offers(editor.tool())) editor.tools().stream().findFirst().ifPresent(editor::use);
        defaults().growX();
        add(Ui.showing(
                        () -> ui.text(message("studio.tool.chosen", editor.tool().label))
                                .toUpperCase(ui.language.locale()),
                        ui.heading("")))
                .row();
        add(Ui.rebuilt(editor::tools, this::addTools)).row();
        add(Ui.rebuilt(
                () -> new Shown(editor.tool(), editor.boardSession.board().map(Board::kit)),
                panel -> editor.boardSession.board().ifPresent(board -> addOptions(panel, board.kit()))));
    }

    private void addTools(Table holder) {
        Columns grid = new Columns(Form.TARGET, TOOLS_IN_A_ROW, 4);
        for (BoardTool tool : editor.tools())
            grid.add(ui.iconToggle(tool.icon, tool.tip(), () -> editor.tool() == tool, () -> editor.use(tool)))
                    .padTop(6)
                    .padBottom(6);
        holder.add(grid).growX().padTop(4);
    }

    private void addOptions(Table panel, Kit kit) {
        panel.defaults().growX().minWidth(0);
        if (editor.tool().usesBrushSize())
            addRow(
                    ui,
                    panel,
                    message("studio.size"),
                    Ui.named(
                            "brush size",
                            Sliders.live(ui, 1, BoardEditor.LARGEST_BRUSH, editor::brushSize, editor::setBrushSize)),
                    () -> "" + editor.brushSize());
        editor.tool().addOptions(new OptionRows(panel, kit), editor);
        if (!editor.paintsOfTool().isEmpty()) panel.add(new BoardPalette(ui, status, editor, kit));
    }

    static void addRow(Ui ui, Table panel, Message label, Actor slider, Supplier<? extends CharSequence> value) {
        panel.add(Sliders.row(ui, label, slider, value))
                .growX()
                .height(26)
                .padTop(2)
                .row();
    }

    private final class OptionRows implements ToolOptions {
        private final Table panel;
        private final Kit kit;

        OptionRows(Table panel, Kit kit) {
            this.panel = panel;
            this.kit = kit;
        }

        @Override
        public void hint(Message text) {
            panel.add(ui.hint(text)).row();
        }

        @Override
        public void checkBox(Message label, Message tip, BooleanSupplier checked, Runnable flip) {
            panel.add(Tips.tip(tip, ui.checkBox(label, checked, flip))).row();
        }

        @Override
        public void button(Icon icon, Message label, Supplier<? extends CharSequence> command) {
            panel.add(ui.button(icon, label, () -> status.tell(command.get())))
                    .height(Ui.ROW)
                    .row();
        }

        @Override
        public void weights(WeightsTool tool) {
            panel.add(new WeightsPanel(ui, status, editor, tool, weightPictures))
                    .row();
        }

        @Override
        public void templates(TemplateTool tool) {
            panel.add(new TemplatesPanel(ui, status, tool, editor, kit)).row();
        }

        @Override
        public void objects() {
            objectOptions.accept(panel);
        }
    }
}
