package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.BoardFile;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.gdx.internal.studio.state.Background;
import dev.worldsketch.gdx.internal.studio.state.BackgroundJob;
import dev.worldsketch.gdx.internal.studio.state.History;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A modder's design and its board. One undo goes back through both: the board's edits, then the design before. */
public final class Workshop implements BoardSession, UndoStack, AutoCloseable {
    private static final int MAX_UNDO_STEPS = 60;

    /** A design, with its board once that is made or the reason why it has none. */
    private static final class Work {
        final Design design;

        @Nullable
        Board board;

        @Nullable
        BackgroundJob<Board> making;

        CharSequence problem = "";

        /** The part of the board's timeline that belongs to this design. */
        int from;

        int to = Integer.MAX_VALUE;
        /** Where undo and redo have left it, if they have since the last change. */
        int undoneTo = Integer.MAX_VALUE;
        /** The objects that its board starts with, which wait here if it gets none. */
        List<Prop> props = List.of();

        Work(Design design) {
            this.design = design;
        }

        /** Reads the board as its edits have left it, even while an earlier step is being looked at. */
        <T> Optional<T> edited(Function<Board, T> read) {
            if (board == null) return Optional.empty();
            Timeline timeline = board.timeline();
            int lookedAt = timeline.position();
            timeline.seek(Math.min(to, undoneTo));
            try {
                return Optional.of(read.apply(board));
            } finally {
                timeline.seek(lookedAt);
            }
        }
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("workshop"));
    private final History<Work> history;
    private final Session session;

    private @Nullable Board shown;

    private long seed = 1;

    /** Whether each edit is followed at once by a solve of what it leaves undecided. */
    public boolean solvesAtOnce = true;

    public Workshop(Session session) {
        this.session = session;
        history = new History<>(
                new Work(StarterDesigns.of(
                        Design.Model.OVERLAPPING, session.pack().legend())),
                MAX_UNDO_STEPS);
        make(List.of());
    }

    private Work now() {
        return history.now();
    }

    public Design design() {
        return now().design;
    }

    /** Why the design has no output, or empty. */
    public CharSequence problem() {
        return now().problem;
    }

    /** Goes on to another design. If {@code more} is to come, as in a drag, the next change replaces this one. */
    public void change(Design design, boolean more) {
        Work before = now();
        if (design.equals(before.design)) {
            history.change(before, more);
            return;
        }
        boolean replaced = history.isInGesture();
        Work after = new Work(design);
        history.change(after, more);
        if (before.board != null && design.solvesLike(before.design)) {
            after.board = before.board;
            after.from = before.board.timeline().position();
            before.to = after.from;
            after.undoneTo = before.undoneTo;
        } else {
            if (replaced && before.making != null) before.making.cancel();
            make(before.edited(Board::props).orElse(before.props));
        }
    }

    /** Takes back the changes of a drag that has not ended. */
    public void abandonChange() {
        BackgroundJob<Board> making = now().making;
        if (history.isInGesture() && making != null) making.cancel();
        history.abandonGesture();
    }

    private void make(List<Prop> props) {
        Design design = now().design;
        long solveSeed = seed;
        now().props = props;
        now().making = new BackgroundJob<>(thread, () -> {
            Board board = design.newBoard();
            board.setProps(props.stream()
                    .map(prop -> board.kit().knows(prop.on()) ? prop : prop.standingOn(""))
                    .toList());
            if (!board.plan(solveSeed)) throw new BadInputException(message("workshop.design.unfillable"));
            board.timeline().seek(board.timeline().length());
            return board;
        });
    }

    @Override
    public void update() {
        BackgroundJob<Board> making = now().making;
        if (making != null && making.isDone()) collect();
        if (now().making == null) shown = now().board;
    }

    private void collect() {
        Work work = now();
        BackgroundJob<Board> making = work.making;
        if (making == null) return;
        work.making = null;
        making.await(
                board -> {
                    work.board = board;
                    work.from = board.timeline().position();
                },
                failure -> work.problem = Messages.explain(failure));
    }

    /** Waits for the board of the present design. */
    public Board current() {
        collect();
        shown = now().board;
        if (shown == null) throw new BadInputException(now().problem);
        return shown;
    }

    /** The board, for a change that cannot be followed by a redo. */
    public Board toChange() {
        Board board = current();
        history.clearRedo();
        now().to = Integer.MAX_VALUE;
        now().undoneTo = Integer.MAX_VALUE;
        now().from = Math.min(now().from, board.timeline().position());
        return board;
    }

