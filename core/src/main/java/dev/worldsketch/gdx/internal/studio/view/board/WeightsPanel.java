package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.WeightsTool;
import dev.worldsketch.gdx.internal.ui.Ramp;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;

/** The options of the weights tool: the brush, the weight that holds everywhere, and grey pictures. */
final class WeightsPanel extends Table {

    /** Levels this close to the neutral one are labelled message("studio.weights.even"). */
    private static final int EVEN_MARGIN = 7;

    WeightsPanel(Ui ui, Status status, BoardEditor editor, WeightsTool tool, WeightPictures pictures) {
        defaults().growX().minWidth(0);

        BoardToolsPanel.addRow(
                ui,
                this,
                message("studio.tool.brush"),
                Ui.named(
                        "level",
                        Sliders.live(ui, 0, WeightsTool.MAX_LEVEL, () -> tool.level, level -> tool.level = level)),
                () -> tool.level < Edit.NEUTRAL - EVEN_MARGIN
                        ? message("studio.weights.less")
                        : tool.level > Edit.NEUTRAL + EVEN_MARGIN
                                ? message("studio.weights.more")
                                : message("studio.weights.even"));
        Table ramp = new Table();
        for (int level = 4; level < 256; level += 8)
            ramp.add(new Image(ui.theme.flat(Ramp.at(level), 1))).growX().height(6);
        add(ramp).pad(0, Sliders.LABEL_WIDTH + 6, 2, Sliders.VALUE_WIDTH + 6).row();
        add(ui.checkBox(message("studio.weights.soft"), () -> tool.soft, () -> tool.soft = !tool.soft))
                .row();
        BoardToolsPanel.addRow(
                ui,
                this,
                message("studio.weights.everywhere"),
                Ui.named(
                        "weight",
                        Sliders.settled(
                                ui,
                                -8,
                                8,
                                () -> editor.boardSession
                                        .board()
                                        .map(board -> notch(board.weight(editor.paint())))
                                        .orElse(0),
                                notch -> status.tell(editor.apply(Edit.weight(editor.paint(), factor(notch)))))),
                () -> editor.boardSession
                        .board()
                        .<CharSequence>map(board -> message("studio.weights.factor", board.weight(editor.paint())))
                        .orElse(""));
        Table files = new Table();
        files.defaults().growX().uniformX().minWidth(0).height(26);
        if (editor.boardSession.offers(Feature.IMPORT_PICTURE))
            files.add(Tips.tip(
                            message("studio.weights.importTip"),
                            ui.button(message("studio.weights.import"), () -> pictures.importInto(editor))))
                    .padRight(4);
        if (editor.boardSession.offers(Feature.EXPORT_PNG))
            files.add(Tips.tip(
                    message("studio.weights.exportTip"),
                    ui.button(message("studio.weights.export"), () -> pictures.exportFrom(editor))));
        add(files).padTop(4).row();
    }

    /** Two notches of a slider double a weight. */
    static int notch(double factor) {
        return (int) Math.round(2 * Math.log(Math.max(1e-3, factor)) / Math.log(2));
    }

    static double factor(int notch) {
        return Math.round(100 * Math.pow(2, notch / 2.0)) / 100.0;
    }
}
