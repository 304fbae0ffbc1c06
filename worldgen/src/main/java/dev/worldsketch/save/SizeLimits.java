package dev.worldsketch.save;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Holds the JSON of a save or a share code to the limits of its reader, and names what takes up the room. */
final class SizeLimits {
    private record Part(String key, String words) {}

    private static final List<Part> PARTS = List.of(
            new Part("edits", "the edits of the biome map"),
            new Part("marks", "the tunnels and pins"),
            new Part("objects", "the objects"),
            new Part("regions", "the regions"),
            new Part("objectEdits", "the edits of objects"),
            new Part("settings", "the settings"),
            new Part("sketch", "the sketch"),
            new Part("tiles", "the kinds of tile"));

    private SizeLimits() {}

    /** @param what as a message names it, such as "a share code" */
    static byte[] within(int mostBytes, Map<String, Object> json, String what) {
        if (JsonText.tokens(json) > Json.MAX_TOKENS)
            throw tooLarge(what, Json.MAX_TOKENS + " values, keys and brackets", json, JsonText::tokens);
        byte[] bytes = JsonText.of(json).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > mostBytes) throw tooLong(mostBytes, json, what);
        return bytes;
    }

    static BadInputException tooLong(int mostBytes, Map<String, Object> json, String what) {
        return tooLarge(
                what,
                (mostBytes >> 20) + " MiB",
                json,
                part -> JsonText.of(part).length());
    }

    private static BadInputException tooLarge(
            String what, String limit, Map<String, Object> json, ToLongFunction<Object> size) {
        Map<?, ?> recipe = json.get("recipe") instanceof Map<?, ?> inner ? inner : json;
        Part largest = PARTS.stream()
                .max(Comparator.comparingLong(part -> {
                    Object value = recipe.containsKey(part.key) ? recipe.get(part.key) : json.get(part.key);
                    return value == null ? 0 : size.applyAsLong(value);
                }))
                .orElseThrow();
        return new BadInputException("this is too large for " + what + ", whose limit is " + limit
                + "; most of the room goes to " + largest.words);
    }
}
