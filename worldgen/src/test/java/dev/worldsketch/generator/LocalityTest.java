package dev.worldsketch.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Mending one corner of the biome map must not shuffle the rest of the world. */
class LocalityTest {
    private static final int FAR = 700;

    /** Raises a desert hill over the sea at the left, and sinks a frozen patch under it. */
    private static final Pass MEND =
            new Pass("mend", "Mending", List.of(), List.of(Layers.BIOME_MAP), List.of(Layers.BIOME_MAP)) {
                @Override
                public void run(PassContext context) {
                    BiomeMap map = context.read(Layers.BIOME_MAP);
                    byte[] ids = map.ids();
                    for (int y = 16; y < 46; y++)
                        Arrays.fill(ids, y * map.width() + 10, y * map.width() + 22, (byte)
                                context.pack().legend().biomeId(y < 30 ? "frozen" : "desert"));
                    context.write(Layers.BIOME_MAP, new BiomeMap(map.width(), map.height(), map.biomes(), ids));
                }
            };

    @Test
    void terrainFarFromAnEditStaysAsItWas() {
        List<Double> changed = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            Recipe recipe = Recipe.of(Sketches.VALLEY).withSeed(seed);
            World before = Generator.standard().generate(recipe);
            World after = Generator.standard().withPassAfter("biomes", MEND).generate(recipe);
            assertThat(shareChanged(before, after, 160, 352)).isGreaterThan(0.3);
            changed.add(shareChanged(before, after, FAR, before.width()));
        }
        // A passage, or a find that lost its place in the corner, may still turn up elsewhere.
        assertThat(changed).allMatch(share -> share < 0.005);
    }

    private static double shareChanged(World one, World other, int x0, int x1) {
        int changed = 0;
        for (int y = 0; y < one.height(); y++) {
            for (int x = x0; x < x1; x++) {
                if (one.tileId(TileLayer.BLOCKS, x, y) != other.tileId(TileLayer.BLOCKS, x, y)
                        || one.tileId(TileLayer.LIQUIDS, x, y) != other.tileId(TileLayer.LIQUIDS, x, y)) changed++;
            }
        }
        return (double) changed / one.height() / (x1 - x0);
    }
}
