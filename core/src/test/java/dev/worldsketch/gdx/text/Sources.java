package dev.worldsketch.gdx.text;

import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The product's Java files, for tests of the text in them. */
final class Sources {
    static final String LITERAL = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
    private static final Pattern TOKEN = Pattern.compile(LITERAL + "|'(?:[^'\\\\]|\\\\.)++'|(//.*|/\\*(?s:.*?)\\*/)");

    /** Without comments or character literals, by path from the checkout. */
    static final Map<String, String> ALL = read();

    private Sources() {}

    private static Map<String, String> read() {
        Map<String, String> sources = new TreeMap<>();
        for (String module : List.of("worldgen", "core", "lwjgl3")) {
            try (Stream<Path> files = Files.walk(Checkout.file(module + "/src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList())
                    sources.put(
                            file.toString().replace('\\', '/').replaceFirst(".*/dev/worldsketch/", ""),
                            TOKEN.matcher(Files.readString(file))
                                    .replaceAll(token -> token.group().startsWith("\"")
                                            ? Matcher.quoteReplacement(token.group())
                                            : token.group(1) == null ? "0" : ""));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return sources;
    }

    /** The text of a call's arguments from a place among them to the closing bracket, with nested calls left out. */
    static String restOfCall(String source, int from) {
        StringBuilder outermost = new StringBuilder();
        Matcher token = Pattern.compile(LITERAL + "|.", Pattern.DOTALL).matcher(source);
        token.region(from, source.length());
        int depth = 0;
        while (token.find() && !(depth == 0 && token.group().equals(")"))) {
            if (token.group().equals("(")) depth++;
            if (depth == 0) outermost.append(token.group());
            if (token.group().equals(")")) depth--;
        }
        return outermost.toString();
    }
}
