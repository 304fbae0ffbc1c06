package dev.worldsketch.gdx.internal.play;

import dev.worldsketch.text.Message;
import dev.worldsketch.world.Loot;

/** Is told what the player should hear of. */
public interface News {
    /** Tells nobody. */
    News NONE = new News() {};

    /** What happened with a key, a door, a relic or a hazard, in a sentence. */
    default void say(Message sentence) {}

    /** The player has come into a place. */
    default void entered(Message place) {}

    /** What a chest or a buried treasure held. */
    default void found(Loot loot) {}

    /** The last relic has come home. */
    default void won() {}
}
