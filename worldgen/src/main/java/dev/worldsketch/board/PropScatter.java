package dev.worldsketch.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.math.Hash;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places a board's objects. */
final class PropScatter {
    private static final int MAX_PROPS = 64;

    private PropScatter() {}

    static void check(List<Prop> props, Kit kit) {
        if (props.size() > MAX_PROPS) throw new BadInputException(message("error.board.tooManyProps", MAX_PROPS));
        Set<String> earlier = new HashSet<>();
        for (Prop prop : props) {
            if (!prop.on().isEmpty()) kit.hierarchy.node(prop.on());
            if (!prop.near().isEmpty() && !earlier.contains(prop.near()))
                throw new BadInputException(message("error.board.propOrder", prop.name(), prop.near()));
            if (!earlier.add(prop.name())) throw new BadInputException(message("error.board.sameProp", prop.name()));
        }
    }

    /**
     * Each keeps the cells that it holds, and then takes the fitting ones that its own hash ranks first, so a change
     * elsewhere on the board, or to another object, leaves it alone.
     */
    static Map<String, List<Integer>> place(Board board) {
        Map<String, List<Integer>> held = board.cells.tuning().held();
        Map<String, List<Integer>> placed = new LinkedHashMap<>();
        BitSet taken = new BitSet();
        held.values().forEach(cells -> cells.forEach(taken::set));
        for (Prop prop : board.props()) {
            long seed = Hash.derive(Hash.ofText(prop.name()), prop.luck());
            IntPredicate suits = suits(board, prop, placed.getOrDefault(prop.near(), List.of()));
            Stream<Integer> vacant = IntStream.range(0, board.width() * board.height())
                    .filter(cell -> !taken.get(cell) && suits.test(cell))
                    .boxed()
                    .sorted(Comparator.comparingLong(cell -> Hash.derive(seed, cell)));
            List<Integer> cells = Stream.concat(
                            held.getOrDefault(prop.name(), List.of()).stream().filter(suits::test), vacant)
                    .limit(prop.count())
                    .toList();
            cells.forEach(taken::set);
            placed.put(prop.name(), cells);
        }
        return placed;
    }

    private static IntPredicate suits(Board board, Prop prop, List<Integer> anchors) {
        int width = board.width();
        int[] region = prop.region().values(width, board.height());
        BitSet tiles = prop.on().isEmpty() ? null : board.kit().tilesOf(prop.on());
        return cell -> (prop.region().isEmpty() || region[cell] != Patch.OUTSIDE)
                && board.tileAt(cell) >= 0
                && (tiles == null || tiles.get(board.tileAt(cell)))
                && (prop.near().isEmpty()
                        || anchors.stream()
                                .anyMatch(other ->
                                        Math.abs(other % width - cell % width) + Math.abs(other / width - cell / width)
                                                <= prop.within()));
    }
}
