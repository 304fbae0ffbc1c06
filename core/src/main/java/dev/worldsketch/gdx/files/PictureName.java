package dev.worldsketch.gdx.files;

import dev.worldsketch.internal.io.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The name of a picture that is written beside a map, chosen so that Tiled and libGDX can find it. */
record PictureName(String fileName) {
    /** What most file systems allow in a name. */
    private static final int MAX_BYTES = 255;
    /** So many characters fit within that limit in any script, with room for the rest of the name. */
    private static final int SHORTENED_LENGTH = 40;

    /** {@code level.tmx} and {@code "tiles"} give {@code level-tiles.png}. */
    static PictureName beside(Path map, String suffix) {
        String name = String.valueOf(map.getFileName()).replaceFirst("(?i)\\.tmx$", "") + "-" + suffix;
        StringBuilder safe = new StringBuilder();
        // libGDX takes a backslash for a folder, and XML cannot hold most control characters.
        name.codePoints()
                .map(letter -> letter == '\\' || letter == '/' || !Text.isPrintable(letter) ? '_' : letter)
                .forEach(safe::appendCodePoint);
        if ((safe + ".png").getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES && name.contentEquals(safe))
            return new PictureName(name + ".png");
        safe.setLength(safe.offsetByCodePoints(0, Math.min(SHORTENED_LENGTH, safe.codePointCount(0, safe.length()))));
        // The hash keeps the pictures of two maps apart when their names differ only in what was dropped.
        return new PictureName(safe + "-" + Integer.toHexString(name.hashCode()) + ".png");
    }

    /** How the map refers to it. Tiled takes {@code level:1.png} for a URL, and {@code ./level:1.png} for a file. */
    String source() {
        return fileName.contains(":") ? "./" + fileName : fileName;
    }
}
