package dev.worldsketch.gdx.internal.studio.state;

import java.util.HashSet;
import java.util.Set;

/** Named switches, such as unfolded groups or ticked overlays. They outlast the widgets that show them. */
public final class Toggles {
    private final Set<String> on = new HashSet<>();

    public boolean isOn(String key) {
        return on.contains(key);
    }

    public void set(String key, boolean value) {
        if (value) on.add(key);
        else on.remove(key);
    }

    public void flip(String key) {
        set(key, !isOn(key));
    }
}
