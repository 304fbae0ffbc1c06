package dev.worldsketch.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.internal.math.Bits;
import dev.worldsketch.internal.noise.Stride;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The dense loops over grids, each against its plain twin. */
class GridTest {
    @Property(tries = 50, seed = "1")
    void rowsOfAFieldEqualReadingItTileByTile(@ForAll long seed) {
        Random random = new Random(seed);
        Field field =
                Field.of(random.nextInt(1, 12), random.nextInt(1, 6), cell -> random.nextInt(3) * random.nextDouble());
        Stride stride = anyStride(random);
        int first = random.nextInt(field.width() * 16 / stride.x());
        FieldRows rows = new FieldRows(field, first, first + random.nextInt(1, 200), stride);
        for (int y = 0; y < field.height() * 16; y += random.nextInt(1, 30)) {
            float[] row = rows.row(y);
            float[] negated = rows.subtractFrom(new float[row.length], y);
            for (int x = 0; x < row.length; x++) {
                float plain =
                        field.at(((first + x) * stride.x() + 0.5f) / 16 - 0.5f, (y * stride.y() + 0.5f) / 16 - 0.5f);
                assertThat(row[x]).isCloseTo(plain, within(1e-4f));
                assertThat(negated[x]).isCloseTo(-plain, within(1e-4f));
            }

            if (rows.isZeroAt(y)) assertThat(row).containsOnly(0);
        }
    }

    private static Stride anyStride(Random random) {
        return random.nextInt(5) == 0 ? Stride.EVERY_TILE : new Stride(2 << random.nextInt(3), 2 << random.nextInt(3));
    }

    @Property(tries = 60, seed = "7")
    void contoursEqualInterpolatingAtEachTile(@ForAll long seed) {
        Random random = new Random(seed);
        Stride stride = anyStride(random);
        Mask within = new Mask(random.nextInt(65, 260), random.nextInt(1, 40));
        for (int box = 0; box < 6; box++)
            Masks.box(within, random.nextInt(within.width()), random.nextInt(within.height()), 150, 7, true);
        double bias = random.nextDouble() - 0.5;
        Field samples = Field.of(400, 50, cell -> bias + random.nextDouble() - 0.5);
        Contours.Source source =
                (first, end) -> y -> Arrays.copyOfRange(samples.values(), y * 400 + first, y * 400 + end);
        Mask traced = new Mask(within.width(), within.height());
        Contours.trace(source, stride, within, traced, 0, 0, 64, within.height());
        Contours.trace(source, stride, within, traced, 64, 0, within.width(), within.height());
        Mask wrong = new Mask(within.width(), within.height());
        for (int y = 0; y < within.height(); y++) {
            for (int x = 0; x < within.width(); x++) {
                float value = samples.at((float) x / stride.x(), (float) y / stride.y());
                wrong.set(x, y, Math.abs(value) > 1e-5 && traced.get(x, y) != (value > 0 && within.get(x, y)));
            }
        }
        assertThat(wrong.count()).isZero();
    }

    @Test
    void theLowestBitIsTheNumberOfTrailingZeros() {
        assertThat(Bits.lowest(0)).isEqualTo(64);
        for (int bit = 0; bit < 64; bit++) assertThat(Bits.lowest(-3L << bit)).isEqualTo(bit);
    }

    @Property(tries = 50, seed = "8")
    void removingSmallRegionsInSlabsEqualsDoingItWhole(@ForAll long seed) {
        Random random = new Random(seed);
        Mask before = new Mask(random.nextInt(1, 140), random.nextInt(1, 90));
        for (int box = 0; box < 150; box++)
            Masks.box(
                    before,
                    random.nextInt(before.width()),
                    random.nextInt(before.height()),
                    random.nextInt(1, 4),
                    random.nextInt(1, 14),
                    true);
        boolean value = random.nextBoolean();
        int area = random.nextInt(1, 16);
        Mask whole = value ? before.copy() : before.copy().invert();
        Masks.removeSmallRegions(whole, true, area);
        Mask slabs = before.copy();
        for (int y = 0; y < before.height(); y += 7)
            Masks.removeSmallRegions(before, slabs, value, area, y, Math.min(before.height(), y + 7));
        assertThat(slabs).isEqualTo(value ? whole : whole.invert());
    }

    @Test
    void aRunOfEqualValuesEndsAtTheFirstOtherOrAtItsLimit() {
        for (int other = 2; other < 15; other++) {
            byte[] bytes = new byte[15];
            short[] shorts = new short[15];
            bytes[other] = -128;
            shorts[other] = 256;
            for (int limit = 2; limit <= 15; limit++) {
                assertThat(Runs.endOfEqual(bytes, 1, limit)).isEqualTo(Math.min(other, limit));
                assertThat(Runs.endOfEqual(shorts, 1, limit)).isEqualTo(Math.min(other, limit));
            }
        }
    }

    @Property(tries = 50, seed = "2")
    void packingEqualsComparingEachValue(@ForAll long seed) {
        Random random = new Random(seed);
        float[] values = new float[random.nextInt(1, 200)];
        Mask plain = new Mask(64 + values.length, 1);
        for (int x = 0; x < values.length; x++) {
            values[x] = random.nextInt(5) / 2f;
            plain.set(64 + x, 0, values[x] > 1);
        }
        Mask packed = new Mask(plain.width(), 1);
        Masks.setAbove(packed, 64, 0, values, 1);
        assertThat(packed).isEqualTo(plain);
    }

    @Property(tries = 50, seed = "3")
    void nearestIsWithinHalfACellOfTheTrueDistance(@ForAll long seed) {
        Random random = new Random(seed);
        int width = random.nextInt(1, 30);
        int height = random.nextInt(1, 30);
        int[] chosen = random.ints(random.nextInt(1, 8), 0, width * height).toArray();
        DistanceTransform nearest = new DistanceTransform(
                width, height, cell -> IntStream.of(chosen).anyMatch(one -> one == cell));
        for (int cell = 0; cell < width * height; cell++) {
            int from = cell;
            double plain = IntStream.of(chosen)
                    .mapToDouble(to -> Math.hypot(to % width - from % width, to / width - from / width))
                    .min()
                    .orElseThrow();
            assertThat((double) nearest.distance(cell)).isCloseTo(plain, within(0.5));
        }
    }
}
