package dev.worldsketch.desktop;

import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWErrorCallback;

/** GLFW reports a clipboard without text as an error, for which libGDX prints a stack trace. This lets only real ones by. */
final class GlfwErrorFilter implements AutoCloseable {
    private @Nullable GLFWErrorCallback filter;
    private @Nullable GLFWErrorCallback printer;

    /** Call it once libGDX has set its own callback. */
    void install() {
        filter = GLFWErrorCallback.create((error, description) -> {
            if (error != GLFW.GLFW_FORMAT_UNAVAILABLE && printer != null) printer.invoke(error, description);
        });
        printer = GLFW.glfwSetErrorCallback(filter);
    }

    @Override
    public void close() {
        if (filter == null) return;
        GLFW.nglfwSetErrorCallback(0);
        filter.free();
    }
}
