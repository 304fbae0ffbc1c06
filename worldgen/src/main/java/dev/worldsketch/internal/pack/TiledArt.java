package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.tiled.TerrainCases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One tile or one terrain of a Tiled tile set, as a tile's art.
 *
 * @param cases the variants for each mask of {@link TerrainCases}, or a single case for one tile
 * @param shares for each of its tiles, how many of the eight parts show this art
 * @param properties those of the tile or terrain in the tile set
 * @param owner the pack's tile that named it, which others may be like
 */
public record TiledArt(
        TilesetFile source,
        List<List<TerrainCases.Choice>> cases,
        Map<Integer, Integer> shares,
        CustomProperties properties,
        String owner,
        int drawnIn)
        implements ArtSource {

    public boolean isTerrain() {
        return cases.size() > 1;
    }

    /** The tile that shows it best on its own: of a terrain, the one inside it. */
    public int icon() {
        return cases.get(cases.size() - 1).stream()
                .reduce((best, next) -> next.weight() > best.weight() ? next : best)
                .orElseThrow()
                .tile();
    }

    /** Leaves out those of some tiles that show none of this terrain, in each case that has another variant. */
    public TiledArt avoiding(Set<Integer> tiles) {
        Map<List<TerrainCases.Choice>, List<TerrainCases.Choice>> trimmed = new HashMap<>();
        List<List<TerrainCases.Choice>> others = cases.stream()
                .map(variants -> trimmed.computeIfAbsent(variants, unseen -> {
                    List<TerrainCases.Choice> kept = variants.stream()
                            .filter(choice ->
                                    !tiles.contains(choice.tile()) || shares.getOrDefault(choice.tile(), 0) > 0)
                            .toList();
                    return kept.isEmpty() ? variants : kept;
                }))
                .toList();
        return new TiledArt(source, others, shares, properties, owner, drawnIn);
    }

    @Override
    public String file() {
        return source.tileset().xml().file();
    }
}
