package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Input.Keys;
import java.util.List;

/**
 * What a key can do in a {@link PlayScreen}. {@link PlayKeys} says which key does it.
 *
 * @since 0.2.0
 */
public enum PlayAction {
    /** Runs to the left while held. */
    LEFT(Keys.A, Keys.LEFT),
    /** Runs to the right while held. */
    RIGHT(Keys.D, Keys.RIGHT),
    /** Climbs or swims up while held. */
    UP(Keys.W, Keys.UP),
    /** Climbs, swims or drops down while held. */
    DOWN(Keys.S, Keys.DOWN),
    /** Jumps, and higher if held. */
    JUMP(Keys.SPACE),
    /** Chooses the first tile to build with. */
    SLOT_1(Keys.NUM_1),
    /** Chooses the second. */
    SLOT_2(Keys.NUM_2),
    /** Chooses the third. */
    SLOT_3(Keys.NUM_3),
    /** Chooses the fourth. */
    SLOT_4(Keys.NUM_4),
    /** Chooses the fifth. */
    SLOT_5(Keys.NUM_5),
    /** Opens or closes the full map. */
    MAP(Keys.M),
    /** Shows the whole world on the maps, or again only what has been explored. */
    REVEAL(Keys.V),
    /** Takes off or lands. */
    FLY(Keys.F),
    /** Turns shading off or on. */
    LIGHT(Keys.L),
    /** Goes back to the spawn. */
    RESPAWN(Keys.R),
    /** Enlarges the view, or the full map. */
    ZOOM_IN(Keys.EQUALS, Keys.PLUS, Keys.NUMPAD_ADD),
    /** Shrinks the view, or the full map. */
    ZOOM_OUT(Keys.MINUS, Keys.NUMPAD_SUBTRACT),
    /** Saves, if the screen has somewhere to save. */
    SAVE(Keys.F5),
    /** Goes back to the saved game. */
    LOAD(Keys.F9),
    /** Shows or hides the list of keys. */
    HELP(Keys.H, Keys.F1),
    /** Opens or closes the menu, under which time stands still. */
    PAUSE(Keys.P),
    /** Closes the map or the ending; or else leaves, if the host has said how; or else pauses. */
    BACK(Keys.ESCAPE, Keys.BACK),
    /** From the menu, ends the application, unless the host has said how to leave. */
    QUIT(Keys.Q);

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Integer> usualKeys;

    PlayAction(Integer... usualKeys) {
        this.usualKeys = List.of(usualKeys);
    }

    /** Whether it moves the character, and so goes by a key's position and not by the letter printed on it. */
    boolean moves() {
        return compareTo(JUMP) <= 0;
    }

    /** Those that choose from the hotbar, in its order. */
    static List<PlayAction> slots() {
        return List.of(SLOT_1, SLOT_2, SLOT_3, SLOT_4, SLOT_5);
    }
}
