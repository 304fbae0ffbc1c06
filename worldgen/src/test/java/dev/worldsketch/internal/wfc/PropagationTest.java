package dev.worldsketch.internal.wfc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.math.Rng;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest {
    /** The table, the lists and the shortcut after a loss must all give what the definition gives. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 64, 65, 130, 640, 641, 704})
    void everyCellKeepsExactlyTheStatesThatItsNeighboursSupport(int states) {
        Rng rng = new Rng(states);
        AdjacencyRules rules = new AdjacencyRules(states);
        for (int state = 0; state < states; state++) {
            for (int i = 0; i < 8; i++) rules.allow(state, rng.below(Grid.DIRECTIONS), rng.below(states));
        }
        Grid grid = new Grid(4, 3, false);
        Wave wave = new Wave(grid, rules);
        BitSet[] plain = new BitSet[grid.cells()];
        Arrays.setAll(plain, cell -> IntStream.range(0, states).collect(BitSet::new, BitSet::set, BitSet::or));
        assertThat(wave.propagateAll()).isEqualTo(settle(grid, rules, plain));
        for (int move = 0; move < 12 && !plain[0].isEmpty(); move++) {
            int cell = rng.below(grid.cells());
            int state = plain[cell].nextSetBit(0);
            BitSet[] tried = Arrays.stream(plain).map(BitSet::clone).toArray(BitSet[]::new);
            int checkpoint = wave.checkpoint();
            if (move % 4 == 3) tried[cell].clear(state + 1, states);
            else tried[cell].clear(state);
            boolean consistent = move % 4 == 3 ? wave.fix(cell, state) : wave.ban(cell, state);
            assertThat(consistent).isEqualTo(settle(grid, rules, tried));
            if (consistent) plain = tried;
            else wave.undoTo(checkpoint);
            for (int other = 0; other < grid.cells(); other++) {
                int at = other;
                assertThat(IntStream.range(0, states)
                                .filter(option -> wave.allows(at, option))
                                .toArray())
                        .isEqualTo(plain[at].stream().toArray());
            }
        }
    }

    @Test
    void aCellIsSavedOnceBetweenMarksHoweverOftenItNarrows() {
        AdjacencyRules rules = new AdjacencyRules(40);
        for (int pair = 0; pair < 40 * 40; pair++) {
            for (int direction = 0; direction < Grid.DIRECTIONS; direction++)
                rules.allow(pair / 40, direction, pair % 40);
        }
        Wave wave = new Wave(new Grid(2, 1, false), rules);
        wave.ban(0, 0);
        int once = wave.checkpoint();
        for (int state = 1; state < 30; state++) wave.ban(0, state);

        assertThat(wave.checkpoint()).isEqualTo(2 * once);
        wave.undoTo(once);
        assertThat(wave.count(0)).isEqualTo(39);
    }

    /** Both with the table and, beyond 640 states, without. */
    @ParameterizedTest
    @ValueSource(ints = {40, 130, 704})
    void propagatingOnlyNearbyBreaksNoRule(int states) {
        Rng rng = new Rng(states);
        AdjacencyRules rules = new AdjacencyRules(states);
        for (int state = 0; state < states; state++) {
            for (int i = 0; i < 4 * Math.sqrt(states); i++)
                rules.allow(state, rng.below(Grid.DIRECTIONS), rng.below(states));
        }
        Grid grid = new Grid(12, 9, false);
        Solver solver = new Solver(grid, rules, (cell, state) -> 1, Solver.Order.ROW_BY_ROW, states);
        solver.propagateNearby();
        assertThat(solver.solve(() -> {})).isEqualTo(Solver.Status.SOLVED);
        int[] neighbours = grid.neighbours();
        for (int side = 0; side < neighbours.length; side++) {
            if (neighbours[side] >= 0)
                assertThat(rules.allows(
                                solver.stateAt(side / Grid.DIRECTIONS),
                                side % Grid.DIRECTIONS,
                                solver.stateAt(neighbours[side])))
                        .isTrue();
        }
    }

    private static boolean settle(Grid grid, AdjacencyRules rules, BitSet[] cells) {
        int[] neighbours = grid.neighbours();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int side = 0; side < neighbours.length; side++) {
                if (neighbours[side] < 0) continue;
                int direction = side % Grid.DIRECTIONS;
                for (int state : cells[side / Grid.DIRECTIONS].stream().toArray()) {
                    if (cells[neighbours[side]].stream().anyMatch(other -> rules.allows(state, direction, other)))
                        continue;
                    cells[side / Grid.DIRECTIONS].clear(state);
                    changed = true;
                }
            }
        }
        return Arrays.stream(cells).noneMatch(BitSet::isEmpty);
    }
}
