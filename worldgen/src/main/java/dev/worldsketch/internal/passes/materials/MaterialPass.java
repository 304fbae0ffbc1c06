package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.liquids.Crusts;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;

/** Turns what is solid into each biome's rock, clumps, soil and turf, and puts walls behind all that is underground. */
public final class MaterialPass extends Pass {
    private static final Setting SOIL = Setting.decimal(
            "materials.soil", "Topsoil", "How deep the soil is, against each biome's own depth.", 0, 3, 1);
    private static final Setting STRATA = Setting.decimal(
            "materials.strata", "Strata", "How much of a layered biome's rock is in bands of another.", 0, 1, 0.35);

    private static final int ROWS_PER_JOB = 32;

    private static final double BACK_COLUMN_SHARE = 0.3;

    public MaterialPass() {
        super(builder("materials", "Laying rock and soil")
                .settings(SOIL, STRATA, RockPatterns.DISTRICTS)
                .reads(
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.BURIED,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.CRUST,
                        Layers.LIQUIDS,
                        Layers.LARGE_CLUMPS,
                        Layers.SMALL_CLUMPS,
                        Layers.DOTS)
                .writes(Layers.BLOCKS, Layers.WALLS));
    }

    @Override
    public void run(PassContext context) {
        byte[] biomes = context.read(Layers.BIOMES);
        Mask solid = context.read(Layers.SOLID);
        List<BiomeTraits> traits = context.biomeTraits();
        BiomeTraits ordinary =
                traits.get(context.pack().internals(PackData.class).content().ordinaryLand());
        // What was built in the open, like an islet for the spawn, may stand in a biome with no materials.
        BiomeTraits[] materials = traits.stream()
                .map(biome -> biome.rock() == 0 ? ordinary : biome)
                .toArray(BiomeTraits[]::new);
        short[][] made = new short[2][];
        Mask underground = Underground.of(context);
        Mask lined = underground.copy();
        Mask[][] patterns = new Mask[1][];
        Masks.together(
                context,
                () -> patterns[0] = RockPatterns.of(context, context.get(STRATA)),
                () -> made[0] = new short[biomes.length],
                () -> made[1] = new short[biomes.length],
                () -> lined.andNot(solid)
                        .andNot(context.read(Layers.SETTLED_LIQUID))
                        .spread(1)
                        .and(solid));
        short[] blocks = made[0];
        short[] walls = made[1];

        Bedrock bedrock =
                new Bedrock(materials, context.pack().internals(PackData.class).content(), biomes, patterns[0]);
        Masks.forEachStrip(context, context.height(), ROWS_PER_JOB, (y0, y1) -> {
            for (int y = y0; y < y1; y++) bedrock.lay(y, solid, lined, blocks, underground, walls);
        });

        Masks.together(context, () -> layBackColumns(context, walls), () -> {
            laySoil(context, blocks, materials, lined);
            layFaces(context, blocks, materials);
        });

        context.write(Layers.BLOCKS, blocks);
        context.write(Layers.WALLS, walls);
    }

    /** Tall streaks of another wall give a great cave depth. */
    private static void layBackColumns(PassContext context, short[] walls) {
        Content content = context.pack().internals(PackData.class).content();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask buried = context.read(Layers.BURIED);
        if (buried.count() == 0) return;
        Field level = new Field(1, 1, new float[] {Noise.levelExceededBy(BACK_COLUMN_SHARE)});
        Mask columns = Districts.above(context, Noise.of(context.seed(2), 44, 260, 3), level, buried);

        columns.forEach((x, y) -> {
            short wall =
                    content.style(biomes[y * context.width() + x]).openings().backColumns();
            if (wall != 0) walls[y * context.width() + x] = wall;
        });
    }

    /** Turf towards the sky, and the crust between liquids. */
    private static void layFaces(PassContext context, short[] blocks, BiomeTraits[] materials) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        Mask solid = context.read(Layers.SOLID);
        short crust = context.pack().internals(PackData.class).content().roles().crust();

        ground.copy()
                .or(solid)
                .or(context.read(Layers.SETTLED_LIQUID))
                .invert()
                .spread(1, 1, 1, 0)
                .and(solid)
                .forEach((x, y) -> blocks[y * width + x] = materials[biomes[y * width + x]].turf());
        Crusts crusts = new Crusts(context.pack().legend(), context.read(Layers.LIQUIDS), width, crust);
        context.read(Layers.CRUST).copy().and(solid).forEach((x, y) -> blocks[y * width + x] = crusts.blockAt(x, y));
    }

    private static void laySoil(PassContext context, short[] blocks, BiomeTraits[] materials, Mask lined) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        float[] uneven = NoiseField.of(context.seed(1), 26, 26, 3).line(width);
        double scale = context.get(SOIL);
        Masks.hangingFrom(ground, ground.copy().invert()).forEach((x, top) -> {
            double reach = scale * Math.max(0.3, 1 + 0.25 * uneven[x]);
            for (int y = top; ground.get(x, y) && top - y < reach * materials[biomes[y * width + x]].soilDepth(); y--) {
                BiomeTraits biome = materials[biomes[y * width + x]];
                if (blocks[y * width + x] != 0 && (biome.lining() == 0 || !lined.get(x, y)))
                    blocks[y * width + x] = biome.soil();
            }
        });
    }
}