    private boolean canStepBack() {
        Board board = now().board;
        return board != null && board.timeline().position() > now().from;
    }

    private boolean canStepOn() {
        Board board = now().board;
        return board != null
                && board.timeline().position()
                        < Math.min(now().to, board.timeline().length());
    }

    @Override
    public boolean canUndo() {
        return canStepBack() || history.canUndo();
    }

    @Override
    public boolean canRedo() {
        return canStepOn() || history.canRedo();
    }

    @Override
    public void undo() {
        if (canStepBack()) step(Timeline::undo);
        else history.undo();
    }

    @Override
    public void redo() {
        if (canStepOn()) step(Timeline::redo);
        else history.redo();
    }

    private void step(Consumer<Timeline> way) {
        Timeline timeline = current().timeline();
        way.accept(timeline);
        now().undoneTo = timeline.position();
    }

    /** Leaves no earlier design to go back to. */
    public void forgetHistory() {
        history.forget();
    }

    /** Waits for the board, and gives it as its edits have left it; none if the design has no output. */
    public Optional<Snapshot> edited() {
        collect();
        return now().edited(Board::snapshot);
    }

    /** The same, at whichever step is being looked at. */
    public Optional<Snapshot> lookedAt() {
        collect();
        return Optional.ofNullable(now().board).map(Board::snapshot);
    }

    /** Fills what is undecided. False if no way was found. */
    public boolean solve() {
        return toChange().solve(++seed);
    }

    /** Solves again all that is neither painted nor kept. */
    public Outcome another() {
        Board board = current();
        return apply(Edit.reset(board.freeArea(), (int) ++seed));
    }

    @Override
    public Optional<Board> board() {
        return Optional.ofNullable(shown);
    }

    @Override
    public boolean isBusy() {
        return now().making != null;
    }

    @Override
    public Outcome apply(Edit edit) {
        Board board = toChange();
        if (!solvesAtOnce || edit.kind() == Edit.Kind.ERASE || !board.isSolved()) return board.apply(edit);
        return board.applyAndSolve(
                edit.kind() == Edit.Kind.WEIGHT && edit.value() > 0 ? edit.withCells(board.area(cell -> true)) : edit,
                ++seed);
    }

    @Override
    public Forecast preview(Edit edit) {
        return current().preview(edit);
    }

    @Override
    public boolean prepareToPlay() {
        Board board = current();
        Timeline timeline = board.timeline();
        if (timeline.position() < timeline.length()) return true;
        if (!board.isSolved()) return toChange().plan(++seed);
        timeline.seek(0);
        return true;
    }

    @Override
    public Choice snapshot() {
        return choice(current().snapshot());
    }

    private Choice choice(Snapshot picture) {
        Board board = current();
        Design design = now().design;
        return new Choice(picture, () -> {
            // An old board's timeline belongs to the undo of its own design, so its snapshot goes onto a new one.
            if (board.equals(now().board)) toChange().restore(picture);
            else open(design, BoardFile.write(picture), List.of());
        });
    }

    /** For what is undecided; on a whole board, for all that is neither painted nor kept. */
    @Override
    public List<Choice> continuations(int count) {
        Board board = current();
        Patch open = board.isSolved() ? board.freeArea() : Patch.EMPTY;
        return board.continuations(open, count, ++seed).stream()
                .map(this::choice)
                .toList();
    }

    @Override
    public boolean offers(Feature feature) {
        return session.policy().offers(feature);
    }

    @Override
    public Message title(String name) {
        return Names.TILE.title(now().design.materials().entrySet().stream()
                .filter(ink -> !ink.getValue().isEmpty()
                        && Text.colour(ink.getKey() & 0xFFFFFF).equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name));
    }

    /** The object rules that wait for a design with an output; none if there is a board, which then has them. */
    public List<Prop> waitingProps() {
        collect();
        return now().board == null ? now().props : List.of();
    }

    /** Opens a design with a board as {@link BoardFile} wrote it, or else with object rules, in one step of undo. */
    public void open(Design design, String boardFile, List<Prop> waitingProps) {
        Work opened = new Work(design);
        if (!boardFile.isEmpty()) {
            Board board = design.newBoard();
            BoardFile.read(boardFile.getBytes(StandardCharsets.UTF_8), board);
            opened.board = board;
            opened.from = board.timeline().position();
        }
        // Otherwise a new run would repeat the seeds that made this board.
        seed += boardFile.hashCode();
        history.endGesture();
        history.change(opened, false);
        if (opened.board == null) make(waitingProps);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
