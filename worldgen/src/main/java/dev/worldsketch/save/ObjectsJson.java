package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Map;

/** Objects and regions as JSON. Each must lie within the bounds that it is written or read with. */
final class ObjectsJson {
    private ObjectsJson() {}

    static List<Map<String, Object>> writeObjects(List<WorldObject> objects, TileRect bounds) {
        return objects.stream().map(object -> write(object, bounds)).toList();
    }

    private static Map<String, Object> write(WorldObject object, TileRect bounds) {
        if (!bounds.contains(object.x(), object.y()))
            throw new BadInputException(message("error.save.objectOutside", object.type()));
        Map<String, Object> json = JsonText.object("type", object.type(), "x", object.x(), "y", object.y());
        if (!object.name().isEmpty()) json.put("name", object.name());
        if (object.id() != 0) json.put("id", object.id());
        return PropertiesJson.addTo(json, object.properties());
    }

    static List<WorldObject> readObjects(List<Json> objects, TileRect bounds) {
        return objects.stream()
                .map(object -> new WorldObject(
                        object.get("type").text(),
                        object.get("x").whole(bounds.x(), bounds.right() - 1),
                        object.get("y").whole(bounds.y(), bounds.top() - 1),
                        object.find("name").map(Json::text).orElse(""),
                        PropertiesJson.readFrom(object),
                        object.find("id")
                                .map(id -> id.whole(0, Integer.MAX_VALUE))
                                .orElse(0)))
                .toList();
    }

    static Map<String, Object> write(Region region) {
        Map<String, Object> json = JsonText.object("type", region.type(), "name", region.name());
        json.putAll(write(region.bounds()));
        return PropertiesJson.addTo(json, region.properties());
    }

    static Region readRegion(Json region, TileRect bounds) {
        return new Region(
                region.get("type").text(),
                region.find("name").map(Json::text).orElse(""),
                readRect(region, bounds),
                PropertiesJson.readFrom(region));
    }

    static Map<String, Object> write(TileRect rect) {
        return JsonText.object("x", rect.x(), "y", rect.y(), "width", rect.width(), "height", rect.height());
    }

    static TileRect readRect(Json rect, TileRect bounds) {
        int x = rect.get("x").whole(bounds.x(), bounds.right() - 1);
        int y = rect.get("y").whole(bounds.y(), bounds.top() - 1);
        return new TileRect(
                x,
                y,
                rect.get("width").whole(1, bounds.right() - x),
                rect.get("height").whole(1, bounds.top() - y));
    }
}
