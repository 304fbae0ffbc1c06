package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.worldsketch.BadInputException;
import dev.worldsketch.text.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its name and line, so that every complaint can say where. Comments and trailing commas are
 * allowed, and keys match in any letter case.
 */
public final class Json {
    /** How the name of a file in the jar starts in messages. */
    public static final String BUILT_IN = "(built in) ";
    /** The most values, keys and brackets that are read from one file. */
    public static final int MAX_TOKENS = 1_100_000;

    private static final String ROOT = "the file";
    private static final int MAX_NESTING = 32;
    private static final int MOST_SCANNED = 32;

    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxTokenCount(MAX_TOKENS)
                    .build())
            .build();

    /** The start of a message about this value's file; empty if callers name the file. */
    private final String file;

    private final String name;
    private final int line;
    private final int layer;
    private final boolean item;
    private final JsonToken type;
    private final String text;
    private final List<Json> children;

    /** The members of a large object by folded name, made when one is first looked for. */
    private volatile @Nullable Map<String, Json> index;

    private Json(Json place, String name, List<Json> children) {
        this(place, name, place.text, children);
    }

    private Json(Json place, String name, String text, List<Json> children) {
        this.name = name;
        this.children = children;
        file = place.file;
        line = place.line;
        layer = place.layer;
        item = place.item;
        type = place.type;
        this.text = text;
    }

    private Json(String file, int layer, String name, boolean item, JsonParser parser) throws IOException {
        this.layer = layer;
        this.item = item;
        this.file = file;
        this.name = name;
        line = parser.currentTokenLocation().getLineNr();
        type = parser.currentToken();
        text = parser.getText();
        children = type.isStructStart() ? new ArrayList<>() : List.of();
        while (type.isStructStart() && !parser.nextValue().isStructEnd()) {
            children.add(new Json(file, layer, isObject() ? parser.currentName() : name, isList(), parser));
        }
    }

    public static Json parse(byte[] bytes) {
        return read(bytes, "", 0);
    }

    /** Every complaint about these values will name the file. */
    public static Json parse(byte[] bytes, String file) {
        return parse(bytes, file, 0);
    }

    /** The same for one of several files that will be merged. Each value remembers its {@link #layer}. */
    public static Json parse(byte[] bytes, String file, int layer) {
        try {
            return read(bytes, file + ": ", layer);
        } catch (BadInputException bad) {
            throw bad.in(file);
        }
    }

    private static Json read(byte[] bytes, String file, int layer) {
        try (JsonParser parser = FACTORY.createParser(Text.decode(bytes))) {
            if (parser.nextToken() == null) throw new BadInputException(message("error.file.empty"));
            Json root = new Json(file, layer, ROOT, false, parser);
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        message("error.json.trailing", parser.currentLocation().getLineNr()));
            }
            return root;
        } catch (JsonProcessingException broken) {
            throw JsonFaults.of(broken, MAX_TOKENS, MAX_NESTING);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    /** The key that this value stands under. */
    public String name() {
        return name;
    }

    /** The same for a key that will be shown and written into other files. */
    public String printableName() {
        return locating(() -> Text.printableName(name));
    }

    public BadInputException error(CharSequence problem) {
        return new BadInputException(located(problem));
    }

    /** The file and line, as the start of a message. */
    public String where() {
        return located("").toString();
    }

    private Message located(CharSequence problem) {
        return Message.join("", file, message("error.json.line", line), problem);
    }

    /** Which of the merged files it was written in; for an object, the last file to name it. */
    public int layer() {
        return layer;
    }

    /** Whether it comes from a file in the jar, which a modder cannot change. */
    public boolean isBuiltIn() {
        return file.startsWith(BUILT_IN);
    }

    /** Runs work that knows nothing of files, and says of this value whatever it refuses. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw new BadInputException(located(bad.message()), bad);
        }
    }

    public boolean isObject() {
        return type == JsonToken.START_OBJECT;
    }

    public boolean isList() {
        return type == JsonToken.START_ARRAY;
    }

    public boolean isFlag() {
        return type.isBoolean();
    }

    public boolean isText() {
        return type == JsonToken.VALUE_STRING;
    }

    /** Whether it is a number written with no point or exponent. */
    public boolean isDigits() {
        return type == JsonToken.VALUE_NUMBER_INT;
    }

    public boolean isNull() {
        return type == JsonToken.VALUE_NULL;
    }

    /** The members by their folded names, nulls included. */
    public Map<String, Json> byName() {
        Map<String, Json> byName = new LinkedHashMap<>();
        for (Json member : members()) byName.putIfAbsent(Text.fold(member.name), member);
        return byName;
    }

    /** This value on top of an inherited one: objects merge key by key, null removes a key, and all else replaces. */
    public Json over(@Nullable Json inherited) {
        if (!isObject()) return this;
        Map<String, Json> merged =
                inherited != null && inherited.isObject() ? inherited.byName() : new LinkedHashMap<>();
        byName().forEach((key, member) -> {
            if (member.isNull()) merged.remove(key);
            else merged.put(key, member.over(merged.get(key)));
        });
        return new Json(this, inherited == null ? name : inherited.name, List.copyOf(merged.values()));
    }

    public Json named(String other) {
        return new Json(this, other, children);
    }

    public Json withText(String other) {
        return new Json(this, name, other, children);
    }

    public Json withMembers(List<Json> members) {
        return new Json(this, name, members);
    }

    /** This object with one member in place of that of the same name. */
    public Json with(Json member) {
        return withMembers(members().stream()
                .map(old -> Text.same(old.name, member.name) ? member : old)
                .toList());
    }

    /** Reports, at any depth, text that could not be decoded, and keys that stand twice so that one would be ignored. */
    public void findSlips(Consumer<BadInputException> report) {
        if (name.indexOf(Text.UNKNOWN_LETTER) >= 0 || text.indexOf(Text.UNKNOWN_LETTER) >= 0)
            report.accept(error(message("error.json.encoding")));
        Map<String, Json> first = isObject() ? byName() : Map.of();
        boolean repeats = isObject() && first.size() < children.size();
        for (Json child : children) {
            Json earlier = repeats ? first.getOrDefault(Text.fold(child.name), child) : child;
            if (!earlier.equals(child))
                report.accept(child.error("'" + child.name + "' is a duplicate of the one on line " + earlier.line
                        + (child.name.equals(earlier.name) ? "" : ", since letter case does not count")
                        + "; remove or rename one"));
            child.findSlips(report);
        }
    }

    /** Gives the key and text of this value and of all within it. */
    public void forEachValue(BiConsumer<String, String> visitor) {
        visitor.accept(name, text);
        for (Json child : children) child.forEachValue(visitor);
    }

    /** A file that gives no version is of the first. */
    public void checkVersion(int newest) {
        find("version").ifPresent(version -> {
            if (version.whole(1, Integer.MAX_VALUE) > newest)
                throw version.error(message("error.json.newer", version.text, newest));
        });
    }

    public List<Json> members() {
        if (type != JsonToken.START_OBJECT) throw expected(message("error.json.object"));
        return children;
    }

    public List<Json> items() {
        if (type != JsonToken.START_ARRAY) throw expected(message("error.json.list"));
        return children;
    }

    public Optional<Json> find(String key) {
        if (members().size() > MOST_SCANNED) return Optional.ofNullable(index().get(Text.fold(key)));
        for (Json member : members()) {
            if (Text.same(member.name, key) && member.type != JsonToken.VALUE_NULL) return Optional.of(member);
        }
        return Optional.empty();
    }

    private Map<String, Json> index() {
        Map<String, Json> known = index;
        if (known == null) {
            known = new HashMap<>();
            for (Json member : children) {
                if (!member.isNull()) known.putIfAbsent(Text.fold(member.name), member);
            }
            index = known;
        }
        return known;
    }

    public Json get(String key) {
        return find(key)
                .orElseThrow(() -> error(
                        name.equals(ROOT)
                                ? message("error.json.missing", key)
                                : message("error.json.missingFrom", key, name)));
    }

    /** The items of a list that may be left out. */
    public List<Json> list(String key) {
        return find(key).map(Json::items).orElse(List.of());
    }

    /** Refuses any other key, since it is most likely a slip. */
    public Json allowing(String... keys) {
        for (Json member : members()) member.namedOneOf(List.of(keys));
        return this;
    }

    void namedOneOf(List<String> keys) {
        if (!keys.contains(name) && keys.stream().noneMatch(name::equalsIgnoreCase))
            throw error(Suggestions.unknownOf("key", name, keys, "The keys here are"));
    }

    /** Text, or a whole number as it was written. */
    public String textOrDigits() {
        if (type != JsonToken.VALUE_NUMBER_INT && type != JsonToken.VALUE_STRING)
            throw expected(message("error.json.digits"));
        return text;
    }

    public double number() {
        if (!type.isNumeric() || !Double.isFinite(Double.parseDouble(text)))
            throw expected(message("error.json.number"));
        return Double.parseDouble(text);
    }

    public String text() {
        if (type != JsonToken.VALUE_STRING) throw expected(message("error.json.text"));
        return text;
    }

    public boolean flag() {
        if (!type.isBoolean()) throw expected(message("error.json.flag"));
        return type == JsonToken.VALUE_TRUE;
    }

    public double number(double min, double max) {
        double value = type.isNumeric() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max)) throw expected(message("error.json.numberIn", min, max));
        return value;
    }

    /** The number under a key that may be left out. */
    public double number(String key, double fallback, double min, double max) {
        return find(key).map(value -> value.number(min, max)).orElse(fallback);
    }

    public int whole(int min, int max) {
        double value = type.isNumeric() ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max) || value != Math.rint(value))
            throw expected(message("error.json.wholeIn", min, max));
        return (int) value;
    }

    public boolean isColour() {
        return isText() && COLOUR.matcher(text).matches();
    }

    public int colour() {
        if (!isColour()) throw expected(message("error.json.colour"));
        return Integer.parseInt(text.substring(1), 16);
    }

    public <E extends Enum<E>> E choice(Class<E> options) {
        return choice(List.of(options.getEnumConstants()));
    }

    /** One of these, in any letter case and in British or American spelling. */
    public <E extends Enum<E>> E choice(List<E> options) {
        for (E option : options) {
            if (option.name().equalsIgnoreCase(text())) return option;
        }
        for (E option : options) {
            if (Spelling.same(option.name(), text())) return option;
        }
        throw error(Suggestions.unknownOf(
                name, text, options.stream().map(Json::word).toList(), "The choices are"));
    }

    /** How a choice is written in files. */
    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private BadInputException expected(Message what) {
        Message subject = name.equals(ROOT) ? message("error.json.file") : Phrases.quoted(name);
        Message problem = item
                ? message("error.json.expectedItems", subject, what)
                : message("error.json.expected", subject, what);
        boolean needlesslyQuoted =
                isText() && text.matches("-?[0-9.]+|true|false") && !what.key().equals("error.json.colour");
        return error(needlesslyQuoted ? message("error.json.unquoted", problem) : problem);
    }
}
