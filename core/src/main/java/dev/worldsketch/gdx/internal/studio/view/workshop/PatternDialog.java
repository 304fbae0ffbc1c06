package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.List;

/** Switches a board's patterns or tiles on and off, a page at a time. */
final class PatternDialog {
    private static final int COLUMNS = 16;
    private static final int PAGE = 8 * COLUMNS;

    private PatternDialog() {}

    static void show(StudioStage stage, BoardEditor editor, Board board) {
        Ui ui = stage.ui();

        List<String> tiles = board.kit().tiles();
        int[] first = {0};
        CharSequence[] said = {""};
        Modal modal = new Modal(ui, message("workshop.patterns.title"), 46 * COLUMNS)
                .text(message("workshop.patterns.about"));
        modal.body
                .add(Ui.rebuilt(() -> first[0], holder -> {
                    Columns grid = new Columns(ui.form.isTouch() ? Form.TARGET : 42, COLUMNS, 4);
                    holder.add(grid).growX();
                    for (int tile = first[0]; tile < Math.min(tiles.size(), first[0] + PAGE); tile++) {
                        String name = tiles.get(tile);
                        Button button = Ui.named(
                                "switch " + name,
                                ui.toggle(
                                        Ui.Look.PLAIN,
                                        () -> board.weight(name) > 0,
                                        () -> said[0] =
                                                editor.apply(Edit.weight(name, board.weight(name) > 0 ? 0 : 1))));
                        button.pad(3)
                                .add(Ui.bind(
                                        new Miniature(ui.theme, board.kit().picture(tile)),
                                        picture -> picture.getColor().a = board.weight(name) > 0 ? 1 : 0.25f))
                                .size(36);
                        grid.add(button);
                    }
                }))
                .growX()
                .row();
        Table foot = new Table();
        foot.add(Ui.showing(() -> said[0], Ui.clipped(ui.small("", Role.ALERT))))
                .growX()
                .minWidth(0);
        foot.add(Ui.showing(
                () -> message(
                        "workshop.patterns.page", first[0] + 1, Math.min(tiles.size(), first[0] + PAGE), tiles.size()),
                ui.small("", Role.MUTED)));
        foot.add(Ui.enabledWhen(
                () -> first[0] > 0,
                ui.iconButton(Icon.STEP_BACK, message("workshop.patterns.earlier"), () -> first[0] -= PAGE)));
        foot.add(Ui.enabledWhen(
                () -> first[0] + PAGE < tiles.size(),
                ui.iconButton(Icon.STEP, message("workshop.patterns.later"), () -> first[0] += PAGE)));
        modal.body.add(foot).growX().padTop(6);
        modal.mainChoice(message("workshop.patterns.done"), () -> {}).showOn(stage);
    }
}
