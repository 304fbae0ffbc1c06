package dev.worldsketch.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.noise.Hash;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Places a board's objects. */
final class Scatter {
    private static final int MAX_PROPS = 64;

    private Scatter() {}

    static void check(List<Prop> props, Kit kit) {
        if (props.size() > MAX_PROPS)
            throw new BadInputException("a board may have at most " + MAX_PROPS + " kinds of object");
        Set<String> earlier = new HashSet<>();
        for (Prop prop : props) {
            if (!prop.on().isEmpty()) kit.hierarchy.node(prop.on());
            if (!prop.near().isEmpty() && !earlier.contains(prop.near()))
                throw new BadInputException(
                        "'" + prop.name() + "' must come after '" + prop.near() + "', which it stands near");
            if (!earlier.add(prop.name()))
                throw new BadInputException("there is already an object named '" + prop.name() + "'");
        }
    }

    /**
     * Each takes the fitting cells that its own hash ranks first, so a change elsewhere on the board leaves it alone.
     * Those never placed again go first, so that one that is cannot push them aside.
     */
    static Map<String, List<Integer>> place(Board board) {
        Map<String, List<Integer>> placed = new LinkedHashMap<>();
        Map<String, Integer> turns = new HashMap<>();
        for (Prop prop : board.props())
            turns.put(prop.name(), Math.max(prop.luck(), turns.getOrDefault(prop.near(), 0)));
        BitSet taken = new BitSet();
        int width = board.width();
        for (Prop prop : board.props().stream()
                .sorted(Comparator.comparing(prop -> turns.getOrDefault(prop.name(), 0)))
                .toList()) {
            long seed = Hash.derive(Hash.ofText(prop.name()), prop.luck());
            int[] region = prop.region().values(width, board.height());
            BitSet tiles = prop.on().isEmpty() ? null : board.kit().tilesOf(prop.on());
            List<Integer> anchors = placed.getOrDefault(prop.near(), List.of());
            List<Integer> cells = IntStream.range(0, region.length)
                    .filter(cell -> !taken.get(cell) && (prop.region().isEmpty() || region[cell] != Patch.OUTSIDE))
                    .filter(cell -> board.tileAt(cell) >= 0 && (tiles == null || tiles.get(board.tileAt(cell))))
                    .filter(cell -> prop.near().isEmpty()
                            || anchors.stream()
                                    .anyMatch(other -> Math.abs(other % width - cell % width)
                                                    + Math.abs(other / width - cell / width)
                                            <= prop.within()))
                    .boxed()
                    .sorted(Comparator.comparingLong(cell -> Hash.derive(seed, cell)))
                    .limit(prop.count())
                    .toList();
            cells.forEach(taken::set);
            placed.put(prop.name(), cells);
        }
        return placed;
    }
}
