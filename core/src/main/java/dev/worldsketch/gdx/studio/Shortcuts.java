package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keyboard. It sees every event before the widgets, and so also keeps frames coming while the player is active. */
final class Shortcuts extends InputAdapter {
    private final Desk desk;
    /** Followed event by event: after a slow frame, asking libGDX would tell of a Ctrl that is already up again. */
    private final Set<Integer> held = new HashSet<>();

    private int buttonsDown;

    Shortcuts(Desk desk) {
        this.desk = desk;
    }

    @Override
    public boolean keyDown(int key) {
        held.add(key);
        if (stirred()) return true;
        Modal dialog = Modal.topmost(desk.stage);
        if (key == Input.Keys.ESCAPE && Dropdown.closeAny(desk.stage)) return true;
        if (dialog != null) return dialog.press(key);
        // In the middle of a drag, undo and its like would pull the work from under the hand.
        if (buttonsDown > 0) return false;
        boolean typing = desk.stage.getKeyboardFocus() instanceof VisTextField;
        Runnable command = control() ? withControl(key, typing) : plain(key, typing);
        if (command == null) return !typing && !control() && pageTakes(key);
        Dropdown.closeAny(desk.stage);
        desk.stage.setKeyboardFocus(null);
        desk.ui.attempt(command);
        return true;
    }

    private boolean pageTakes(int key) {
        boolean[] taken = {true};
        desk.ui.attempt(() -> taken[0] = desk.pageKeys.test(key));
        return taken[0];
    }

    /** A text that names keys, as this system's keyboard has them. */
    static String local(String text) {
        return UIUtils.isMac ? text.replace("Ctrl", "Cmd") : text;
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

    private @Nullable Runnable withControl(int key, boolean typing) {
        boolean shift = shift();
        return switch (key) {
            case Input.Keys.Z -> typing ? null : shift ? desk::redo : desk::undo;
            case Input.Keys.Y -> typing ? null : desk::redo;
            case Input.Keys.C -> typing ? null : () -> ShareDialog.copy(desk);
            case Input.Keys.V -> typing ? null : () -> ShareDialog.paste(desk);
            case Input.Keys.N -> () -> StarterDialog.show(desk);
            case Input.Keys.O -> desk.files::chooseAndOpen;
            case Input.Keys.I -> desk.files::chooseAndImport;
            case Input.Keys.S ->
                desk.isInWorkshop()
                        ? desk.workshop()::exportBoard
                        : shift
                                ? () -> desk.files.saveAs(FileCommands.Contents.WORLD, () -> {})
                                : () -> desk.files.save(() -> {});
            case Input.Keys.E -> shift ? desk.exports::tiledMap : desk.exports::picture;
            default -> null;
        };
    }

    private @Nullable Runnable plain(int key, boolean typing) {
        if (key == Input.Keys.F1) return () -> HelpDialog.show(desk);
        if (key == Input.Keys.F5) return desk.playing::fromSpawn;
        if (typing) return null;
        return switch (key) {
            case Input.Keys.P -> desk.playing::fromSpawn;
            case Input.Keys.N -> desk.isInWorkshop() ? null : desk::newSeed;
            case Input.Keys.SLASH -> () -> HelpDialog.show(desk);
            case Input.Keys.TAB -> alt() ? null : this::nextStep;
            case Input.Keys.ESCAPE -> desk.session.preview::cancel;
            default -> null;
        };
    }

    private void nextStep() {
        List<Step> steps = Step.offeredBy(desk.session.policy());
        desk.step = steps.get(Math.floorMod(steps.indexOf(desk.step) + (shift() ? -1 : 1), steps.size()));
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        buttonsDown |= 1 << button;
        if (stirred()) return true;
        // A click outside a field ends the typing in it.
        Vector2 at = desk.stage.screenToStageCoordinates(new Vector2(x, y));
        if (Modal.topmost(desk.stage) == null && !(desk.stage.hit(at.x, at.y, true) instanceof VisTextField))
            desk.stage.setKeyboardFocus(null);
        return false;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        buttonsDown &= ~(1 << button);
        desk.requestFrames();
        return false;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return stirred();
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        return stirred();
    }

    @Override
    public boolean scrolled(float across, float up) {
        return stirred();
    }

    @Override
    public boolean keyTyped(char character) {
        return stirred();
    }

    /** True if the event must go no further. */
    private boolean stirred() {
        desk.requestFrames();
        return desk.fileTasks.isBusy();
    }
}
