package dev.worldsketch.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts a value into JSON that someone typed, and leaves their comments and layout as they are. */
public final class JsonSplice {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private JsonSplice() {}

    /** Sets {@code key} in the object under {@code section} of a valid JSON object. Either is added if it is missing. */
    public static String put(String json, String section, String key, Object value) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            parser.nextToken();
            return put(json, parser, List.of(section, key), value, "  ");
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static String put(String json, JsonParser parser, List<String> keys, Object value, String indent)
            throws IOException {
        int inside = (int) parser.currentTokenLocation().getCharOffset() + 1;
        String text = pretty(keys.size() == 1 ? value : Map.of(keys.get(1), value), indent);
        boolean empty = true;
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            empty = false;
            boolean found = Text.same(parser.currentName(), keys.get(0));
            if (found && keys.size() > 1 && parser.currentToken() == JsonToken.START_OBJECT)
                return put(json, parser, keys.subList(1, 2), value, indent + "  ");
            int start = (int) parser.currentTokenLocation().getCharOffset();
            parser.skipChildren().finishToken();
            if (found)
                return json.substring(0, start)
                        + text
                        + json.substring((int) parser.currentLocation().getCharOffset());
        }
        return json.substring(0, inside) + "\n" + indent + JsonText.of(keys.get(0)) + ": " + text + (empty ? "\n" : ",")
                + json.substring(inside);
    }

    /** A line for each member and item, so that the rows of a picture lie one under another. */
    private static String pretty(Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map && JsonText.of(map).length() > 60) {
            return map.entrySet().stream()
                    .map(member -> inner + JsonText.of(member.getKey()) + ": " + pretty(member.getValue(), inner))
                    .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
        }
        if (value instanceof List<?> list && !list.isEmpty())
            return list.stream()
                    .map(item -> inner + pretty(item, inner))
                    .collect(Collectors.joining(",\n", "[\n", "\n" + indent + "]"));
        return JsonText.of(value);
    }
}
