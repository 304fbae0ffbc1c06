package dev.worldsketch.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The English bundles in the jar. Each group is read when a key of it is first shown, so generating reads none. */
final class EnglishPatterns {
    private static final List<String> GENERATOR_AREAS = List.of("generator", "policy", "error");
    private static final List<String> SCREEN_AREAS = List.of("studio", "workshop", "controls", "play");

    private EnglishPatterns() {}

    static @Nullable String find(String key) {
        String area = key.substring(0, Math.max(0, key.indexOf('.')));
        if (GENERATOR_AREAS.contains(area)) return (String) OfGenerator.PATTERNS.get(key);
        return SCREEN_AREAS.contains(area) ? (String) OfScreens.PATTERNS.get(key) : null;
    }

    private static Map<Object, Object> read(List<String> areas) {
        Properties patterns = new Properties();
        for (String area : areas) {
            String path = "/dev/worldsketch/assets/lang/" + area + ".properties";
            try (InputStream file = EnglishPatterns.class.getResourceAsStream(path)) {
                if (file != null) patterns.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            } catch (IOException failure) {
                throw new UncheckedIOException(path, failure);
            }
        }
        return Map.copyOf(patterns);
    }

    private static final class OfGenerator {
        static final Map<Object, Object> PATTERNS = read(GENERATOR_AREAS);
    }

    private static final class OfScreens {
        static final Map<Object, Object> PATTERNS = read(SCREEN_AREAS);
    }
}
