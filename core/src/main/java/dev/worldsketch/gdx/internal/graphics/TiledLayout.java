package dev.worldsketch.gdx.internal.graphics;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a TMX export and the live view of a world must agree on. */
public final class TiledLayout {
    /** Back to front. */
    public static final List<TileLayer> LAYERS =
            List.of(TileLayer.WALLS, TileLayer.DECOR, TileLayer.LIQUIDS, TileLayer.BLOCKS);

    public static final String OBJECT_LAYER = "objects";
    public static final String TILE_SET = "worldsketch";

    private TiledLayout() {}

    public static Map<String, Object> propertiesOf(Tile tile) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("name", tile.name());
        properties.put("solid", tile.solid());
        properties.put("platform", tile.kind() == Tile.Kind.PLATFORM);
        properties.put("climbable", tile.climbable());
        if (tile.liquid()) properties.put("liquid", Json.word(tile.kind()));
        return properties;
    }
}
