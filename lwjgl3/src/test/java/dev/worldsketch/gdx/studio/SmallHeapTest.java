package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Display;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studio in the heap that a phone gives an app. */
class SmallHeapTest {
    @Test
    void aDefaultWorldIsDrawnSavedAndPlayedIn256MiB(@TempDir Path folder) throws Exception {
        Display.requireProgram("xdotool");
        Display.requireProgram("Xvfb");
        Path printed = folder.resolve("printed.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        // The studio recovers from some failed allocations, which would hide them.
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dworldsketch.root=" + Checkout.file(""),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Player.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue()).as(Files.readString(printed)).isZero();
        assertThat(folder.resolve("mine.worldsketch")).isNotEmptyFile();
    }

    /** Draws, undoes, looks at other seeds, saves, plays and builds, and then makes the world anew. */
    static final class Player {
        private Player() {}

        public static void main(String[] arguments) throws IOException {
            try (StudioDriver studio = new StudioDriver(() -> new Studio(Generator.standard()), 1024, 640)) {
                studio.drag("canvas", 0.2, 0.9, 0.3, 0.9);
                studio.drag("canvas", 0.6, 0.9, 0.7, 0.8);
                studio.click("Undo");
                assertThat(studio.world().recipe().size()).isEqualTo(Size.DEFAULT);
                studio.click("World");
                studio.window.await(
                        "another seed is shown",
                        () -> !studio.parts().seeds.options().isEmpty());
                studio.window.press("ctrl+s");
                studio.chooseFile(Path.of(arguments[0], "mine"));
                studio.window.await("it is saved", () -> !studio.parts().session.isUnsaved());
                playAndBuild(studio);
                studio.world();
                studio.window.press("n");
                studio.click("Make it anew");
                studio.world();
            }
        }

        private static void playAndBuild(StudioDriver studio) {
            studio.click("Play");
            studio.window.await("play has begun", () -> studio.parts().playing.isOn());
            studio.window.run(() -> {
                World world = studio.parts().playing.screen().orElseThrow().world();
                world.setTile(TileLayer.BLOCKS, 2, world.height() - 1, "stone");
            });
            studio.window.frames(3);
            studio.window.press("Escape");
            studio.window.await("play has ended", () -> !studio.parts().playing.isOn());
        }
    }
}
