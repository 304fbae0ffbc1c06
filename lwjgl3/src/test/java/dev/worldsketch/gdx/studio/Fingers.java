package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.testing.TestWindow;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A studio on a {@link Device}, worked by injected touch events and nothing else. */
final class Fingers implements AutoCloseable {

    final StudioDriver driver;
    final TestWindow window;

    private final Graphics real;
    private Device device;

    Fingers(Supplier<Studio> make) throws IOException {
        driver = new StudioDriver(
                () -> {
                    Gdx.app = Device.android(Gdx.app);
                    return make.get();
                },
                1280,
                800);
        window = driver.window;
        real = window.read(() -> Gdx.graphics);
        turnTo(Device.UPRIGHT);
    }

    void turnTo(Device other) {
        device = other;
        window.run(() -> {
            Gdx.graphics = other.screenOn(real);
            driver.studio().resize(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
        });
        window.frames(3);
    }

    private void send(Consumer<InputProcessor> event) {
        window.run(() -> event.accept(Gdx.input.getInputProcessor()));
    }

    void down(int finger, GridPoint2 at) {
        send(input -> input.touchDown(at.x, at.y, finger, Input.Buttons.LEFT));
    }

    void move(int finger, GridPoint2 to) {
        send(input -> input.touchDragged(to.x, to.y, finger));
    }

    void up(int finger, GridPoint2 at) {
        send(input -> input.touchUp(at.x, at.y, finger, Input.Buttons.LEFT));
    }

    void tap(GridPoint2 at) {
        send(input -> {
            input.touchDown(at.x, at.y, 0, Input.Buttons.LEFT);
            input.touchUp(at.x, at.y, 0, Input.Buttons.LEFT);
        });
        window.frames(1);
    }

    /** Taps widgets in turn, each after scrolling to it. */
    void tap(String... names) {
        for (String name : names) tap(at(name, 0.5, 0.5));
    }

    void drag(GridPoint2 from, GridPoint2 to) {
        down(0, from);
        move(0, new GridPoint2((from.x + to.x) / 2, (from.y + to.y) / 2));
        move(0, to);
        up(0, to);
        window.frames(1);
    }

    GridPoint2 at(String name, double across, double up) {
        return driver.pixelOf(name, across, up);
    }

    /** Each target that is too small, out of the safe area or under another. It can leave a screenshot too. */
    List<String> faults(String scene) throws IOException {
        window.frames(2);
        if (Boolean.getBoolean("screenshots")) window.screenshot(device + "-" + scene);
        return window.read(() -> TargetAudit.faults(driver.parts().stage, device)).stream()
                .map(fault -> scene + ": " + fault)
                .toList();
    }

    @Override
    public void close() {
        try {
            window.run(() -> Gdx.graphics = real);
        } finally {
            driver.close();
        }
    }
}
