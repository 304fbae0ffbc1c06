package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.text.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names in a pack's {@code lang} folder. They are read when they are asked for, and never change a world. */
final class Translations {
    private static final Pattern FILE = Pattern.compile("lang/[a-z]{2,3}(_[a-z]{2})?\\.properties");
    /** A name may have spaces, at which a properties file would otherwise end the key. */
    private static final Pattern KEY = Pattern.compile("^\\s*(\\w+\\.[^=\\\\]*?)\\s*=");

    private static final List<String> KINDS =
            Stream.of(Names.values()).map(kind -> Text.fold(kind.name())).toList();

    private Translations() {}

    /** By folded key. A country's file wins over its language's, that over English, and a later pack over an earlier one. */
    static Map<String, String> of(Lineage stack, Locale locale) {
        Map<String, String> names = new HashMap<>();
        Stream.of("en", locale.getLanguage(), locale.getLanguage() + "_" + locale.getCountry())
                .distinct()
                .forEach(language -> addAll(stack, "lang/" + language + ".properties", names));
        return names;
    }

    private static void addAll(Lineage stack, String path, Map<String, String> names) {
        if (stack.below != null) addAll(stack.below, path, names);
        // A broken file costs only its names. The pack's check reports it.
        new Problems()
                .check(() -> read(stack.layer, path).forEach((key, name) -> {
                    if (KINDS.contains(kindOf(key)) && !name.isEmpty()) names.put(Text.fold(key), name);
                }));
    }

    private static Map<String, String> read(PackLayer layer, String path) {
        Properties lines = new Properties();
        try {
            lines.load(new StringReader(
                    withSpacesEscaped(layer.read(path).map(Text::decode).orElse(""))));
        } catch (IOException | IllegalArgumentException broken) {
            throw new BadInputException(
                    layer.files.describe(path) + ": a backslash and a u must be followed by four hex digits", broken);
        }
        Map<String, String> names = new TreeMap<>();
        for (String key : lines.stringPropertyNames()) names.put(key, bare(lines.getProperty(key)));
        return names;
    }

    /** Without the no-break spaces that come with pasted text, and the quotes that people add from habit with JSON. */
    private static String bare(String name) {
        return name.replaceAll("^[\\s\\u00A0]+|[\\s\\u00A0]+$", "").replaceFirst("^\"([^\"]*)\"$", "$1");
    }

    /** Whether a file in the top folder is named as a language's would be. */
    private static boolean isMisplaced(String path) {
        return FILE.matcher("lang/" + path).matches()
                && Arrays.asList(Locale.getISOLanguages()).contains(path.split("[_.]", 2)[0]);
    }

    private static String withSpacesEscaped(String text) {
        StringBuilder escaped = new StringBuilder();
        Text.lines(text).forEach(line -> {
            Matcher key = KEY.matcher(line);
            escaped.append(key.find() ? key.group(1).replace(" ", "\\ ") + "=" + line.substring(key.end()) : line)
                    .append('\n');
        });
        return escaped.toString();
    }

    private static String kindOf(String key) {
        return Text.fold(key.substring(0, Math.max(0, key.indexOf('.'))));
    }

    /** Reports files that are never read, and keys that name nothing. Each pack is checked on top of those beneath it. */
    static void check(Lineage stack, Problems problems) {
        PackLayer layer = stack.layer;
        for (String path : layer.files.list()) {
            String folded = Text.fold(path);
            String where = layer.files.describe(path) + ": ";
            if (FILE.matcher(folded).matches())
                problems.check(() -> read(layer, path).forEach((key, name) -> {
                    String fault = faultOf(key, name, stack);
                    if (!fault.isEmpty()) problems.warn(where + fault);
                }));
            else if (isMisplaced(folded)) problems.warn(where + "this file is ignored; move it to lang/" + path);
            else if (folded.startsWith("lang/") && folded.contains(".properties"))
                problems.warn(where + "this file is ignored; name it by its language's code, as lang/de.properties or"
                        + " lang/pt_BR.properties");
        }
    }

    /** Empty if there is none. */
    private static String faultOf(String key, String translated, Lineage stack) {
        String kind = kindOf(key);
        if (!KINDS.contains(kind))
            return "the key '" + key + "' is ignored; a key is KIND.NAME, and the kinds are "
                    + String.join(", ", KINDS);
        if (translated.indexOf(Text.UNKNOWN_LETTER) >= 0)
            return "some letters of '" + key + "' are in an unknown encoding; save the file as UTF-8";
        String name = key.substring(kind.length() + 1);
        List<String> known = declared(Names.valueOf(kind.toUpperCase(Locale.ROOT)), stack);
        return known.isEmpty() || known.contains(Text.fold(name)) ? "" : Suggestions.unknown(kind, name, known);
    }

    /** Empty for the kinds whose names a game or its passes may also make. */
    private static List<String> declared(Names kind, Lineage stack) {
        List<String> names = new ArrayList<>();
        switch (kind) {
            case BIOME -> {
                names.addAll(section(stack, PackFormat.MANIFEST, "biomes"));
                names.addAll(section(stack, PackFormat.FAMILIES, "families"));
            }
            case TILE -> {
                names.addAll(List.of("air", "empty"));
                names.addAll(section(stack, PackFormat.MANIFEST, "tiles"));
            }
            case STRUCTURE -> names.addAll(section(stack, PackFormat.STRUCTURES, "structures"));
            case LANDMARK -> names.addAll(section(stack, PackFormat.LANDMARKS, "landmarks"));
            default -> {}
        }
        return names;
    }

    private static List<String> section(Lineage stack, String file, String section) {
        return List.copyOf(PackFormat.entries(stack.json(file), section).keySet());
    }
}
