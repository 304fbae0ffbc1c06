package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is dug in the studio's play screen, in a real window. */
class DiggingWindowTest {
    private final Generator generator = Generator.standard();

    @TempDir
    Path folder;

    private static World played(StudioDriver studio) {
        return studio.parts().playing.screen().orElseThrow().world();
    }

    private static void play(StudioDriver studio) {
        studio.click("Play");
        studio.window.await("play has begun", () -> studio.parts().playing.isOn());
    }

    private static void build(StudioDriver studio, int x) {
        studio.window.run(
                () -> played(studio).setTile(TileLayer.BLOCKS, x, played(studio).height() - 1, "stone"));
    }

    private static boolean hasBlock(World world, int x) {
        return world.isSolid(x, world.height() - 1);
    }

    private static Optional<World> worldIn(Path file) {
        try {
            return WorldFile.read(Files.readAllBytes(file)).world();
        } catch (IOException replacedMeanwhile) {
            return Optional.empty();
        }
    }

    @Test
    void f5SavesAndF9AsksBeforeItGoesBack() throws IOException {
        Path file = folder.resolve("mine.worldsketch");
        WorldFile.save(
                Saved.of(Recipe.of(Starter.first(generator.pack()).sketch()).withSize(new Size(256, 128))), file);
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).open(file))) {
            studio.window.await(
                    "it is open", () -> studio.parts().session.file().isPresent());
            play(studio);
            build(studio, 1);
            studio.window.press("F5");
            assertThat(hasBlock(worldIn(file).orElseThrow(), 1)).isTrue();
            assertThat(studio.window.read(() -> studio.parts().session.isUnsaved()))
                    .isFalse();

            build(studio, 2);
            studio.window.press("F9");
            studio.window.screenshot("play-f9");
            assertThat(studio.window.read(() -> hasBlock(played(studio), 2))).isTrue();
            studio.window.press("F9");
            studio.window.press("Escape");
            assertThat(hasBlock(studio.world(), 1)).isTrue();
            assertThat(hasBlock(studio.world(), 2)).isFalse();
            assertThat(studio.window.read(() -> studio.parts().session.isUnsaved()))
                    .isFalse();
        }
    }

    @Test
    void buildingIsAutosavedDuringPlayAndDiscardedOnlyAfterAsking() throws IOException {
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(generator).keepDataIn(folder))) {
            World before = studio.world();
            play(studio);
            build(studio, 1);
            studio.window.await(
                    "it is autosaved",
                    () -> Stream.of(folder.toFile().list())
                            .filter(name -> name.endsWith(".worldsketch"))
                            .flatMap(name -> worldIn(folder.resolve(name)).stream())
                            .anyMatch(world -> hasBlock(world, 1)));
            World autosaved = studio.world();
            build(studio, 2);
            assertThat(hasBlock(before, 1) || hasBlock(autosaved, 2))
                    .as("play changes no world that another thread may be writing")
                    .isFalse();
            studio.window.press("Escape");

            Recipe recipe = studio.recipe();
            studio.click("Lava");
            studio.drag("canvas", 0.2, 0.2, 0.4, 0.3, 0.6, 0.2);
            studio.awaitDialog("Discard what you dug and built?");
            studio.window.screenshot("discard-digging");
            studio.window.press("Escape");
            studio.window.await(
                    "the stroke is taken back", () -> studio.studio().recipe().equals(recipe));

            studio.drag("slider caves.amount", 0.5, 0.5, 0.9, 0.5);
            studio.click("Keep the world");
            assertThat(studio.recipe()).isEqualTo(recipe);
            assertThat(hasBlock(studio.world(), 2)).isTrue();

            studio.drag("canvas", 0.2, 0.2, 0.6, 0.2);
            studio.click("Make it anew");
            assertThat(studio.world().recipe()).isNotEqualTo(recipe);
            studio.window.press("ctrl+z");
            assertThat(hasBlock(studio.world(), 2)).isTrue();
        }
    }
}
