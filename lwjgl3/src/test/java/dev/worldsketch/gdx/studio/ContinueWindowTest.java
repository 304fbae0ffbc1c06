package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** "Continue my drawing" in a real window. */
class ContinueWindowTest {
    private static final String CONTINUE = "Continue my drawing";

    private static Sketch keep(StudioDriver studio) {
        studio.click("Keep it");
        return studio.recipe().sketch();
    }

    @Test
    void aContinuationIsPreviewedCanBeTriedAgainAndIsOneStepOfUndo() throws IOException {
        try (StudioDriver studio = new StudioDriver(() -> StudioDriver.small(Generator.standard()), 900, 600)) {
            Recipe before = studio.recipe();
            studio.click(CONTINUE);
            Sketch first = keep(studio);
            assertThat(first.width()).isEqualTo(before.sketch().width() * 3 / 2);
            assertThat(studio.world().width()).isEqualTo(before.size().width() * 3 / 2);
            studio.window.screenshot("continued");
            studio.window.press("ctrl+z");
            assertThat(studio.recipe()).isEqualTo(before);

            studio.click(CONTINUE);
            studio.click("Try another");
            assertThat(keep(studio))
                    .isNotEqualTo(first)
                    .extracting(Sketch::width)
                    .isEqualTo(first.width());
            studio.window.press("ctrl+z");

            studio.click(CONTINUE);
            studio.click("Left", 0.25, 0.5, TestWindow.LEFT);
            studio.click("Up", 0.15, 0.5, TestWindow.LEFT);
            studio.window.frames(10);
            GridPoint2 floor = studio.pixelOf("continued sketch", 0.97, 0.04);
            assertThat(studio.window.screenshot("continue-dialog").getRGB(floor.x, floor.y) & 0xFFFFFF)
                    .as("new lava")
                    .isEqualTo(0xE0391E);
            studio.click("Cancel");
            assertThat(studio.recipe()).isEqualTo(before);
        }
    }

    @Test
    void aPolicyCanWithholdIt() throws IOException {
        Policy policy = Policy.builder().withhold(Feature.CONTINUE).build();
        try (StudioDriver studio =
                new StudioDriver(() -> StudioDriver.small(Generator.standard().withPolicy(policy)))) {
            assertThat(studio.shows("canvas size")).isTrue();
            assertThat(studio.shows(CONTINUE)).isFalse();
        }
    }
}
