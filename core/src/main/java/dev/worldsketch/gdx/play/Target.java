package dev.worldsketch.gdx.play;

import com.badlogic.gdx.math.Rectangle;
import java.util.List;

/**
 * A button as it was last drawn, in the pen's units.
 *
 * @param actions the moves that it holds, or the one command that it gives. The pick has none
 */
record Target(Rectangle box, List<PlayAction> actions) {
    /** The least side of any, in logical pixels. */
    static final int SIDE = 44;

    boolean moves() {
        return actions.stream().anyMatch(PlayAction::moves);
    }
}
