package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.view.files.Exports;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.sample.Bitmap;
import java.util.List;

/** Imports and exports a board's weights as grey pictures. */
public final class WeightPictures {
    private final FileTasks fileTasks;
    private final Exports exports;
    private final RecentFiles recent;
    private final Status status;

    public WeightPictures(FileTasks fileTasks, Exports exports, RecentFiles recent, Status status) {
        this.fileTasks = fileTasks;
        this.exports = exports;
        this.recent = recent;
        this.status = status;
    }

    void importInto(BoardEditor editor) {
        fileTasks.prompts.open(
                message("studio.weights.importTitle"),
                recent.folder(),
                List.of("png"),
                file -> fileTasks.run(
                        message("studio.task.opening", file.getFileName()),
                        () -> Bitmaps.readLevels(file),
                        picture -> apply(picture, editor)));
    }

    private void apply(Bitmap picture, BoardEditor editor) {
        Board board = editor.boardSession.board().orElseThrow();
        int[] levels = Bitmaps.greys(picture, board.width(), board.height(), Edit.NEUTRAL);
        int[] before = board.weights(editor.paint()).pixels();
        Patch changed = Patch.of(
                board.width(),
                board.height(),
                List.of(),
                cell -> levels[cell] == before[cell] ? Patch.OUTSIDE : levels[cell]);
        status.tell(editor.apply(Edit.weigh(changed, editor.paint())));
    }

    void exportFrom(BoardEditor editor) {
        Bitmap levels = editor.boardSession.board().orElseThrow().weights(editor.paint());
        exports.file(
                message("studio.weights.exportTitle"),
                "weights.png",
                "png",
                file -> Bitmaps.write(levels, level -> 0xFF000000 | level * 0x010101, file));
    }
}
