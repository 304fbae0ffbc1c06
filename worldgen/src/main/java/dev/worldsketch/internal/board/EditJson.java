package dev.worldsketch.internal.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Edits and patches as JSON, for the files that hold them. */
public final class EditJson {
    private EditJson() {}

    public static Map<String, Object> write(Edit edit) {
        Map<String, Object> json = JsonText.object("kind", Json.word(edit.kind()));
        if (!edit.subject().isEmpty()) json.put("subject", edit.subject());
        if (!edit.member().isEmpty()) json.put("member", edit.member());
        if (edit.value() != 0) json.put("value", edit.value());
        if (!edit.cells().equals(Patch.EMPTY)) json.put("cells", write(edit.cells()));
        return json;
    }

    public static Edit edit(Json json) {
        Edit.Kind kind = json.get("kind").choice(Edit.Kind.class);
        Patch cells = json.find("cells").map(EditJson::patch).orElse(Patch.EMPTY);
        String subject = textOrEmpty(json, "subject");
        String member = textOrEmpty(json, "member");
        double value = json.number("value", 0, 0, Integer.MAX_VALUE);
        return json.locating(() -> new Edit(kind, cells, subject, member, value));
    }

    public static Map<String, Object> write(ObjectEdit edit) {
        Map<String, Object> json = JsonText.object("object", edit.object());
        if (edit.luck() != 0) json.put("luck", edit.luck());
        edit.count().ifPresent(count -> json.put("count", count));
        if (!edit.on().isEmpty()) json.put("on", edit.on());
        if (!edit.biome().isEmpty()) json.put("biome", edit.biome());
        if (!edit.near().isEmpty()) json.put("near", edit.near());
        if (edit.within() != ObjectEdit.USUAL_DISTANCE) json.put("within", edit.within());
        return json;
    }

    public static ObjectEdit objectEdit(Json json) {
        String object = json.allowing("object", "luck", "count", "on", "biome", "near", "within")
                .get("object")
                .text();
        int reroll = json.find("luck")
                .map(value -> value.whole(0, Integer.MAX_VALUE))
                .orElse(0);
        OptionalInt count = json.find("count").stream()
                .mapToInt(value -> value.whole(0, ObjectEdit.MAX_COUNT))
                .findFirst();
        String on = textOrEmpty(json, "on");
        String biome = textOrEmpty(json, "biome");
        String near = textOrEmpty(json, "near");
        int within = json.find("within")
                .map(value -> value.whole(ObjectEdit.MIN_DISTANCE, ObjectEdit.MAX_DISTANCE))
                .orElse(ObjectEdit.USUAL_DISTANCE);
        return json.locating(() -> new ObjectEdit(object, reroll, count, on, biome, near, within));
    }

    private static String textOrEmpty(Json json, String key) {
        return json.find(key).map(Json::text).orElse("");
    }

    /** The runs are one text, since a file may hold only so many JSON values. */
    public static Map<String, Object> write(Patch patch) {
        return JsonText.object(
                "width",
                patch.width(),
                "height",
                patch.height(),
                "names",
                patch.names(),
                "runs",
                Arrays.stream(patch.numbers()).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    }

    public static Patch patch(Json json) {
        int width = json.get("width").whole(1, Patch.MAX_SIDE);
        int height = json.get("height").whole(1, Patch.MAX_SIDE);
        List<String> names = json.list("names").stream().map(Json::text).toList();
        try {
            int[] numbers = Pattern.compile(" ")
                    .splitAsStream(json.get("runs").text())
                    .filter(word -> !word.isEmpty())
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return json.locating(() -> Patch.ofNumbers(width, height, names, numbers));
        } catch (NumberFormatException notNumbers) {
            throw json.error(message("error.edit.runs"));
        }
    }
}
