package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.DraftPreview.Draft;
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

/** From a stroke in the studio to the pixels of its draft. Each stroke cancels the full run of the one before. */
@Warmup(iterations = 2, time = 5)
public class LiveDraftBenchmark extends Timed {
    private static final int PLACES = 10;
    private static final int SPACING = 5;

    @Param({"2048x1024", "16384x8192"})
    public String size;

    private final Semaphore news = new Semaphore(0);
    private Session session;
    private SketchEditor editor;
    private int round;

    @Setup
    public void open() throws InterruptedException {
        Recipe recipe = Recipe.of(Starter.first(Pack.standard()).sketch()).withSize(Size.parse(size));
        session = new Session(Generator.standard(), recipe, news::release);
        editor = new SketchEditor(session);
        while (session.preview.isWorking()) news.acquire();
    }

    @Benchmark
    public Draft draft() throws InterruptedException {
        Draft before = session.preview.draft();
        // A stroke that brought back the finished world's sketch would need no draft, so each is in a new place.
        editor.choose(round / PLACES % 2 == 0 ? "desert" : "jungle");
        editor.press(SPACING + round++ % PLACES * SPACING, 8, false);
        editor.release();
        if (!session.preview.isWorking()) throw new IllegalStateException("the stroke changed nothing");
        while (session.preview.isWorking() && (session.preview.draft() == before || session.preview.draft() == null))
            news.acquire();
        return session.preview.draft();
    }

    @TearDown
    public void close() {
        session.close();
    }
}
