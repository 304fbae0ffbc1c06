package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.gdx.internal.ui.Ramp;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sample.Bitmap;
import java.util.List;

/** The options of the weights tool: the brush, the weight that holds everywhere, and grey pictures. */
final class WeightsPanel extends Table {

    private final Desk desk;
    private final Ui ui;
    private final BoardEditor editor;

    WeightsPanel(Desk desk, BoardEditor editor) {
        this.desk = desk;
        this.editor = editor;
        ui = desk.ui;
        defaults().growX().minWidth(0);

        BoardTools.addRow(
                ui,
                this,
                "Brush",
                Ui.named("level", Sliders.live(ui, 0, 255, () -> editor.level, level -> editor.level = level)),
                () -> editor.level < Edit.NEUTRAL - 7 ? "less" : editor.level > Edit.NEUTRAL + 7 ? "more" : "even");
        Table ramp = new Table();
        for (int level = 4; level < 256; level += 8)
            ramp.add(new Image(ui.theme.flat(Ramp.at(level), 1))).growX().height(6);
        add(ramp).pad(0, Sliders.LABEL_WIDTH + 6, 2, Sliders.VALUE_WIDTH + 6).row();
        add(ui.checkBox("Soft edge", () -> editor.soft, () -> editor.soft = !editor.soft))
                .row();
        BoardTools.addRow(
                ui,
                this,
                "Everywhere",
                Ui.named(
                        "weight",
                        Sliders.settled(
                                ui,
                                -8,
                                8,
                                () -> editor.bench
                                        .board()
                                        .map(board -> notch(board.weight(editor.paint())))
                                        .orElse(0),
                                notch -> desk.tell(editor.apply(Edit.weight(editor.paint(), factor(notch)))))),
                () -> editor.bench
                        .board()
                        .map(board -> "x" + Text.number(board.weight(editor.paint())))
                        .orElse(""));
        Table files = new Table();
        files.defaults().growX().uniformX().height(26);
        if (desk.offers(Feature.IMPORT_PICTURE))
            files.add(Tips.tip(
                            "Weights from a grey picture: black is less, white is more",
                            ui.button("Import PNG", this::importWeights)))
                    .padRight(4);
        if (desk.offers(Feature.EXPORT_PNG))
            files.add(Tips.tip(
                    "These weights as a grey picture, a pixel a cell", ui.button("Export PNG", this::exportWeights)));
        add(files).padTop(4).row();
    }

    /** Two notches of a slider double a weight. */
    static int notch(double factor) {
        return (int) Math.round(2 * Math.log(Math.max(1e-3, factor)) / Math.log(2));
    }

    static double factor(int notch) {
        return Math.round(100 * Math.pow(2, notch / 2.0)) / 100.0;
    }

    private void importWeights() {
        FileDialog.open(
                ui,
                desk.stage,
                "Import weights",
                desk.files.folder(),
                List.of("png"),
                file -> desk.fileTasks.onFile("Opening", file, () -> Bitmaps.read(file), picture -> {
                    int[] levels = Bitmaps.greys(picture, board().width(), board().height(), Edit.NEUTRAL);
                    int[] before = board().weights(editor.paint()).pixels();
                    desk.tell(editor.apply(Edit.weigh(
                            Patch.of(
                                    board().width(),
                                    board().height(),
                                    List.of(),
                                    cell -> levels[cell] == before[cell] ? Patch.OUTSIDE : levels[cell]),
                            editor.paint())));
                }));
    }

    private void exportWeights() {
        Bitmap levels = board().weights(editor.paint());
        desk.exports.file(
                "Export weights",
                "weights.png",
                "png",
                file -> Bitmaps.write(levels, level -> 0xFF000000 | level * 0x010101, file));
    }

    private Board board() {
        return editor.bench.board().orElseThrow();
    }
}
