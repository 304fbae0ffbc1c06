package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;

/**
 * Follows a pointer along a slider or the like. A mouse takes hold at once. A finger takes hold only when it moves sideways
 * or lifts, since it may have come to scroll the list.
 */
public abstract class Drag extends InputListener {
    private final boolean touch;
    private final Vector2 start = new Vector2();
    private boolean down;
    private boolean held;

    protected Drag(Form form) {
        touch = form.isTouch();
    }

    /** The pointer is at this x of the widget. */
    protected abstract void moveTo(float x);

    protected void letGo() {}

    protected boolean isEnabled() {
        return true;
    }

    public boolean isHeld() {
        return held;
    }

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
        if (down || !isEnabled()) return false;
        down = true;
        start.set(event.getStageX(), event.getStageY());
        held = !touch;
        if (held) moveTo(x);
        return true;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
        float across = Math.abs(event.getStageX() - start.x);
        if (!held && across > Math.max(Form.FINGER_SLOP, Math.abs(event.getStageY() - start.y))) {
            held = true;
            for (Actor above = event.getListenerActor(); above != null; above = above.getParent()) {
                if (above instanceof ScrollPane list) list.cancel();
            }
        }
        if (held) moveTo(x);
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
        down = false;
        boolean tapped = !held
                && !event.isTouchFocusCancel()
                && start.dst(event.getStageX(), event.getStageY()) <= Form.FINGER_SLOP;
        if (!held && !tapped) return;
        held = true;
        if (!event.isTouchFocusCancel()) moveTo(x);
        held = false;
        letGo();
    }
}
