package dev.worldsketch.internal.passes.liquids;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In the drawings # is rock, ~ is liquid and d is open but dry. */
class BasinsTest {
    private static String settle(String drawing, int maxDepth) {
        List<String> rows = new ArrayList<>(drawing.lines().toList());
        Collections.reverse(rows);
        Mask open = new Mask(rows.get(0).length(), rows.size());
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < open.width(); x++) open.set(x, y, rows.get(y).charAt(x) != '#');
        }
        Basins basins = new Basins(
                open, maxDepth, (x0, x1, y) -> rows.get(y).substring(x0, x1).contains("d"));
        int[] volume = new int[basins.runs.count()];
        open.forEach((x, y) -> volume[basins.runs.at(x, y)] += rows.get(y).charAt(x) == '~' ? 1 : 0);
        boolean[] full = basins.settle(volume, rows.size());
        StringBuilder settled = new StringBuilder();
        for (int y = rows.size() - 1; y >= 0; y--) {
            for (int x = 0; x < open.width(); x++)
                settled.append(!open.get(x, y) ? '#' : full[basins.runs.at(x, y)] ? '~' : '.');
            settled.append('\n');
        }
        return settled.toString();
    }

    @Test
    void liquidFallsAndLiesLevel() {
        assertThat(settle("""
                #~~~~.#
                #~~~~.#
                #.....#
                ##...##
                """, 9)).isEqualTo("""
                #.....#
                #.....#
                #~~~~~#
                ##~~~##
                """);
    }

    @Test
    void aFullBasinSpillsIntoTheNext() {
        assertThat(settle("""
                ~~~#..
                ~~....
                ...#..
                ####..
                """, 9)).isEqualTo("""
                ...#..
                ......
                ~~~#..
                ####~~
                """);
    }

    @Test
    void aDryBiomeDrainsWhatReachesItAndLeavesNothingStanding() {
        assertThat(settle("""
                ~~~~~~
                ~~~~dd
                ~~#~dd
                """, 9)).isEqualTo("""
                ......
                ......
                ~~#...
                """);
    }

    @Test
    void noPoolIsDeeperThanTheLimit() {
        assertThat(settle("~~\n~~\n~~\n~~\n", 2)).isEqualTo("..\n..\n~~\n~~\n");
    }
}
