package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.workshop.TiledDesign;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tiled's files in the Workshop, in a real window. With -Dscreenshots=true, pictures go to target/screenshots. */
class TiledWorkshopWindowTest {
    @TempDir
    Path folder;

    private static void awaitBoard(StudioDriver studio, String file, String screenshot) throws IOException {
        Workshop workshop = studio.window.read(() -> studio.parts().workshop().workshop);
        studio.window.await("the board is made", () -> {
            TiledDesign tiled = workshop.design().tiled();
            return tiled != null && tiled.source().name().equals(file) && !workshop.isBusy();
        });
        studio.window.frames(2);
        if (Boolean.getBoolean("screenshots")) studio.window.screenshot(screenshot);
    }

    @Test
    void aTileSetIsPaintedAndExportedAndThatMapOpensAsASample() throws IOException {
        Saved start = Saved.of(Recipe.of(Sketches.VALLEY).withSize(new Size(512, 256)));
        Path level = folder.resolve("level.tmx");
        try (StudioDriver studio = new StudioDriver(
                () -> new Studio(Generator.standard())
                        .keepDataIn(folder.resolve("data"))
                        .start(start),
                1280,
                720)) {
            studio.click("Workshop");
            studio.click("Tiled map or tile set...");
            studio.chooseFile(Checkout.file("docs/examples/caves.tsx"));
            awaitBoard(studio, "caves.tsx", "workshop-wang-set");
            studio.click("Tile 16");
            studio.drag("board", 0.3, 0.52, 0.7, 0.52);
            studio.click("Export a Tiled map");
            studio.chooseFile(level);
            studio.window.await(
                    "the map is written",
                    () -> Files.exists(level) && !studio.parts().fileTasks.isBusy());
            assertThat(level).content().contains("17,17,17,17,17,17,17,17", "caves.tsx");

            studio.click("Tiled map or tile set...");
            studio.chooseFile(level);
            awaitBoard(studio, "level.tmx", "workshop-tiled-map");
            studio.click("Close this file");
            studio.window.frames(2);
            assertThat(studio.shows("Save as a structure")).isTrue();
        }
    }
}
