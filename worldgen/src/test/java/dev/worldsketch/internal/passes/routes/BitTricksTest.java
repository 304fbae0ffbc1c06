package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The bit-parallel parts of routes, against plain twins. */
class BitTricksTest {
    private final Random random = new Random(1);

    private Mask noise(int width, int height, double share) {
        Mask mask = new Mask(width, height);
        for (int tile = 0; tile < width * height; tile++)
            mask.set(tile % width, tile / width, random.nextDouble() < share);
        return mask;
    }

    @Test
    void bitsAreReadFromAnyColumn() {
        Mask mask = noise(150, 2, 0.5);
        for (int y = -1; y <= 2; y++) {
            for (int x = -130; x < 200; x++) {
                long expected = 0;
                for (int bit = 0; bit < 64; bit++) expected |= mask.get(x + bit, y) ? 1L << bit : 0;
                assertThat(Rows.bits(mask, x, y)).isEqualTo(expected);
            }
        }
    }

    @Test
    void fillsSpreadAsFarAsSingleStepsDo() {
        for (int trial = 0; trial < 2000; trial++) {
            long bits = random.nextLong() & random.nextLong() & random.nextLong();
            long allowed = random.nextLong() | random.nextLong() | random.nextLong();
            long left = bits;
            long right = bits;
            for (int step = 0; step < 64; step++) {
                left |= left >>> 1 & allowed;
                right |= right << 1 & allowed;
            }
            assertThat(Rows.fillLeft(bits, allowed)).isEqualTo(left);
            assertThat(Rows.fillRight(bits, allowed)).isEqualTo(right);
        }
    }

    @Test
    void theHeapSorts() {
        long[] values = random.longs(1000, -50, 50).toArray();
        LongHeap heap = new LongHeap();
        for (long value : values) heap.add(value);
        Arrays.sort(values);
        assertThat(LongStream.generate(heap::remove).limit(values.length).toArray())
                .isEqualTo(values);
        assertThat(heap.isEmpty()).isTrue();
    }

    /** The cave is small enough for every way round a block to lie within the reach of the search. */
    @Test
    void aBlockPlugsWhenItSplitsASpace() {
        int plugs = 0;
        for (int trial = 0; trial < 3000; trial++) {
            Body body = new Body(1 + trial % 3, 1 + trial / 3 % 3);
            Mask open = noise(13, 13, 1 - 0.35 / (body.width() * body.height()));
            int x = random.nextInt(13);
            int y = random.nextInt(13);
            open.set(x, y, true);
            Mask after = open.copy();
            after.set(x, y, false);
            Mask before = body.positionsClearOf(open.copy().invert());
            boolean splits = splits(before, body.positionsClearOf(after.invert()));
            boolean refused = new Plugs(open, body).wouldPlug(x, y);
            // It may also refuse a block that stands between spaces that were apart already.
            if (splits || Arrays.stream(new Runs(before).regions()).allMatch(space -> space == 0))
                assertThat(refused).as("trial %d", trial).isEqualTo(splits);
            if (splits) plugs++;
        }
        assertThat(plugs).isGreaterThan(100);
    }

    private static boolean splits(Mask before, Mask after) {
        Runs was = new Runs(before);
        Runs now = new Runs(after);
        int[] spaces = was.regions();
        int[] parts = now.regions();
        Set<Integer> seen = new HashSet<>();
        for (int run = 0; run < parts.length; run++) {
            if (parts[run] == run && !seen.add(spaces[was.at(now.start(run), now.y(run))])) return true;
        }
        return false;
    }
}
