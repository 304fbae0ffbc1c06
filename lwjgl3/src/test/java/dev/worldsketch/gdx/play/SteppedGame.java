package dev.worldsketch.gdx.play;

import com.badlogic.gdx.ApplicationAdapter;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.testing.TestWindow;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.Supplier;

/** A play screen in a real window whose time passes only when a test says so, so that a slow machine changes nothing. */
final class SteppedGame implements AutoCloseable {
    final TestWindow window;
    private PlayScreen screen;
    private volatile boolean drawing;

    SteppedGame(int width, int height) throws IOException {
        window = new TestWindow(
                new ApplicationAdapter() {
                    @Override
                    public void render() {
                        if (drawing) screen.render(0);
                    }
                },
                width,
                height);
    }

    /** Shows a new screen in place of the last. */
    PlayScreen start(Supplier<PlayScreen> maker) {
        return window.read(() -> {
            if (screen != null) screen.dispose();
            screen = maker.get();
            screen.show();
            screen.render(0);
            return screen;
        });
    }

    /** In frames of at most a fifth of a second. */
    void steps(int count) {
        window.run(() -> {
            for (int left = count; left > 0; left -= 12) screen.render(Math.min(12, left) * Player.STEP);
        });
    }

    BufferedImage screenshot(String name) throws IOException {
        drawing = true;
        try {
            return window.screenshot(name);
        } finally {
            drawing = false;
        }
    }

    @Override
    public void close() {
        window.run(() -> {
            if (screen != null) screen.dispose();
        });
        window.close();
    }
}
