package dev.worldsketch.internal.passes.caves;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.pass.PassContext;

/**
 * The character of the caves in each cell. The three weights have a Euclidean norm of 1, so that they change the caves'
 * size and not their amount.
 *
 * @param density the factor on the share of cave
 * @param halls the weight of great halls
 * @param warrens the weight of narrow, branching passages
 * @param own the weight of the biome's own shapes
 */
record CaveDistricts(Field density, Field halls, Field warrens, Field own) {
    /** Below 1, so that a biome's own shapes still show in the walls. */
    private static final double MAX_WEIGHT = 0.93;

    /** Halls and warrens begin where the districts' noise is this far from 0, and are complete a ramp further. */
    private static final double ONSET = 0.2;

    private static final double RAMP = 0.55;

    /** How much the noise leans towards halls from the top of the world to the bottom. */
    private static final double DEPTH_LEAN = 1.5;

    static CaveDistricts of(PassContext context, double strength) {
        Field size = Districts.noise(context, context.seed(2));
        Field halls = weight(size, 1, strength);
        Field warrens = weight(size, -1, strength);
        Field own = Field.of(size.width(), size.height(), cell -> {
            double other = halls.values()[cell] + warrens.values()[cell];
            return Math.sqrt(1 - other * other);
        });
        return new CaveDistricts(Districts.factor(context, context.seed(3), strength), halls, warrens, own);
    }

    private static Field weight(Field size, int sign, double strength) {
        return Field.of(size.width(), size.height(), cell -> {
            double leaning = sign * (size.values()[cell] + DEPTH_LEAN * (Districts.depth(size, cell) - 0.6));
            return MAX_WEIGHT * Math.sqrt(strength * Districts.clamp((leaning - ONSET) / RAMP, 0, 1));
        });
    }
}
