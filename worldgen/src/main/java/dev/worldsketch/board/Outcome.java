package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.board.Refusals;
import dev.worldsketch.text.Message;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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
        KEPT(message("generator.refused.kept")),
        OFF(message("generator.refused.off")),
        NO_ROOM(message("generator.refused.noRoom")),
        ITSELF(message("generator.refused.itself")),
        NEIGHBOURS(message("generator.refused.neighbours")),
        UNSOLVED(message("generator.refused.unsolved")),
        NEEDED(message("generator.refused.needed")),
        UNKNOWN(message("generator.refused.unknown")),
        POLICY(message("generator.refused.policy"));

        private final Message words;

        Reason(Message words) {
            this.words = words;
        }
    }

    public Outcome {
        reopened = List.copyOf(reopened);
        refused = Collections.unmodifiableMap(new TreeMap<>(refused));
    }

    /** What was refused and why, for a player. */
    public Optional<String> complaint() {
        return complaintMessage().map(Message::toString);
    }

    /**
     * The {@link #complaint} in any language.
     *
     * @since 0.2.0
     */
    public Optional<Message> complaintMessage() {
        if (refused.isEmpty()) return Optional.empty();
        Message reasons = Message.join(
                "; ",
                refused.values().stream()
                        .distinct()
                        .sorted()
                        .map(reason -> reason.words)
                        .toList());
        return Optional.of(
                refused.containsKey(WHOLE_EDIT)
                        ? message("generator.refused.edit", reasons)
                        : message("generator.refused.cells", refused.size(), reasons));
    }
}
