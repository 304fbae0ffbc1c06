package dev.worldsketch.gdx.internal.art;

import dev.worldsketch.internal.text.Json;
import dev.worldsketch.pack.Tile;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a tile tells a game through Tiled's properties. */
public final class TileProperties {
    private TileProperties() {}

    public static Map<String, Object> of(Tile tile) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("name", tile.name());
        properties.put("solid", tile.solid());
        properties.put("platform", tile.kind() == Tile.Kind.PLATFORM);
        properties.put("climbable", tile.climbable());
        if (tile.liquid()) properties.put("liquid", Json.word(tile.kind()));
        return properties;
    }
}
