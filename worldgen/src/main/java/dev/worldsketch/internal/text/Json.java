package dev.worldsketch.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.worldsketch.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A JSON value that knows its name and line, so that every complaint can say where. Comments and trailing commas are
 * allowed, and keys match in any letter case.
 */
public final class Json {
    private static final int MAX_NESTING = 32;
    private static final int MAX_VALUES = 1_100_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxTokenCount(MAX_VALUES)
                    .build())
            .build();

    private final String name;
    private final int line;
    private final JsonToken type;
    private final String text;
    private final List<Json> children;

    private Json(String name, JsonParser parser) throws IOException {
        this.name = name;
        line = parser.currentTokenLocation().getLineNr();
        type = parser.currentToken();
        text = parser.getText();
        children = type.isStructStart() ? new ArrayList<>() : List.of();
        while (type.isStructStart() && !parser.nextValue().isStructEnd()) {
            children.add(new Json(type == JsonToken.START_OBJECT ? parser.currentName() : name, parser));
        }
    }

    public static Json parse(byte[] bytes) {
        try (JsonParser parser = FACTORY.createParser(Text.decode(bytes))) {
            if (parser.nextToken() == null) throw new BadInputException("the file is empty");
            Json root = new Json("the file", parser);
            if (parser.nextToken() != null) {
                throw new BadInputException("line " + parser.currentLocation().getLineNr()
                        + ": there is more text after the closing bracket");
            }
            return root;
        } catch (JsonEOFException cut) {
            throw new BadInputException("the JSON stops short; the file is cut off or lacks a closing bracket", cut);
        } catch (StreamConstraintsException tooMuch) {
            throw new BadInputException(
                    "the JSON is too large: at most " + MAX_VALUES + " values, nested " + MAX_NESTING + " deep",
                    tooMuch);
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            String cause = broken.getOriginalMessage().replaceAll("(?s)(\\R| \\(for ).*", "");
            throw new BadInputException(
                    (at == null ? "" : "line " + at.getLineNr() + ": ") + "not valid JSON: " + cause, broken);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    /** The key that this value stands under. */
    public String name() {
        return name;
    }

    public BadInputException error(String problem) {
        return new BadInputException("line " + line + ": " + problem);
    }

    public List<Json> members() {
        if (type != JsonToken.START_OBJECT) throw expected("an object in { }");
        return children;
    }

    public List<Json> items() {
        if (type != JsonToken.START_ARRAY) throw expected("a list in [ ]");
        return children;
    }

    public Optional<Json> find(String key) {
        for (Json member : members()) {
            if (member.name.equalsIgnoreCase(key) && member.type != JsonToken.VALUE_NULL) return Optional.of(member);
        }
        return Optional.empty();
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** The items of a list that may be left out. */
    public List<Json> list(String key) {
        return find(key).map(Json::items).orElse(List.of());
    }

    /** Refuses any other key, since it is most likely a slip. */
    public Json allowing(String... keys) {
        for (Json member : members()) {
            if (Arrays.stream(keys).noneMatch(member.name::equalsIgnoreCase)) {
                throw member.error(Suggestions.unknown("key", member.name, List.of(keys)));
            }
        }
        return this;
    }

    public String text() {
        if (type != JsonToken.VALUE_STRING) throw expected("text in quotes");
        return text;
    }

    public boolean flag() {
        if (!type.isBoolean()) throw expected("true or false");
        return type == JsonToken.VALUE_TRUE;
    }

    public double number(double min, double max) {
        double value = type.isNumeric() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max))
            throw expected("a number from " + Text.number(min) + " to " + Text.number(max));
        return value;
    }

    /** The number under a key that may be left out. */
    public double number(String key, double fallback, double min, double max) {
        return find(key).map(value -> value.number(min, max)).orElse(fallback);
    }

    public int whole(int min, int max) {
        double value = type.isNumeric() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max) || value != Math.rint(value))
            throw expected("a whole number from " + min + " to " + max);
        return (int) value;
    }

    public int colour() {
        if (!text().matches("#\\p{XDigit}{6}")) throw expected("a colour such as \"#4DB848\"");
        return Integer.parseInt(text.substring(1), 16);
    }

    public <E extends Enum<E>> E choice(Class<E> options) {
        for (E option : options.getEnumConstants()) {
            if (option.name().equalsIgnoreCase(text())) return option;
        }
        throw error(Suggestions.unknown(
                name,
                text,
                Arrays.stream(options.getEnumConstants()).map(Json::word).toList()));
    }

    /** How a choice is written in files. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private BadInputException expected(String what) {
        return error((name.equals("the file") ? name : "'" + name + "'") + " must be " + what);
    }
}
