package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.text.Message;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Holds the JSON of a save or a share code to the limits of its reader, and names what takes up the room. */
final class SizeLimits {
    private record Part(String key, Message words) {}

    private static final List<Part> PARTS = List.of(
            new Part("edits", message("error.limit.edits")),
            new Part("marks", message("error.limit.marks")),
            new Part("objects", message("error.limit.objects")),
            new Part("regions", message("error.limit.regions")),
            new Part("objectEdits", message("error.limit.objectEdits")),
            new Part("settings", message("error.limit.settings")),
            new Part("sketch", message("error.limit.sketch")),
            new Part("tiles", message("error.limit.tiles")));

    private SizeLimits() {}

    /** @param what as a message names it, such as "a share code" */
    static byte[] within(int mostBytes, Map<String, Object> json, Message what) {
        if (JsonText.tokens(json) > Json.MAX_TOKENS)
            throw tooLarge(what, message("error.limit.tokens", Json.MAX_TOKENS), json, JsonText::tokens);
        byte[] bytes = JsonText.of(json).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > mostBytes) throw tooLong(mostBytes, json, what);
        return bytes;
    }

    static BadInputException tooLong(int mostBytes, Map<String, Object> json, Message what) {
        return tooLarge(
                what,
                (mostBytes >> 20) + " MiB",
                json,
                part -> JsonText.of(part).length());
    }

    private static BadInputException tooLarge(
            Message what, CharSequence limit, Map<String, Object> json, ToLongFunction<Object> size) {
        Map<?, ?> recipe = json.get("recipe") instanceof Map<?, ?> inner ? inner : json;
        Part largest = PARTS.stream()
                .max(Comparator.comparingLong(part -> {
                    Object value = recipe.containsKey(part.key) ? recipe.get(part.key) : json.get(part.key);
                    return value == null ? 0 : size.applyAsLong(value);
                }))
                .orElseThrow();
        return new BadInputException(message("error.limit.tooLarge", what, limit, largest.words));
    }
}
