package dev.worldsketch.gdx.internal.ui;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows something larger or smaller than itself, with y up: the wheel zooms about the pointer, and the middle button
 * or Space with a drag pans. Two fingers pan and pinch. It keeps the whole in view until the user zooms.
 */
public abstract class ZoomView extends Widget {
    private static final float MARGIN = 6;
    private static final float WHEEL_STEP = 1.25f;
    /** A press that moves less than this is a click. */
    private static final float CLICK_SLOP = 4;

    /**
     * What the right button does, which a finger does while a switch is on.
     *
     * @param once whether the switch goes off after one use
     */
    public record SecondAction(Icon icon, CharSequence label, boolean once) {}

    protected final Ui ui;
    /** Where the pointer is, in the content's units, while {@link #hovering}. */
    protected final Vector2 pointer = new Vector2();

    protected boolean hovering;

    /** The second action that a finger has been switched to. */
    private @Nullable SecondAction switchedTo;

    /** Against the zoom at which the whole fits. */
    private float magnification = 1;
    /** The middle of the view, as shares of the content. */
    private float centreX = 0.5f;

    private float centreY = 0.5f;

    // Its listeners are called only once it is on a stage.
    @SuppressWarnings("this-escape")
    protected ZoomView(Ui ui) {
        this.ui = ui;
        Scrolling.takesWheel(this);
        addListener(new Gestures());
    }

    public abstract int contentWidth();

    public abstract int contentHeight();

    /** Draws the content, at the places that {@link #screenX} and {@link #screenY} give. */
    protected abstract void drawContent(Batch batch);

    /** How many times wider than high a unit of content is shown. */
    protected float unitAspect() {
        return 1;
    }

    protected float mostPixelsPerUnit() {
        return 64;
    }

    /** A button went down. Returning false leaves the drag to pan the view. */
    protected boolean press(int button) {
        return false;
    }

    protected void drag() {}

    protected void release() {}

    /** Takes back a press and its drag, since a second finger has shown that they were the start of a pinch. */
    protected void abandon() {}

    /** What the right button does now, if there is no other way to do it. */
    protected Optional<SecondAction> secondAction() {
        return Optional.empty();
    }

    private boolean isSwitched() {
        return secondAction().filter(action -> action.equals(switchedTo)).isPresent();
    }

    /** A press that was not taken, and did not pan. */
    protected void click(int button) {}

    public float unitWidth() {
        return unitHeight() * unitAspect();
    }

    public float unitHeight() {
        return magnification
                * Math.max(
                        1e-4f,
                        Math.min(
                                (getWidth() - 2 * MARGIN) / (contentWidth() * unitAspect()),
                                (getHeight() - 2 * MARGIN) / contentHeight()));
    }

    /** In the parent's coordinates, as the batch has them. */
    public float screenX(float x) {
        return getX() + getWidth() / 2 + (x - centreX * contentWidth()) * unitWidth();
    }

    public float screenY(float y) {
        return getY() + getHeight() / 2 + (y - centreY * contentHeight()) * unitHeight();
    }

    /** From the widget's own coordinates. */
    public float contentX(float x) {
        return centreX * contentWidth() + (x - getWidth() / 2) / unitWidth();
    }

    public float contentY(float y) {
        return centreY * contentHeight() + (y - getHeight() / 2) / unitHeight();
    }

    protected int pointerX() {
        return MathUtils.floor(pointer.x);
    }

    protected int pointerY() {
        return MathUtils.floor(pointer.y);
    }

    protected boolean pointerOnContent() {
        return hovering
                && pointer.x >= 0
                && pointer.x < contentWidth()
                && pointer.y >= 0
                && pointer.y < contentHeight();
    }

    public void fit() {
        magnification = 1;
        pan(0, 0);
    }

