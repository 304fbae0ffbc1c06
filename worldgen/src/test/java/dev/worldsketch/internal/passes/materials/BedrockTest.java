package dev.worldsketch.internal.passes.materials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Mask;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BedrockTest {
    private static final int HEIGHT = 6;

    @Property(tries = 40, seed = "1")
    void layingRunsEqualsChoosingEachTile(@ForAll long seed) {
        Random random = new Random(seed);
        Content content = Pack.standard().internals(PackData.class).content();
        BiomeTraits[] traits = BiomeTraits.of(Pack.standard()).toArray(new BiomeTraits[0]);
        int width = random.nextInt(64, 300);
        byte[] biomes = new byte[width * HEIGHT];
        for (int tile = 1; tile < biomes.length; tile++)
            biomes[tile] = random.nextInt(70) == 0 ? (byte) random.nextInt(traits.length) : biomes[tile - 1];
        Mask[] patterns = Stream.generate(() -> runs(width, random)).limit(6).toArray(Mask[]::new);
        Mask solid = runs(width, random).invert();
        Mask walled = runs(width, random).invert();
        Mask lined = runs(width, random).and(solid);
        short[] blocks = new short[biomes.length];
        short[] walls = new short[biomes.length];
        Bedrock bedrock = new Bedrock(traits, content, biomes, patterns);
        for (int y = 0; y < HEIGHT; y++) bedrock.lay(y, solid, lined, blocks, walled, walls);

        short[] plainBlocks = new short[biomes.length];
        solid.forEach((x, y) -> {
            BiomeTraits of = traits[biomes[y * width + x]];
            Geology geology = content.style(biomes[y * width + x]).geology();
            short[] tiles = {
                geology.deepRock(), of.strata(), of.largeClumps(), geology.regionalRock(), of.smallClumps(), of.dots()
            };
            plainBlocks[y * width + x] = of.rock();
            for (int i = 0; i < tiles.length; i++) {
                if (tiles[i] != 0 && patterns[i].get(x, y)) plainBlocks[y * width + x] = tiles[i];
            }
            if (of.lining() != 0 && lined.get(x, y)) plainBlocks[y * width + x] = of.lining();
        });
        short[] plainWalls = new short[biomes.length];
        walled.forEach((x, y) -> plainWalls[y * width + x] = traits[biomes[y * width + x]].wall());
        assertThat(blocks).isEqualTo(plainBlocks);
        assertThat(walls).isEqualTo(plainWalls);
    }

    private static Mask runs(int width, Random random) {
        Mask mask = new Mask(width, HEIGHT);
        for (int run = 0; run < 10; run++) {
            int x = random.nextInt(-20, width);
            mask.setRun(x, x + random.nextInt(1, 100), random.nextInt(HEIGHT), true);
        }
        return mask;
    }
}
