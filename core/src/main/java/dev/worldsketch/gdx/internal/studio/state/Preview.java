package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.LiveGenerator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a world in step with a recipe, off the render thread. The newest request wins, and only the passes that it
 * affects run again.
 */
public final class Preview implements AutoCloseable {
    /** During a drag, a run younger than this may finish. Otherwise a continuous drag would never update the picture. */
    private static final long GRACE_NANOS = 250_000_000;

    /** A finished world with its picture. */
    public record Result(World world, Map<Layer<?>, Mask> overlays, List<Message> notes, Pixels overview) {
        static Result of(World world, Map<Layer<?>, Mask> overlays, List<Message> notes) {
            return new Result(
                    world, overlays, notes, Pixels.overview(new MapColours(world)::at, world.width(), world.height()));
        }
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("preview"));
    private final Runnable onChange;
    private final @Nullable DraftPreview drafts;
    private volatile @Nullable Job latest;
    private volatile @Nullable Result result;

    /** Only the worker touches these. */
    private @Nullable Generator liveFor;

    private @Nullable LiveGenerator live;

    /** {@code onChange} is called on the worker's thread whenever there is something new to show. */
    public Preview(Runnable onChange) {
        this(onChange, null);
    }

    private Preview(Runnable onChange, @Nullable DraftPreview drafts) {
        this.onChange = onChange;
        this.drafts = drafts;
    }

    /** One that also has a {@link #draft} soon after each change to the drawing. */
    public static Preview withDrafts(Runnable onChange) {
        return new Preview(onChange, new DraftPreview(onChange));
    }

    /** Asks for a recipe's world; or to show {@code kept}, a world that was opened or played in, as it is. */
    public void request(Generator generator, Recipe recipe, @Nullable KeptWorld kept, boolean dragging) {
        Job job = new Job(generator, recipe, kept, dragging);
        latest = job;
        if (drafts != null) {
            if (kept == null) drafts.request(generator, recipe);
            else drafts.drop();
        }
        thread.execute(job);
    }

    /** The last world that was finished, which may be of an earlier request. */
    public @Nullable Result result() {
        return result;
    }

    /** What to draw over the {@link #result} while a newer world is being made. */
    public DraftPreview.@Nullable Draft draft() {
        return drafts != null && isWorking() ? drafts.draft() : null;
    }

    /** The world of the newest request, if it is finished. */
    public Optional<World> current() {
        Job job = latest;
        return job == null ? Optional.empty() : Optional.ofNullable(job.made);
    }

    public boolean isWorking() {
        Job job = latest;
        return job != null && !job.ended;
    }

    public boolean wasCancelled() {
        Job job = latest;
        return job != null && job.stopped && job.made == null;
    }

    /** Whether the work has gone on for long enough to be worth a progress bar. */
    public boolean isSlow() {
        Job job = latest;
        return job != null && !job.ended && System.nanoTime() - job.asked > GRACE_NANOS;
    }

    public CharSequence activity() {
        Job job = latest;
        return job == null ? "" : job.label;
    }

    public float progress() {
        Job job = latest;
        return job == null ? 0 : job.done;
    }

    /** Why the newest request made no world. */
    public Optional<Throwable> failure() {
        Job job = latest;
        return job == null ? Optional.empty() : Optional.ofNullable(job.failure);
    }

    public void cancel() {
        Job job = latest;
        if (job != null) job.stopped = true;
    }

    @Override
    public void close() {
        cancel();
        if (drafts != null) drafts.close();
        thread.shutdown();
    }

    private final class Job implements Runnable, Progress {
        final Generator generator;
        final Recipe recipe;
        final @Nullable KeptWorld kept;
        final boolean dragging;
        final long asked = System.nanoTime();
        volatile long started;
        volatile Message label = message("studio.world.starting");
        volatile float done;
        volatile boolean stopped;
        volatile boolean ended;
        volatile @Nullable World made;
        volatile @Nullable Throwable failure;

        Job(Generator generator, Recipe recipe, @Nullable KeptWorld kept, boolean dragging) {
            this.generator = generator;
            this.recipe = recipe;
            this.kept = kept;
            this.dragging = dragging;
        }

        @Override
        public void run() {
            if (drafts != null && latest == this) drafts.giveHeadStart();
            if (latest != this) return;
            started = System.nanoTime();
            try {
                Result finished = kept == null ? generate() : show(kept);
                result = finished;
                if (drafts != null) drafts.finished(generator, recipe, finished.overview);
                made = finished.world;
            } catch (CancellationException expected) {
                // A newer request, or the user, has no use for this one.
            } catch (RuntimeException | OutOfMemoryError failed) {
                if (failed instanceof OutOfMemoryError) live = null;
                failure = failed;
            } finally {
                ended = true;
                onChange.run();
            }
            Result shown = result;
            if (kept != null && kept.details() == null && made != null && shown != null) addDetails(kept, shown);
        }

        private Result generate() {
            Generation generation = runPasses();
            return Result.of(generation.world(), generation.overlays(), generation.noteMessages());
        }

        private Generation runPasses() {
            if (live == null || liveFor != generator) live = generator.live();
            liveFor = generator;
            return live.run(recipe, this);
        }

        private Result show(KeptWorld shown) {
            KeptWorld.Details details = Objects.requireNonNullElse(shown.details(), KeptWorld.Details.NONE);
            return Result.of(shown.world, details.overlays(), details.notes());
        }

        /** A save holds no overlays or notes, so its recipe is run for them. The world is on show and playable meanwhile. */
        private void addDetails(KeptWorld shown, Result plain) {
            try {
                shown.study(runPasses());
            } catch (CancellationException expected) {
                return;
            } catch (RuntimeException | OutOfMemoryError failed) {
                live = null;
                shown.cannotBeRemade();
            }
            KeptWorld.Details details = Objects.requireNonNull(shown.details());
            result = new Result(plain.world, details.overlays(), details.notes(), plain.overview);
            onChange.run();
        }

        @Override
        public void passStarted(String pass, float share) {
            passStarted(Message.of(pass), share);
        }

        @Override
        public void passStarted(Message pass, float share) {
            label = pass;
            done = share;
        }

        @Override
        public boolean cancelled() {
            Job newest = latest;
            return stopped
                    || (newest != null
                            && newest != this
                            && (newest.stopped || !newest.dragging || System.nanoTime() - started > GRACE_NANOS));
        }
    }
}
