package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.testing.Display;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.lwjgl.glfw.GLFW;

/** Holds the keys that move, through the X server. One xdotool sends every event, as a run has thousands. */
final class RealKeys implements AutoCloseable {
    private static final List<String> NAMES = List.of("a", "d", "w", "s", "space");
    private static final List<Integer> CODES = List.of(Keys.A, Keys.D, Keys.W, Keys.S, Keys.SPACE);
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int ATTEMPTS = 30;

    private final PrintStream script;
    private int events;

    RealKeys() throws IOException {
        ProcessBuilder xdotool = new ProcessBuilder("xdotool", "-").redirectError(ProcessBuilder.Redirect.INHERIT);
        xdotool.environment().put("DISPLAY", Display.name());
        script = new PrintStream(xdotool.start().getOutputStream(), false, StandardCharsets.UTF_8);
    }

    /** On the render thread. Returns once the window has heard of every change, and has told its input processor. */
    void hold(Controls controls) {
        List<Boolean> wanted =
                List.of(controls.left(), controls.right(), controls.up(), controls.down(), controls.jump());
        for (int attempt = 0; !held().equals(wanted); attempt++) {
            if (attempt == ATTEMPTS) throw new AssertionError("the keys did not arrive: " + controls);
            send(wanted, attempt > 0);
            for (long start = System.nanoTime(); !held().equals(wanted) && System.nanoTime() - start < PATIENCE_NANOS; )
                GLFW.glfwWaitEventsTimeout(0.05);
        }
        ((Lwjgl3Input) Gdx.input).update();
    }

    /** GLFW drops a press that follows the last within a millisecond, so one that is sent again is released first. */
    private void send(List<Boolean> wanted, boolean again) {
        List<Boolean> before = held();
        for (int key = 0; key < wanted.size(); key++) {
            if (wanted.get(key).equals(before.get(key))) continue;
            if (again || !wanted.get(key)) script.println("keyup --delay 0 " + NAMES.get(key));
            if (wanted.get(key)) script.println("keydown --delay 0 " + NAMES.get(key));
            events++;
        }
        script.flush();
    }

    private static List<Boolean> held() {
        return CODES.stream().map(Gdx.input::isKeyPressed).toList();
    }

    int events() {
        return events;
    }

    @Override
    public void close() {
        NAMES.forEach(key -> script.println("keyup " + key));
        script.close();
    }
}
