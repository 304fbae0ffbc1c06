package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Art;
import dev.worldsketch.internal.pack.ArtSource;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the art that a tile is drawn with, among the layers of a stack. */
final class ArtReader {
    private static final String EXAMPLE = "{ \"tileset\": \"art/rock.tsx\", \"tile\": 6 }";

    private final Lineage lineage;

    ArtReader(Lineage lineage) {
        this.lineage = lineage;
    }

    /** The art that the tile names, else the picture under its own name, else its model's, else that of a layer below. */
    Optional<ArtSource> find(String tile) {
        return find(tile, 0);
    }

    private Optional<ArtSource> find(String tile, int depth) {
        // The cycle has been reported, and a check goes on with what is left.
        if (depth > Lineage.MAX_LIKES + 1) return Optional.empty();
        Optional<Json> entry = lineage.layer.manifest().find("tiles").flatMap(tiles -> tiles.find(tile));
        Optional<Json> named = entry.flatMap(keys -> keys.find("art"));
        if (named.isPresent())
            return named.get().isFlag() && !named.get().flag()
                    ? Optional.empty()
                    : Optional.of(namedArt(tile, named.get()));
        String path = "art/" + tile + ".png";
        Optional<ArtSource> drawn = tile.matches("(?s).*[/\\\\].*") || !isTile(tile)
                ? Optional.empty()
                : lineage.layer
                        .read(path)
                        .filter(bytes -> !lineage.layer.isTilesetPicture(path))
                        .map(bytes -> art(bytes, tile, path));
        if (drawn.isPresent()) return drawn;
        String model = entry.flatMap(keys -> keys.find("like")).map(Json::text).orElse(tile);
        if (!Text.same(model, tile) && isTile(model)) return find(model, depth + 1);
        return lineage.below == null || lineage.redefinesTile(model)
                ? Optional.empty()
                : new ArtReader(lineage.below).find(model);
    }

    private boolean isTile(String name) {
        return lineage.manifest()
                .find("tiles")
                .flatMap(tiles -> tiles.find(name))
                .isPresent();
    }

    private ArtSource namedArt(String tile, Json path) {
        if (path.isObject()) return new TiledArtReader(path, lineage.layer).read(tile, colourOf(tile));
        if (!path.isText())
            throw path.error("'art' must be a picture's path in quotes, false, or an object such as " + EXAMPLE);
        String text = path.text();
        if (Text.fold(text).endsWith(".tsx"))
            throw path.error("to draw with a tile set, name one of its tiles or terrains, as in " + EXAMPLE);
        byte[] picture = path.locating(() -> lineage.layer.file(text))
                .orElseThrow(() -> path.error("the art '" + text + "' is missing; put it in the pack's folder"));
        return art(picture, tile, text);
    }

    private Art art(byte[] picture, String tile, String path) {
        return new Art(ByteBuffer.wrap(picture), colourOf(tile), lineage.layer.files.describe(path), tileSizes());
    }

    private int colourOf(String tile) {
        return lineage.manifest().get("tiles").get(tile).get("colour").colour();
    }

    /** The sizes that the layer's author may have drawn for: their pack's, a parent's, the stack's, or the default. */
    private List<Integer> tileSizes() {
        List<Json> manifests = new ArrayList<>();
        for (PackLayer layer = lineage.layer; layer != null; layer = layer.parent) manifests.add(layer.manifest());
        manifests.add(lineage.manifest());
        Set<Integer> sizes = new LinkedHashSet<>();
        // A size that is out of range is reported where the pack is read.
        for (Json manifest : manifests)
            new Problems()
                    .check(() -> manifest.find(PackArt.TILE_SIZE)
                            .map(PackArt::tileSize)
                            .ifPresent(sizes::add));
        sizes.add(PackArt.DEFAULT_TILE_SIZE);
        return List.copyOf(sizes);
    }
}
