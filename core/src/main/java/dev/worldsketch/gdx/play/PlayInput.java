package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.gdx.physics.Controls;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns keys, the mouse and any number of fingers into moves and commands. A tap shorter than a frame is held for one step. */
final class PlayInput extends InputAdapter {
    /** Takes what does not wait for the next step. */
    interface Commands {
        /** Whether the character can be moved now. */
        boolean isPlaying();

        void run(PlayAction command);

        void choosePick();

        void scroll(int by);

        /** A pointer that is on no button has moved this far, in the pen's units. */
        void drag(float across, float up);
    }

    /** A pointer on the world: where it is in the window, and whether it is the button that always builds. */
    record Aim(int x, int y, boolean builds) {}

    /** How far from a button, in logical pixels, a thumb may land or stray and still hold its move. */
    private static final float THUMB_SLACK = 20;

    Keyboard keyboard = new Keyboard(PlayKeys.standard(), KeyboardLayout.US);
    /** Null until the host says whether to show the touch controls. */
    @Nullable
    Boolean touchWanted;
    /** Whether a second pointer has been down, which only a touch screen has. */
    private boolean sawTouch;

    private final Pen pen;
    private final Commands commands;
    private final Set<Integer> keysDown = new HashSet<>();
    private final Set<PlayAction> tapped = EnumSet.noneOf(PlayAction.class);
    /** By pointer. A thumb that came down on a move may slide to another. */
    private final Map<Integer, List<PlayAction>> thumbs = new LinkedHashMap<>();

    private final Map<Integer, Aim> aims = new LinkedHashMap<>();
    private @Nullable Aim tappedAim;

    PlayInput(Pen pen, Commands commands) {
        this.pen = pen;
        this.commands = commands;
    }

    static boolean isPhone() {
        Application.ApplicationType type = Gdx.app.getType();
        return type == Application.ApplicationType.Android || type == Application.ApplicationType.iOS;
    }

    boolean isTouch() {
        if (touchWanted != null) return touchWanted;
        return sawTouch || isPhone() || Gdx.input.isPeripheralAvailable(Input.Peripheral.MultitouchScreen);
    }

    Controls controls() {
        return new Controls(
                holds(PlayAction.LEFT),
                holds(PlayAction.RIGHT),
                holds(PlayAction.UP),
                holds(PlayAction.DOWN),
                holds(PlayAction.JUMP));
    }

    boolean holds(PlayAction move) {
        return tapped.contains(move)
                || thumbs.values().stream().anyMatch(moves -> moves.contains(move))
                || keyboard.keys().keysFor(move).stream()
                        .anyMatch(key -> keysDown.contains(key) || Gdx.input.isKeyPressed(key));
    }

    /** Where the player digs or builds. */
    Optional<Aim> aim() {
        return aims.values().stream().findFirst().or(() -> Optional.ofNullable(tappedAim));
    }

    void forgetTaps() {
        tapped.clear();
        tappedAim = null;
    }

    /** Lets go of everything, since no release may be reported while the screen is hidden. */
    void release() {
        forgetTaps();
        keysDown.clear();
        thumbs.clear();
        aims.clear();
    }

    @Override
    public boolean keyDown(int key) {
        Optional<PlayAction> move = keyboard.moveOf(key);
        if (move.isPresent()) {
            keysDown.add(key);
            tapped.add(move.get());
        }
        // On some layouts a command's letter is at a move's position.
        if (move.isEmpty() || !commands.isPlaying()) keyboard.commandOf(key).ifPresent(commands::run);
        return true;
    }

    @Override
    public boolean keyUp(int key) {
        return keysDown.remove(key);
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        sawTouch |= pointer > 0;
        Vector2 point = pen.pointAt(x, y);
        Optional<Target> target = pen.targets.stream()
                .filter(each -> each.box().contains(point))
                .findFirst()
                .or(() -> moveNear(point));
        if (target.isEmpty()) {
            if (button > Input.Buttons.RIGHT) return true;
            tappedAim = new Aim(x, y, button == Input.Buttons.RIGHT);
            aims.put(pointer, tappedAim);
        } else if (target.get().moves()) {
            thumbs.put(pointer, target.get().actions());
            tapped.addAll(target.get().actions());
        } else if (target.get().actions().isEmpty()) {
            commands.choosePick();
        } else {
            commands.run(target.get().actions().get(0));
        }
        return true;
    }

    private Optional<Target> moveNear(Vector2 point) {
        Target nearest = null;
        float least = THUMB_SLACK;
        for (Target target : pen.targets) {
            float across = Math.max(target.box().x - point.x, point.x - target.box().x - target.box().width);
            float up = Math.max(target.box().y - point.y, point.y - target.box().y - target.box().height);
            if (!target.moves() || Math.max(across, up) >= least) continue;
            nearest = target;
            least = Math.max(across, up);
        }
        return Optional.ofNullable(nearest);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        Vector2 point = pen.pointAt(x, y);
        thumbs.computeIfPresent(
                pointer, (same, moves) -> moveNear(point).map(Target::actions).orElse(List.of()));
        Aim last = aims.get(pointer);
        if (last == null) return true;
        aims.put(pointer, new Aim(x, y, last.builds));
        point.sub(pen.pointAt(last.x, last.y));
        commands.drag(point.x / aims.size(), point.y / aims.size());
        return true;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        thumbs.remove(pointer);
        aims.remove(pointer);
        return true;
    }

    @Override
    public boolean touchCancelled(int x, int y, int pointer, int button) {
        tappedAim = null;
        return touchUp(x, y, pointer, button);
    }

    @Override
    public boolean scrolled(float across, float down) {
        commands.scroll((int) Math.signum(down));
        return true;
    }
}
