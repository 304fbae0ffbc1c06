package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Landscape;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The import dialog in a real window. */
class ImportDialogTest {
    @TempDir
    Path folder;

    /** The colour on the screen in the middle of the lake in the preview. */
    private static int lakeInPreview(StudioDriver studio, String screenshot) throws IOException {
        studio.window.frames(2);
        Vector2 at = studio.window.read(() -> {
            Actor preview = studio.find("imported sketch");
            return preview.localToScreenCoordinates(new Vector2(preview.getWidth() / 2, preview.getHeight() * 0.32f));
        });
        return studio.window.screenshot(screenshot).getRGB((int) at.x, (int) at.y) & 0xFFFFFF;
    }

    @Test
    void eachColourShowsItsBiomeAndAChoiceChangesThePreviewAndTheSketch() throws IOException {
        Path file = folder.resolve("paint.png");
        Landscape drawing = new Landscape(1).sky(0x00A2E8).ground(0x22B14C, 0xB97A57, 0x7F7F7F, 0x00A2E8);
        ImageIO.write(drawing.withSun().withClouds().outlined().draw(128), "png", file.toFile());
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()))) {
            studio.window.run(() -> studio.studio().open(file));
            studio.awaitDialog("Import a picture");
            assertThat(studio.text("colour #00A2E8")).contains("Sky");
            assertThat(studio.text("colour #00A2E8 again")).contains("Ocean");
            assertThat(studio.text(null)).contains("along the top", "an outline", "a sun or cloud");
            assertThat(lakeInPreview(studio, "import")).isEqualTo(0x1F6FD6);

            studio.click("colour #000000");
            studio.click("Lush");
            studio.click("colour #00A2E8 again");
            studio.click("Lava");
            studio.click("colour #B97A57");
            studio.click("Dangerous");
            assertThat(lakeInPreview(studio, "import-chosen")).isEqualTo(0xE0391E);
            studio.click("colour #000000");
            studio.window.screenshot("import-menu");
            studio.click("As it was read");
            studio.click("Use this sketch");

            Sketch sketch = studio.recipe().sketch();
            assertThat(sketch.biomes()).containsExactlyInAnyOrder("sky", "grassland", "dangerous", "rocky", "lava");
        }
    }
}
