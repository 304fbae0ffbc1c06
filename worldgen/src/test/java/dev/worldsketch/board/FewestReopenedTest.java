package dev.worldsketch.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.testing.Village;
import dev.worldsketch.wfc.Wfc;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Destructive strokes on small boards, against a search of every way to fill the board. */
class FewestReopenedTest {
    private static final int SIDE = 6;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noFillingOfTheBoardChangesFewerNeighbours(boolean village) {
        Kit kit = village ? Village.kit() : Kit.tiled(Wfc.microBlob(0xFFFFFFFF, 0xFF000000));
        Random random = new Random(1);
        int compared = 0;
        for (int seed = 0; seed < 100; seed++) {
            Board board = new Board(kit, SIDE, SIDE, false);
            board.solve(seed);
            Snapshot before = board.snapshot();
            Patch area = board.box(
                    1 + random.nextInt(4), 1 + random.nextInt(4), 1 + random.nextInt(2), 1 + random.nextInt(2));
            String name = random.nextBoolean()
                    ? kit.families().get(random.nextInt(kit.families().size())).name()
                    : kit.tiles().get(random.nextInt(kit.tiles().size()));
            Outcome outcome = board.applyAndSolve(Edit.paint(area, name), 1);
            if (!outcome.refused().isEmpty() || outcome.reopened().isEmpty()) continue;
            Board bare = new Board(kit, SIDE, SIDE, false);
            bare.apply(Edit.paint(area, name));
            Search search = new Search(
                    before,
                    area.values(SIDE, SIDE),
                    IntStream.range(0, SIDE * SIDE).mapToObj(bare::options).toList());

            assertThat(IntStream.range(0, SIDE * SIDE)
                            .filter(cell -> !board.isPainted(cell) && board.tileAt(cell) != before.tileAt(cell)))
                    .hasSameSizeAs(outcome.reopened());
            assertThat(search.canChangeAtMost(0, outcome.reopened().size() - 1))
                    .as("seed %d", seed)
                    .isFalse();
            compared++;
        }
        assertThat(compared).isGreaterThan(40);
    }

    /** @param options what the stroke alone leaves each cell */
    private record Search(Snapshot before, int[] stroke, List<BitSet> options, int[] tiles) {
        Search(Snapshot before, int[] stroke, List<BitSet> options) {
            this(before, stroke, options, new int[stroke.length]);
        }

        boolean canChangeAtMost(int cell, int changes) {
            int bound = 0;
            for (int later = cell; later < tiles.length; later++)
                bound += stroke[later] >= 0 || options.get(later).get(before.tileAt(later)) ? 0 : 1;
            if (changes < bound || cell == tiles.length) return changes >= bound;
            Kit kit = before.kit();
            for (int tile : options.get(cell).stream().toArray()) {
                if ((cell % SIDE > 0 && !kit.allows(tiles[cell - 1], Side.RIGHT, tile))
                        || (cell >= SIDE && !kit.allows(tiles[cell - SIDE], Side.ABOVE, tile))) continue;
                tiles[cell] = tile;
                if (canChangeAtMost(cell + 1, stroke[cell] >= 0 || tile == before.tileAt(cell) ? changes : changes - 1))
                    return true;
            }
            return false;
        }
    }
}
