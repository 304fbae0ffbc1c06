package dev.worldsketch.gdx.internal.studio.view.board;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.gdx.internal.studio.state.board.Playback;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import java.util.List;
import java.util.Optional;

/** Under a board: watch the solve, step and scrub through it and the edits, and keep or choose other states. */
public final class TimelineBar extends Table {
    private static final int CONTINUATIONS = 6;
    private static final int LONG_STEP = 50;
    private static final int MOST_SNAPSHOTS = 12;

    private final StudioStage stage;
    private final Status status;
    private final Ui ui;
    private final BoardEditor editor;

    public TimelineBar(StudioStage stage, Status status, BoardEditor editor) {
        this.stage = stage;
        this.status = status;
        this.editor = editor;
        ui = stage.ui();
        Playback playback = editor.playback;
        boolean history = editor.boardSession.offers(Feature.HISTORY);
        left().pad(0, 6, 0, 6);
        Button play = Ui.named("Watch", ui.button(Ui.Look.FLAT, playback::playOrPause));
        play.add(Ui.rebuilt(playback::isRunning, face -> {
            face.add(ui.image(playback.isRunning() ? Icon.PAUSE : Icon.PLAY, Theme.TEXT, 16));
            face.add(ui.small(playback.isRunning() ? "Pause" : "Watch it solve", Theme.TEXT))
                    .padLeft(5)
                    .width(84);
        }));
        add(Tips.tip("Solve it cell by cell (W)", play));
        if (history)
            add(ui.iconButton(
                    Icon.STEP_BACK,
                    "One back (,). With Shift, " + LONG_STEP,
                    () -> playback.step(UIUtils.shift() ? -LONG_STEP : -1)));
        add(ui.iconButton(
                Icon.STEP,
                "One cell (.). With Shift, " + LONG_STEP,
                () -> playback.step(UIUtils.shift() ? LONG_STEP : 1)));
        add(ui.small("Speed", Theme.MUTED)).padLeft(6).padRight(6);
        add(Ui.named("speed", Sliders.live(ui, 1, Playback.FASTEST, playback::speed, playback::setSpeed)))
                .width(64)
                .padRight(12);
        if (history) addHistory();
        add(Tips.tip(
                "Entropy: the brighter a cell, the more it may still be",
                Ui.named(
                        "Entropy",
                        ui.filled(
                                ui.toggle(
                                        Ui.Look.FLAT,
                                        () -> editor.showsEntropy,
                                        () -> editor.showsEntropy = !editor.showsEntropy),
                                Icon.GRID,
                                ""))));
    }

    private void addHistory() {
        add(Tips.tip(
                        "The solve, and then each edit. Drag to go back and forth.",
                        Ui.named("timeline", new Scrubber(ui, editor))))
                .growX()
                .height(24)
                .padRight(6);
        add(ui.iconButton(Icon.FLAG, "Markers: set one here, or go back to one", this::showMarkers));
        add(ui.iconButton(Icon.PICTURE, "Snapshots: keep this state, or go back to one", this::showSnapshots));
        if (editor.boardSession.offers(Feature.RESET))
            add(ui.iconButton(Icon.DICE, "Continuations: choose how to go on from here", this::showContinuations));
    }

    private Optional<Timeline> timeline() {
        return editor.boardSession.board().map(Board::timeline);
    }

    private void showMarkers() {
        timeline().ifPresent(timeline -> {
            editor.playback.pause();
            Dropdown menu = new Dropdown(ui)
                    .item(
                            Icon.FLAG,
                            timeline.markers().contains(timeline.position())
                                    ? "Remove this marker"
                                    : "Set a marker here",
                            "",
                            timeline::toggleMarker);
            List<Integer> markers = timeline.markers();
            for (int marker : markers)
                menu.item(
                        Icon.RESET,
                        "Go to marker " + (markers.indexOf(marker) + 1),
                        "step " + marker,
                        () -> timeline.seek(marker));
            menu.showUnder(findActor("Markers"));
        });
    }

    private void showSnapshots() {
        Modal modal = gallery(
                "Snapshots",
                editor.snapshots.isEmpty()
                        ? "A snapshot keeps the board as it is now, so that you can try something and come back."
                        : "Click one to go back to it. Undo brings you here again.",
                editor.snapshots);
        if (!editor.snapshots.isEmpty()) modal.choice("Forget them all", editor.snapshots::clear);
        modal.mainChoice("Take a snapshot", () -> {
                    if (editor.snapshots.size() == MOST_SNAPSHOTS) editor.snapshots.remove(0);
                    editor.snapshots.add(editor.boardSession.snapshot());
                    status.tell("Snapshot " + editor.snapshots.size() + " was taken.");
                })
                .showOn(stage);
    }

    private void showContinuations() {
        List<BoardSession.Choice> choices = editor.boardSession.continuations(CONTINUATIONS);
        gallery(
                        "Continuations",
                        choices.isEmpty()
                                ? BoardSession.UNFILLABLE
                                : "Each goes on differently from what you have painted, kept or decided so far. Click one to take it.",
                        choices)
                .cancellable()
                .mainChoice("Show others", this::showContinuations)
                .showOn(stage);
    }

    private Modal gallery(String title, String text, List<BoardSession.Choice> choices) {
        editor.playback.pause();
        Modal modal = new Modal(ui, title, 780).text(text);
        Table grid = new Table();
        int columns = choices.size() > 6 ? 4 : 3;
        for (BoardSession.Choice choice : choices) {
            Button button = Ui.named("choice " + (grid.getChildren().size + 1), ui.button(Ui.Look.PLAIN, () -> {
                modal.close();
                choice.take().run();
            }));
            Snapshot state = choice.picture();
            float scale = Math.min(
                    (780f / columns - 18) / state.width(), (choices.size() > 6 ? 120f : 170f) / state.height());
            button.add(modal.owning(new Thumbnail()
                            .show(
                                    Pixels.of(
                                            BoardLook.faces(state.kit(), state.width(), state.height(), state::tileAt)),
                                    false)))
                    .size(scale * state.width(), scale * state.height());
            grid.add(button).pad(3);
            if (grid.getChildren().size % columns == 0) grid.row();
        }
        modal.body.add(grid);
        return modal;
    }
}
