package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyCommandTest {
    @TempDir
    Path folder;

    private Path write(String name, String json) throws IOException {
        return Files.writeString(folder.resolve(name), json.replace('`', '"'));
    }

    private Path sketch() throws IOException {
        return write("sketch.json", "{`info`: {`map`: [7, 7, 5, 5, 1, 1, 0, 0], `width`: 2, `height`: 4}}");
    }

    @ParameterizedTest
    @CsvSource({
        "--set,caves.amount=0.9,settings.caves.amount.max",
        "--size,512x128,size.max",
        "--seed,4,seed",
        "--count,2,seed"
    })
    void aRefusalNamesTheRuleAndWritesNothing(String option, String value, String rule) throws IOException {
        Path policy =
                write("p.json", "{`settings`: {`caves.amount`: {`max`: 0.5}}, `size`: {`max`: `256x128`}, `seed`: 7}");
        assertThat(Cli.refusal("generate", sketch(), "--policy", policy, "-o", folder.resolve("out"), option, value))
                .contains("policy rule " + rule);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aSketchTakesThePolicysSizeAndSeed() throws IOException {
        Path policy = write("p.json", "{`size`: {`max`: `256x128`}, `seed`: 7}");
        assertThat(Cli.succeed("generate", sketch(), "--policy", policy, "-o", folder, "--until", "biomes")
                        .out())
                .contains("256x128, seed 7");
    }

    @Test
    void underAPolicyEditedTilesAreNotTrusted() throws IOException {
        World world =
                Generator.standard().generate(Recipe.of(Sketch.blank(4, 4)).withSize(new Size(128, 64)));
        String honest = world.hash();
        world.setTile(TileLayer.BLOCKS, 0, 63, world.legend().tileId("gold"));
        Path file = folder.resolve("edited.worldsketch");
        WorldFile.save(world, file);
        assertThat(Cli.succeed("generate", file, "-o", folder, "--format", "png", "--json")
                        .hash())
                .isNotEqualTo(honest);
        assertThat(Cli.succeed("generate", file, "-o", folder, "--format", "png", "--json", "--policy", "sandbox")
                        .hash())
                .isEqualTo(honest);
    }

    @Test
    void theListOfSettingsReflectsThePolicy() throws IOException {
        Path policy = write("p.json", "{`settings`: {`*`: {`hidden`: true}, `caves.amount`: {`locked`: 0.25}}}");
        assertThat(Cli.succeed("settings", "--policy", policy).out())
                .hasLineCount(1)
                .containsPattern("caves.amount +locked +default 0.25");
    }
}
