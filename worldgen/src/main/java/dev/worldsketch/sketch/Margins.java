package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How many cells to add on each side of a sketch, for {@code Generator.continued}.
 *
 * @since 0.2.0
 */
public record Margins(int left, int right, int up, int down) {
    private static final List<String> SIDES = List.of("left", "right", "up", "down");

    public Margins {
        for (int cells : new int[] {left, right, up, down}) {
            if (cells < 0 || cells >= Sketch.MAX_SIDE) throw outOfRange(Integer.toString(cells));
        }
    }

    /**
     * Reads margins such as {@code right=32,up=8}. A side that is not named gets no cells.
     *
     * @throws BadInputException if a side is unknown or named twice, or its number is out of range
     */
    public static Margins parse(String text) {
        int[] cells = new int[SIDES.size()];
        Set<String> named = new HashSet<>();
        for (String part : text.split(",", -1)) {
            String[] pair = part.split("=", 2);
            if (pair.length < 2)
                throw new BadInputException("write each side as SIDE=CELLS, such as right=32,up=8, not '" + text + "'");
            String side = Text.fold(pair[0].strip());
            if (!SIDES.contains(side)) throw new BadInputException(Suggestions.unknown("side", side, SIDES));
            if (!named.add(side)) throw new BadInputException("the side '" + side + "' is named twice");
            if (!pair[1].strip().matches("\\d{1,9}")) throw outOfRange("'" + pair[1] + "'");
            cells[SIDES.indexOf(side)] = Integer.parseInt(pair[1].strip());
        }
        return new Margins(cells[0], cells[1], cells[2], cells[3]);
    }

    private static BadInputException outOfRange(String cells) {
        return new BadInputException(message("error.sketch.margin", Sketch.MAX_SIDE - 1, cells));
    }

    /** Whether no side gains a cell. */
    public boolean isEmpty() {
        return left + right + up + down == 0;
    }
}
