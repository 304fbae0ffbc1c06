package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.TiledArt;
import dev.worldsketch.internal.pack.TilesetFile;
import dev.worldsketch.internal.tiled.Tileset;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is settled about a pack's art when it is loaded. Pictures are read later, when they are drawn.
 *
 * @param tiled the art that comes from Tiled tile sets, by the tile's folded name, in the pack's order
 */
record PackArt(int tileSize, Map<String, TiledArt> tiled) {
    static final String TILE_SIZE = "tileSize";
    static final int DEFAULT_TILE_SIZE = 16;
    static final int MIN_TILE_SIZE = 8;
    static final int MAX_TILE_SIZE = 128;

    /** More than any rank, so that a frame of an animation comes after every tile that is drawn itself. */
    private static final int FRAME_PENALTY = 100;

    static PackArt read(Lineage lineage, Problems problems) {
        int tileSize = problems.optional(lineage.manifest(), TILE_SIZE, PackArt::tileSize, DEFAULT_TILE_SIZE);
        ArtReader reader = new ArtReader(lineage);
        Map<String, TiledArt> tiled = new LinkedHashMap<>();
        boolean anyTileset = namesTileset(lineage);
        for (Json tile : PackFormat.entries(lineage.manifest(), "tiles").values()) {
            // Looking a tile's art up reads its picture, which most packs can put off.
            if (!tile.isObject() || (!anyTileset && tile.find("art").isEmpty())) continue;
            problems.check(() -> {
                if (reader.find(tile.name()).orElse(null) instanceof TiledArt art)
                    tiled.put(Text.fold(tile.name()), art);
            });
        }
        // A lone block of a terrain should not look like the tile that is drawn with the terrain's background.
        Map<TilesetFile, Set<Integer>> singles = tiled.values().stream()
                .filter(art -> !art.isTerrain())
                .collect(Collectors.groupingBy(
                        TiledArt::source, Collectors.mapping(TiledArt::icon, Collectors.toSet())));
        tiled.replaceAll((name, art) -> art.avoiding(singles.getOrDefault(art.source(), Set.of())));
        return new PackArt(tileSize, Collections.unmodifiableMap(tiled));
    }

    private static boolean namesTileset(Lineage lineage) {
        return PackFormat.entries(lineage.layer.manifest(), "tiles").values().stream()
                        .anyMatch(tile -> PackFormat.member(tile, "art")
                                .filter(Json::isObject)
                                .isPresent())
                || (lineage.below != null && namesTileset(lineage.below));
    }

    static int tileSize(Json value) {
        return value.whole(MIN_TILE_SIZE, MAX_TILE_SIZE);
    }

    Optional<TiledArt> of(String tile) {
        return Optional.ofNullable(tiled.get(Text.fold(tile)));
    }

    /** The legend with the custom properties of each tile's TSX tile or terrain under its own. */
    Legend withProperties(Legend legend) {
        if (tiled.isEmpty()) return legend;
        List<Tile> tiles = legend.tiles().stream()
                .map(tile -> of(tile.name())
                        .map(art -> new Tile(
                                tile.name(),
                                tile.kind(),
                                tile.colour(),
                                tile.light(),
                                tile.climbable(),
                                tile.prize(),
                                tile.joins(),
                                art.properties().withAll(tile.properties()),
                                tile.liquidTraits()))
                        .orElse(tile))
                .toList();
        return new Legend(tiles, legend.biomes(), legend.pack());
    }

    /**
     * The tile whose art is a tile of a map's tile set. Pictures are compared, so the map may embed the set. Of several
     * it is the one that covers most of that tile; a frame of an animation comes last.
     */
    Optional<String> tileDrawnBy(Tileset tileset, int id) {
        String best = null;
        int most = Integer.MIN_VALUE;
        for (Map.Entry<String, TiledArt> entry : tiled.entrySet()) {
            TiledArt art = entry.getValue();
            // At equal shares, a tile that is only like another comes second.
            int own = Text.same(art.owner(), entry.getKey()) ? 1 : 0;
            for (Map.Entry<Integer, Integer> share : art.shares().entrySet()) {
                Tileset theirs = art.source().tileset();
                int rank = 2 * share.getValue() + own;
                if (!samePixels(theirs, share.getKey(), tileset, id)) {
                    if (art.source().animationOf(share.getKey()).stream()
                            .noneMatch(frame -> samePixels(theirs, frame.tile(), tileset, id))) continue;
                    rank -= FRAME_PENALTY;
                }
                if (rank > most) {
                    most = rank;
                    best = entry.getKey();
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The same as the pack that wrote a value saw it, or else as the whole stack has it. */
    static Optional<String> tileDrawnBy(Lineage lineage, Json written, Tileset tileset, int id) {
        return lineage.at(written.layer())
                .art()
                .tileDrawnBy(tileset, id)
                .or(() -> lineage.art().tileDrawnBy(tileset, id));
    }

    private static boolean samePixels(Tileset first, int firstId, Tileset second, int secondId) {
        Tileset.Source one = first.sourceOf(firstId);
        Tileset.Source other = second.sourceOf(secondId);
        return one.x() == other.x()
                && one.y() == other.y()
                && one.width() == other.width()
                && one.height() == other.height()
                && Text.same(one.image().path(), other.image().path())
                && Arrays.equals(one.image().embedded(), other.image().embedded());
    }
}
