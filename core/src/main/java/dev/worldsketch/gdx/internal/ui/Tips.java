package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import dev.worldsketch.gdx.theme.Role;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows the tip of whatever the mouse rests on, or a finger holds. It looks each frame, so no tip outlives its widget.
 */
public final class Tips extends Container<Label> {
    private static final float DELAY = 0.45f;
    private static final float WIDEST = 280;
    private static final float MARGIN = 4;

    /** A type of its own, since a host's actors on the same stage may carry strings. */
    private record Tip(CharSequence text) {}

    private final boolean touch;
    private final Hold hold = new Hold();
    private final Vector2 pointer = new Vector2();
    private final GlyphLayout measure = new GlyphLayout();
    private @Nullable Actor hovered;
    private float rested;

    public Tips(Ui ui) {
        super(Ui.wrapped(ui.small("", Role.TEXT)));
        touch = ui.form.isTouch();
        setBackground(ui.theme.framed(Role.BACKDROP, Role.EDGE, 9, 6));
        setTouchable(Touchable.disabled);
        setVisible(false);
        setName("tip");
    }

    public static <T extends Actor> T tip(CharSequence text, T actor) {
        actor.setUserObject(new Tip(text));
        return actor;
    }

    /** The tip of this very actor. */
    public static Optional<CharSequence> of(Actor actor) {
        return actor.getUserObject() instanceof Tip tip ? Optional.of(tip.text) : Optional.empty();
    }

    private static @Nullable Actor bearerOf(@Nullable Actor actor) {
        Actor bearer = actor;
        while (bearer != null && of(bearer).isEmpty()) bearer = bearer.getParent();
        return bearer;
    }

    @Override
    protected void setStage(@Nullable Stage stage) {
        if (getStage() != null) getStage().removeCaptureListener(hold);
        super.setStage(stage);
        if (stage != null && touch) stage.addCaptureListener(hold);
    }

    @Override
    public void act(float delta) {
        if (touch) followFinger(delta);
        else followMouse(delta);
    }

    private void followMouse(float delta) {
        Stage stage = getStage();
        stage.screenToStageCoordinates(pointer.set(Gdx.input.getX(), Gdx.input.getY()));
        Actor actor = bearerOf(stage.hit(pointer.x, pointer.y, true));
        rested = actor == hovered ? rested + delta : 0;
        // Whoever has clicked a thing needs no tip on it, and wants to see what lies under it.
        if (Gdx.input.isTouched() || Gdx.input.justTouched()) rested = Float.NEGATIVE_INFINITY;
        hovered = actor;
        boolean due = actor != null && rested > DELAY;
        if (due && !isVisible() && actor != null) show(actor);
        setVisible(due);
    }

    /** The tip stays until the next touch, so that it can be read with the finger out of the way. */
    private void followFinger(float delta) {
        Actor held = hovered;
        if (held == null || held.getStage() == null) {
            setVisible(false);
            return;
        }
        rested += delta;
        if (isVisible() || rested < Form.HOLD_SECONDS) return;
        show(held);
        setVisible(true);
        // Holding a button asks what it does, and must not press it.
        getStage().cancelTouchFocusExcept(hold, getStage().getRoot());
    }

    private void show(Actor actor) {
        getActor().setText(of(actor).orElse(""));
        measure.setText(getActor().getStyle().font, getActor().getText());
        width(Math.min(WIDEST, measure.width + 2));
        pack();
        pack();
        Vector2 corner = actor.localToStageCoordinates(new Vector2());
        float below = corner.y - getHeight() - MARGIN;
        float above = corner.y + actor.getHeight() + MARGIN;
        boolean goesAbove = touch ? above + getHeight() < getStage().getHeight() : below <= MARGIN;
        setPosition(
                Math.round(MathUtils.clamp(pointer.x - 20, MARGIN, getStage().getWidth() - getWidth() - MARGIN)),
                Math.round(goesAbove ? above : Math.max(MARGIN, below)));
        toFront();
    }

    private final class Hold extends InputListener {
        @Override
        public boolean touchDown(InputEvent event, float x, float y, int finger, int button) {
            setVisible(false);
            pointer.set(event.getStageX(), event.getStageY());
            rested = 0;
            hovered = finger == 0 ? bearerOf(event.getTarget()) : null;
            return hovered != null;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int finger) {
            if (!isVisible() && pointer.dst(event.getStageX(), event.getStageY()) > Form.FINGER_SLOP) hovered = null;
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int finger, int button) {
            if (!isVisible()) hovered = null;
        }
    }
}
