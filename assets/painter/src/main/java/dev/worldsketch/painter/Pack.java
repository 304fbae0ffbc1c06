package dev.worldsketch.painter;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tiles of a pack file. */
record Pack(List<Tile> tiles) {
    static Pack read(Path file) throws IOException {
        JsonFactory json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        List<Tile> tiles = new ArrayList<>();
        try (JsonParser parser = json.createParser(file.toFile())) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean isTiles = parser.currentName().equals("tiles");
                parser.nextToken();
                while (isTiles && parser.nextToken() == JsonToken.FIELD_NAME) {
                    readTile(parser).ifPresent(tiles::add);
                }
                parser.skipChildren();
            }
        }
        return new Pack(List.copyOf(tiles));
    }

    /** Empty for a tile that borrows the art of another. */
    private static Optional<Tile> readTile(JsonParser parser) throws IOException {
        String name = parser.currentName();
        Map<String, String> keys = new HashMap<>();
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            parser.nextToken();
            keys.put(parser.currentName(), parser.getText());
            parser.skipChildren();
        }
        if (keys.containsKey("like")) {
            return Optional.empty();
        }
        String kind = keys.get("kind");
        String colour = keys.get("colour");
        if (kind == null || colour == null) {
            throw new IOException("Tile " + name + " needs a kind and a colour");
        }
        return Optional.of(new Tile(name, kind, Integer.parseInt(colour.substring(1), 16)));
    }

    Tile tile(String name) {
        return tiles.stream()
                .filter(tile -> tile.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The pack has no tile " + name));
    }
}
