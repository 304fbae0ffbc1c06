package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.World;

/** Chooses the pack to draw a world with, when the host names none. */
public final class ArtPack {
    private ArtPack() {}

    /** The world's own pack if it is known. Otherwise the default pack, with a warning if that is the wrong one. */
    public static Pack of(World world) {
        return world.pack().orElseGet(() -> {
            Pack standard = Pack.standard();
            String needed = world.legend().pack();
            if (!needed.isEmpty() && !needed.equals(standard.legend().pack())) {
                Gdx.app.error(
                        "Worldsketch",
                        "This world was made with the pack '" + needed + "', but was opened without it, so it is"
                                + " drawn with the default pack's art and flat colours. Open it with that pack, call"
                                + " world.setPack(pack), or pass the pack to the constructor.");
            }
            return standard;
        });
    }
}
