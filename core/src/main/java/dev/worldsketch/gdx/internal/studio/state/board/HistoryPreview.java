package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Generates the world of the point that the biome map's timeline is scrubbed to. The session is left as it is. */
public final class HistoryPreview implements AutoCloseable {
    private final Session session;
    private final BiomeMapSession map;
    private final Runnable onChange;
    /** It holds a second world, so it exists only while the player looks back. */
    private @Nullable Preview preview;

    private @Nullable Recipe requested;

    /** {@code onChange} is called, on any thread, when there is a new world to show. */
    public HistoryPreview(Session session, BiomeMapSession map, Runnable onChange) {
        this.session = session;
        this.map = map;
        this.onChange = onChange;
    }

    /** Follows the timeline. Empty at its last edit, and until the first earlier world is ready. */
    public Optional<EarlierWorld> world() {
        Recipe wanted = map.recipeLookedAt().orElse(null);
        if (wanted == null) {
            close();
            return Optional.empty();
        }
        if (preview == null) preview = new Preview(onChange);
        if (!wanted.equals(requested)) preview.request(session.generator(), wanted, null, true);
        requested = wanted;
        return Optional.ofNullable(preview.result()).map(result -> new EarlierWorld(result, caption(result)));
    }

    private Message caption(Preview.Result result) {
        int shown = result.world().recipe().edits().size();
        return message(
                "studio.map.earlier",
                shown == 0
                        ? message("studio.map.beforeEdits")
                        : message(
                                "studio.map.afterEdit",
                                shown,
                                session.recipe().edits().size()));
    }

    @Override
    public void close() {
        if (preview != null) preview.close();
        preview = null;
        requested = null;
    }
}
