package dev.worldsketch.gdx.internal.studio.state;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** An undo stack of whole states. The changes of one gesture, such as a drag, are one step. */
public final class History<T> implements UndoStack {
    private final int maxSteps;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    /** The steps that could be redone before the present gesture began. */
    private List<T> futureBeforeGesture = List.of();

    private T now;
    private boolean inGesture;

    public History(T first, int maxSteps) {
        this.maxSteps = maxSteps;
        now = first;
    }

    public T now() {
        return now;
    }

    /** Goes on to a new state. If {@code more} is to come, the next change replaces this one. */
    public void change(T next, boolean more) {
        if (!next.equals(now)) {
            if (!inGesture) {
                past.push(now);
                futureBeforeGesture = List.copyOf(future);
            }
            if (past.size() > maxSteps) past.removeLast();
            future.clear();
            now = next;
            inGesture = true;
        }
        if (!more) endGesture();
    }

    public void endGesture() {
        // A slider that was dragged back to where it began is no step.
        if (inGesture && now.equals(past.peek())) past.pop();
        inGesture = false;
        futureBeforeGesture = List.of();
    }

    /** Goes back to before the present gesture, as if it had never begun. */
    public void abandonGesture() {
        if (inGesture && !past.isEmpty()) {
            now = past.pop();
            future.addAll(futureBeforeGesture);
        }
        inGesture = false;
        futureBeforeGesture = List.of();
    }

    /** Changes the present state with no step of its own. */
    public void amend(T state) {
        now = state;
    }

    /** Whether the next change replaces the present state instead of adding a step. */
    public boolean isInGesture() {
        return inGesture;
    }

    /** Drops the steps that were undone, as a change does. */
    public void clearRedo() {
        future.clear();
    }

    /** Gives a command that puts the whole stack back as it is now. */
    Runnable checkpoint() {
        List<T> earlier = List.copyOf(past);
        List<T> later = List.copyOf(future);
        T present = now;
        return () -> {
            forget();
            past.addAll(earlier);
            future.addAll(later);
            now = present;
            inGesture = false;
        };
    }

    /** Leaves only the present state. */
    public void forget() {
        past.clear();
        future.clear();
    }

    /** Gives up the oldest steps for as long as there is too much to keep. */
    void shortenWhile(BooleanSupplier tooMuch) {
        while (!past.isEmpty() && tooMuch.getAsBoolean()) past.removeLast();
    }

    /** All that undo and redo can reach. */
    Stream<T> states() {
        return Stream.of(past, List.of(now), future).flatMap(Collection::stream);
    }

    @Override
    public boolean canUndo() {
        return !past.isEmpty();
    }

    @Override
    public boolean canRedo() {
        return !future.isEmpty();
    }

    @Override
    public void undo() {
        move(past, future);
    }

    @Override
    public void redo() {
        move(future, past);
    }

    private void move(Deque<T> from, Deque<T> to) {
        endGesture();
        if (from.isEmpty()) return;
        to.push(now);
        now = from.pop();
    }
}
