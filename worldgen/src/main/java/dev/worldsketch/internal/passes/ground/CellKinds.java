package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.liquids.LiquidGroups;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Openings;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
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
    private final boolean[] harmful;
    private final int[] liquidGroup;

    CellKinds(BiomeMap biomeMap, Pack pack) {
        List<Biome> biomes = pack.legend().biomes();
        content = pack.internals(PackData.class).content();
        grid = new Grid(biomeMap.width(), biomeMap.height(), false);
        map = biomeMap.ids();
        harmful = new boolean[biomes.size()];
        liquidGroup = new int[biomes.size()];
        LiquidGroups groups = new LiquidGroups(pack.legend());
        for (int biome = 0; biome < harmful.length; biome++) {
            int liquid = content.style(biome).liquid().tile();
            harmful[biome] = pack.legend().tiles().get(liquid).liquidTraits().harmful();
            liquidGroup[biome] = groups.of(liquid);
        }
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

    /** Whether a biome's liquid is a hazard. */
    boolean isHarmful(int biome) {
        return harmful[biome];
    }

    /** Whether two biomes' liquids may touch. */
    boolean liquidsMix(int biome, int other) {
        return liquidGroup[biome] == liquidGroup[other];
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

    /** Of two seas drawn side by side that do not mix, the less harmful gives way to a wall of land. */
    private void partLiquids() {
        for (int group = Arrays.stream(liquidGroup).max().orElse(0); group > 0; group--) wallOff(group);
    }

    private void wallOff(int group) {
        Mask sea = new Mask(grid.width(), grid.height());
        for (int cell = 0; cell < kinds.length; cell++) {
            if (kinds[cell] == SEA && liquidGroup[map[cell]] == group)
                sea.set(cell % grid.width(), cell / grid.width(), true);
        }
        sea.spread(isSmall() ? 1 : 2).forEach((x, y) -> {
            int cell = y * grid.width() + x;
            if (kinds[cell] == SEA && liquidGroup[map[cell]] < group) kinds[cell] = LAND;
        });
    }
}
