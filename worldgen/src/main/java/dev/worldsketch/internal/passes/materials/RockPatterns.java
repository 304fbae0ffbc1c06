package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.Size;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;

/** Where a biome's rock gives way to its other materials. */
public final class RockPatterns {
    /** About how large a band of strata is, in tiles. */
    public static final int STRATUM_LENGTH = 210;

    public static final int STRATUM_THICKNESS = 8;

    static final Setting DISTRICTS = Districts.setting(
            "materials", "From the same rock throughout a biome (0) to regions of other rock and strata (1).");

    /** A region's edge is frayed by fine noise. The larger this is, the narrower the fringe. */
    private static final double EDGE_SHARPNESS = 4;

    /** At full strength: the share of a biome in its regional rock, and the share of depth at which deep rock begins. */
    private static final double REGIONAL_SHARE = 0.36;

    private static final double DEEP_FROM = 0.62;

    /** How far the top of the deep rock rises and falls, as a share of the world's height. */
    private static final double DEEP_RELIEF = 0.09;

    /** For each cell, the levels that the fringe's noise must exceed. They are below 0 inside a region. */
    public record Regions(Field deep, Field regional) {}

    private RockPatterns() {}

    /** With a value for each cell of {@code shrunk}, which is the world's own size unless this is for a draft. */
    public static Regions regions(Size world, Size shrunk, long seed, double districts) {
        double strength = Districts.strength(world, districts);
        Field regions = Districts.noise(world, shrunk, Hash.derive(seed, 11));
        Field folds = Districts.noise(world, shrunk, Hash.derive(seed, 12));
        double regional = NoiseField.levelExceededBy(REGIONAL_SHARE * strength);
        double deep = strength == 0 ? Short.MAX_VALUE : 1 - (1 - DEEP_FROM) * strength;
        Field regionalLevel = Field.of(
                regions.width(), regions.height(), cell -> EDGE_SHARPNESS * (regional - regions.values()[cell]));
        Field deepLevel = Field.of(
                folds.width(),
                folds.height(),
                cell -> EDGE_SHARPNESS * ((deep - Districts.depth(folds, cell)) / DEEP_RELIEF - folds.values()[cell]));
        return new Regions(deepLevel, regionalLevel);
    }

    /** Each wins over those before: deep rock, strata, large clumps, regional rock, small clumps and dots. */
    static Mask[] of(PassContext context, double strata) {
        Mask ground = context.read(Layers.GROUND);
        double strength = Districts.strength(context, DISTRICTS);
        Noise fringe = Noise.of(context.seed(10), 56, 18, 2);
        Size size = new Size(context.width(), context.height());
        Regions regions = regions(size, size, context.seed(), context.get(DISTRICTS));
        return new Mask[] {
            Districts.above(context, fringe, regions.deep, ground),
            Districts.pattern(
                    context,
                    Noise.of(context.seed(), STRATUM_LENGTH, STRATUM_THICKNESS, 1),
                    strata,
                    Districts.factor(context, context.seed(13), strength),
                    ground),
            context.read(Layers.LARGE_CLUMPS),
            Districts.above(context, fringe, regions.regional, ground),
            context.read(Layers.SMALL_CLUMPS),
            context.read(Layers.DOTS)
        };
    }
}
