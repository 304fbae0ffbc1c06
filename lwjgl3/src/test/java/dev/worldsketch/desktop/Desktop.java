package dev.worldsketch.desktop;

import com.badlogic.gdx.ApplicationListener;
import java.io.IOException;

/** Opens the product's own window for tests in other packages. */
public final class Desktop {
    private Desktop() {}

    /** Returns when the window has closed. */
    public static void open(ApplicationListener application, int width, int height) throws IOException {
        new GameWindow("Worldsketch test")
                .size(width, height)
                .minimumSize(64, 64)
                .open(application);
    }
}
