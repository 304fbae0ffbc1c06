package dev.worldsketch.gdx.internal.studio.view.board;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.ui.Drag;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The track of a board's timeline. Edits are few and steps of the solver many, so each edit gets a wider share of it. */
final class Scrubber extends Widget {
    private static final float EDITS_AS_WIDE_AS_A_SOLVE = 20;

    /** What the places of the steps depend on. */
    private record Steps(Timeline timeline, int length, String lastLabel) {}

    private final Ui ui;
    private final BoardEditor editor;
    private @Nullable Steps measured;
    private float[] places = {0};

    Scrubber(Ui ui, BoardEditor editor) {
        this.ui = ui;
        this.editor = editor;
        addListener(new Drag(ui.form) {
            @Override
            protected void moveTo(float x) {
                editor.playback.pause();
                timeline().ifPresent(timeline -> timeline.seek(nearest(timeline, (x - 6) / (getWidth() - 12))));
            }
        });
    }

    private Optional<Timeline> timeline() {
        return editor.boardSession.board().map(Board::timeline);
    }

    private void measure(Timeline timeline) {
        Steps key =
                new Steps(timeline, timeline.length(), timeline.length() == 0 ? "" : timeline.label(timeline.length()));
        if (key.equals(measured)) return;
        measured = key;
        places = new float[timeline.length() + 1];
        for (int at = 1; at < places.length; at++)
            places[at] = places[at - 1] + (isEdit(timeline, at) ? 1 + places.length / EDITS_AS_WIDE_AS_A_SOLVE : 1);
        float whole = Math.max(1, places[places.length - 1]);
        for (int at = 0; at < places.length; at++) places[at] /= whole;
    }

    /** Only edits have labels; the steps of the solver have none. */
    private static boolean isEdit(Timeline timeline, int position) {
        return !timeline.label(position).isEmpty();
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
        batch.setColor(ui.theme.colour(Role.TRACK));
        batch.draw(ui.theme.pixel, getX() + 6, middle - 2, getWidth() - 12, 4);
        batch.setColor(ui.theme.colour(Role.ACCENT));
        batch.draw(ui.theme.pixel, getX() + 6, middle - 2, x(timeline.position()) - getX() - 6, 4);
        batch.setColor(ui.theme.colour(Role.TEXT));
        for (int at = 1; at <= timeline.length(); at++) {
            if (isEdit(timeline, at)) batch.draw(ui.theme.pixel, x(at) - 1, middle - 5, 2, 10);
        }
        batch.draw(ui.theme.icon(Icon.DOT), x(timeline.position()) - 7, middle - 7, 14, 14);
        batch.setColor(ui.theme.colour(Role.ALERT));
        for (int marker : timeline.markers()) batch.draw(ui.theme.icon(Icon.FLAG), x(marker) - 4, middle - 1, 15, 15);
        batch.setColor(Color.WHITE);
    }
}
