package dev.worldsketch.board;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Every edit and every step of the solver on one board. An edit made in the past drops what followed it. */
public final class Timeline {
    private final Cells cells;
    private final List<Change> changes = new ArrayList<>();
    private final TreeSet<Integer> markers = new TreeSet<>();
    private int position;
    private long revision;

    Timeline(Cells cells) {
        this.cells = cells;
    }

    /** How many steps have been taken. */
    public int position() {
        return position;
    }

    /** How many steps there are, including those that were undone or only planned. */
    public int length() {
        return changes.size();
    }

    /** Goes up whenever the board changes. */
    public long revision() {
        return revision;
    }

    /** What led to a position from 1 up: the kind of an edit, or empty for a step of the solver. */
    public String label(int at) {
        return changes.get(at - 1).label();
    }

    /** Goes to a position, or as near as there is. */
    public void seek(int target) {
        int end = Math.max(0, Math.min(length(), target));
        if (end != position) revision++;
        while (position < end) cells.replay(changes.get(position++), true);
        while (position > end) cells.replay(changes.get(--position), false);
        cells.propagate();
    }

    /** Forward, or back if negative. */
    public void step(int steps) {
        seek((int) Math.min(Integer.MAX_VALUE, (long) position + steps));
    }

    /** Takes back one edit, or one whole run of the solver. */
    public void undo() {
        int target = position - 1;
        while (target > 0 && isSolverStep(target + 1) && isSolverStep(target)) target--;
        seek(target);
    }

    /** Does again one edit, or one whole run of the solver. */
    public void redo() {
        int target = position + 1;
        while (target < length() && isSolverStep(target) && isSolverStep(target + 1)) target++;
        seek(target);
    }

    private boolean isSolverStep(int at) {
        return label(at).equals(Change.SOLVER_STEP);
    }

    /** Sets a marker here, or takes away the one that is. */
    public void toggleMarker() {
        if (!markers.remove(position)) markers.add(position);
    }

    /** The marked positions, in order. */
    public List<Integer> markers() {
        return List.copyOf(markers);
    }

    /** Drops every step and marker after the current position. */
    public void cut() {
        changes.subList(position, length()).clear();
        markers.tailSet(position, false).clear();
    }

    /** Records what has just been done. */
    void record(Change change) {
        if (change.isNothing()) return;
        cut();
        changes.add(change);
        position++;
        revision++;
    }

    /** Adds a step that has yet to be taken. */
    void append(Change change) {
        if (!change.isNothing()) changes.add(change);
    }
}
