package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Input;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The key bindings of a {@link PlayScreen}, whose help follows them. Immutable.
 *
 * <pre>{@code
 * screen.keys(PlayKeys.standard().with(PlayAction.JUMP, Keys.Z).with(PlayAction.FLY));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class PlayKeys {
    private final Map<PlayAction, List<Integer>> keys = new EnumMap<>(PlayAction.class);

    private PlayKeys() {}

    /** The usual keys: W, A, S, D or the arrows to move, Space to jump, and so on. */
    public static PlayKeys standard() {
        PlayKeys standard = new PlayKeys();
        for (PlayAction action : PlayAction.values()) standard.keys.put(action, action.usualKeys);
        return standard;
    }

    /**
     * A copy in which exactly these keys do an action, and do nothing else. With no keys the action is turned off, and its
     * button on the screen goes too, unless it is a move, a slot, {@code PAUSE} or {@code BACK}.
     *
     * @param keyCodes from {@link Input.Keys}. The help shows the first
     * @throws IllegalArgumentException if one is no key's code
     */
    public PlayKeys with(PlayAction action, int... keyCodes) {
        List<Integer> taken = Arrays.stream(keyCodes).distinct().boxed().toList();
        for (int key : taken) {
            if (key <= Input.Keys.UNKNOWN || key > Input.Keys.MAX_KEYCODE)
                throw new IllegalArgumentException(key + " is not the code of a key in Input.Keys");
        }
        PlayKeys changed = new PlayKeys();
        keys.forEach((other, theirs) -> changed.keys.put(
                other, theirs.stream().filter(key -> !taken.contains(key)).toList()));
        changed.keys.put(action, taken);
        return changed;
    }

    /** The codes of the keys that do an action. */
    public List<Integer> keysFor(PlayAction action) {
        return keys.getOrDefault(action, List.of());
    }

    Optional<PlayAction> actionOf(int key) {
        return keys.keySet().stream()
                .filter(action -> keysFor(action).contains(key))
                .findFirst();
    }
}
