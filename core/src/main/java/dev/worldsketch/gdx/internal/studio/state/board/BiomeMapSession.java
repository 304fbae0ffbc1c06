package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Background;
import dev.worldsketch.gdx.internal.studio.state.BackgroundJob;
import dev.worldsketch.gdx.internal.studio.state.RecipeLimits;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The biome map of a session's recipe, on a board. It is made again off the render thread when the recipe moves on. */
public final class BiomeMapSession implements BoardSession, AutoCloseable {
    private record Inputs(Generator generator, String basis, List<Edit> edits) {}

    private record Made(Generator generator, Recipe recipe, MapEditor editor) {}

    /** How long a finished map stays before the next seed, in seconds. */
    private static final float LINGER = 1.1f;

    private final Session session;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("board"));
    private final RerollSeed rerollSeed = new RerollSeed();
    private @Nullable BackgroundJob<Made> making;
    private @Nullable Made made;
    private @Nullable Inputs asked;
    private @Nullable Made comparedFor;
    private @Nullable EditedCells editedCells;
    private long seenRevision = -1;
    private int wantedPosition = -1;
    private boolean looping;
    private float lingered;

    public BiomeMapSession(Session session) {
        this.session = session;
    }

    private Inputs inputs() {
        return new Inputs(
                session.generator(), session.recipe().basis(), session.recipe().edits());
    }

    @Override
    public void update() {
        if (seenRevision != session.revision() && !inputs().equals(asked)) remake();
        seenRevision = session.revision();
        if (making != null && making.isDone()) collect();
    }

    private void remake() {
        asked = inputs();
        if (making != null) making.cancel();
        Generator generator = session.generator();
        Recipe recipe = session.recipe();
        Optional<BiomeMap> opened = session.hasKeptWorld() ? session.furthest().biomeMap() : Optional.empty();
        making = new BackgroundJob<>(thread, () -> {
            Recipe exact = opened.map(map -> generator.keeping(recipe, map)).orElse(recipe);
            return new Made(
                    generator,
                    exact,
                    generator.internals(GeneratorInternals.class).editor(exact));
        });
    }

    private void collect() {
        BackgroundJob<Made> job = making;
        making = null;
        if (job == null) return;
        job.await(this::show, failure -> {
            made = null;
            // A recipe that is refused is explained in the world's pane.
            if (!(failure instanceof BadInputException))
                throw new IllegalStateException("the biome map could not be made", failure);
        });
    }

    /** Takes over the markers of the map before, if that had the same solve. */
    private void show(Made fresh) {
        Timeline timeline = fresh.editor.board().timeline();
        if (made != null && made.recipe.basis().equals(fresh.recipe.basis())) {
            for (int marker : made.editor.board().timeline().markers()) {
                timeline.seek(marker);
                if (timeline.position() == marker) timeline.toggleMarker();
            }
        }
        timeline.seek(wantedPosition < 0 ? timeline.length() : wantedPosition);
        wantedPosition = -1;
        made = fresh;
    }

    /** Waits for the map of the present recipe. */
    private Made current() {
        update();
        collect();
        if (made == null) throw new BadInputException(message("studio.map.none"));
        return made;
    }

    /** The previous map is shown until the next is ready, unless its biome ids belong to another pack. */
    private Optional<Made> shown() {
        return Optional.ofNullable(made).filter(now -> now.generator.equals(session.generator()));
    }

    @Override
    public Optional<Board> board() {
        return shown().map(now -> now.editor.board());
    }

    @Override
    public boolean isBusy() {
        return making != null;
    }

    /** The cells that the edits of the map on show have changed or locked. */
    public Optional<EditedCells> editedCells() {
        Made now = shown().orElse(null);
        if (now == null) return Optional.empty();
        if (!now.equals(comparedFor)) editedCells = EditedCells.of(now.editor);
        comparedFor = now;
        return Optional.ofNullable(editedCells);
    }

    /** While the timeline is before its last edit: the recipe with only the edits up to there. */
    public Optional<Recipe> recipeLookedAt() {
        return shown().filter(now -> !isBusy()).flatMap(now -> {
            int standing = Math.max(0, editsBehind(now.editor));
            List<Edit> edits = now.recipe.edits();
            return standing < edits.size()
                    ? Optional.of(session.recipe().withEdits(edits.subList(0, standing)))
                    : Optional.empty();
        });
    }

    /** How many edits lie before the timeline's position; -1 during the solve. */
    private static int editsBehind(MapEditor editor) {
        int position = editor.board().timeline().position();
        return (int) editor.positions().stream().filter(at -> at <= position).count() - 1;
    }

    @Override
    public Optional<Message> refusal(Edit edit) {
        Made now = current();
        int standing = editsBehind(now.editor);
        Recipe before = session.recipe()
                .withEdits(
                        standing < 0 ? now.recipe.edits() : now.recipe.edits().subList(0, standing));
        return RecipeLimits.refusal(session.generator(), before, before.with(edit));
    }

    /** An edit made while looking at an earlier one takes the place of those after it. */
    @Override
    public Outcome apply(Edit edit) {
        Made now = current();
        int standing = editsBehind(now.editor);
        Recipe before = now.recipe;
        MapEditor editor = now.editor;
        if (standing >= 0 && standing < before.edits().size()) {
            before = before.withEdits(before.edits().subList(0, standing));
            editor = session.generator().internals(GeneratorInternals.class).editor(before);
        }
        // The session's recipe may be newer in what does not shape the biome map.
        Recipe after = session.recipe().withEdits(before.edits()).with(edit);
        int end = editor.positions().get(editor.positions().size() - 1);
        Outcome outcome = editor.apply(edit);
        if (editor.board().timeline().position() == end) {
            editor.forgetLast();
            return outcome;
        }
        session.change(after);
        made = new Made(now.generator, after, editor);
        // Unlocking cells also drops the tiles that their lock carried over from another seed, so the edits are
        // replayed.
        if (edit.kind() != Edit.Kind.RELEASE) asked = inputs();
        return outcome;
    }

    @Override
    public Forecast preview(Edit edit) {
        MapEditor editor = current().editor;
        return editor.board().preview(editor.onBoard(edit));
    }

    @Override
    public boolean prepareToPlay() {
        Timeline timeline = current().editor.board().timeline();
        if (timeline.position() == timeline.length()) timeline.seek(0);
        return true;
    }

    @Override
    public Choice snapshot() {
        Made now = current();
        Recipe then = session.recipe().withEdits(now.recipe.edits());
        int position = now.editor.board().timeline().position();
        return new Choice(now.editor.board().snapshot(), () -> {
            session.change(then);
            wantedPosition = position;
            remake();
        });
    }

    /** Solves the undecided cells. On a finished map it solves the area last reset, or else every unpainted cell. */
    @Override
    public List<Choice> continuations(int count) {
        Made now = current();
        Board board = now.editor.board();
        List<Edit> edits = now.recipe.edits();
        Patch area = !board.isSolved()
                ? board.area(cell -> board.tileAt(cell) < 0)
                : !edits.isEmpty() && edits.get(edits.size() - 1).kind() == Edit.Kind.RESET
                        ? edits.get(edits.size() - 1).cells()
                        : board.freeArea();
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Edit reset = Edit.reset(area, rerollSeed.next(board));
            choices.add(new Choice(now.editor.tryOut(reset), () -> {
                board.timeline().seek(board.timeline().length());
                Optional<Message> refusal = refusal(reset);
                if (refusal.isPresent()) throw new BadInputException(refusal.get());
                apply(reset);
            }));
        }
        return choices;
    }

    @Override
    public boolean offers(Feature feature) {
        return session.policy().offers(feature);
    }

    @Override
    public Optional<IntUnaryOperator> biomes() {
        return shown().map(now -> now.editor::biomeOf);
    }

    @Override
    public Optional<String> standInFor(String name) {
        return shown().flatMap(now -> now.editor.standInFor(name));
    }

    public boolean isLooping() {
        return looping;
    }

    public void setLooping(boolean on) {
        looping = on && session.policy().seed().isEmpty();
        lingered = LINGER;
    }

    /** Goes on to the next seed once a finished map has been on show for a moment. */
    public void loop(float seconds, boolean playing) {
        lingered = playing || isBusy() || session.preview.isWorking() ? 0 : lingered + seconds;
        if (!looping || lingered < LINGER) return;
        lingered = 0;
        session.browse(session.recipe().withSeed(session.recipe().seed() + 1));
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
