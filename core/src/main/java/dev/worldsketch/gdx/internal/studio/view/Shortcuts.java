package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import dev.worldsketch.gdx.internal.studio.view.common.Shortcut;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The keyboard. It sees every event before the widgets, and so also keeps frames coming while the player is active. */
final class Shortcuts extends InputAdapter {
    /** Whether a shortcut also works while a text field has the keyboard. */
    enum When {
        ALWAYS,
        NOT_TYPING
    }

    private record Binding(When when, Runnable command) {}

    private final StudioStage stage;
    private final BooleanSupplier inputBlocked;
    private final Supplier<StudioLayout> layout;
    private final Map<Shortcut, Binding> bindings = new HashMap<>();
    /** Tracked from events, because after a slow frame libGDX would report a Ctrl as already released. */
    private final Set<Integer> held = new HashSet<>();

    private int buttonsDown;

    Shortcuts(StudioStage stage, BooleanSupplier inputBlocked, Supplier<StudioLayout> layout) {
        this.stage = stage;
        this.inputBlocked = inputBlocked;
        this.layout = layout;
    }

    /** A shortcut without Shift also works with it, unless that is bound too. */
    void bind(Shortcut shortcut, When when, Runnable command) {
        bindings.put(shortcut, new Binding(when, command));
    }

    @Override
    public boolean keyDown(int key) {
        held.add(key);
        if (noteActivity()) return true;
        Modal dialog = Modal.topmost(stage);
        if ((key == Input.Keys.ESCAPE || key == Input.Keys.BACK) && Dropdown.closeAny(stage)) return true;
        if (dialog != null) return dialog.press(key);
        // In the middle of a drag, undo and its like would change the work that is being dragged.
        if (buttonsDown > 0) return false;
        boolean typing = stage.getKeyboardFocus() instanceof TextField;
        // Alt+Tab and its like belong to the system.
        if (alt() && key == Input.Keys.TAB) return false;
        Shortcut shortcut = new Shortcut(key, control(), shift());
        Binding binding = bindings.getOrDefault(shortcut, bindings.get(shortcut.withShift(false)));
        if (binding == null || (typing && binding.when == When.NOT_TYPING))
            return !typing && !control() && pageTakes(key);
        Dropdown.closeAny(stage);
        stage.setKeyboardFocus(null);
        stage.ui()
                .attempt(() -> layout.get()
                        .page()
                        .override(shortcut)
                        .orElse(binding.command)
                        .run());
        return true;
    }

    private boolean pageTakes(int key) {
        boolean[] taken = {true};
        stage.ui().attempt(() -> taken[0] = layout.get().press(key));
        return taken[0];
    }

    @Override
    public boolean keyUp(int key) {
        held.remove(key);
        return false;
    }

    /** Another screen had the keyboard, and any releases with it. */
    void forgetHeldKeys() {
        held.clear();
        buttonsDown = 0;
    }

    private boolean control() {
        return UIUtils.isMac
                ? held.contains(Input.Keys.SYM)
                : held.contains(Input.Keys.CONTROL_LEFT) || held.contains(Input.Keys.CONTROL_RIGHT);
    }

    private boolean shift() {
        return held.contains(Input.Keys.SHIFT_LEFT) || held.contains(Input.Keys.SHIFT_RIGHT);
    }

    private boolean alt() {
        return held.contains(Input.Keys.ALT_LEFT) || held.contains(Input.Keys.ALT_RIGHT);
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        buttonsDown |= 1 << button;
        if (noteActivity()) return true;
        // A click outside a field ends the typing in it.
        Vector2 at = stage.screenToStageCoordinates(new Vector2(x, y));
        if (Modal.topmost(stage) == null && !(stage.hit(at.x, at.y, true) instanceof TextField))
            stage.setKeyboardFocus(null);
        return false;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        buttonsDown &= ~(1 << button);
        stage.requestFrames();
        return false;
    }

    @Override
    public boolean touchCancelled(int x, int y, int pointer, int button) {
        return touchUp(x, y, pointer, button);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return noteActivity();
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        return noteActivity();
    }

    @Override
    public boolean scrolled(float across, float up) {
        return noteActivity();
    }

    @Override
    public boolean keyTyped(char character) {
        return noteActivity();
    }

    /** Keeps frames coming. True if input is blocked, and so the event must go no further. */
    private boolean noteActivity() {
        stage.requestFrames();
        return inputBlocked.getAsBoolean();
    }
}
