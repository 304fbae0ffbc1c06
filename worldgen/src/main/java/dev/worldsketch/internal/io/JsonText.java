package dev.worldsketch.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, text, numbers and flags as one line of JSON. */
public final class JsonText {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonText() {}

    /** An object that keeps its order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        return object;
    }

    public static String of(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            // Escaped, any script survives any terminal.
            out.setHighestNonEscapedChar(127);
            write(out, value);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text.toString();
    }

    /** How many values, keys and brackets it is written with, as {@link Json#MAX_TOKENS} counts them. */
    public static long tokens(Object value) {
        long tokens = 2;
        if (value instanceof Map<?, ?> map) {
            for (Object member : map.values()) tokens += 1 + tokens(member);
        } else if (value instanceof List<?> list) {
            for (Object item : list) tokens += tokens(item);
        } else {
            tokens = 1;
        }
        return tokens;
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) write(out, item);
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }
}
