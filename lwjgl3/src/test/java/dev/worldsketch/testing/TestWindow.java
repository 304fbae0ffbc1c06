package dev.worldsketch.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Pixmap;
import dev.worldsketch.desktop.Desktop;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.lwjgl.glfw.GLFWNativeX11;

/**
 * Runs an application in a real window, and works it with real key and mouse events from xdotool. Keys have xdotool's
 * names, such as "space", "F5" and "ctrl+z". Points are pixels from the window's top left.
 */
public final class TestWindow implements AutoCloseable {
    public static final int LEFT = 1;
    public static final int RIGHT = 3;
    public static final int WHEEL_UP = 4;

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final String display;
    private final Thread thread;
    private final Queue<Runnable> afterFrame = new ConcurrentLinkedQueue<>();
    private final Set<String> heldKeys = new HashSet<>();
    private final Set<Integer> heldButtons = new HashSet<>();
    private final String id;
    private volatile Throwable failure;
    private volatile boolean closing;
    private boolean layoutChanged;

    public TestWindow(ApplicationListener application, int width, int height) throws IOException {

        Display.requireProgram("xdotool");
        display = Display.name();
        // Made outside the task, which newer JDKs keep after its thread has ended.
        Watched watched = new Watched(application);
        thread = new Thread(
                () -> {
                    try {
                        Desktop.open(watched, width, height);
                    } catch (Throwable thrown) {
                        failure = thrown;
                    }
                },
                "test window");
        thread.setDaemon(true);
        thread.start();
        id = read(() -> String.valueOf(GLFWNativeX11.glfwGetX11Window(
                ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle())));
        // The pointer stays where the last test left it, and would bring up the tip of whatever is there now.
        xdotool(
                "windowfocus",
                "--sync",
                id,
                "mousemove",
                "--window",
                id,
                String.valueOf(width - 1),
                String.valueOf(height - 1));
    }