    public void zoomBy(float factor) {
        zoomAbout(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoomAbout(float factor, float x, float y) {
        float fixedX = contentX(x);
        float fixedY = contentY(y);
        magnification =
                Math.max(1, Math.min(magnification * factor, magnification * mostPixelsPerUnit() / unitHeight()));
        pan((contentX(x) - fixedX) * unitWidth(), (contentY(y) - fixedY) * unitHeight());
    }

    private void pan(float dx, float dy) {
        centreX = keptInView(
                centreX - dx / (unitWidth() * contentWidth()),
                (getWidth() / 2 - MARGIN) / (unitWidth() * contentWidth()));
        centreY = keptInView(
                centreY - dy / (unitHeight() * contentHeight()),
                (getHeight() / 2 - MARGIN) / (unitHeight() * contentHeight()));
    }

    private static float keptInView(float centre, float halfView) {
        return halfView >= 0.5f ? 0.5f : MathUtils.clamp(centre, halfView, 1 - halfView);
    }

    /** The switch that makes a finger do what the right button does. It is empty while there is no such thing. */
    public Table secondActionSwitch() {
        return Ui.rebuilt(this::secondAction, holder -> {
            if (!isSwitched()) switchedTo = null;
            secondAction()
                    .ifPresent(action -> holder.add(ui.filled(
                            ui.toggle(Ui.Look.PLAIN, this::isSwitched, () -> switchedTo = isSwitched() ? null : action),
                            action.icon,
                            action.label)));
        });
    }

    public boolean isZoomed() {
        return magnification > 1;
    }

    /** Buttons for those with no wheel. Fingers pinch, and need only the way back. */
    public Table zoomButtons() {
        Table buttons = new Table();
        if (!ui.form.isTouch()) {
            buttons.add(ui.iconButton(Icon.MINUS, message("studio.zoom.out"), () -> zoomBy(1 / 1.6f)));
            buttons.add(ui.iconButton(Icon.PLUS, message("studio.zoom.in"), () -> zoomBy(1.6f)));
        }
        buttons.add(ui.iconButton(Icon.FIT, message("studio.zoom.all"), this::fit));
        return buttons;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        validate();
        pan(0, 0);
        batch.flush();
        if (!clipBegin()) return;
        drawContent(batch);
        batch.setColor(Color.WHITE);
        batch.flush();
        clipEnd();
    }

    private final class Gestures extends InputListener {
        /** Where each pointer that is down was last, in the order in which they came. There are at most two. */
        private final Map<Integer, Vector2> down = new LinkedHashMap<>();

        private boolean taken;
        private boolean pinched;
        private float travelled;
        private long pressedAt;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int finger, int button) {
            if (down.containsKey(finger) || down.size() == 2) return false;
            down.put(finger, new Vector2(x, y));
            if (down.size() == 2) {
                if (taken) ui.attempt(ZoomView.this::abandon);
                taken = false;
                pinched = true;
                hovering = false;
                return true;
            }
            track(x, y);
            travelled = 0;
            pressedAt = System.nanoTime();
            taken = false;
            pinched = false;
            if (button != Input.Buttons.MIDDLE && !Gdx.input.isKeyPressed(Input.Keys.SPACE))
                ui.attempt(() -> taken = press(isSwitched() ? Input.Buttons.RIGHT : button));
            return true;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int finger) {
            Vector2 last = down.get(finger);
            if (last == null) return;
            travelled += last.dst(x, y);
            if (down.size() == 2) pinch(last, x, y);
            else if (!taken) pan(x - last.x, y - last.y);
            last.set(x, y);
            if (!pinched) track(x, y);
            if (taken) ui.attempt(ZoomView.this::drag);
        }

        /** The content between the two fingers stays between them, as one of them moves. */
        @SuppressWarnings("ReferenceEquality")
        private void pinch(Vector2 from, float x, float y) {
            Vector2 still = down.values().stream()
                    .filter(other -> other != from)
                    .findFirst()
                    .orElseThrow();
            // Fingers that nearly meet would make the zoom jump.
            float before = Math.max(Form.FINGER_SLOP, still.dst(from));
            float after = Math.max(Form.FINGER_SLOP, still.dst(x, y));
            zoomAbout(after / before, (still.x + from.x) / 2, (still.y + from.y) / 2);
            pan((x - from.x) / 2, (y - from.y) / 2);
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int finger, int button) {
            if (down.remove(finger) == null || pinched) return;
            if (taken) {
                ui.attempt(ZoomView.this::release);
                if (switchedTo != null && switchedTo.once) switchedTo = null;
            } else if (isClick() && !event.isTouchFocusCancel() && pointerOnContent()) {
                int clicked = isSwitched() ? Input.Buttons.RIGHT : button;
                ui.attempt(() -> click(clicked));
                switchedTo = null;
            }
            if (ui.form.isTouch()) hovering = false;
        }

        /** A finger that is held asks what lies under it. */
        private boolean isClick() {
            if (!ui.form.isTouch()) return travelled < CLICK_SLOP;
            return travelled < 2 * Form.FINGER_SLOP && (System.nanoTime() - pressedAt) / 1e9 < Form.HOLD_SECONDS;
        }

        @Override
        public boolean mouseMoved(InputEvent event, float x, float y) {
            track(x, y);
            return false;
        }

        @Override
        public void exit(InputEvent event, float x, float y, int finger, @Nullable Actor to) {
            if (finger < 0) hovering = false;
        }

        @Override
        public boolean scrolled(InputEvent event, float x, float y, float across, float up) {
            if (hit(x, y, true) == null) return false;
            zoomAbout((float) Math.pow(WHEEL_STEP, -up), x, y);
            track(x, y);
            return true;
        }

        private void track(float x, float y) {
            hovering = true;
            pointer.set(contentX(x), contentY(y));
        }
    }
}
