package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.internal.biome.SketchRules;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is being worked on: a recipe with its history, its file and its world. Used from one thread. */
public final class Session implements AutoCloseable {
    /**
     * One state of the work.
     *
     * @param kept a world that its recipe alone would not give back: one that was opened, or changed in play
     */
    private record Work(Recipe recipe, @Nullable World kept) {}

    public final Preview preview;

    private final History<Work> history;
    private Generator generator;
    private @Nullable Work saved;
    private @Nullable Path file;
    private long revision;
    private boolean browsing;

    /** {@code onChange} is called, on any thread, when the preview has news. */
    public Session(Generator generator, Recipe first, Runnable onChange) {
        this.generator = generator;
        preview = new Preview(onChange);
        history = new History<>(new Work(first, null));
        saved = history.now();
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
        history.change(differs ? new Work(recipe, null) : history.now(), more);
        if (differs) refresh(more);
    }

    public void forgetHistory() {
        history.forget();
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    public void undo() {
        if (!canUndo()) return;
        history.undo();
        refresh(false);
    }

    public void redo() {
        if (!canRedo()) return;
        history.redo();
        refresh(false);
    }

    /** Replaces the work, in a step that can be undone. */
    public void open(Saved work, @Nullable Path from, boolean unsaved) {
        history.endGesture();
        Recipe recipe = work.keepingMap(work.recipe(), generator);
        history.change(new Work(recipe, work.world().orElse(null)), false);
        file = from;
        saved = unsaved ? null : history.now();
        refresh(false);
    }

    /** Keeps the present world's tiles, which play has changed, until the recipe changes; undo brings them back. */
    public void keepChangesTo(World world) {
        history.amend(new Work(recipe(), world));
        saved = null;
        refresh(false);
    }

    public boolean hasKeptWorld() {
        return history.now().kept != null;
    }

    public void refresh(boolean dragging) {
        revision++;
        preview.request(generator, recipe(), history.now().kept, dragging);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isUnsaved() {
        return !history.now().equals(saved);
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

    public void markSaved(Saved work, Path to) {
        file = to;
        // A file with no tiles does not hold what was dug in play.
        if (work.recipe().equals(recipe()) && (work.world().isPresent() || !hasKeptWorld())) saved = history.now();
        revision++;
    }

    /** The solve that gives this recipe's biome map, from its first step; none if the recipe is refused. */
    public Optional<BiomeSolve> startSolve() {
        return BiomePreview.start(generator, recipe());
    }

    public Optional<SketchRules> rules() {
        return startSolve().map(BiomeSolve::rules);
    }

    @Override
    public void close() {
        preview.close();
    }
}
