package dev.worldsketch.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.pass.Mask;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The dense loops over grids, each against its plain twin. */
class GridTest {
    @Property(tries = 50, seed = "1")
    void rowsOfAFieldEqualReadingItTileByTile(@ForAll long seed) {
        Random random = new Random(seed);
        Field field =
                Field.of(random.nextInt(1, 12), random.nextInt(1, 6), cell -> random.nextInt(3) * random.nextDouble());
        int x0 = random.nextInt(field.width() * 16);
        FieldRows rows = new FieldRows(field, x0, random.nextInt(x0 + 1, field.width() * 16 + 1));
        for (int y = 0; y < field.height() * 16; y += random.nextInt(1, 30)) {
            float[] row = rows.row(y);
            for (int x = 0; x < row.length; x++)
                assertThat(row[x])
                        .isCloseTo(field.at((x0 + x + 0.5f) / 16 - 0.5f, (y + 0.5f) / 16 - 0.5f), within(1e-4f));
            if (rows.isZeroAt(y)) assertThat(row).containsOnly(0);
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
