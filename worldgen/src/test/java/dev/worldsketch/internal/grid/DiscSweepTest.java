package dev.worldsketch.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pass.Mask;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiscSweepTest {
    @Test
    void paintingTheNeededDiscsEqualsPaintingThemAll() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Mask plain = new Mask(random.nextInt(1, 200), random.nextInt(1, 100));
            Mask swept = plain.copy();
            double radius = random.nextBoolean() ? random.nextInt(1, 20) / 2.0 : random.nextDouble(0.5, 20);
            DiscSweep sweep = new DiscSweep(swept, radius);
            for (int line = 0; line < 20; line++) {
                double x = random.nextInt(-40, 440) / 2.0;
                double y = random.nextInt(-40, 240) / 2.0;
                double dx = offset(random);
                double dy = offset(random);
                int steps = random.nextInt(1, 40);
                BitSet needed = sweep.stepsNeeded(x, y, dx, dy, steps);
                for (int step = 0; step <= steps; step++) {
                    double drawn = random.nextBoolean() ? radius : random.nextDouble(radius);
                    Masks.disc(plain, x + dx * step / steps, y + dy * step / steps, drawn, true);
                    if (needed.get(step)) Masks.disc(swept, x + dx * step / steps, y + dy * step / steps, drawn, true);
                }
                assertThat(swept).as("trial %d, line %d", trial, line).isEqualTo(plain);
            }
        }
    }

    /** None, a sliver, whole tiles or any length. */
    private static double offset(Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> random.nextDouble(-1, 1);
            case 2 -> random.nextInt(-100, 100);
            default -> random.nextDouble(-200, 200);
        };
    }

    @Test
    void onlyTheDiscsOverAGapAreNeeded() {
        Mask mask = new Mask(200, 50).invert();
        mask.set(100, 25, false);
        assertThat(new DiscSweep(mask, 3).stepsNeeded(0.5, 25.5, 198, 0, 99).stream())
                .containsExactly(49, 50, 51);
    }
}
