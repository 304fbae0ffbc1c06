package dev.worldsketch.internal.board;

import dev.worldsketch.edit.Edit;
import java.util.HashMap;
import java.util.Map;

/** The refused cells of an outcome. */
public final class Refusals {
    /** Stands in for a cell number when an edit has no cells. */
    public static final int WHOLE_EDIT = -1;

    private Refusals() {}

    /** An edit refused as a whole: one reason for each of its cells, or for {@link #WHOLE_EDIT} if it has none. */
    public static <R> Map<Integer, R> ofWhole(Edit edit, int width, int height, R reason) {
        Map<Integer, R> refused = new HashMap<>();
        edit.cells().forEach(width, height, (cell, value) -> refused.put(cell, reason));
        return refused.isEmpty() ? Map.of(WHOLE_EDIT, reason) : refused;
    }
}
