package dev.worldsketch.internal.edit;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.JsonText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
        String subject = json.find("subject").map(Json::text).orElse("");
        String member = json.find("member").map(Json::text).orElse("");
        double value = json.number("value", 0, 0, Integer.MAX_VALUE);
        return json.locating(() -> new Edit(kind, cells, subject, member, value));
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
            throw json.error("'runs' must be whole numbers with spaces between");
        }
    }
}
