package dev.worldsketch.gdx.internal.files;

import static dev.worldsketch.gdx.internal.files.MapColours.mix;

import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import java.util.Arrays;
import java.util.List;

/** The colour that a place has on a map, given its tiles and its height. */
public final class TileColours {
    private static final int DEEP_WATER = 0x0B2E78;

    private final int[] colours;
    private final double[] opacity;
    /** Ropes and vines fill little of their tiles. */
    private final boolean[] thin;

    private final int seaLevel;
    private final int[] skies;

    /** @param seaLevel the height below which seas darken */
    public TileColours(Legend legend, int worldHeight, int seaLevel) {
        this.seaLevel = seaLevel;
        skies = new int[worldHeight];
        Arrays.setAll(skies, y -> MapColours.sky(y, worldHeight));
        List<Tile> tiles = legend.tiles();
        colours = tiles.stream().mapToInt(Tile::colour).toArray();
        opacity = tiles.stream()
                .mapToDouble(tile -> tile.liquidTraits().opacity())
                .toArray();
        thin = new boolean[colours.length];
        for (int id = 0; id < thin.length; id++) thin[id] = tiles.get(id).climbable();
    }

    /** As 0xRRGGBBAA. Tiles are ids of the legend, with 0 for none. */
    public int of(int wall, int block, int liquid, int decor, int y) {
        int rgb;
        if (block != 0) rgb = colours[block];
        else if (liquid != 0 && opacity[liquid] == 1) rgb = colours[liquid];
        else if (liquid != 0)
            rgb = mix(
                    colours[liquid],
                    decor != 0 ? colours[decor] : wall != 0 ? colours[wall] : DEEP_WATER,
                    showing(liquid, decor != 0 ? 170 : wall != 0 ? 40 : Math.max(10, Math.min(140, seaLevel - y))));
        // Dimmed underground, or a fringe of stalactites would read as rock.
        else if (decor != 0)
            rgb = mix(colours[decor], wall == 0 ? skies[y] : colours[wall], thin[decor] ? 135 : wall == 0 ? 0 : 70);
        else rgb = wall != 0 ? colours[wall] : skies[y];
        return rgb << 8 | 0xFF;
    }

    /** How much of what is behind a liquid shows, out of 256, given how much would through water. */
    private int showing(int liquid, int throughWater) {
        return (int)
                Math.min(256, Math.round(throughWater * (1 - opacity[liquid]) / (1 - LiquidTraits.WATER.opacity())));
    }
}
