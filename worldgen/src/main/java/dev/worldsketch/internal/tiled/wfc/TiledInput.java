package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.internal.io.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which of Tiled's files a user has given. */
public enum TiledInput {
    MAP,
    TILESET;

    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|$)", Pattern.DOTALL);
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(\\w+)");

    /** By its first element, or else by its name, so that the reader can say what is wrong with it. */
    public static Optional<TiledInput> of(Path file, byte[] bytes) {
        String head = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)))
                .stripLeading();
        Matcher first = FIRST_ELEMENT.matcher(
                head.startsWith("<") ? COMMENT.matcher(head).replaceAll("") : "");
        if (!first.find()) return ofName(file);
        return switch (first.group(1)) {
            case "map" -> Optional.of(MAP);
            case "tileset" -> Optional.of(TILESET);
            case "set" -> Optional.empty();
            default -> ofName(file);
        };
    }

    public static Optional<TiledInput> ofName(Path file) {
        String name = Text.fold(file.toString());
        if (name.endsWith(".tmx") || name.endsWith(".tmj")) return Optional.of(MAP);
        return name.endsWith(".tsx") || name.endsWith(".tsj") ? Optional.of(TILESET) : Optional.empty();
    }
}
