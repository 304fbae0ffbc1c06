package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What is being worked on: a recipe with its history, its file and its world. Used from one thread. */
public final class Session implements UndoStack, AutoCloseable {
    private static final int MAX_UNDO_STEPS = 300;

    /** Random seeds have at most six digits, so that they are easy to read out. */
    private static final int RANDOM_SEEDS = 1_000_000;

    /** Four worlds of the default size, or about 75 MB. */
    private static final long MOST_KEPT_TILES = 8 << 20;
    /**
     * One state of the work.
     *
     * @param kept a world that its recipe alone would not give back: one that was opened, or changed in play
     */
    private record Work(
            Document document, Recipe recipe, @Nullable World kept) {}

    /** The states from one opening to the next share a file. So Save, after undoing past an opening, spares what was opened. */
    private static final class Document {
        @Nullable
        Path file;
        /** The state that can be had again without saving. */
        @Nullable
        Work safe;
    }

    public final Preview preview;

    private final History<Work> history;
    private Generator generator;
    private long revision;
    private boolean browsing;
    private boolean closed;

    /** {@code onChange} is called, on any thread, when the preview has news. */
    public Session(Generator generator, Recipe first, Runnable onChange) {
        this.generator = generator;
        preview = new Preview(onChange);
        history = new History<>(new Work(new Document(), first, null), MAX_UNDO_STEPS);
        document().safe = history.now();
        refresh(false);
    }

    public Generator generator() {
        return generator;
    }

    public Pack pack() {
        return generator.pack();
    }

    public Policy policy() {
        return generator.policy();
    }

    /** As after a pack was edited. */
    public void useGenerator(Generator other) {
        generator = other;
        refresh(false);
    }

    public Recipe recipe() {
        return history.now().recipe;
    }

    /** Goes up with every change. */
    public long revision() {
        return revision;
    }

    /** Makes one step that can be undone, or ends the one that {@link #drag} began. */
    public void change(Recipe recipe) {
        step(recipe, false);
    }

    /** A change with more to follow in the same step. */
    public void drag(Recipe recipe) {
        step(recipe, true);
    }

    /** One of a run of changes that nobody's hand makes, such as going through seeds. The whole run is one step. */
    public void browse(Recipe recipe) {
        if (!browsing) history.endGesture();
        browsing = false;
        step(recipe, true);
        browsing = true;
    }

    private void step(Recipe recipe, boolean more) {
        if (browsing) history.endGesture();
        browsing = false;
        boolean differs = !recipe.equals(recipe());
        history.change(differs ? new Work(document(), recipe, null) : history.now(), more);
        if (differs) refresh(more);
    }

    /** Tries a random seed, unless the policy fixes the seed. */
    public void randomiseSeed() {
        if (policy().seed().isEmpty()) change(recipe().withSeed(new Random().nextInt(RANDOM_SEEDS)));
    }

    public void forgetHistory() {
        history.forget();
    }

    @Override
    public boolean canUndo() {
        return history.canUndo();
    }

    @Override
    public boolean canRedo() {
        return history.canRedo();
    }

    @Override
    public void undo() {
        if (!canUndo()) return;
        history.undo();
        refresh(false);
    }

    @Override
    public void redo() {
        if (!canRedo()) return;
        history.redo();
        refresh(false);
    }

    /** Replaces the work, in a step that can be undone. */
    public void open(Saved work, @Nullable Path from, boolean unsaved) {
        history.endGesture();
        Recipe recipe = work.keepingMap(work.recipe(), generator);
        history.change(new Work(new Document(), recipe, work.world().orElse(null)), false);
        document().file = from == null ? null : from.toAbsolutePath().normalize();
        document().safe = unsaved ? null : history.now();
        history.shortenWhile(this::keepsTooManyTiles);
        refresh(false);
    }

    /** Keeps the present world's tiles, which play has changed, until the recipe changes; undo brings them back. */
    public void keepChangesTo(World world) {
        history.endGesture();
        history.amend(new Work(document(), recipe(), world));
        document().safe = null;
        history.shortenWhile(this::keepsTooManyTiles);
        refresh(false);
    }

    /** Two worlds are always allowed, however large, so that opening one over another can be undone. */
    private boolean keepsTooManyTiles() {
        List<World> kept =
                history.states().map(Work::kept).filter(Objects::nonNull).toList();
        return kept.size() > 2
                && kept.stream()
                                .mapToLong(world -> (long) world.width() * world.height())
                                .sum()
                        > MOST_KEPT_TILES;
    }

    public boolean hasKeptWorld() {
        return history.now().kept != null;
    }

    public void refresh(boolean dragging) {
        // News of an edited pack may still be on its way when the studio closes.
        if (closed) return;
        revision++;
        preview.request(generator, recipe(), history.now().kept, dragging);
    }

    private Document document() {
        return history.now().document;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(document().file);
    }

    public boolean isUnsaved() {
        return !history.now().equals(document().safe);
    }

    /** The work as far as it has got: with its world, if that is finished. */
    public Saved furthest() {
        return Optional.ofNullable(history.now().kept)
                .or(preview::current)
                .map(Saved::of)
                .orElse(Saved.of(recipe()));
    }

    /** The least from which the work can be had again. */
    public Saved leastToRestore() {
        return hasKeptWorld() ? furthest() : Saved.of(recipe());
    }

    /** Call it when the player asks to save, which may be well before the world is ready to be written. */
    public Saving startSaving() {
        return new Saving();
    }

    /** The rules that this recipe's biome map is solved by; none if the recipe is refused. */
    public Optional<SketchRules> rules() {
        try {
            return generator.internals(GeneratorInternals.class).sketchRules(recipe());
        } catch (BadInputException refused) {
            // The world's pane says why.
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        closed = true;
        preview.close();
    }

    /** One save on its way. It takes in later changes, but not other work that has been opened since. */
    public final class Saving {
        private Work state = history.now();
        private Saved work = furthest();

        private Saving() {}

        public Saved work() {
            if (state.document.equals(document())) {
                state = history.now();
                work = furthest();
            }
            return work;
        }

        /** Notes that {@link #work}, or a part of it, is now in a file. */
        public void wrote(Saved written, Path file) {
            history.states()
                    .map(Work::document)
                    .filter(overwritten -> file.equals(overwritten.file))
                    .forEach(overwritten -> overwritten.safe = null);
            state.document.file = file;
            // A file with no tiles does not hold what was dug in play.
            if (written.world().isPresent() || state.kept == null) state.document.safe = state;
            revision++;
        }
    }
}
