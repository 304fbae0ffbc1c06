package dev.worldsketch.gdx.internal.studio.state.workshop;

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
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.BoardSession;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A modder's design and its board. One undo goes back through both: the board's edits, then the design before. */
public final class Workshop implements BoardSession, AutoCloseable {
    private static final int MOST_STEPS = 60;

    /** A design, with its board once that is made or the reason why it has none. */
    private static final class Work {
        final Design design;

        @Nullable
        Board board;

        @Nullable
        Future<Board> making;

        String problem = "";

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
    private final Deque<Work> past = new ArrayDeque<>();
    private final Deque<Work> future = new ArrayDeque<>();
    private final Session session;
    private Work now;
    private @Nullable Board shown;
    private boolean inGesture;
    private long seed = 1;

    /** Whether each edit is followed at once by a solve of what it leaves undecided. */
    public boolean solvesAtOnce = true;

    public Workshop(Session session) {
        this.session = session;
        now = new Work(
                StarterDesigns.of(Design.Model.OVERLAPPING, session.pack().legend()));
        make(List.of());
    }

    public Design design() {
        return now.design;
    }

    /** Why the design has no output, or empty. */
    public String problem() {
        return now.problem;
    }

    /** Goes on to another design. If {@code more} is to come, as in a drag, the next change replaces this one. */
    public void change(Design design, boolean more) {
        if (!design.equals(now.design)) {
            Work before = now;
            if (!inGesture) remember();
            now = new Work(design);
            if (before.board != null && design.solvesLike(before.design)) {
                now.board = before.board;
                now.from = before.board.timeline().position();
                before.to = now.from;
                now.undoneTo = before.undoneTo;
            } else {
                if (inGesture && before.making != null) before.making.cancel(false);
                make(before.edited(Board::props).orElse(before.props));
            }
            inGesture = true;
        }
        inGesture &= more;
    }

    private void remember() {
        past.push(now);
        if (past.size() > MOST_STEPS) past.removeLast();
        future.clear();
    }

    private void make(List<Prop> props) {
        Design design = now.design;
        long luck = seed;
        now.props = props;
        now.making = thread.submit(() -> {
            Board board = design.newBoard();
            board.setProps(props.stream()
                    .map(prop -> board.kit().knows(prop.on()) ? prop : prop.standingOn(""))
                    .toList());
            if (!board.plan(luck))
                throw new BadInputException(
                        "no way was found to fill the output; try another size or a richer picture");
            board.timeline().seek(board.timeline().length());
            return board;
        });
    }

    @Override
    public void update() {
        if (now.making != null && now.making.isDone()) collect();
        if (now.making == null) shown = now.board;
    }

    private void collect() {
        Future<Board> making = now.making;
        now.making = null;
        try {
            if (making == null) return;
            Board board = making.get();
            now.board = board;
            now.from = board.timeline().position();
        } catch (ExecutionException failed) {
            now.problem = Messages.explain(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the board of the present design. */
    public Board current() {
        collect();
        shown = now.board;
        if (now.board == null) throw new BadInputException(now.problem);
        return now.board;
    }

    /** The board, for a change that cannot be followed by a redo. */
    public Board toChange() {
        Board board = current();
        future.clear();
        now.to = Integer.MAX_VALUE;
        now.undoneTo = Integer.MAX_VALUE;
        now.from = Math.min(now.from, board.timeline().position());
        return board;
    }

    private boolean canStepBack() {
        return now.board != null && now.board.timeline().position() > now.from;
    }

    private boolean canStepOn() {
        return now.board != null
                && now.board.timeline().position()
                        < Math.min(now.to, now.board.timeline().length());
    }

    public boolean canUndo() {
        return canStepBack() || !past.isEmpty();
    }

    public boolean canRedo() {
        return canStepOn() || !future.isEmpty();
    }

    public void undo() {
        if (canStepBack()) step(Timeline::undo);
        else move(past, future);
    }

    public void redo() {
        if (canStepOn()) step(Timeline::redo);
        else move(future, past);
    }

    private void step(Consumer<Timeline> way) {
        Timeline timeline = current().timeline();
        way.accept(timeline);
        now.undoneTo = timeline.position();
    }

    /** Leaves no earlier design to go back to. */
    public void forgetHistory() {
        past.clear();
    }

    /** Waits for the board, and gives it as its edits have left it; none if the design has no output. */
    public Optional<Snapshot> edited() {
        collect();
        return now.edited(Board::snapshot);
    }

    /** The same, at whichever step is being looked at. */
    public Optional<Snapshot> lookedAt() {
        collect();
        return Optional.ofNullable(now.board).map(Board::snapshot);
    }

    private void move(Deque<Work> from, Deque<Work> to) {
        if (from.isEmpty()) return;
        to.push(now);
        now = from.pop();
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
        return now.making != null;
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
        Design design = now.design;
        return new Choice(picture, () -> {
            // An old board's timeline belongs to the undo of its own design, so its snapshot goes onto a new one.
            if (board.equals(now.board)) toChange().restore(picture);
            else open(design, BoardFile.write(picture));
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
    public String title(String name) {
        return Messages.title(now.design.materials().entrySet().stream()
                .filter(ink -> !ink.getValue().isEmpty()
                        && Text.colour(ink.getKey() & 0xFFFFFF).equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name));
    }

    /** Takes up a design with a board as {@link BoardFile} wrote it, in one step that can be undone. */
    public void open(Design design, String boardFile) {
        Work opened = new Work(design);
        if (!boardFile.isEmpty()) {
            Board board = design.newBoard();
            BoardFile.read(boardFile.getBytes(StandardCharsets.UTF_8), board);
            opened.board = board;
            opened.from = board.timeline().position();
        }
        // Otherwise a new run would repeat the seeds that made this board.
        seed += boardFile.hashCode();
        remember();
        now = opened;
        if (opened.board == null) make(List.of());
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