    /** Works something out on the render thread, just after a frame is drawn. */
    public <T> T read(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        afterFrame.add(task);
        for (long start = System.nanoTime(); !task.isDone(); ) {
            if (!thread.isAlive() && !task.isDone()) throw new AssertionError("the window has closed", failure);
            if (System.nanoTime() - start > PATIENCE_NANOS)
                throw new AssertionError("the window does not answer; it is at " + List.of(thread.getStackTrace()));
            LockSupport.parkNanos(500_000);
        }
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException failed) {
            throw new AssertionError(failed.getCause() == null ? failed : failed.getCause());
        }
    }

    /** Runs something on the render thread, and waits for it. */
    public void run(Runnable action) {
        read(Executors.callable(action));
    }

    /** Asks after each frame until the answer is yes, and fails the test if it never is. */
    public void await(String what, BooleanSupplier condition) {
        for (long start = System.nanoTime(); !read(condition::getAsBoolean); ) {
            if (System.nanoTime() - start > PATIENCE_NANOS) throw new AssertionError("waited in vain until " + what);
        }
    }

    public void frames(int count) {
        for (int frame = 0; frame < count && thread.isAlive(); frame++) {
            try {
                run(() -> {});
            } catch (AssertionError unanswered) {
                if (failure != null || thread.isAlive()) throw unanswered;
            }
        }
    }

    public void press(String key) {
        xdotool("key", key);
    }

    public void hold(String key) {
        heldKeys.add(key);
        xdotool("keydown", key);
    }

    public void release(String key) {
        heldKeys.remove(key);
        xdotool("keyup", key);
    }

    public void type(String text) {
        xdotool("type", "--delay", "2", "--", text);
    }

    /** Switches the keyboard to an XKB layout such as "de" until the window closes. Only an Xvfb's keyboard is changed. */
    public void useKeyboardLayout(String layout) {
        Display.requireProgram("setxkbmap");
        Checkout.require(Display.isUnseen(), "this test would change the keyboard layout of your display");
        layoutChanged = true;
        // The first key of xdotool's virtual keyboard resets the layout, so one is sent beforehand.
        press("Shift_L");
        execute("setxkbmap", layout);
        frames(2);
    }

    /** Sends events while the render thread is held up, so that all of them arrive within one frame. */
    public void duringOneFrame(String... xdotoolArguments) {
        run(() -> send(xdotoolArguments));
        frames(2);
    }

    /** The arguments with which xdotool moves the pointer to a point. */
    public List<String> mouseMove(int x, int y) {
        return List.of("mousemove", "--window", id, String.valueOf(x), String.valueOf(y));
    }

    public void moveMouse(int x, int y) {
        xdotool(mouseMove(x, y).toArray(String[]::new));
    }

    public void click(int x, int y, int button) {
        moveMouse(x, y);
        click(button);
    }

    /** Where the pointer is. */
    public void click(int button) {
        // Left to itself, xdotool sleeps for a tenth of a second afterwards.
        xdotool("click", "--delay", "1", String.valueOf(button));
    }

    public void holdButton(int button) {
        heldButtons.add(button);
        xdotool("mousedown", String.valueOf(button));
    }

    public void releaseButton(int button) {
        heldButtons.remove(button);
        xdotool("mouseup", String.valueOf(button));
    }

    /** Sends events, and gives the application two frames to take them in. */
    public void xdotool(String... arguments) {
        send(arguments);
        frames(2);
    }

    private void send(String... arguments) {
        execute("xdotool", arguments);
    }

    private void execute(String program, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(program), Stream.of(arguments)).toList())
                .redirectErrorStream(true);
        command.environment().put("DISPLAY", display);
        try {
            Process process = command.start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(printed).isZero();
        } catch (IOException | InterruptedException failed) {
            throw new AssertionError(failed);
        }
    }

    /** The frame just drawn. It is also written to {@code lwjgl3/target/screenshots/NAME.png}. */
    public BufferedImage screenshot(String name) throws IOException {
        run(() -> fillPixels(true));
        BufferedImage image = read(() -> {
            Pixmap frame = Pixmap.createFromFrameBuffer(
                    0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
            BufferedImage copy = new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB);
            int[] rgb = ((DataBufferInt) copy.getRaster().getDataBuffer()).getData();
            IntBuffer pixels = Pictures.rgbaOf(frame);
            for (int y = frame.getHeight() - 1; y >= 0; y--) {
                for (int x = 0; x < frame.getWidth(); x++) rgb[y * frame.getWidth() + x] = pixels.get() >>> 8;
            }
            frame.dispose();
            fillPixels(false);
            return copy;
        });
        ImageIO.write(
                image,
                "png",
                Files.createDirectories(Checkout.file("lwjgl3/target/screenshots"))
                        .resolve(name + ".png")
                        .toFile());
        return image;
    }

    /** With no graphics card most of a frame's time goes on pixels, and only a screenshot looks at them. */
    private static void fillPixels(boolean wanted) {
        if (wanted || !Display.isUnseen()) Gdx.gl.glDisable(GL30.GL_RASTERIZER_DISCARD);
        else Gdx.gl.glEnable(GL30.GL_RASTERIZER_DISCARD);
    }

    /** Waits for the application to close its own window. */
    public void awaitClosed() {
        try {
            thread.join(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NANOS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) throw new AssertionError("the application failed", failure);
        assertThat(thread.isAlive()).as("the window is still open").isFalse();
    }

    /** Fails the test if the application threw anything. */
    @Override
    public void close() {
        heldKeys.forEach(key -> send("keyup", key));
        heldButtons.forEach(button -> send("mouseup", button.toString()));
        if (layoutChanged) execute("setxkbmap", "us");
        closing = true;
        awaitClosed();
    }

    private final class Watched implements ApplicationListener {
        private ApplicationListener application;

        Watched(ApplicationListener application) {
            this.application = application;
        }

        @Override
        public void create() {
            application.create();
            fillPixels(false);
        }

        @Override
        public void resize(int width, int height) {
            application.resize(width, height);
        }

        @Override
        public void render() {
            application.render();
            Runnable task = afterFrame.poll();
            if (task != null) task.run();
            if (closing) Gdx.app.exit();
        }

        @Override
        public void pause() {
            application.pause();
        }

        @Override
        public void resume() {
            application.resume();
        }

        @Override
        public void dispose() {
            application.dispose();
            // libGDX holds every closed window for good, and the tests share one heap.
            application = new ApplicationAdapter() {};
        }
    }
}
