package dev.worldsketch.benchmark;

import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.Recipe;
import java.util.concurrent.Semaphore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From a stroke, or the plain slider that reruns the most terrain, in the studio to the pixels of the new picture, at the default size. {@link LiveDraftBenchmark} times the draft that comes first. */
@Warmup(iterations = 5, time = 5)
public class LiveBenchmark extends Timed {
    @Param({"stroke", "caves.amount"})
    public String change;

    private final Semaphore news = new Semaphore(0);
    private Session session;
    private SketchEditor editor;
    private int round;

    @Setup
    public void open() throws InterruptedException {
        session = new Session(
                Generator.standard(), Recipe.of(Starter.first(Pack.standard()).sketch()), news::release);
        editor = new SketchEditor(session);
        awaitWorld();
    }

    private void awaitWorld() throws InterruptedException {
        while (session.preview.isWorking()) news.acquire();
    }

    @Benchmark
    public Pixels picture() throws InterruptedException {
        round++;
        if (change.equals("stroke")) {
            editor.choose(round % 2 == 0 ? "desert" : "jungle");
            editor.press(30, 8, false);
            editor.release();
        } else {
            session.change(session.recipe().with(change, 0.45 + round % 10 / 100.0));
        }
        awaitWorld();
        return session.preview.result().overview();
    }

    @TearDown
    public void close() {
        session.close();
    }
}
