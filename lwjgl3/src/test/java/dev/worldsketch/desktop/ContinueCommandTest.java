package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --continue} on the command line. */
class ContinueCommandTest {
    private static final Path MEADOW = Checkout.file("assets/sketches/meadow.png");

    @TempDir
    Path folder;

    @Test
    void theWrittenSketchGivesTheSameMapAndTheWorldGrows() {
        Cli continued = Cli.succeed(
                "generate", MEADOW, "--continue", "right=32,up=8", "--until", "biomes", "--json", "-o", folder);
        assertThat(continued.jsonLines().get(0).get("width").whole(0, 99_999)).isEqualTo(3072);
        Cli again = Cli.succeed(
                "generate",
                folder.resolve("sketch.png"),
                "--size",
                "3072x1280",
                "--until",
                "biomes",
                "--json",
                "-o",
                folder.resolve("again"));
        assertThat(again.hash()).isEqualTo(continued.hash());
    }

    @Test
    void aGivenSizeIsKeptAndEachSeedContinuesInItsOwnWay() throws IOException {
        Cli both = Cli.succeed(
                "generate",
                MEADOW,
                "--continue",
                "left=32",
                "--size",
                "256x128",
                "--count",
                "2",
                "--until",
                "biomes",
                "-o",
                folder);
        assertThat(both.out()).contains("256x128, seed 2");
        Cli.succeed(
                "generate",
                MEADOW,
                "--continue",
                "left=32",
                "--size",
                "256x128",
                "--seed",
                "2",
                "--until",
                "biomes",
                "-o",
                folder);
        assertThat(Files.readAllBytes(folder.resolve("seed-2/sketch.png")))
                .isEqualTo(Files.readAllBytes(folder.resolve("sketch.png")))
                .isNotEqualTo(Files.readAllBytes(folder.resolve("seed-1/sketch.png")));
    }

    @Test
    void badRequestsAreRefusedAndTheInputIsSpared() throws IOException {
        assertThat(Cli.refusal("play", MEADOW, "--continue", "rihgt=3")).contains("unknown side 'rihgt'", "'right'");
        assertThat(Cli.refusal("generate", MEADOW, "--continue", "right=1000", "-o", folder))
                .contains("1064x32");
        Path own = Files.copy(MEADOW, folder.resolve("sketch.png"));
        Cli.refusal("generate", own, "--continue", "right=8", "-o", folder);
        assertThat(own).hasSameBinaryContentAs(MEADOW);
    }
}
