package dev.worldsketch.gdx.studio;

import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.manual.Makes;
import dev.worldsketch.manual.ManualPictures;
import dev.worldsketch.testing.Landscape;
import dev.worldsketch.testing.TestWindow;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.imageio.ImageIO;

/** Follows docs/first-world.md in a real window, and keeps a screenshot of each step. */
public final class TutorialPictures {
    private final Map<String, BufferedImage> shots = new HashMap<>();

    @Makes({
        "tutorial-draw.jpg",
        "tutorial-pins.jpg",
        "import.png",
        "tutorial-continue.png",
        "tutorial-world.jpg",
        "tutorial-play.jpg",
        "tutorial-share.png"
    })
    BufferedImage step(String name) throws IOException {
        if (shots.isEmpty()) {
            try (StudioDriver studio = new StudioDriver(() -> new Studio(Generator.standard()))) {
                draw(studio);
                importAndContinue(studio);
                playAndShare(studio);
            }
        }
        return Objects.requireNonNull(shots.get(name), "the tutorial stopped before this step");
    }

    private void draw(StudioDriver studio) throws IOException {
        studio.world();
        studio.click("Starter sketches");
        studio.click("Blank page");
        studio.world();
        studio.click("Grassland");
        for (int i = 0; i < 3; i++) studio.window.press("bracketright");
        studio.drag("canvas", 0.02, 0.58, 0.15, 0.62, 0.3, 0.58, 0.5, 0.58, 0.62, 0.6);
        studio.click("Desert");
        studio.drag("canvas", 0.64, 0.58, 0.78, 0.56);
        studio.click("Frozen");
        studio.drag("canvas", 0.26, 0.6, 0.36, 0.82, 0.46, 0.6, 0.36, 0.68, 0.3, 0.6, 0.42, 0.6);
        studio.click("Ocean");
        studio.drag("canvas", 0.84, 0.54, 0.99, 0.54, 0.99, 0.44, 0.88, 0.44);
        shots.put("tutorial-draw.jpg", StudioPictures.atRest(studio));
        studio.click("Tunnel");
        studio.drag("canvas", 0.55, 0.62, 0.5, 0.45, 0.58, 0.35, 0.45, 0.25);
        studio.click("Structure");
        studio.click("Dungeon");
        studio.click("canvas", 0.3, 0.3, TestWindow.LEFT);
        shots.put("tutorial-pins.jpg", StudioPictures.atRest(studio));
        studio.window.press("b");
    }

    private void importAndContinue(StudioDriver studio) throws IOException {
        Path file = ManualPictures.scratchFolder().resolve("drawing.png");
        Landscape drawing = new Landscape(1).sky(0x00A2E8).ground(0x22B14C, 0xB97A57, 0x7F7F7F, 0x00A2E8);
        ImageIO.write(drawing.withSun().withClouds().outlined().draw(500), "png", file.toFile());
        studio.click("Import a picture");
        studio.chooseFile(file);
        shots.put("import.png", StudioPictures.dialog(studio, "Import a picture"));
        studio.click("colour #B97A57");
        studio.click("Desert");
        studio.click("Use this sketch");
        studio.world();
        studio.click("Continue my drawing");
        shots.put("tutorial-continue.png", StudioPictures.dialog(studio, "Continue my drawing"));
        studio.click("Keep it");
        studio.click("World");
        studio.world();
        studio.window.await(
                "other seeds are shown", () -> studio.parts().seeds.options().size() == SeedStrip.SEEDS);
        shots.put("tutorial-world.jpg", StudioPictures.atRest(studio));
    }

    private void playAndShare(StudioDriver studio) throws IOException {
        studio.click("Play");
        studio.window.await("play has begun", () -> studio.parts().playing.isOn());
        studio.window.frames(10);
        shots.put("tutorial-play.jpg", studio.window.screenshot("manual"));
        studio.window.press("Escape");
        studio.click("Share");
        shots.put("tutorial-share.png", StudioPictures.dialog(studio, "Share a world"));
    }
}
