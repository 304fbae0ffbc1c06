package dev.worldsketch.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The examples in a page of the docs. */
public final class Examples {
    /** A fenced block. */
    public record Block(String language, String text) {}

    private Examples() {}

    public static List<Block> in(String page) throws IOException {
        return Pattern.compile("(?s)```(\\w+)\\R(.*?)```")
                .matcher(Files.readString(Checkout.file("docs/" + page)))
                .results()
                .map(block -> new Block(block.group(1), block.group(2)))
                .toList();
    }

    public static String first(String page, String language) throws IOException {
        return in(page).stream()
                .filter(block -> block.language.equals(language))
                .findFirst()
                .orElseThrow()
                .text;
    }
}
