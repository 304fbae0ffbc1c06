package dev.worldsketch.testing;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The keys and patterns of the bundles in assets/lang. */
public final class ShippedText {
    private ShippedText() {}

    public static Map<String, String> english() {
        return read("[a-z]+\\.properties");
    }

    public static Map<String, String> german() {
        return read("[a-z]+_de\\.properties");
    }

    private static Map<String, String> read(String names) {
        Map<String, String> patterns = new TreeMap<>();
        try (Stream<Path> files = Files.list(Checkout.file("assets/lang"))) {
            for (Path file : files.toList()) {
                if (!file.getFileName().toString().matches(names)) continue;
                Properties lines = new Properties();
                try (Reader text = Files.newBufferedReader(file)) {
                    lines.load(text);
                }
                lines.stringPropertyNames().forEach(key -> patterns.put(key, lines.getProperty(key)));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return patterns;
    }
}
