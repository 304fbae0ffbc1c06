package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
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
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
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
            face.add(ui.image(playback.isRunning() ? Icon.PAUSE : Icon.PLAY, Role.TEXT, 16));
            if (!ui.form.isCompact())
                face.add(ui.small(
                                playback.isRunning()
                                        ? message("studio.timeline.pause")
                                        : message("studio.timeline.watch"),
                                Role.TEXT))
                        .padLeft(5)
                        .minWidth(84)
                        .left();
        }));
        add(Tips.tip(message("studio.timeline.watchTip"), play));
        if (history)
            add(ui.iconButton(
                    Icon.STEP_BACK,
                    message("studio.timeline.back", LONG_STEP),
                    () -> playback.step(UIUtils.shift() ? -LONG_STEP : -1)));
        add(ui.iconButton(
                Icon.STEP,
                message("studio.timeline.on", LONG_STEP),
                () -> playback.step(UIUtils.shift() ? LONG_STEP : 1)));
        if (ui.form.isTouch()) addForFingers(history);
        else addForMouse(history);
    }

    private Slider speed() {
        Playback playback = editor.playback;
        return Ui.named("speed", Sliders.live(ui, 1, Playback.FASTEST, playback::speed, playback::setSpeed));
    }

    private Scrubber scrubber() {
        return Tips.tip(message("studio.timeline.tip"), Ui.named("timeline", new Scrubber(ui, editor)));
    }

    /** Large buttons would leave the timeline no room, so the rest are in a menu. */
    private void addForFingers(boolean history) {
        add(history ? scrubber() : null).growX().minWidth(Form.TARGET).height(Form.TARGET);
        add(Ui.named("More", ui.iconButton(Icon.MORE, message("controls.timeline.more"), () -> showMore(history))));
    }

    private void showMore(boolean history) {
        Dropdown menu = new Dropdown(ui)
                .row(Sliders.row(ui, message("studio.timeline.speed"), speed(), () -> ""))
                .row(Tips.tip(
                        message("studio.timeline.entropyTip"),
                        ui.checkBox(
                                message("controls.timeline.entropy"),
                                () -> editor.showsEntropy,
                                () -> editor.showsEntropy = !editor.showsEntropy)));
        if (history)
            menu.rule()
                    .item(Icon.FLAG, message("controls.timeline.markers"), "", this::showMarkers)
                    .item(Icon.PICTURE, message("studio.timeline.snapshots"), "", this::showSnapshots);
        if (history && editor.boardSession.offers(Feature.RESET))
            menu.item(Icon.DICE, message("studio.timeline.continuations"), "", this::showContinuations);
        menu.showUnder(findActor("More"));
    }

    private void addForMouse(boolean history) {
        add(ui.small(message("studio.timeline.speed"), Role.MUTED)).padLeft(6).padRight(6);
        add(speed()).width(64).padRight(12);
        if (history) addHistory();
        add(Tips.tip(
                message("studio.timeline.entropyTip"),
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
        add(scrubber()).growX().height(24).padRight(6);
        add(ui.iconButton(Icon.FLAG, message("studio.timeline.markersTip"), this::showMarkers));
        add(ui.iconButton(Icon.PICTURE, message("studio.timeline.snapshotsTip"), this::showSnapshots));
        if (editor.boardSession.offers(Feature.RESET))
            add(ui.iconButton(Icon.DICE, message("studio.timeline.continuationsTip"), this::showContinuations));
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
                                    ? message("studio.timeline.removeMarker")
                                    : message("studio.timeline.setMarker"),
                            "",
                            timeline::toggleMarker);
            List<Integer> markers = timeline.markers();
            for (int marker : markers)
                menu.item(
                        Icon.RESET,
                        message("studio.timeline.goToMarker", markers.indexOf(marker) + 1),
                        message("studio.timeline.step", marker),
                        () -> timeline.seek(marker));
            menu.showUnder(findActor(ui.form.isTouch() ? "More" : "Markers"));
        });
    }

    private void showSnapshots() {
        Modal modal = gallery(
                message("studio.timeline.snapshots"),
                editor.snapshots.isEmpty()
                        ? message("studio.timeline.snapshotsAbout")
                        : message("studio.timeline.snapshotsHint"),
                editor.snapshots);
        if (!editor.snapshots.isEmpty()) modal.choice(message("studio.timeline.forget"), editor.snapshots::clear);
        modal.mainChoice(message("studio.timeline.take"), () -> {
                    if (editor.snapshots.size() == MOST_SNAPSHOTS) editor.snapshots.remove(0);
                    editor.snapshots.add(editor.boardSession.snapshot());
                    status.tell(message("studio.timeline.taken", editor.snapshots.size()));
                })
                .showOn(stage);
    }

    private void showContinuations() {
        List<BoardSession.Choice> choices = editor.boardSession.continuations(CONTINUATIONS);
        gallery(
                        message("studio.timeline.continuations"),
                        choices.isEmpty() ? BoardSession.UNFILLABLE : message("studio.timeline.continuationsHint"),
                        choices)
                .cancellable()
                .mainChoice(message("studio.timeline.others"), this::showContinuations)
                .showOn(stage);
    }

    private Modal gallery(Message title, Message text, List<BoardSession.Choice> choices) {
        editor.playback.pause();
        Modal modal = new Modal(ui, title, 780).text(text);
        boolean many = choices.size() > CONTINUATIONS;
        Columns grid = new Columns(150, many ? 4 : 3, 6);
        for (BoardSession.Choice choice : choices) {
            Button button = Ui.named("choice " + (grid.getChildren().size + 1), ui.button(Ui.Look.PLAIN, () -> {
                modal.close();
                choice.take().run();
            }));
            Snapshot state = choice.picture();
            button.add(modal.owning(Thumbnail.fitted()
                            .show(
                                    Pixels.of(
                                            BoardLook.faces(state.kit(), state.width(), state.height(), state::tileAt)),
                                    false)))
                    .growX()
                    .height(ui.form.isCompact() ? 90 : many ? 110 : 150);
            grid.add(button);
        }
        modal.body.add(grid).growX();
        return modal;
    }
}
