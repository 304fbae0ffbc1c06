package dev.worldsketch.gdx.play;

import dev.worldsketch.world.World;
import java.io.IOException;

/**
 * Where a {@link PlayScreen} saves on F5, and loads from on F9. It is called on the render thread.
 *
 * @since 0.2.0
 */
public interface SaveSlot {
    /** What the player is told that the world was saved to or loaded from, such as a file's name. */
    String name();

    /** Stores the world as it is now. Play goes on changing it afterwards. */
    void save(World world) throws IOException;

    /**
     * Gives the stored world, which play then changes.
     *
     * @throws dev.worldsketch.BadInputException if there is none; the player is shown the message, and plays on
     */
    World load();
}
