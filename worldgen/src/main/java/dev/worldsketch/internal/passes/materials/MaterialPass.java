package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.liquids.Crusts;
import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.noise.Noise;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.internal.passes.shared.Underground;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.Arrays;
import java.util.List;

/** Turns what is solid into each biome's rock, clumps, soil and turf, and puts walls behind all that is underground. */
public final class MaterialPass extends Pass {
    private static final Setting SOIL = Setting.decimal(
            "materials.soil", "Topsoil", "How deep the soil is, against each biome's own depth.", 0, 3, 1);
    private static final Setting STRATA = Setting.decimal(
            "materials.strata", "Strata", "How much of a layered biome's rock is in bands of another.", 0, 1, 0.35);

    /** A tile's block depends on its biome and on six masks, which give the low bits of a place in a table. */
    private static final int MASK_BITS = 6;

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
        int width = context.width();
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
        context.forEach(made.length, layer -> made[layer] = new short[biomes.length]);
        short[] blocks = made[0];
        short[] walls = made[1];
        Mask[] masks = RockPatterns.of(context, context.get(STRATA));
        Mask underground = Underground.of(context);
        short[] rocks =
                rockTable(materials, context.pack().internals(PackData.class).content());
        context.forEachBlock((x0, y0, x1, y1) -> {
            long[] patterns = new long[MASK_BITS];
            for (int y = y0; y < y1; y++) {
                for (int x = x0; x < x1; x += 64) {
                    long filled = solid.word(x, y);
                    long walled = underground.word(x, y);
                    if ((filled | walled) == 0) continue;
                    for (int i = 0; i < MASK_BITS; i++) patterns[i] = masks[i].word(x, y);
                    int first = y * width + x;
                    int length = Math.min(64, x1 - x);
                    if (walled == -1L && Runs.endOfEqual(biomes, first, first + length) == first + length) {
                        Arrays.fill(walls, first, first + length, materials[biomes[first]].wall());
                        layOneBiome(blocks, first, filled, patterns, rocks, biomes[first] << MASK_BITS);
                        continue;
                    }
                    layRock(blocks, biomes, first, filled, rocks, patterns);
                    for (long bits = walled; bits != 0; bits &= bits - 1) {
                        int tile = first + Bits.lowest(bits);
                        walls[tile] = materials[biomes[tile]].wall();
                    }
                }
            }
        });
        layBackColumns(context, walls);
        laySoil(context, blocks, materials);
        layFaces(context, blocks, materials, underground);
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

    /** Lining towards the caves, turf towards the sky, and the crust between liquids. */
    private static void layFaces(PassContext context, short[] blocks, BiomeTraits[] materials, Mask underground) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        Mask solid = context.read(Layers.SOLID);
        short crust = context.pack().internals(PackData.class).content().roles().crust();
        Mask lined = underground
                .copy()
                .andNot(solid)
                .andNot(context.read(Layers.SETTLED_LIQUID))
                .spread(1)
                .and(solid);
        Masks.forEachStrip(
                context,
                (x0, x1) -> lined.forEach(x0, x1, (x, y) -> {
                    short lining = materials[biomes[y * width + x]].lining();
                    if (lining != 0) blocks[y * width + x] = lining;
                }));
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

    /** In the order of {@link RockPatterns#of}, where a later pattern wins. */
    private static short[] rockTable(BiomeTraits[] materials, Content content) {
        short[] table = new short[materials.length << MASK_BITS];
        for (int index = 0; index < table.length; index++) {
            BiomeTraits of = materials[index >> MASK_BITS];
            Geology geology = content.style(index >> MASK_BITS).geology();
            short[] patterns = {
                geology.deepRock(), of.strata(), of.largeClumps(), geology.regionalRock(), of.smallClumps(), of.dots()
            };
            table[index] = of.rock();
            for (int bit = 0; bit < MASK_BITS; bit++) {
                if ((index >> bit & 1) != 0 && patterns[bit] != 0) table[index] = patterns[bit];
            }
        }
        return table;
    }

    private static void layRock(short[] blocks, byte[] biomes, int first, long solid, short[] table, long[] patterns) {
        for (long bits = solid; bits != 0; bits &= bits - 1) {
            int i = Bits.lowest(bits);
            int index = (int) ((patterns[0] >>> i & 1)
                    | (patterns[1] >>> i & 1) << 1
                    | (patterns[2] >>> i & 1) << 2
                    | (patterns[3] >>> i & 1) << 3
                    | (patterns[4] >>> i & 1) << 4
                    | (patterns[5] >>> i & 1) << 5);
            blocks[first + i] = table[biomes[first + i] << MASK_BITS | index];
        }
    }

    /** The same for 64 tiles of one biome: fill them with its rock, and correct the few that differ. */
    private static void layOneBiome(short[] blocks, int first, long solid, long[] patterns, short[] table, int biome) {
        Arrays.fill(blocks, first, first + 64, table[biome]);
        for (int pattern = 0; pattern < MASK_BITS; pattern++) {
            // With every coarser pattern set too, a pattern that the biome lacks makes no difference.
            boolean lacking = table[biome | (2 << pattern) - 1] == table[biome | (1 << pattern) - 1]
                    && table[biome | 1 << pattern] == table[biome];
            if (!lacking) setAll(blocks, first, patterns[pattern] & solid, table[biome | 1 << pattern]);
        }
        setAll(blocks, first, ~solid, (short) 0);
    }

    private static void setAll(short[] blocks, int first, long tiles, short tile) {
        for (long bits = tiles; bits != 0; bits &= bits - 1) blocks[first + Bits.lowest(bits)] = tile;
    }

    private static void laySoil(PassContext context, short[] blocks, BiomeTraits[] materials) {
        int width = context.width();
        byte[] biomes = context.read(Layers.BIOMES);
        Mask ground = context.read(Layers.GROUND);
        float[] uneven = NoiseField.of(context.seed(1), 26, 26, 3).line(width);
        double scale = context.get(SOIL);
        Masks.hangingFrom(ground, ground.copy().invert()).forEach((x, top) -> {
            double reach = scale * Math.max(0.3, 1 + 0.25 * uneven[x]);
            for (int y = top; ground.get(x, y) && top - y < reach * materials[biomes[y * width + x]].soilDepth(); y--) {
                if (blocks[y * width + x] != 0) blocks[y * width + x] = materials[biomes[y * width + x]].soil();
            }
        });
    }
}
