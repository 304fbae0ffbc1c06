package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationLogger;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.view.StudioAssembly;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.testing.TestWindow;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random input in the studio and in play: keys and clicks on a desktop, and fingers on phones and tablets. By default it is a
 * smoke test, too short for the bound on the heap to find a slow leak. {@code -Dsoak.seconds=600} goes on for long enough
 * to find one, and gives half of the time to each kind of input.
 */
class RandomInputTest {
    private static final int ROUNDS = 4;
    private static final int EVENTS_IN_A_SHORT_ROUND = 12;
    private static final List<String> KEYS = List.of(
            "b f l r o e i t s u n w p 1 2 3 4 5 6 7 8 9 0 bracketright bracketleft period Tab Home Return Escape F1 BackSpace space ctrl+z ctrl+z ctrl+y ctrl+n ctrl+c ctrl+v ctrl+s ctrl+o"
                    .split(" "));
    private static final List<String> PLAY_KEYS = List.of("a d w s space a d space m f l h e p 1 2 3 Tab".split(" "));

    private final Random random = new Random(Long.getLong("soak.seed", 1));
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    private final Generator generator = Generator.standard()
            .withPolicy(Policy.read(
                    "{\"size\": {\"max\": \"2048x1024\"}, \"canvas\": {\"max\": \"256x256\"}}"
                            .getBytes(StandardCharsets.UTF_8),
                    "policy"));

    @TempDir
    Path folder;

    private record Levels(long textures, long threads, long heapMegabytes) {}

    @Test
    void randomKeysAndClicksRaiseNoFaultAndLeaveNoTexturesOrThreadsBehind() throws IOException {
        try (StudioDriver studio = new StudioDriver(this::newStudio)) {
            soak(studio, () -> act(studio), () -> {});
        }
    }

    @Test
    void randomTouchesTurnsAndPausesRaiseNoFaultAndLeaveNoTexturesOrThreadsBehind() throws IOException {
        try (Fingers fingers = new Fingers(this::newStudio)) {
            StudioDriver studio = fingers.driver;
            RandomFingers hand = new RandomFingers(fingers, random, () -> anyControl(studio));
            Runnable touch = () -> {
                studio.window.await(
                        "files are written", () -> !studio.parts().fileTasks.isBusy());
                // Left to chance, a file dialog would write anywhere on the disk.
                if (studio.shows("file name") || studio.shows("pack folder"))
                    studio.window.run(() -> Modal.closeAll(studio.parts().stage, any -> true));
                else hand.act();
            };
            soak(studio, touch, () -> {
                hand.liftAll();
                fingers.turnTo(Device.UPRIGHT);
            });
        }
    }

    private Studio newStudio() {
        return StudioDriver.small(generator).keepDataIn(folder);
    }

