package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Rough pictures that stand in until the {@link Preview} has its world. They take about the same time at any size, and have
 * their own thread, so none waits for a run that is being cancelled.
 */
public final class DraftPreview implements AutoCloseable {
    /** A world of this many tiles is finished about as soon as its draft would be. */
    private static final int TOO_SMALL = 512 * 256;
    /** How long a full run leaves the processor to its draft. */
    private static final int HEAD_START_MILLIS = 50;

    /** A picture to stretch over a world of a size. It is transparent wherever the world on show is still right. */
    public record Draft(Size world, Pixels picture) {}

    private record Request(Generator generator, Recipe recipe) {
        /** Whether the two differ only in what is drawn. */
        boolean hasRockOf(Request other) {
            return generator.equals(other.generator)
                    && recipe.size().equals(other.recipe.size())
                    && recipe.seed() == other.recipe.seed()
                    && recipe.settings().equals(other.recipe.settings());
        }
    }

    private record Finished(Request request, Pixels overview) {}

    private record Drafted(Request request, DraftTerrain terrain) {}

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("draft"));
    private final Runnable onChange;
    private volatile CountDownLatch busy = new CountDownLatch(0);
    private volatile @Nullable Request wanted;
    private volatile @Nullable Finished finished;
    private volatile @Nullable Draft draft;
    private volatile boolean closed;

    /** Only the worker touches these. */
    private @Nullable Drafted ofFinished;

    private @Nullable Drafted newest;
    private @Nullable DraftPainter painter;
    private @Nullable Request painterFor;

    DraftPreview(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Null unless a draft is more up to date than the last finished world. */
    @Nullable
    Draft draft() {
        return draft;
    }

    synchronized void request(Generator generator, Recipe recipe) {
        Request request = new Request(generator, recipe);
        wanted = request;
        if (!needsDraft(request, finished)) {
            drop();
            return;
        }
        CountDownLatch done = new CountDownLatch(1);
        busy = done;
        submit(() -> {
            try {
                redraw(request);
            } finally {
                done.countDown();
            }
        });
    }

    /** After a change of seed or setting the old picture stays, since a draft has none of the detail that changes. */
    private static boolean needsDraft(Request request, @Nullable Finished shown) {
        if (request.recipe.size().tiles() <= TOO_SMALL) return false;
        if (shown == null) return true;
        Recipe before = shown.request.recipe;
        return !before.size().equals(request.recipe.size())
                || !before.sketch().equals(request.recipe.sketch())
                || !before.edits().equals(request.recipe.edits())
                || !before.marks().equals(request.recipe.marks());
    }

    /** Takes away the draft, and any that is on its way. */
    synchronized void drop() {
        wanted = null;
        draft = null;
    }

    /** Waits a moment for the draft that is being made. */
    void giveHeadStart() {
        try {
            busy.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A world is now on show. During a drag it may be older than the draft, which is then drawn again over it. */
    synchronized void finished(Generator generator, Recipe recipe, Pixels overview) {
        Request request = new Request(generator, recipe);
        finished = new Finished(request, overview);
        Request pending = wanted;
        if (pending != null) request(pending.generator, pending.recipe);
        if (recipe.size().tiles() > TOO_SMALL) submit(() -> prepare(request));
    }

    private void submit(Runnable work) {
        if (closed) return;
        thread.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError failed) {
                // The full run reports any real fault.
            }
        });
    }

    /** Does ahead of the next stroke all that does not depend on it. */
    private void prepare(Request request) {
        Finished shown = finished;
        if (shown != null && shown.request.equals(request))
            terrainOf(shown).ifPresent(terrain -> painterFor(request, terrain));
    }

    private void redraw(Request request) {
        if (!request.equals(wanted)) return;
        Optional<DraftTerrain> made = terrainOf(request);
        if (made.isEmpty()) return;
        DraftTerrain terrain = made.get();
        Finished shown = finished;
        Optional<DraftTerrain> before =
                shown != null && shown.request.hasRockOf(request) ? terrainOf(shown) : Optional.empty();
        newest = new Drafted(request, terrain);
        Mask changed = new Mask(terrain.width(), terrain.height()).invert();
        List<Mark> drawn = request.recipe.marks();
        int[] rgba = new int[terrain.width() * terrain.height()];
        if (shown != null && before.isPresent()) {
            List<Mark> earlier = shown.request.recipe.marks();
            changed = DraftChanges.between(before.get(), terrain)
                    .or(terrain.tunnels(without(earlier, drawn)).spread(1).and(terrain.ground()));
            drawn = without(drawn, earlier);
            for (int y = 0; y < terrain.height(); y++) copyUnseen(shown.overview, terrain, y, rgba);
        }
        painterFor(request, terrain).paint(terrain, changed, terrain.tunnels(drawn), rgba);
        publish(new Draft(terrain.world(), new Pixels(terrain.width(), terrain.height(), rgba)));
    }

    /** During a drag, a draft that has been overtaken is still newer than what is on show. */
    private void publish(Draft made) {
        synchronized (this) {
            if (wanted == null) return;
            draft = made;
        }
        onChange.run();
    }

    private static List<Mark> without(List<Mark> marks, List<Mark> others) {
        Set<Mark> excluded = new HashSet<>(others);
        return marks.stream().filter(mark -> !excluded.contains(mark)).toList();
    }

    /** Transparent pixels take the old colours, or a texture's filter would give each patch a dark edge. */
    private static void copyUnseen(Pixels overview, DraftTerrain terrain, int y, int[] rgba) {
        int width = terrain.width();
        int row = y * overview.height() / terrain.height() * overview.width();
        int[] old = overview.rgba();
        long stride = ((long) overview.width() << Integer.SIZE) / width;
        for (int x = 0; x < width; x++) rgba[y * width + x] = old[row + (int) ((x * stride) >> Integer.SIZE)] & ~0xFF;
    }

    private Optional<DraftTerrain> terrainOf(Finished shown) {
        if (ofFinished == null || !ofFinished.request.equals(shown.request))
            ofFinished = terrainOf(shown.request)
                    .map(terrain -> new Drafted(shown.request, terrain))
                    .orElse(null);
        return Optional.ofNullable(ofFinished).map(Drafted::terrain);
    }

    private Optional<DraftTerrain> terrainOf(Request request) {
        if (newest != null && newest.request.equals(request)) return Optional.of(newest.terrain);
        return request.generator.internals(GeneratorInternals.class).draft(request.recipe, () -> closed);
    }

    private DraftPainter painterFor(Request request, DraftTerrain terrain) {
        if (painter == null || painterFor == null || !painterFor.hasRockOf(request)) {
            painter = new DraftPainter(terrain);
            painterFor = request;
        }
        return painter;
    }

    @Override
    public synchronized void close() {
        closed = true;
        drop();
        thread.shutdown();
    }
}
