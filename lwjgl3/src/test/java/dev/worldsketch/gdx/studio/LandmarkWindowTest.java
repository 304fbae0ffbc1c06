package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandmarkWindowTest {
    @Test
    void theToolPinsALandmarkAndTheWorldShowsIt(@TempDir Path folder) throws IOException {
        Pack pack = Pack.load(
                new TestPacks(folder)
                        .mod(
                                "mod",
                                "`version`: 2",
                                "landmarks.json",
                                "{`landmarks`: {`old-den`: {`weight`: 0, `steps`: [{`ellipse`: [70, 40], `block`: `gold`}]}}}"));
        Recipe start =
                Recipe.of(Sketch.of(32, 16, (x, y) -> y < 12 ? "rocky" : "sky")).withSize(new Size(512, 256));
        try (StudioDriver studio =
                new StudioDriver(() -> new Studio(Generator.standard().withPack(pack)).start(Saved.of(start)))) {
            studio.world();
            studio.click("Landmark");
            studio.click("Old den");
            studio.click("canvas", 0.3, 0.4, TestWindow.LEFT);
            assertThat(studio.recipe().marks()).extracting(Mark::kind).containsExactly(Mark.LANDMARK + "old-den");
            assertThat(studio.world().regionsOfType(Region.LANDMARK))
                    .extracting(Region::name)
                    .contains("old-den");
            if (Boolean.getBoolean("screenshots")) studio.window.screenshot("landmark-pin");
        }
    }
}
