package dev.worldsketch.desktop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWCursorPosCallback;

/**
 * Delivers every position of a drag. libGDX's event queue keeps only the last one of each frame, which cuts the corners
 * of a stroke when frames are slow, so the queue is drained after each move.
 */
final class PointerPath {
    private @Nullable GLFWCursorPosCallback callback;
    private @Nullable GLFWCursorPosCallback backEnds;

    /** Call it once the back end has set its own callbacks. */
    void follow(long window) {
        callback = GLFWCursorPosCallback.create(this::moved);
        backEnds = GLFW.glfwSetCursorPosCallback(window, callback);
    }

    private void moved(long window, double x, double y) {
        if (backEnds != null) backEnds.invoke(window, x, y);
        if (Gdx.input instanceof Lwjgl3Input input && input.isTouched()) input.update();
    }

    /** Call it after the window has closed. */
    void free() {
        if (callback != null) callback.free();
    }
}
