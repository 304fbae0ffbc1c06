package dev.worldsketch.internal.passes.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.EditLists;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A biome with {@code onlyIfDrawn} changes nothing for a recipe or a picture that does not have it. */
class OnlyIfDrawnTest {
    private static final String OWN = "`moor`: {`like`: `swamp`, `colour`: `#553311`}";

    @TempDir
    Path folder;

    private Generator generator(boolean withNewBiomes) throws IOException {
        String removed = withNewBiomes ? "" : "`lava-lake`: null, `cavern`: null, ";
        Path pack = new TestPacks(folder).mod("pack-" + withNewBiomes, "`biomes`: {" + removed + OWN + "}");
        return Generator.standard().withPack(Pack.load(TestPacks.sources(pack)));
    }

    private static String outcome(Generator generator, Recipe recipe) {
        try {
            BiomeMap map = generator.solveBiomes(generator.adapt(recipe)).map();
            StringBuilder names = new StringBuilder();
            for (byte id : map.ids()) names.append(map.biomes().get(id).name());
            return names.toString();
        } catch (BadInputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
    }

    @Test
    void anOlderPackKeepsItsOwnNamesColoursAndOrder() throws IOException {
        Path pack = new TestPacks(folder)
                .mod(
                        "older",
                        "`biomes`: {`ember`: {`like`: `lava`, `colour`: `#FF7312`}, "
                                + "`cavern`: {`colour`: `#405060`, `rock`: `stone`, `wall`: `stone-wall`}}");
        List<Biome> biomes = Pack.load(TestPacks.sources(pack)).legend().biomes();
        assertThat(biomes)
                .endsWith(
                        new Biome("ember", Biome.Kind.LAND, 0xFF7312), new Biome("cavern", Biome.Kind.LAND, 0x405060));
        assertThat(new Palette(biomes)
                        .trace(4, 4, (x, y) -> 0xFFFF7312)
                        .toSketch()
                        .biomes())
                .containsExactly("ember");
    }

    @Test
    void editedMapsAreTheSame() throws IOException {
        Generator with = generator(true);
        Generator without = generator(false);
        for (String kind : EditLists.KINDS) {
            Recipe recipe = EditLists.recipe(kind, false, 12);
            assertThat(outcome(with, recipe))
                    .as(kind)
                    .isEqualTo(outcome(without, recipe))
                    .hasSizeGreaterThan(500);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "`share`: {`ocean`: {`max`: 0}, `sharp-rock`: {`max`: 0}, `lava`: {`max`: 0}}",
                "`share`: {`sky`: {`max`: 0.1}, `rocky`: {`max`: 0.1}, `ocean`: {`max`: 0.02}, `moor`: {`min`: 0.1}}"
            })
    void blanksAndPoliciesGiveTheSameMaps(String rules) throws IOException {
        Path file = Files.writeString(
                folder.resolve("policy.json"), ("{`version`: 1, `biomes`: {" + rules + "}}").replace('`', '"'));
        Generator with = generator(true).withPolicy(Policy.load(file));
        Generator without = generator(false).withPolicy(Policy.load(file));
        for (int seed = 0; seed < 16; seed++) {
            Recipe recipe = Recipe.of(Sketches.random(new Random(seed * 7919L), 24, 12, true))
                    .withSeed(seed)
                    .withSize(new Size(400, 200));
            assertThat(outcome(with, recipe)).as("seed %d", seed).isEqualTo(outcome(without, recipe));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FF7312, lava-lake",
        "FA7818, lava-lake",
        "2A1245, cavern",
        "FF0000, lava",
        "FF4500, lava",
        "FF7F27, lava",
        "FF6600, lava",
        "202030, sharp-rock"
    })
    void onlyItsOwnColourIsTakenForIt(String colour, String biome) {
        int rgb = Integer.parseInt(colour, 16);
        Sketch sketch = new Palette(Pack.standard().legend().biomes())
                .trace(
                        32,
                        16,
                        (x, y) -> 0xFF000000 | (y < 4 ? 0x9CD3F0 : y > 7 && y < 14 && x > 8 && x < 24 ? rgb : 0x808080))
                .toSketch();
        assertThat(sketch.biomes()).containsExactlyInAnyOrder("sky", "rocky", biome);
    }
}
