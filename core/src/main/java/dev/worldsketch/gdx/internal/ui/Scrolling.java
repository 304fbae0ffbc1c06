package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import dev.worldsketch.gdx.theme.Role;
import org.jspecify.annotations.Nullable;

/** Makes scroll panes in the theme. */
public final class Scrolling {
    /** Shorter than the time for which the studio goes on drawing after a touch. */
    private static final float FLING_SECONDS = 0.8f;

    private Scrolling() {}

    static ScrollPane upAndDown(Ui ui, Actor content) {
        boolean touch = ui.form.isTouch();
        ScrollPane.ScrollPaneStyle style = new ScrollPane.ScrollPaneStyle();
        style.vScrollKnob =
                Theme.sized(ui.theme.box(ui.theme.colour(Role.EDGE), touch ? 1.5f : 3, 0, 0), touch ? 3 : 7, 30);
        ScrollPane pane = pane(content, style, touch);
        pane.setScrollingDisabled(true, false);
        takesWheel(pane);
        return pane;
    }

    /** A row that is flicked sideways if it does not fit. Its cell must give it a width. */
    public static ScrollPane sideways(Actor row) {
        ScrollPane pane = pane(row, new ScrollPane.ScrollPaneStyle(), true);
        pane.setScrollingDisabled(false, true);
        return pane;
    }

    private static ScrollPane pane(Actor content, ScrollPane.ScrollPaneStyle style, boolean touch) {
        ScrollPane pane = new ScrollPane(content, style);
        pane.setFadeScrollBars(false);
        pane.setScrollbarsOnTop(true);
        pane.setSmoothScrolling(false);
        pane.setOverscroll(false, false);
        pane.setFlickScroll(touch);
        pane.setFlickScrollTapSquareSize(1.5f * Form.FINGER_SLOP);
        pane.setScrollBarTouch(!touch);
        pane.setFlingTime(FLING_SECONDS);
        return pane;
    }

    /** The wheel goes to the actor while the pointer is over it, and is given back afterwards. */
    static void takesWheel(Actor actor) {
        actor.addListener(new InputListener() {
            @Override
            public void enter(InputEvent event, float x, float y, int pointer, @Nullable Actor from) {
                event.getStage().setScrollFocus(actor);
            }

            @Override
            public void exit(InputEvent event, float x, float y, int pointer, @Nullable Actor to) {
                boolean left = pointer < 0 && (to == null || !to.isDescendantOf(actor));
                if (left && actor.equals(event.getStage().getScrollFocus()))
                    event.getStage().setScrollFocus(null);
            }
        });
    }
}
