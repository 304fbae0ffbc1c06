package dev.worldsketch.pack;

import dev.worldsketch.internal.data.PropertiesJson;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import java.util.List;

/** Reads one of the items of loot.json. */
final class ItemReader {
    static final List<String> KEYS = List.of("label", "value", "colour", "icon", "relic", PropertiesJson.KEY);

    private static final int MAX_VALUE = 1_000_000;

    private ItemReader() {}

    /** @param icon the tile that its key names, or empty */
    static Item read(Json json, String icon) {
        String name = json.printableName();
        if (name.isBlank() || name.contains(",") || name.contains(":") || !name.equals(name.strip()))
            throw json.error("the item '" + name + "' needs a name with no comma or colon, and no space at either end,"
                    + " since a chest lists its contents as name:count,name:count");
        return new Item(
                name,
                json.find("label")
                        .map(label -> label.locating(() -> Text.printableName(label.text())))
                        .orElse(Item.labelOf(name)),
                json.find("value").map(value -> value.whole(0, MAX_VALUE)).orElse(1),
                json.find("colour").map(Json::colour).orElse(Item.USUAL_COLOUR),
                icon,
                json.find("relic").map(Json::flag).orElse(false),
                PropertiesJson.readFrom(json));
    }
}
