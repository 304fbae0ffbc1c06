package dev.worldsketch.board;

import dev.worldsketch.internal.board.Refusals;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What came of an edit.
 *
 * @param changed how many cells it changed
 * @param reopened the cells outside it that had to give way
 * @param refused each cell where it could not be honoured, and why; the key is {@link #WHOLE_EDIT} for an edit
 *     that has no cells of its own
 */
public record Outcome(int changed, List<Integer> reopened, Map<Integer, Reason> refused) {
    /**
     * The key in {@link #refused} for an edit that has no cells, such as a change of weight.
     *
     * @since 0.2.0
     */
    public static final int WHOLE_EDIT = Refusals.WHOLE_EDIT;

    /** Why a cell was refused. */
    public enum Reason {
        KEPT("they are kept"),
        OFF("that tile is switched off"),
        NO_ROOM("the rules leave no room for it between the kept cells and the edges"),
        ITSELF("the rules do not let it stand beside the rest of the stroke"),
        NEIGHBOURS("the rules do not let it stand beside what is there"),
        UNSOLVED("the rules leave no way to fill the cells round it"),
        NEEDED("the board cannot be filled without that tile"),
        UNKNOWN("it names something that is not on this board"),
        POLICY("this game would not allow the shares of biomes that result");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    public Outcome {
        reopened = List.copyOf(reopened);
        refused = Collections.unmodifiableMap(new TreeMap<>(refused));
    }

    /** What was refused and why, for a player. */
    public Optional<String> complaint() {
        if (refused.isEmpty()) return Optional.empty();
        String where = refused.containsKey(WHOLE_EDIT)
                ? ""
                : " in " + refused.size() + (refused.size() == 1 ? " cell" : " cells");
        return Optional.of("Not done" + where + ": "
                + refused.values().stream()
                        .distinct()
                        .sorted()
                        .map(reason -> reason.words)
                        .collect(Collectors.joining("; "))
                + ".");
    }
}
