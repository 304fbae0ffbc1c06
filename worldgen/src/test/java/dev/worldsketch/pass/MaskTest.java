package dev.worldsketch.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MaskTest {
    private static Mask random(Random random) {
        Mask mask = new Mask(
                new int[] {1, 63, 64, 65, 128, 190}[random.nextInt(6)],
                new int[] {1, 7, 19, 64, 65, 140}[random.nextInt(6)]);
        for (int runs = random.nextInt(6); runs > 0; runs--) {
            int x = random.nextInt(-5, mask.width() + 5);
            mask.setRun(x, x + random.nextInt(1, 80), random.nextInt(mask.height()), true);
        }
        // Bands that are empty or full take short cuts.
        return random.nextInt(3) == 0 ? mask.invert() : mask;
    }

    private static Mask plain(Mask like, BiPredicate<Integer, Integer> set) {
        Mask mask = new Mask(like.width(), like.height());
        for (int y = 0; y < like.height(); y++) {
            for (int x = 0; x < like.width(); x++) mask.set(x, y, set.test(x, y));
        }
        return mask;
    }

    private static boolean anyFrom(int first, int last, IntPredicate set) {
        for (int at = Math.max(0, first); at <= last; at++) {
            if (set.test(at)) return true;
        }
        return false;
    }

    @Property(tries = 200, seed = "1")
    void spreadingEqualsLookingRoundEachTile(@ForAll long seed) {
        Random random = new Random(seed);
        Mask mask = random(random);
        int left = random.nextInt(random.nextBoolean() ? 4 : 150);
        int right = random.nextInt(random.nextBoolean() ? 4 : 150);
        boolean far = left + right < 8 && random.nextBoolean();
        int down = random.nextInt(far ? 200 : 6);
        int up = random.nextInt(far ? 200 : 6);
        Mask across = plain(mask, (x, y) -> anyFrom(x - right, x + left, column -> mask.get(column, y)));
        assertThat(mask.copy().spread(left, right, down, up))
                .isEqualTo(plain(mask, (x, y) -> anyFrom(y - up, y + down, row -> across.get(x, row))));

        assertThat(mask.copy().spreadToSides())
                .isEqualTo(plain(
                        mask,
                        (x, y) -> mask.get(x, y)
                                || mask.get(x - 1, y)
                                || mask.get(x + 1, y)
                                || mask.get(x, y - 1)
                                || mask.get(x, y + 1)));
        assertThat(mask.copy().invert()).isEqualTo(plain(mask, (x, y) -> !mask.get(x, y)));
    }

    @Property(tries = 100, seed = "5")
    void combiningAndVisitingEqualGoingTileByTile(@ForAll long seed) {
        Random random = new Random(seed);
        Mask one = random(random);
        Mask pattern = random(random);
        boolean flipped = random.nextBoolean();
        Mask other = plain(one, (x, y) -> pattern.get(x, y) != flipped);
        assertThat(one.copy().and(other)).isEqualTo(plain(one, (x, y) -> one.get(x, y) && other.get(x, y)));
        assertThat(one.copy().andNot(other)).isEqualTo(plain(one, (x, y) -> one.get(x, y) && !other.get(x, y)));
        assertThat(one.copy().or(other)).isEqualTo(plain(one, (x, y) -> one.get(x, y) || other.get(x, y)));
        Mask visited = new Mask(one.width(), one.height());
        one.forEach((x, y) -> visited.set(x, y, true));
        assertThat(visited).isEqualTo(one);
        assertThat(one.count()).isEqualTo(Masks.count(one, 0, 0, one.width(), one.height()));
    }

    @Property(tries = 200, seed = "3")
    void countingABoxEqualsLookingAtEachOfItsTiles(@ForAll long seed) {
        Random random = new Random(seed);
        Mask mask = random(random).spread(0, 0, 3, 3);
        int left = random.nextInt(-70, mask.width() + 5);
        int bottom = random.nextInt(-5, mask.height());
        int width = random.nextInt(200);
        int height = random.nextInt(100);
        assertThat(Masks.count(mask, left, bottom, width, height)).isEqualTo((int) IntStream.range(0, width * height)
                .filter(tile -> mask.get(left + tile % width, bottom + tile / width))
                .count());
    }

    @Property(tries = 200, seed = "4")
    void aRunChangesItsOwnTilesAndNoOthers(@ForAll long seed) {
        Random random = new Random(seed);
        Mask mask = random(random).spread(9);
        int from = random.nextInt(-70, mask.width() + 5);
        int to = from + random.nextInt(200);
        int row = random.nextInt(-1, mask.height() + 1);
        boolean value = random.nextBoolean();
        Mask expected = plain(mask, (x, y) -> y == row && x >= from && x < to ? value : mask.get(x, y));
        mask.setRun(from, to, row, value);
        assertThat(mask).isEqualTo(expected);
    }

    @Test
    void masksOfDifferentSizesAreNotCombined() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Mask(64, 64).or(new Mask(128, 64)));
    }

    @Property(tries = 200, seed = "2")
    void runsCoverExactlyTheSetTiles(@ForAll long seed) {
        Mask mask = random(new Random(seed));
        Runs runs = new Runs(mask);
        assertThat(runs.paint(new Mask(mask.width(), mask.height()), true, run -> true))
                .isEqualTo(mask);
        assertThat(plain(mask, (x, y) -> runs.at(x, y) >= 0)).isEqualTo(mask);
    }
}
