package dev.worldsketch.gdx.studio;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.manual.Images;
import dev.worldsketch.manual.Makes;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** The manual's screenshots of the studio in other surroundings, each of which needs a window of its own. */
public final class HostedStudioPictures {
    @Makes("phone.png")
    BufferedImage phone() throws IOException {
        try (Fingers fingers = new Fingers(() -> new Studio(Generator.standard()))) {
            BufferedImage sketch = screen(fingers, Device.UPRIGHT);
            fingers.tap("Settings");
            BufferedImage settings = screen(fingers, Device.UPRIGHT);
            fingers.tap("Sketch");
            BufferedImage sideways = screen(fingers, Device.SIDEWAYS);
            fingers.tap("Continue my drawing");
            return Images.row(sketch, settings, Images.column(sideways, screen(fingers, Device.SIDEWAYS)));
        }
    }

    private static BufferedImage screen(Fingers fingers, Device device) throws IOException {
        fingers.turnTo(device);
        fingers.driver.world();
        fingers.window.frames(20);
        BufferedImage frame = fingers.window.screenshot("manual");
        return frame.getSubimage(0, frame.getHeight() - device.height(), device.width(), device.height());
    }

    @Makes("widgets.png")
    BufferedImage widgets() throws IOException {
        return new StudioWidgetsTest().screenshot();
    }
}
