package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Checkout;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --colour}. */
class ColourOptionsTest {
    private static final Path BROWN = Checkout.file("core/src/test/resources/faults/pictures/brown-soil.png");

    @TempDir
    Path folder;

    @Test
    void aGuessIsNotedWithTheOptionThatOverrulesIt() {
        assertThat(Cli.succeed("generate", BROWN, "--until", "biomes", "-o", folder)
                        .err())
                .contains("#AB5236", "became swamp", "--colour AB5236=BIOME");
    }

    @Test
    void itRepeatsInEitherSpellingAndLeavesTheFileAlone() {
        Cli run = Cli.succeed(
                "generate",
                "--color",
                "#ab5236=Desert",
                "4DB848=cold",
                BROWN,
                "--colour=9CD3F0=unpainted",
                "--size",
                "64x64",
                "-o",
                folder);
        assertThat(run.err()).doesNotContain("became");
        assertThat(Importer.open(folder.resolve("world.worldsketch"), Pack.standard())
                        .recipe()
                        .sketch()
                        .biomes())
                .containsExactlyInAnyOrder("desert", "cold");
    }

    @ParameterizedTest
    @CsvSource({
        "AB5236=dessert, did you mean 'desert'",
        "brown=desert, six hex digits",
        "AB523=desert, six hex digits",
        "AB5236, RRGGBB=BIOME",
        "4DB848=lava, to both"
    })
    void aBadChoiceIsRefusedWithItsCause(String choice, String cause) {
        assertThat(Cli.refusal("generate", BROWN, "--colour", "4DB848=lush", "--colour", choice, "-o", folder))
                .contains(cause);
    }

    @Test
    void itIsRefusedForASave() {
        assertThat(Cli.refusal(
                        "generate", Checkout.frozen("world-1.worldsketch"), "--colour", "AB5236=desert", "-o", folder))
                .contains("only to a picture");
    }
}
