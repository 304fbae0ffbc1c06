package dev.worldsketch.generator;

import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.World;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A world, with the record of how it was made. */
public final class Generation {
    private final World world;
    private final Map<Layer<?>, Mask> overlays;
    private final List<Message> notes;
    private final Map<String, Double> passMillis;

    Generation(World world, Map<Layer<?>, Mask> overlays, List<Message> notes, Map<String, Double> passMillis) {
        this.world = world;
        this.overlays = Collections.unmodifiableMap(overlays);
        this.notes = List.copyOf(notes);
        this.passMillis = Collections.unmodifiableMap(passMillis);
    }

    public World world() {
        return world;
    }

    /** Every mask that a pass wrote, in the order of writing. They must not be changed. */
    public Map<Layer<?>, Mask> overlays() {
        return overlays;
    }

    /** What could not be done as asked. */
    public List<String> notes() {
        return new EnglishList(notes);
    }

    /**
     * The {@link #notes} in any language.
     *
     * @since 0.2.0
     */
    public List<Message> noteMessages() {
        return notes;
    }

    /** The time of each pass that ran, by id. */
    public Map<String, Double> passMillis() {
        return passMillis;
    }
}
