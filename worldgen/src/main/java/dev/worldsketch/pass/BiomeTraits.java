package dev.worldsketch.pass;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.pack.Pack;
import java.util.List;
import java.util.Locale;

/**
 * What a pack says about one biome, under the names that {@code pack.json} uses. Tiles are ids of the pack's legend, and
 * 0 means none. Immutable.
 *
 * @since 0.2.0
 */
public final class BiomeTraits {
    /** The shapes that a biome's caves blend. */
    public enum CaveShape {
        ROUND,
        FLAT,
        TALL,
        JAGGED,
        WORMS,
        HALLS
    }

    /**
     * One of a biome's ores.
     *
     * @param below the share of the world's depth from which it is found
     * @param share its weight among the biome's ores
     */
    public record Ore(short tile, double below, double share) {}

    /**
     * A plant or rock formation.
     *
     * @param on "surface", "floor", "ceiling" or "seabed"
     * @param shape such as "single", "column" or "palm"
     * @param chance at each spot, from 0 to 1
     */
    public record Plant(String on, String shape, short tile, short crown, double chance, int minSize, int maxSize) {}

    private final BiomeStyle style;
    private final List<Ore> ores;

    private BiomeTraits(BiomeStyle style) {
        this.style = style;
        ores = style.ores().stream()
                .map(ore -> new Ore(ore.tile(), ore.below(), ore.share()))
                .toList();
    }

    /** The traits of every biome of a pack, indexed by the ids in {@link Layers#BIOMES}. */
    public static List<BiomeTraits> of(Pack pack) {
        return pack.internals(PackData.class).content().styles().stream()
                .map(BiomeTraits::new)
                .toList();
    }

    /** How rugged the surface is, from 0 to 2. */
    public double roughness() {
        return style.roughness();
    }

    /** The top block. */
    public short turf() {
        return style.materials().turf();
    }

    /** The block near the surface. */
    public short soil() {
        return style.materials().soil();
    }

    /** The block of most of the ground. */
    public short rock() {
        return style.materials().rock();
    }

    /** The block of bands in the rock. */
    public short strata() {
        return style.materials().strata();
    }

    /** The block of {@link Layers#LARGE_CLUMPS}. */
    public short largeClumps() {
        return style.materials().largeClumps();
    }

    /** The block of {@link Layers#SMALL_CLUMPS}. */
    public short smallClumps() {
        return style.materials().smallClumps();
    }

    /** The block of {@link Layers#DOTS}. */
    public short dots() {
        return style.materials().dots();
    }

    /** The block that lines caves. */
    public short lining() {
        return style.materials().lining();
    }

    /** The wall behind the ground. */
    public short wall() {
        return style.materials().wall();
    }

    /** How many tiles deep the soil is. */
    public int soilDepth() {
        return style.materials().soilDepth();
    }

    /** The biome's ores. */
    public List<Ore> ores() {
        return ores;
    }

    /** How much cave there is, from 0 to 2. */
    public double caveAmount() {
        return style.caves().amount();
    }

    /** The weight of one shape in the biome's caves, from 0 to 3. */
    public double caveWeight(CaveShape shape) {
        BiomeStyle.CaveShape caves = style.caves();
        return switch (shape) {
            case ROUND -> caves.round();
            case FLAT -> caves.flat();
            case TALL -> caves.tall();
            case JAGGED -> caves.jagged();
            case WORMS -> caves.worms();
            case HALLS -> caves.halls();
        };
    }

    /** The liquid that pools here; 0 in a dry biome. */
    public short liquid() {
        return style.liquid().tile();
    }

    /** How much pools underground, from 0 to 5. */
    public double wetness() {
        return style.liquid().wetness();
    }

    /** How much pools on the surface, from 0 to 5. */
    public double ponds() {
        return style.liquid().ponds();
    }

    /** The blocks of crystal clusters. */
    public List<Short> crystals() {
        return style.crystals().tiles();
    }

    /** How likely a crystal cluster is here, from 0 to 10. */
    public double crystalShare() {
        return style.crystals().share();
    }

    /** The entries of the biome's {@code decor}. */
    public List<Plant> plants() {
        return style.decor().stream()
                .map(decor -> new Plant(
                        decor.on().name().toLowerCase(Locale.ROOT),
                        decor.shape().name().toLowerCase(Locale.ROOT),
                        decor.tile(),
                        decor.crown(),
                        decor.chance(),
                        decor.minSize(),
                        decor.maxSize()))
                .toList();
    }
}
