package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.ArrayList;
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
    /** One state of the work. */
    private record Work(
            Document document,
            Maker maker,
            Recipe recipe,
            @Nullable KeptWorld kept) {}

    /** The states from one opening to the next share a file. So Save, after undoing past an opening, spares what was opened. */
    private static final class Document {
        @Nullable
        Path file;

        /** The state that can be restored without saving. */
        @Nullable
        Work safe;

        /** The world in the file. */
        @Nullable
        World savedWorld;

        /** A game's own data from the file, which is saved again. */
        NamedData data = NamedData.EMPTY;
    }

    /** The states from one choice of pack to the next share a generator, which is replaced when that pack is edited. */
    private static final class Maker {
        Generator generator;
        List<CarriedPack> carried;

        Maker(Generator generator, List<CarriedPack> known) {
            this.generator = generator;
            carried = CarriedPack.of(generator.pack(), known);
        }
    }

    /** The state whose tiles a change would discard, and the command that takes that change back. */
    private record AtRisk(Work work, Runnable rollBack) {}

    public final Preview preview;

    private final History<Work> history;
    private @Nullable AtRisk atRisk;
    private long revision;
    private boolean browsing;
    private boolean closed;

    /** {@code onChange} is called, on any thread, when the preview has news. */
    public Session(Generator generator, Recipe first, Runnable onChange) {
        preview = Preview.withDrafts(onChange);
        history = new History<>(new Work(new Document(), new Maker(generator, List.of()), first, null), MAX_UNDO_STEPS);
        document().safe = history.now();
        refresh(false);
    }

    public Generator generator() {
        return history.now().maker.generator;
    }

    public Pack pack() {
        return generator().pack();
    }

    public Policy policy() {
        return generator().policy();
    }

    /** After the pack was edited. That is no step of undo, and a kept world stays as it is. */
    public void useGenerator(Generator other) {
        Maker maker = history.now().maker;
        maker.generator = other;
        maker.carried = CarriedPack.of(other.pack(), maker.carried);
        refresh(false);
    }

    /** Goes on with another pack, and a recipe that suits it, in one step that can be undone. */
    public void changePack(Generator other, Recipe recipe) {
        history.endGesture();
        Work next = new Work(document(), new Maker(other, history.now().maker.carried), recipe, null);
        guarded(() -> history.change(next, false));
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

    /** Takes back all that {@link #drag} has changed, and leaves no step to redo. */
    public void abandonDrag() {
        guarded(history::abandonGesture);
        refresh(false);
    }

    /** One of a run of automatic changes, such as looping through seeds. The whole run is one step of undo. */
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
        Work next = differs ? new Work(document(), history.now().maker, recipe, null) : history.now();
        guarded(() -> history.change(next, more));
        if (differs) refresh(more);
    }

    /** Every move through the history comes here, so none can discard irreplaceable tiles without {@link #needsConsent}. */
    private void guarded(Runnable move) {
        Work before = history.now();
        if (atRisk == null && before.kept != null && before.kept.isIrreplaceable())
            atRisk = new AtRisk(before, history.checkpoint());
        move.run();
        if (atRisk == null) return;
        Work risked = atRisk.work;
        boolean staysInItsFile = !risked.document.equals(document()) && risked.equals(risked.document.safe);
        if (staysInItsFile || risked.equals(history.now())) atRisk = null;
    }

    /**
     * Whether the last changes would discard tiles that the recipe does not give. Until {@link #consent} or
     * {@link #refuse}, the recipe shows the changes, but the old world is what is shown, saved and autosaved.
     */
    public boolean needsConsent() {
        return atRisk != null;
    }

    public void consent() {
        atRisk = null;
        history.endGesture();
        refresh(false);
    }

    /** Takes back the changes that need consent. */
    public void refuse() {
        if (atRisk != null) atRisk.rollBack.run();
        consent();
    }

    /** The present state, without changes that still need consent. */
    private Work settled() {
        return atRisk == null ? history.now() : atRisk.work;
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
        guarded(history::undo);
        refresh(false);
    }

    @Override
    public void redo() {
        if (!canRedo()) return;
        guarded(history::redo);
        refresh(false);
    }

    /** Replaces the work, in a step that can be undone. */
    public void open(Saved work, @Nullable Path from, boolean unsaved) {
        open(work, generator(), from, unsaved);
    }

    /** The same, with the generator that has the work's pack. Undo brings back the one before. */
    public void open(Saved work, Generator with, @Nullable Path from, boolean unsaved) {
        if (atRisk != null) refuse();
        history.endGesture();
        Maker maker = with.equals(generator()) ? history.now().maker : new Maker(with, List.of());
        // The command line may have loaded the pack from the copy in this work before the studio opened.
        List<CarriedPack> known = new ArrayList<>(maker.carried);
        known.addAll(CarriedPack.in(work.data()));
        maker.carried = CarriedPack.of(with.pack(), known);
        KeptWorld kept = work.world().map(world -> new KeptWorld(world, null)).orElse(null);
        if (kept != null && work.isFor(with.pack())) kept.world.setPack(with.pack());
        if (kept != null && work.warning(with.pack()).isPresent()) kept.cannotBeRemade();
        history.change(new Work(new Document(), maker, work.keepingMap(work.recipe(), with), kept), false);
        document().file = from == null ? null : from.toAbsolutePath().normalize();
        document().safe = unsaved ? null : history.now();
        document().savedWorld = unsaved ? null : work.world().orElse(null);
        document().data = work.data().without(KeptWorld.PLAYED);
        history.shortenWhile(this::keepsTooManyTiles);
        refresh(false);
    }

    /** Keeps a copy of the present world that play has changed. Nobody may change that copy afterwards. */
    public void keepChangesTo(World world) {
        history.endGesture();
        Work before = history.now();
        NamedData all = before.kept == null ? data() : NamedData.EMPTY;
        NamedData played = world.data();
        for (String name : played.names())
            all = all.with(name, played.bytes(name).orElseThrow());
        world.setData(all.with(KeptWorld.PLAYED, ""));
        history.amend(new Work(document(), before.maker, recipe(), new KeptWorld(world, details())));
        document().safe = null;
        history.shortenWhile(this::keepsTooManyTiles);
        refresh(false);
    }

    private KeptWorld.@Nullable Details details() {
        KeptWorld kept = history.now().kept;
        if (kept != null) return kept.details();
        Preview.Result shown = preview.result();
        return shown == null ? null : new KeptWorld.Details(shown.overlays(), shown.notes());
    }

    /** The world in the work's file, if it is of the present recipe and pack. */
    public Optional<World> savedWorld() {
        return Optional.ofNullable(document().savedWorld)
                .filter(world ->
                        world.recipe().equals(recipe()) && Saved.of(world).isFor(pack()));
    }

    /** Goes back to the {@link #savedWorld}. */
    public void revertTo(World saved) {
        history.amend(new Work(document(), history.now().maker, recipe(), new KeptWorld(saved, details())));
        document().safe = history.now();
        refresh(false);
    }

    /** Two worlds are always allowed, however large, so that opening one over another can be undone. */
    private boolean keepsTooManyTiles() {
        List<World> kept = history.states()
                .map(Work::kept)
                .filter(Objects::nonNull)
                .map(each -> each.world)
                .toList();
        return kept.size() > 2
                && kept.stream()
                                .mapToLong(world -> (long) world.width() * world.height())
                                .sum()
                        > MOST_KEPT_TILES;
    }

    public boolean hasKeptWorld() {
        return history.now().kept != null;
    }

    /** Whether the world has been dug or built in. */
    public boolean wasPlayed() {
        KeptWorld kept = settled().kept;
        return kept != null && kept.wasPlayed();
    }

    public void refresh(boolean dragging) {
        // News of an edited pack may still be on its way when the studio closes.
        if (closed) return;
        revision++;
        if (atRisk == null) preview.request(generator(), recipe(), history.now().kept, dragging);
    }

    private Document document() {
        return history.now().document;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(document().file);
    }

    public boolean isUnsaved() {
        return !settled().equals(settled().document.safe);
    }

    /** The work as far as it has got: with its world, if that is finished. */
    public Saved furthest() {
        if (settled().kept != null) return leastToRestore();
        return preview.current().map(world -> Saved.of(world).withData(data())).orElseGet(this::leastToRestore);
    }

    /** The least from which the work can be restored. */
    public Saved leastToRestore() {
        KeptWorld kept = settled().kept;
        return kept != null
                ? Saved.of(kept.world)
                : Saved.of(recipe()).madeWith(pack()).withData(data());
    }

    private NamedData data() {
        return CarriedPack.put(history.now().maker.carried, document().data);
    }

    /** Call it when the player asks to save, which may be well before the world is ready to be written. */
    public Saving startSaving() {
        return new Saving();
    }

    /** The rules that this recipe's biome map is solved by; none if the recipe is refused. */
    public Optional<SketchRules> rules() {
        try {
            return generator().internals(GeneratorInternals.class).sketchRules(recipe());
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
        private Work state = settled();
        private Saved work = furthest();

        private Saving() {}

        public Saved work() {
            if (state.document.equals(settled().document)) {
                state = settled();
                work = furthest();
            }
            return work;
        }

        /** Notes that {@link #work}, or a part of it, is now in a file. */
        public void wrote(Saved written, Path file) {
            history.states()
                    .map(Work::document)
                    .filter(overwritten -> file.equals(overwritten.file))
                    .forEach(overwritten -> {
                        overwritten.safe = null;
                        overwritten.savedWorld = null;
                    });
            state.document.savedWorld = written.world().orElse(null);
            state.document.file = file;
            // A file with no tiles does not hold what was dug in play.
            if (written.world().isPresent() || state.kept == null) state.document.safe = state;
            revision++;
        }
    }
}
