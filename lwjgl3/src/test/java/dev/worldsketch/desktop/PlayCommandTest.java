package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayCommandTest {
    @Test
    void withNoDisplayItSaysSoInOneLineAndPointsToGenerate() throws Exception {
        Checkout.require(System.getProperty("os.name").equals("Linux"), "other systems always have a display");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "play",
                        Checkout.file("assets/sketches/classic.png").toString())
                .redirectErrorStream(true);
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        Process process = command.start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .hasLineCount(1)
                .contains("no display", "worldsketch generate");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aMissingFileIsRefusedBeforeAWindowOpens() {
        assertThat(Cli.refusal("play", "nowhere.png")).contains("nowhere.png");
    }

    @Test
    void aPlaceThatF5CouldNeverSaveToIsRefusedBeforeAWindowOpens(@TempDir Path folder) {
        Path sketch = Checkout.file("assets/sketches/classic.png");
        assertThat(Cli.refusal("play", sketch, "--save", folder)).contains("--save", "is a folder");
        assertThat(Cli.refusal("play", sketch, "--save", folder.resolve("gone/mine")))
                .contains("--save", "gone");
    }

    @Test
    void aNewWorldNeverSavesOverAnEarlierGame(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("my.map.worldsketch"));
        assertThat(FileNames.unused(folder, FileNames.stem(Path.of("sketches/my.map.png")), "worldsketch"))
                .isEqualTo(folder.resolve("my.map-2.worldsketch"));
    }
}
