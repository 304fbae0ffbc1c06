package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.world.TileLayer;
import java.util.List;

/** What a TMX export and the live view of a world must agree on. */
public final class TiledLayout {
    /** Back to front. */
    public static final List<TileLayer> LAYERS =
            List.of(TileLayer.WALLS, TileLayer.DECOR, TileLayer.LIQUIDS, TileLayer.BLOCKS);

    public static final String TILE_SET = "worldsketch";

    private TiledLayout() {}
}
