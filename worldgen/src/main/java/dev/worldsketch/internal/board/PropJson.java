package dev.worldsketch.internal.board;

import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.util.Map;

/** The rule of a board's object as JSON. */
public final class PropJson {
    private PropJson() {}

    public static Map<String, Object> write(Prop prop) {
        return JsonText.object(
                "name",
                prop.name(),
                "count",
                prop.count(),
                "on",
                prop.on(),
                "near",
                prop.near(),
                "within",
                prop.within(),
                "region",
                EditJson.write(prop.region()),
                "luck",
                prop.luck());
    }

    public static Prop read(Json json) {
        return new Prop(
                json.get("name").text(),
                json.get("count").whole(0, Prop.MAX_COUNT),
                json.get("on").text(),
                json.get("near").text(),
                json.get("within").whole(1, Patch.MAX_SIDE),
                EditJson.patch(json.get("region")),
                json.get("luck").whole(0, Integer.MAX_VALUE));
    }
}
