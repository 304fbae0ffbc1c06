package dev.worldsketch.gdx.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.objects.PointMapObject;
import com.badlogic.gdx.maps.objects.RectangleMapObject;
import com.badlogic.gdx.math.Rectangle;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A world's objects, regions and custom properties, as libGDX's {@code TmxMapLoader} would read them from the export. */
final class MapObjectLayers {
    final MapLayer objects = new MapLayer();
    final MapLayer regions = new MapLayer();
    private final Map<Object, MapObject> byId = new HashMap<>();

    MapObjectLayers(World world, float tilePixels) {
        objects.setName(TiledData.OBJECT_LAYER);
        regions.setName(TiledData.REGION_LAYER);
        TiledData data = new TiledData(world);
        for (WorldObject object : data.objects()) {
            Rectangle at = new Rectangle((object.x() + 0.5f) * tilePixels, (object.y() + 0.5f) * tilePixels, 0, 0);
            add(objects, new PointMapObject(at.x, at.y), object.id(), object.type(), object.name(), at);
        }
        for (int index = 0; index < data.regions().size(); index++) {
            Region region = data.regions().get(index);
            TileRect tiles = region.bounds();
            RectangleMapObject shape = new RectangleMapObject(
                    tiles.x() * tilePixels,
                    tiles.y() * tilePixels,
                    tiles.width() * tilePixels,
                    tiles.height() * tilePixels);
            add(regions, shape, data.regionId(index), region.type(), region.name(), shape.getRectangle());
        }
        // Last, since a property may refer to any object.
        for (int index = 0; index < data.objects().size(); index++)
            copy(
                    data.objects().get(index).properties(),
                    objects.getObjects().get(index).getProperties());
        for (int index = 0; index < data.regions().size(); index++)
            copy(
                    data.regions().get(index).properties(),
                    regions.getObjects().get(index).getProperties());
    }

    private void add(MapLayer layer, MapObject object, int id, String type, String name, Rectangle bounds) {
        object.setName(name);
        Map.of("id", id, "type", type, "x", bounds.x, "y", bounds.y, "width", bounds.width, "height", bounds.height)
                .forEach(object.getProperties()::put);
        layer.getObjects().add(object);
        byId.put(id, object);
    }

    void copy(CustomProperties from, MapProperties to) {
        from.asMap().forEach((name, property) -> to.put(name, valueOf(property)));
    }

    private @Nullable Object valueOf(Property property) {
        return switch (property.type()) {
            case STRING, FILE, INT, BOOL -> property.value();
            case FLOAT -> ((Double) property.value()).floatValue();
            case COLOR -> new Color(Integer.rotateLeft((Integer) property.value(), 8));
            case OBJECT -> byId.get(property.value());
            case CLASS -> {
                MapProperties members = new MapProperties();
                members.put("type", property.customType());
                copy((CustomProperties) property.value(), members);
                yield members;
            }
        };
    }
}
