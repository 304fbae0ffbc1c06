package dev.worldsketch.desktop;

import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** A desktop window, without sound, for any libGDX application. */
final class GameWindow {
    private static final String NO_DISPLAY = "there is no display to open a window on";
    private final String title;
    private int width = 1280;
    private int height = 720;
    private int minimumWidth = 640;
    private int minimumHeight = 480;
    private Consumer<List<Path>> dropped = files -> {};
    private BooleanSupplier mayClose = () -> true;

    GameWindow(String title) {
        this.title = title;
    }

    GameWindow size(int across, int high) {
        width = across;
        height = high;
        return this;
    }

    GameWindow minimumSize(int across, int high) {
        minimumWidth = across;
        minimumHeight = high;
        return this;
    }

    /** Called on the render thread. */
    GameWindow onFilesDropped(Consumer<List<Path>> hook) {
        dropped = hook;
        return this;
    }

    /** Asked on the render thread when the user closes the window, which stays open if the answer is no. */
    GameWindow onCloseRequest(BooleanSupplier hook) {
        mayClose = hook;
        return this;
    }

    /** Fails with one line if no window can be opened. Call it before slow work that would then be wasted. */
    static void requireDisplay() throws IOException {
        boolean unnamed = Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .map(System::getenv)
                .allMatch(name -> name == null || name.isEmpty());
        // Told before LWJGL is loaded, which newer JVMs print warnings about.
        if (unnamed && System.getProperty("os.name").equals("Linux")) throw unavailable(NO_DISPLAY);
        probeDisplay();
    }

    private static void probeDisplay() throws IOException {
        if (Platform.get() != Platform.LINUX) return;
        // Left to choose, GLFW tries Wayland too, whose library then complains on stderr.
        if (System.getenv("WAYLAND_DISPLAY") == null) GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
        // Asked before libGDX is, which would print a stack trace of its own.
        if (!GLFW.glfwInit()) throw unavailable(NO_DISPLAY);
        GLFW.glfwTerminate();
    }

    /** Runs the application until its window closes. */
    void open(ApplicationListener application) throws IOException {
        probeDisplay();
        // This build of GLFW spares macOS the -XstartOnFirstThread flag.
        if (Platform.get() == Platform.MACOSX) Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        PointerPath pointerPath = new PointerPath();
        GlfwErrorFilter errorFilter = new GlfwErrorFilter();
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle(title);
        configuration.setWindowedMode(width, height);
        configuration.setWindowSizeLimits(minimumWidth, minimumHeight, -1, -1);
        configuration.disableAudio(true);
        configuration.useVsync(true);
        configuration.setForegroundFPS(144);
        configuration.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public void created(Lwjgl3Window window) {
                pointerPath.follow(window.getWindowHandle());
                errorFilter.install();
            }

            @Override
            public void filesDropped(String[] files) {
                dropped.accept(Stream.of(files).map(Path::of).toList());
            }

            @Override
            public boolean closeRequested() {
                if (mayClose.getAsBoolean()) return true;
                // A minimised window gets no frames, in which to ask the player or to close itself.
                Lwjgl3Window window = ((Lwjgl3Graphics) Gdx.graphics).getWindow();
                if (window.isIconified()) window.restoreWindow();
                return false;
            }
        });
        try {
            new Lwjgl3Application(application, configuration);
        } catch (GdxRuntimeException failed) {
            if (String.valueOf(failed.getMessage())
                    .matches("(?s)Couldn't create window.*|Unable to initialize GLFW.*|OpenGL .*"))
                throw unavailable("no window with OpenGL 2 could be opened on this display");
            throw failed;
        } finally {
            pointerPath.free();
            errorFilter.close();
        }
    }

    /** What a key types on the present keyboard layout, by its GLFW key code. */
    static @Nullable String keyName(int key) {
        return GLFW.glfwGetKeyName(key, 0);
    }

    private static IOException unavailable(String cause) {
        return new IOException(cause + "; 'worldsketch generate FILE' makes a world without one");
    }
}
