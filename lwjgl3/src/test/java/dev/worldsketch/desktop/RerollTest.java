package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RerollTest {
    @TempDir
    Path folder;

    private BiomeMap mapIn(String name) throws IOException {
        return WorldFile.read(Files.readAllBytes(folder.resolve(name).resolve("world.worldsketch")))
                .biomeMap()
                .orElseThrow();
    }

    @Test
    void onlyTheAreaChangesEvenIfAnotherSolverMadeTheSavedMap() throws IOException {
        Generator generator = Generator.standard();
        Recipe recipe = Recipe.of(Starter.first(generator.pack()).sketch()).withSize(new Size(768, 384));
        BiomeMap saved = generator.solveBiomes(recipe.withSeed(50)).map();
        Path file = folder.resolve("old.worldsketch");
        WorldFile.save(Saved.of(recipe, saved), file);
        assertThat(Cli.run("generate", file, "--format", "world", "-o", folder.resolve("same"))
                        .exit())
                .isZero();
        assertThat(mapIn("same")).isEqualTo(saved);

        assertThat(Cli.run("generate", file, "--reroll", "4,2,20,12", "--count", "2", "--format", "world", "-o", folder)
                        .exit())
                .isZero();
        BiomeMap after = mapIn("seed-1");
        assertThat(after).isNotEqualTo(saved).isNotEqualTo(mapIn("seed-2"));
        for (int cell = 0; cell < 48 * 24; cell++) {
            int x = cell % 48;
            int y = cell / 48;
            if (x < 4 || x >= 24 || y < 10 || y >= 22)
                assertThat(after.biomeAt(x, y)).isEqualTo(saved.biomeAt(x, y));
        }
        for (String bad : List.of("1,2,3", "40,0,9,1", "0,0,0,4", "0,20,4,5"))
            assertThat(Cli.run("generate", file, "--reroll", bad, "-o", folder.resolve("bad"))
                            .exit())
                    .isEqualTo(2);
    }

    @Test
    void noOutputTakesThePlaceOfTheFileThatItIsMadeFrom() throws IOException {
        assertThat(Cli.run("generate", Checkout.file("assets/sketches/classic.png"), "--size", "256x128", "-o", folder)
                        .exit())
                .isZero();
        Path save = folder.resolve("world.worldsketch");
        Path map = folder.resolve("biomes.png");
        byte[] saved = Files.readAllBytes(save);
        byte[] drawn = Files.readAllBytes(map);
        for (Object[] run : new Object[][] {
            {"generate", save, "-o", folder, "--seed", "9"},
            {"generate", save, "-o", folder, "--layers"},
            {"generate", save, "-o", folder.resolve("."), "--reroll", "1,1,4,4"},
            {"generate", map, "-o", folder, "--until", "biomes"}
        }) {
            var refused = Cli.run(run);
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.err()).contains("would be lost", "-o");
        }
        assertThat(Cli.run("generate", save, "-o", folder).exit())
                .as("exported as it is")
                .isZero();
        assertThat(save).hasBinaryContent(saved);
        assertThat(map).hasBinaryContent(drawn);
        assertThat(Cli.run("generate", save, "-o", folder, "--seed", "9", "--format", "png")
                        .exit())
                .isZero();
    }
}
