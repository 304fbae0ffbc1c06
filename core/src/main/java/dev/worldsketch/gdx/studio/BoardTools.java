package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardTool;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The panel of a board's tools, with the options of the one in hand and the palette. */
final class BoardTools extends Table {

    private final Desk desk;
    private final Ui ui;
    private final BoardEditor editor;

    /** @param objects fills the options of the objects tool */
    BoardTools(Desk desk, BoardEditor editor, Consumer<Table> objects) {
        this.desk = desk;
        this.editor = editor;
        ui = desk.ui;

        if (!editor.offers(editor.tool))
            editor.tool = Stream.of(BoardTool.values())
                    .filter(editor::offers)
                    .findFirst()
                    .orElse(editor.tool);
        defaults().growX();
        add(Ui.showing(() -> ("Tool: " + editor.tool.label).toUpperCase(Locale.ROOT), ui.heading("")))
                .row();
        add(Ui.rebuilt(
                        () -> Stream.of(BoardTool.values())
                                .filter(editor::offers)
                                .toList(),
                        this::addTools))
                .padRight(-4)
                .row();
        add(Ui.rebuilt(
                () -> List.of(editor.tool, editor.bench.board().map(Board::kit)),
                panel -> editor.bench.board().ifPresent(board -> addOptions(panel, board.kit(), objects))));
    }

    private void addOptions(Table panel, Kit kit, Consumer<Table> objects) {
        panel.defaults().growX().minWidth(0);
        if (editor.hasBrushSize())
            addRow(
                    ui,
                    panel,
                    "Size",
                    Ui.named(
                            "brush size",
                            Sliders.live(
                                    ui, 1, BoardEditor.LARGEST_BRUSH, () -> editor.size, size -> editor.size = size)),
                    () -> "" + editor.size);
        switch (editor.tool) {
            case PENCIL ->
                panel.add(Tips.tip(
                                "On: the stroke wins, and as few neighbours as needed give way. Off: nothing outside the stroke changes.",
                                ui.checkBox(
                                        "Neighbours give way",
                                        () -> editor.destructive,
                                        () -> editor.destructive = !editor.destructive)))
                        .row();
            case WEIGHTS -> panel.add(new WeightsPanel(desk, editor)).row();
            case TEMPLATE -> panel.add(new TemplatesPanel(desk, editor, kit)).row();
            case REDO ->
                panel.add(ui.button(
                                Icon.RESET,
                                "Redo it everywhere",
                                () -> editor.bench
                                        .board()
                                        .map(editor::redoEverywhere)
                                        .ifPresent(desk::tell)))
                        .height(Ui.ROW)
                        .row();
            case OBJECTS -> objects.accept(panel);
            default -> panel.add(ui.hint(editor.tool.hint)).row();
        }
        if (!editor.paintsOfTool().isEmpty()) panel.add(new BoardPalette(desk, editor, kit));
    }

    static void addRow(Ui ui, Table panel, String label, Actor slider, Supplier<String> value) {
        panel.add(Sliders.row(ui, label, slider, value))
                .growX()
                .height(26)
                .padTop(2)
                .row();
    }

    private void addTools(Table grid) {
        grid.left();
        for (BoardTool tool : BoardTool.values()) {
            if (!editor.offers(tool)) continue;
            Icon icon = switch (tool) {
                case PENCIL -> Icon.PENCIL;
                case ERASER -> Icon.ERASER;
                case RESET -> Icon.RESET;
                case KEEP -> Icon.LOCK;
                case WEIGHTS -> Icon.WEIGHT;
                case TEMPLATE -> Icon.STAMP;
                case REDO -> Icon.FAMILY;
                case OBJECTS -> Icon.CHEST;
            };
            grid.add(ui.iconToggle(
                            icon,
                            tool.label + " (" + tool.key + "). " + tool.hint,
                            () -> editor.tool == tool,
                            () -> editor.tool = tool))
                    .size(50, 32)
                    .padRight(4)
                    .padTop(4);
            if (grid.getChildren().size % 4 == 0) grid.row();
        }
    }
}
