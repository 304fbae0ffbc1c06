package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Openings;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.BiomeMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each cell of the biome map is to the terrain: land, air or sea. That is its biome's kind, except that a hollow is
 * air, a volcano's conduit is sea, and some cells become land to roof a hollow or to hold a sea.
 */
final class CellKinds {

    static final byte LAND = (byte) Biome.Kind.LAND.ordinal();
    static final byte AIR = (byte) Biome.Kind.AIR.ordinal();
    static final byte SEA = (byte) Biome.Kind.SEA.ordinal();

    private static final int SMALL_MAP_ROWS = 32;

    final Grid grid;
    final byte[] kinds;

    /** The biome of each cell. */
    final byte[] map;

    private final Content content;
    private final boolean[] molten;

    CellKinds(BiomeMap biomeMap, Pack pack) {
        List<Biome> biomes = pack.legend().biomes();
        content = pack.internals(PackData.class).content();
        grid = new Grid(biomeMap.width(), biomeMap.height(), false);
        map = biomeMap.ids();
        molten = new boolean[biomes.size()];
        for (int biome = 0; biome < molten.length; biome++)
            molten[biome] = pack.legend()
                            .tiles()
                            .get(content.style(biome).liquid().tile())
                            .kind()
                    == Tile.Kind.LAVA;
        kinds = new byte[map.length];
        for (int cell = 0; cell < map.length; cell++)
            kinds[cell] = openings(cell).hollow()
                    ? AIR
                    : (byte) biomes.get(map[cell]).kind().ordinal();
        if (IntStream.range(0, kinds.length).noneMatch(cell -> kinds[cell] == LAND)) {
            // A world of only sky or sea still needs something to stand on.
            Arrays.fill(kinds, 0, Math.max(2, grid.height() / 5) * grid.width(), LAND);
        }
        roofHollows();
        Conduits.find(this).forEach((x, y) -> kinds[y * grid.width() + x] = SEA);
        partLiquids();
    }

    /** On a small map a cell is much of what was drawn, so walls between drawn things are kept thin. */
    boolean isSmall() {
        return grid.height() < SMALL_MAP_ROWS;
    }

    Openings openings(int cell) {
        return content.style(map[cell]).openings();
    }

    /** Whether a cell is the open part of a hollow biome. */
    boolean isHollow(int cell) {
        return kinds[cell] == AIR && openings(cell).hollow();
    }

    boolean isSky(int cell) {
        return cell >= 0 && kinds[cell] == AIR && !openings(cell).hollow();
    }

    /** Whether a biome's liquid is lava, which must not touch water. */
    boolean isMolten(int biome) {
        return molten[biome];
    }

    /** A hollow may open to the sky at its sides, but has a roof and a floor. */
    private void roofHollows() {
        for (int cell = 0; cell < kinds.length; cell++) {
            if (!isHollow(cell)) continue;
            int above = cell + grid.width();
            if (above >= kinds.length) kinds[cell] = LAND;
            else if (isSky(above)) kinds[above] = LAND;
            if (isSky(cell - grid.width())) kinds[cell - grid.width()] = LAND;
        }
    }

    /** Water gives way to a wall of land where it was drawn against lava. */
    private void partLiquids() {
        Mask lava = new Mask(grid.width(), grid.height());
        for (int cell = 0; cell < kinds.length; cell++) {
            if (kinds[cell] == SEA && molten[map[cell]]) lava.set(cell % grid.width(), cell / grid.width(), true);
        }
        lava.spread(isSmall() ? 1 : 2).forEach((x, y) -> {
            int cell = y * grid.width() + x;
            if (kinds[cell] == SEA && !molten[map[cell]]) kinds[cell] = LAND;
        });
    }
}