    /** @param rest ends a round, leaving the input as it was at first */
    private void soak(StudioDriver studio, Runnable act, Runnable rest) {
        long roundNanos = TimeUnit.SECONDS.toNanos(Long.getLong("soak.seconds", 0)) / 2 / ROUNDS;
        List<Levels> levels = new ArrayList<>();
        studio.window.run(this::recordFaults);
        int events = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long end = System.nanoTime() + roundNanos;
            for (int done = 0; done < EVENTS_IN_A_SHORT_ROUND || System.nanoTime() < end; done++, events++) act.run();
            rest.run();
            levels.add(settle(studio, generator));
        }
        System.out.println(events + " random events; after each quarter: " + levels);
        assertThat(faults).isEmpty();
        Levels first = levels.get(0);
        Levels last = levels.get(ROUNDS - 1);
        assertThat(last.textures).isEqualTo(first.textures);
        // Each of the studio's threads starts when it is first needed.
        assertThat(last.threads).isLessThanOrEqualTo(first.threads + 4);
        assertThat(last.heapMegabytes).isLessThanOrEqualTo(first.heapMegabytes + 100);
    }

    /** The studio carries on after a fault of its own, and logs it. */
    private void recordFaults() {
        Gdx.app.setApplicationLogger((ApplicationLogger) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ApplicationLogger.class}, (logger, method, arguments) -> {
                    if (arguments[arguments.length - 1] instanceof Throwable fault) faults.add(fault);
                    return null;
                }));
    }

    private void act(StudioDriver studio) {
        TestWindow window = studio.window;
        window.await("files are written", () -> !studio.parts().fileTasks.isBusy());
        if (studio.shows("file name")) {
            // Left to chance, a file dialog would write anywhere on the disk.
            if (random.nextBoolean()) studio.chooseFile(folder.resolve("file-" + random.nextInt(2) + ".worldsketch"));
            for (int dialogs = 0; dialogs < 3 && studio.shows("file name"); dialogs++) window.press("Escape");
        } else if (studio.shows("pack folder")) {
            window.run(() -> Modal.closeAll(studio.parts().stage, any -> true));
        } else if (window.read(() -> studio.parts().playing.isOn())) {
            play(window);
        } else {
            switch (random.nextInt(8)) {
                case 0, 1 -> window.press(KEYS.get(random.nextInt(KEYS.size())));
                case 2, 3 -> drag(window, 240 + random.nextInt(1040), 50 + random.nextInt(330));
                case 4 -> window.click(random.nextInt(1280), random.nextInt(720), 1 + random.nextInt(5));
                default -> clickAnyControl(studio);
            }
        }
    }

    private void play(TestWindow window) {
        String key = random.nextInt(12) == 0 ? "Escape" : PLAY_KEYS.get(random.nextInt(PLAY_KEYS.size()));
        window.hold(key);
        if (!key.equals("Escape")) drag(window, 520 + random.nextInt(240), 280 + random.nextInt(240));
        window.release(key);
    }

    private void drag(TestWindow window, int x, int y) {
        int button = random.nextInt(5) == 0 ? TestWindow.RIGHT : TestWindow.LEFT;
        window.moveMouse(x, y);
        window.holdButton(button);
        window.moveMouse(
                Math.max(0, Math.min(1279, x + random.nextInt(-150, 150))), Math.max(0, y + random.nextInt(-80, 80)));
        window.releaseButton(button);
    }

    private void clickAnyControl(StudioDriver studio) {
        GridPoint2 at = anyControl(studio);
        studio.window.click(at.x, at.y, TestWindow.LEFT);
    }

    private GridPoint2 anyControl(StudioDriver studio) {
        Vector2 at = studio.window.read(() -> {
            List<Vector2> places = new ArrayList<>();
            if (!studio.parts().playing.isOn())
                findControls(studio.parts().stage.getRoot(), places);
            return places.isEmpty()
                    ? new Vector2(random.nextInt(Gdx.graphics.getWidth()), random.nextInt(Gdx.graphics.getHeight()))
                    : places.get(random.nextInt(places.size()));
        });
        return new GridPoint2(Math.round(at.x), Math.round(at.y));
    }

    private void findControls(Actor actor, List<Vector2> places) {
        if (actor instanceof Button || actor instanceof Slider || actor instanceof TextField) {
            Vector2 at = actor.localToStageCoordinates(
                    new Vector2(actor.getWidth() * random.nextFloat(0.1f, 0.9f), actor.getHeight() / 2));
            Actor hit = actor.getStage().hit(at.x, at.y, true);
            if (hit != null && hit.isDescendantOf(actor))
                places.add(actor.getStage().stageToScreenCoordinates(at));
        } else if (actor instanceof Group group) {
            for (int i = 0; i < group.getChildren().size; i++) findControls(group.getChild(i), places);
        }
    }

    /** Goes back to one and the same state, with new widgets, so that whatever is still held has leaked. */
    private static Levels settle(StudioDriver studio, Generator generator) {
        StudioAssembly parts = studio.parts();
        studio.window.await("all is quiet", () -> !parts.fileTasks.isBusy() && !parts.session.preview.isWorking());
        studio.window.frames(2);
        studio.window.run(() -> {
            parts.playing.stop();
            for (Modal open = Modal.topmost(parts.stage); open != null; open = Modal.topmost(parts.stage)) open.close();
            Dropdown.closeAny(parts.stage);
            parts.navigation.goTo(Step.SKETCH);
            parts.session.useGenerator(generator.withThreads(2));
            parts.session.open(
                    Saved.of(Recipe.of(Starter.first(generator.pack()).sketch()).withSize(new Size(512, 256))),
                    null,
                    false);
        });
        studio.world();
        System.gc();
        return new Levels(
                studio.textures(),
                // Workers end by themselves when idle.
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !thread.getName().equals("worldsketch-worker"))
                        .count(),
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
    }
}
