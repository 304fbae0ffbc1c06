package dev.worldsketch.internal.pack;

import java.util.List;

/** How one biome is built. A tile of 0 means none. The keys are explained in docs/packs.md. */
public record BiomeStyle(
        double roughness,
        Materials materials,
        List<Ore> ores,
        CaveShape caves,
        Liquid liquid,
        Crystals crystals,
        List<Decor> decor,
        Openings openings,
        Geology geology) {

    /** Leaves out what a version 1 pack cannot have, since packs' fingerprints are made of this text. */
    @Override
    public String toString() {
        return "BiomeStyle[roughness=" + roughness + ", materials=" + materials + ", ores=" + ores + ", caves=" + caves
                + ", liquid=" + liquid + ", crystals=" + crystals + ", decor=" + decor
                + (openings.equals(Openings.NONE) ? "" : ", openings=" + openings)
                + (geology.equals(Geology.NONE) ? "" : ", geology=" + geology) + "]";
    }

    /** What the ground is made of. */
    public record Materials(
            short turf,
            short soil,
            int soilDepth,
            short rock,
            short strata,
            short largeClumps,
            short smallClumps,
            short dots,
            short lining,
            short wall) {}

    /** An ore found from a share of the world's depth downward. */
    public record Ore(short tile, double below, double share) {}

    /** How much cave there is, and the weight of each shape in it. */
    public record CaveShape(
            double amount, double round, double flat, double tall, double jagged, double worms, double halls) {}

    /** What pools here, and how much of it underground and on the surface. */
    public record Liquid(short tile, double wetness, double ponds) {}

    /** What clusters are made of, and how likely one is here. */
    public record Crystals(List<Short> tiles, double share) {}
}
