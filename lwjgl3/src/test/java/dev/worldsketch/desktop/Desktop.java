package dev.worldsketch.desktop;

import com.badlogic.gdx.ApplicationListener;
import java.io.IOException;
import org.lwjgl.glfw.GLFW;

/** Opens the product's own window for tests in other packages. */
public final class Desktop {
    private Desktop() {}

    /** Returns when the window has closed. */
    public static void open(ApplicationListener application, int width, int height) throws IOException {
        try {
            new GameWindow("Worldsketch test")
                    .size(width, height)
                    .minimumSize(64, 64)
                    .open(application);
        } finally {
            // libGDX frees its error callback and leaves GLFW pointing at it, which the next window would trip over.
            GLFW.nglfwSetErrorCallback(0);
        }
    }
}
