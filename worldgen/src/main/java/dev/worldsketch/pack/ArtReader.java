package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Art;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Finds the picture that a tile is drawn with, among the layers of a stack. */
final class ArtReader {
    private final Lineage lineage;

    ArtReader(Lineage lineage) {
        this.lineage = lineage;
    }

    /** The picture that the tile names, else the one under its own name, else its model's, else that of a layer below. */
    Optional<Art> art(String tile) {
        return art(tile, 0);
    }

    private Optional<Art> art(String tile, int depth) {
        // The cycle has been reported, and a check goes on with what is left.
        if (depth > Lineage.MAX_LIKES + 1) return Optional.empty();
        Optional<Json> entry = lineage.layer.manifest().find("tiles").flatMap(tiles -> tiles.find(tile));
        Optional<Json> named = entry.flatMap(keys -> keys.find("art"));
        if (named.isPresent())
            return named.get().isFlag() && !named.get().flag()
                    ? Optional.empty()
                    : Optional.of(namedArt(tile, named.get()));
        String path = "art/" + tile + ".png";
        Optional<Art> drawn = tile.matches("(?s).*[/\\\\].*") || !isTile(tile)
                ? Optional.empty()
                : lineage.layer.read(path).map(bytes -> art(bytes, tile, path));
        if (drawn.isPresent()) return drawn;
        String model = entry.flatMap(keys -> keys.find("like")).map(Json::text).orElse(tile);
        if (!Text.same(model, tile) && isTile(model)) return art(model, depth + 1);
        return lineage.below == null || lineage.redefinesTile(model)
                ? Optional.empty()
                : new ArtReader(lineage.below).art(model);
    }

    private boolean isTile(String name) {
        return lineage.manifest()
                .find("tiles")
                .flatMap(tiles -> tiles.find(name))
                .isPresent();
    }

    private Art namedArt(String tile, Json path) {
        String text = path.text();
        byte[] picture = path.locating(() -> lineage.layer.file(text))
                .orElseThrow(() -> path.error("the art '" + text + "' is missing; put it in the pack's folder"));
        return art(picture, tile, text);
    }

    private Art art(byte[] picture, String tile, String path) {
        return new Art(
                ByteBuffer.wrap(picture),
                lineage.manifest().get("tiles").get(tile).get("colour").colour(),
                lineage.layer.files.describe(path));
    }
}
