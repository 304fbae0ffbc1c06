package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.gdx.internal.session.Bench;
import dev.worldsketch.gdx.internal.session.BoardEditor;
import dev.worldsketch.gdx.internal.session.Pixels;
import dev.worldsketch.gdx.internal.session.Playback;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Under a board: watch the solve, step and scrub through it and the edits, and keep or choose other states. */
final class TimelineBar extends Table {
    private static final int CONTINUATIONS = 6;
    private static final int MOST_SNAPSHOTS = 12;

    private final Desk desk;
    private final Ui ui;
    private final BoardEditor editor;

    TimelineBar(Desk desk, BoardEditor editor) {
        this.desk = desk;
        this.editor = editor;
        ui = desk.ui;
        Playback playback = editor.playback;
        boolean history = editor.bench.offers(Feature.HISTORY);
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
                    Icon.STEP_BACK, "One back (,). With Shift, 50", () -> playback.step(UIUtils.shift() ? -50 : -1)));
        add(ui.iconButton(Icon.STEP, "One cell (.). With Shift, 50", () -> playback.step(UIUtils.shift() ? 50 : 1)));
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
        add(Tips.tip("The solve, and then each edit. Drag to go back and forth.", Ui.named("timeline", new Scrubber())))
                .growX()
                .height(24)
                .padRight(6);
        add(ui.iconButton(Icon.FLAG, "Markers: set one here, or go back to one", this::showMarkers));
        add(ui.iconButton(Icon.PICTURE, "Snapshots: keep this state, or go back to one", this::showSnapshots));
        if (editor.bench.offers(Feature.RESET))
            add(ui.iconButton(Icon.DICE, "Continuations: choose how to go on from here", this::showContinuations));
    }

    private Optional<Timeline> timeline() {
        return editor.bench.board().map(Board::timeline);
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
                    editor.snapshots.add(editor.bench.snapshot());
                    desk.tell("Snapshot " + editor.snapshots.size() + " was taken.");
                })
                .showOn(desk.stage);
    }

    private void showContinuations() {
        List<Bench.Choice> choices = editor.bench.continuations(CONTINUATIONS);
        gallery(
                        "Continuations",
                        choices.isEmpty()
                                ? "No way was found to fill this board. Erase or release some of it."
                                : "Each goes on differently from what you have painted, kept or decided so far. Click one to take it.",
                        choices)
                .cancellable()
                .mainChoice("Show others", this::showContinuations)
                .showOn(desk.stage);
    }

    private Modal gallery(String title, String text, List<Bench.Choice> choices) {
        editor.playback.pause();
        Modal modal = new Modal(ui, title, 780).text(text);
        Table grid = new Table();
        int columns = choices.size() > 6 ? 4 : 3;
        for (Bench.Choice choice : choices) {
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

    /** Edits are few and steps of the solver many, so each edit gets a wider share of the track. */
    private final class Scrubber extends Widget {
        private List<?> measured = List.of();
        private float[] places = {0};

        Scrubber() {
            addListener(new InputListener() {
                @Override
                public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                    touchDragged(event, x, y, pointer);
                    return true;
                }

                @Override
                public void touchDragged(InputEvent event, float x, float y, int pointer) {
                    editor.playback.pause();
                    timeline().ifPresent(timeline -> timeline.seek(nearest(timeline, (x - 6) / (getWidth() - 12))));
                }
            });
        }

        private void measure(Timeline timeline) {
            List<?> key = List.of(
                    timeline, timeline.length(), timeline.length() == 0 ? "" : timeline.label(timeline.length()));
            if (key.equals(measured)) return;
            measured = key;
            places = new float[timeline.length() + 1];
            for (int at = 1; at < places.length; at++)
                places[at] = places[at - 1] + (timeline.label(at).isEmpty() ? 1 : 1 + places.length / 20f);
            float whole = Math.max(1, places[places.length - 1]);
            for (int at = 0; at < places.length; at++) places[at] /= whole;
        }

        private int nearest(Timeline timeline, float share) {
            measure(timeline);
            for (int marker : timeline.markers()) {
                if (Math.abs(places[marker] - share) * getWidth() < 4) return marker;
            }
            int found = Arrays.binarySearch(places, share);
            int after = Math.min(places.length - 1, found < 0 ? -found - 1 : found);
            return after > 0 && share - places[after - 1] < places[after] - share ? after - 1 : after;
        }

        private float x(int position) {
            return getX() + 6 + places[position] * (getWidth() - 12);
        }

        @Override
        public void draw(Batch batch, float parentAlpha) {
            Timeline timeline = timeline().orElse(null);
            if (timeline == null) return;
            measure(timeline);
            float middle = getY() + getHeight() / 2;
            batch.setColor(Theme.colour(Theme.HOVER));
            batch.draw(ui.theme.pixel, getX() + 6, middle - 2, getWidth() - 12, 4);
            batch.setColor(Theme.colour(Theme.ACCENT));
            batch.draw(ui.theme.pixel, getX() + 6, middle - 2, x(timeline.position()) - getX() - 6, 4);
            batch.setColor(Theme.colour(Theme.TEXT));
            for (int at = 1; at <= timeline.length(); at++) {
                if (!timeline.label(at).isEmpty()) batch.draw(ui.theme.pixel, x(at) - 1, middle - 5, 2, 10);
            }
            batch.draw(ui.theme.icon(Icon.DOT), x(timeline.position()) - 7, middle - 7, 14, 14);
            batch.setColor(Theme.colour(Theme.ALERT));
            for (int marker : timeline.markers())
                batch.draw(ui.theme.icon(Icon.FLAG), x(marker) - 4, middle - 1, 15, 15);
            batch.setColor(Color.WHITE);
        }
    }
}
